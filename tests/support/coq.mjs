// Runs coqc on exported proofs.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, program, root, run, temporaryFolder } from "./project.mjs";

export const [statement, checker] = ["statement", "checker"].map((name) =>
  readFileSync(join(root, `core/write/coq/${name}.v`), "utf8"),
);
export const noAxioms = "Closed under the global context\n";
export const claimOf = (verdict) => `${{ YES: "", NO: "~ " }[verdict]}union_is_congruence signature systems`;
export const proofOf = (input, ...flags) => output(program, ["export", "-", "--to", "coq", ...flags], { input });

/** The proof, followed by a check of what it proves. */
export const withClaim = (proof, verdict) => `${proof}Definition claimed : ${claimOf(verdict)} := verdict.\n`;

const levels = Array.from({ length: 200 }, (_, at) => `h(c${at},c${at}) = c${at + 1}, h(d${at},d${at}) = d${at + 1}\n`);

/** E implies F, but each level doubles the steps, so rewriting c200 to d200 takes over 2²⁰⁰ of them. */
export const doubling = {
  name: "doubling-200",
  problem: `E: c0 = d0\n${levels.join("")}F: c200 = d200`,
  verdict: "YES",
};

const cwd = temporaryFolder();

/** `wrapper` is a command that runs coqc. */
export function coqc(text, name = "Proof", wrapper = []) {
  writeFileSync(join(cwd, `${name}.v`), text);
  const [command, ...words] = [...wrapper, "coqc", "-noglob", `${name}.v`];
  return run(command, words, { cwd });
}

let head;

/** Checks many files in one run, with the statement and the checker compiled once. Each must define `claimed`. */
export function checkTogether(files) {
  head ??= coqc(statement + checker, "Head");
  assert.equal(head.status, 0, head.stderr);
  const modules = files.map((file, index) => {
    assert.ok(file.startsWith(statement) && file.includes(checker));
    return `Module File${index}.\n${file.slice(statement.length).replace(checker, "")}End File${index}.\n`;
  });
  const all = files.map((_, index) => `let _ := File${index}.claimed in `).join("");
  const text = `Require Import String List Head. Import ListNotations.\n${modules.join("")}`;
  const { status, stdout, stderr } = coqc(`${text}Definition all := ${all}tt.\nPrint Assumptions all.\n`);
  const before = text.split("\n", Number(/line (\d+)/.exec(stderr)?.[1] ?? 0)).join("\n");
  assert.deepEqual(
    [status, stdout, stderr],
    [0, noAxioms, ""],
    stderr + before.slice(before.lastIndexOf("Module File")),
  );
}
