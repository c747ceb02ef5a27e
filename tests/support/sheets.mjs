// A lecturer's prose in the sheet. md4c reads it in the program and marked in WebAssembly, and both must agree.
import assert from "node:assert/strict";
import { load } from "gtes-playground";
import { gtes } from "./project.mjs";

export const engine = await load();
export const setOf = (prose, version = 2) => `---\ngtes-set: ${version}\nname: x\n---\n${prose}\n`;

export function sheetOf(set) {
  const { stdout, stderr } = gtes(["sheet", "-"], set);
  assert.equal(engine.sheet(set), stdout, set);
  return { latex: stdout, notes: stderr };
}
