import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { example, gtes, program, root, run, temporaryFile } from "../support/project.mjs";

const outcome = ({ status, stdout }) => [status, stdout.split("\n", 1)[0]];

test("the verdict stands alone on the first line, and sets the exit status", () => {
  assert.deepEqual(outcome(gtes(["decide", "-"], example("example-3.1"))), [0, "YES"]);
  assert.deepEqual(outcome(gtes(["decide", "-"], example("example-3.8"))), [0, "NO"]);
  assert.deepEqual(outcome(gtes(["decide", "-", "--budget", "5"], example("three-systems"))), [1, "MAYBE"]);
  const query = ["equal", "-", "--left", "f(#,£)", "--right", "f($,♭)"];
  assert.deepEqual(outcome(gtes(query, example("example-3.8"))), [0, "YES"]);
  assert.deepEqual(outcome(gtes([...query, "--system", "E"], example("example-3.8"))), [0, "NO"]);
});

test("the program has the version of the npm package", () => {
  const { version } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
  assert.equal(gtes(["--version"]).stdout, `${version}\n`);
});

test("a mistake goes to standard error with its file, line, column and a caret", () => {
  const path = temporaryFile("bad.gtes", "E: a = b\nF: £ = f(♭))\n");
  const { status, stdout, stderr } = gtes(["decide", path]);
  assert.deepEqual([status, stdout], [2, ""]);
  const [first, ...excerpt] = stderr.split("\n");
  assert.ok(first.startsWith(`${path}:2:12: `));
  assert.deepEqual(excerpt, ["F: £ = f(♭))", "           ^", ""]);
  const { version, errors } = JSON.parse(gtes(["decide", path, "--json"]).stdout);
  assert.deepEqual([version, errors[0].line, errors[0].column], [1, 2, 12]);
});

test("a mistake in a very long line shows an excerpt", () => {
  const { stderr } = gtes(["decide", "-"], `E: ${"a = b, ".repeat(1e5)}a = ), ${"a = b, ".repeat(1e5)}\nF:`);
  assert.match(stderr, /^-:1:700008: .*\n….*…\n +\^\n$/);
  assert.ok(stderr.length < 400);
});

test("a proof writes tall contexts as powers, and states each lemma", () => {
  const { stdout } = gtes(["decide", "-"], "E: f^200(a) = a\nF: f^301(a) = a");
  assert.match(stdout, /^Lemma 1: f¹⁹⁹\(a\) = a$/m);
  assert.match(stdout, /= f⁹⁹\(«f¹⁰¹\(a\)»\) /);
});

test("bad usage is refused with its cause", () => {
  for (const [words, cause] of [
    [[], /must be decide, complete, equal.*, export, smt, generate, sheet or mark/],
    [["decide"], /FILE/],
    [["decide", "-", "-"], /only once/],
    [["generate", "--seed", "1", "--level", "4"], /from 1 to 3/],
    [["generate", "--seed", "1", "--task", "equal", "--main-case", "1"], /Only a union task/],
    [["generate", "--seed", "1", "--task", "classes", "--verdict", "YES"], /can ask for a verdict/],
    [["decide", "missing.gtes"], /Cannot read missing.gtes/],
    [["decide", root], /Cannot read/],
    [["decide", "-", "--method", "fast"], /linear, search, automata, pairs or cover/],
    [["decide", "-", "--budget", "-1"], /whole number/],
    [["equal", "-", "--left", "#", "--right", "f(#"], /right:1:1: /],
    [["equal", "-", "--left", "#", "--right", "$", "--system", "G"], /`E` and `F`/],
    [["export", "-", "--to", "pdf"], /gtes, ari, cops/],
  ]) {
    const { status, stderr } = gtes(words, example("example-3.8"));
    assert.equal(status, 2, words.join(" "));
    assert.match(stderr, cause);
  }
});

test("complete shows as many members of a class as --limit says", () => {
  const text = Array.from({ length: 30 }, (_, index) => `c${index} = c0`).join("\n");
  assert.match(gtes(["complete", "-", "--limit", "30"], text).stdout, /c28 and c29\n/);
  assert.match(gtes(["complete", "-", "--limit", "2"], text).stdout, /c0, c1 and 28 more\n/);
});

test("a long listing is cut, and says how to get the rest", () => {
  assert.match(gtes(["complete", "-"], "f^1000(a) = b").stdout, /Shown: 1 to 200 of 1,002 rules\. Use --offset/);
  const { union } = JSON.parse(gtes(["complete", "-", "--json", "--offset", "1000"], "f^1000(a) = b").stdout);
  assert.deepEqual([union.classes.length, union.rules.length], [1, 2]);
});

test(
  "a lack of memory is a message, and a limit is named before memory is spent",
  { skip: process.platform !== "linux" },
  () => {
    const confined = (input) => run("bash", ["-c", 'ulimit -v 200000; "$0" decide -', program], { input });
    const { status, stderr } = confined("E: f^15000000(a) = a\nF:");
    assert.deepEqual([status, stderr], [2, "gtes: There is not enough memory for this problem.\n"]);
    assert.match(confined(`E: ${"f^9000000(a) = a, ".repeat(3)}\nF:`).stderr, /limit of 20 million/);
  },
);

test("a MAYBE exits with 1 in each format that holds the verdict", () => {
  const statusOf = (words) => gtes([...words.split(" "), "-", "--budget", "5"], example("three-systems")).status;
  for (const words of ["decide", "decide --json"]) assert.equal(statusOf(words), 1, words);
  for (const format of ["latex", "smt2", "coq", "dot"]) assert.equal(statusOf(`export --to ${format}`), 1, format);
  for (const format of ["gtes", "timbuk", "dot --graph terms"])
    assert.equal(statusOf(`export --to ${format}`), 0, format);
});

test("an option that has no effect gets a warning, and changes nothing", () => {
  const two = "E: a = b\nF: c = d";
  for (const [command, option, warning = /^$/, problem = two] of [
    ["export --to ari", "--system F", /`system` has no effect/],
    ["export --to gtes", "--graph bogus", /`graph` has no effect.*`bogus`/],
    ["export --to gtes", "--method pairs", /`method` has no effect/],
    ["export --to timbuk", "--budget 7", /`budget` has no effect/],
    ["export --to latex", "--class a", /`class` has no effect/],
    ["export --to dot", "--show classes", /`show` has no effect/],
    ["export --to dot", "--system E", /`system` has no effect/],
    ["export --to dot --graph terms", "--method pairs", /`method` has no effect/],
    ["export --to smt2", "--budget 7", /`budget` has no effect with a single system/, "a = b"],
    ["decide --json", "--show bogus", /`show` has no effect on JSON.*`bogus`/],
    ["complete --json", "--show steps", /`show` has no effect on JSON/],
    ["decide --json", "--proof", /`proof` has no effect/],
    ["decide --json", "--limit 3", /`limit` has no effect/],
    ["decide --json", "--method search"],
    ["export --to timbuk", "--class a"],
  ]) {
    const [plain, given] = [command, `${command} ${option}`].map((words) => gtes([...words.split(" "), "-"], problem));
    assert.deepEqual([given.status, given.stdout], [0, plain.stdout], `${command} ${option}`);
    assert.match(given.stderr, warning);
  }
});

test("a bad value is named", () => {
  for (const words of ["decide --method", "decide --show", "export --to", "export --to dot --graph"]) {
    const { status, stderr } = gtes([...words.split(" "), "bogus", "-"], "E: a = b\nF: c = d");
    assert.equal(status, 2);
    assert.match(stderr, /, not `bogus`/);
  }
});

test("a witness under a huge declared symbol is not written out, and the other answers stand", () => {
  const wide = "signature: f/19999990\nE: a = b\nF: ";
  const { status, stderr } = gtes(["decide", "-", "--json"], `${wide}c = d`);
  assert.equal(status, 2);
  assert.match(stderr, /The answer is NO.*limit of 5 million arguments/);
  assert.equal(JSON.parse(gtes(["decide", "-", "--json"], `${wide}b = a`).stdout).verdict, "YES");
  assert.deepEqual(outcome(gtes(["decide", "-"], `${wide}c = d`)), [0, "NO"]);
});

test("a format that is not read is named", () => {
  for (const [input, cause] of [
    ["include('Axioms/a.ax').\n", /This is TPTP/],
    ["Ops a:0\nAutomaton A", /This is Timbuk/],
    [Buffer.from("\xFD7zXZ\0", "latin1"), /This is xz/],
    ["(CONDITIONTYPE ORIENTED)(RULES a -> b)", /conditional rules/],
  ]) {
    const { status, stderr } = gtes(["decide", "-"], input);
    assert.equal(status, 2);
    assert.match(stderr, cause);
  }
});

test("a proof in text states its lemmas, as far as --limit allows", () => {
  const levels = Array.from({ length: 12 }, (_, at) => `h(c${at},c${at}) = c${at + 1}, h(d${at},d${at}) = d${at + 1}`);
  const words = ["equal", "-", "--left", "c12", "--right", "d12", "--limit", "8"];
  const { stdout } = gtes(words, `c0 = d0\n${levels.join("\n")}`);
  assert.match(stdout, /by Lemma 1: c11 = d11\n.*^Lemma 1: c11 = d11\n.*^Lemma 2: c10 = d10\n/ms);
  assert.match(stdout, /The proofs from Lemma 3 on are left out/);
});
