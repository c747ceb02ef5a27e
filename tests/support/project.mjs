// The built project and the files of cases.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { marked } from "marked";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const program = join(root, "build/native/gtes");

export function run(command, words, options = {}) {
  const result = spawnSync(command, words, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  if (result.error && result.error.code !== "EPIPE") throw result.error;
  return result;
}

/** Standard output. Throws unless the command succeeds. */
export function output(command, words, options) {
  const { status, stdout, stderr } = run(command, words, options);
  if (status !== 0) throw new Error(`${command} ${words.join(" ")} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

export const gtes = (words, input) => run(program, words, { input });

export function jsonLines(path) {
  return readFileSync(path, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export const cases = (name) => jsonLines(join(root, `tests/cases/${name}.jsonl`));
export const example = (name) => cases("paper").find((each) => each.name === name).problem;
export const quoted = (name) => JSON.stringify(name);

/** The value, without the fields that `frozen` lacks. Later releases may add fields. */
export function withinFrozen(actual, frozen) {
  if (typeof frozen !== "object" || frozen === null || typeof actual !== "object" || actual === null) return actual;
  if (Array.isArray(actual)) return actual.map((each, index) => withinFrozen(each, frozen[index]));
  return Object.fromEntries(Object.keys(frozen).map((key) => [key, withinFrozen(actual[key], frozen[key])]));
}

export const families = ["cycles", "ladder", "cascade", "table", "scattered", "crowded"];

export function workload(family, size, ...flags) {
  const text = output("python3", [join(root, "tests/bench/workload.py"), family, String(size), ...flags]);
  return { text, verdict: /^% expect: (\w+)/.exec(text)?.[1] };
}

const temporaryFolders = [];
process.on("exit", () => temporaryFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** It is deleted when the process ends. */
export function temporaryFolder() {
  temporaryFolders.push(mkdtempSync(join(tmpdir(), "gtes-")));
  return temporaryFolders.at(-1);
}

let scratch;

export function temporaryFile(name, content) {
  const path = join((scratch ??= temporaryFolder()), name);
  writeFileSync(path, content);
  return path;
}

/** Other people's problems are not part of the project, so their tests run only where the folder is given. */
export const publicFolder = process.env.GTES_PUBLIC;
export const withPublicFolder = { skip: !publicFolder && "GTES_PUBLIC is not set" };
export const publicPairs = () => jsonLines(join(publicFolder, "pairs.jsonl"));

/** The fenced blocks of a Markdown file. */
export function codeBlocks(path) {
  const blocks = marked.lexer(readFileSync(join(root, path), "utf8")).filter(({ type }) => type === "code");
  return blocks.map(({ lang, text }) => ({ language: lang, code: `${text}\n` }));
}
