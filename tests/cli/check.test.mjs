// `gtes check` on questions in a text, and in a solver's place.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cases, example, gtes, jsonLines, publicFolder, withPublicFolder } from "../support/project.mjs";

const linesOf = (text) => text.split("\n").slice(0, -1);

test("each question in a text gets a line, and changes no other answer", () => {
  for (const { name, problem, answers } of cases("pasted").filter((each) => each.answers)) {
    const { stdout, stderr } = gtes(["check", "-"], problem);
    assert.deepEqual([linesOf(stdout).map((line) => line.split(" ")[0]), stderr], [answers, ""], name);
    assert.deepEqual(
      JSON.parse(gtes(["check", "-", "--json"], problem).stdout).answers.map((each) => each.verdict),
      answers,
      name,
    );
  }
  assert.match(gtes(["check", "-"], "a = b, f(a) != f(b)").stdout, /^YES .*unsatisfiable/);
  assert.match(gtes(["check", "-"], "a = b").stderr, /asks no question/);

  const problem = example("example-3.8-without-f");
  const asking = gtes(["decide", "-"], `${problem}f(#,£) = f($,♭)?`);
  assert.equal(asking.stdout, gtes(["decide", "-"], problem).stdout);
  assert.match(asking.stderr, /change no other answer/);
});

test("the exported script gets the answers that it expects", () => {
  const script = gtes(["export", "-", "--to", "smt2"], example("example-3.8")).stdout;
  assert.equal(gtes(["check", "-"], script).stdout, "unsat\nsat\nsat\n");
});

test("public scripts are answered or refused as listed", withPublicFolder, () => {
  const listed = ["solvers", "formulas"].flatMap((name) => jsonLines(join(publicFolder, `${name}.jsonl`)));
  for (const { file, answers, cause } of listed) {
    const { status, stdout, stderr } = gtes(["check", "-"], readFileSync(join(publicFolder, file)));
    assert.deepEqual([status, linesOf(stdout)], answers ? [0, answers] : [2, []], file);
    if (!answers) assert.ok(stderr.split("\n")[0].includes(`\`${cause}\``), `${file}: ${stderr}`);
    for (const note of answers ? (stderr.match(/note: .*/g) ?? []) : []) assert.match(note, /smt` answers|no effect/);
  }
});

test("a command that check does not answer gets a note", () => {
  const script = '(set-option :produce-models true)(set-option :picky 1)(check-sat)(get-model)(get-model)(echo "a")';
  const { status, stdout, stderr } = gtes(["check", "-"], script);
  assert.deepEqual([status, stdout], [0, "sat\n"]);
  assert.deepEqual(stderr.match(/note: .*/g), [
    "note: The option `:picky` has no effect here.",
    "note: Only the checks are answered here. `gtes smt` answers `get-model` too.",
    "note: Only the checks are answered here. `gtes smt` answers `echo` too.",
  ]);
});

test("a spent budget gives unknown, and the exit status of MAYBE", () => {
  const script = "(declare-const p Bool)(declare-const q Bool)(check-sat)(assert (xor p q))(check-sat)";
  for (const command of ["check", "smt"]) {
    const { status, stdout } = gtes([command, "-", "--budget", "20"], script);
    assert.deepEqual([status, stdout], [1, "sat\nunknown\n"], command);
  }
  const { status, stdout } = gtes(["check", "-", "--budget", "20", "--json"], script);
  assert.deepEqual([status, JSON.parse(stdout).answers], [1, [{ verdict: "sat" }, { verdict: "unknown" }]]);
});

test("--show steps prints each merge with its classes, and then the answer with its model", () => {
  const { stdout } = gtes(["check", "-", "--show", "steps"], "a = b, f(a) != c, f(b) != c");
  const text = stdout.replace(/\s+/g, " ");
  assert.match(text, /^NO .* by equation 1 of E\. Classes: \{a, b\} \{c\} \{f\(a\)\} \{f\(b\)\} /);
  assert.match(
    text,
    /by congruence, since a and b are now in one class\. .* is satisfiable\. .*f\(\[a\]\) = \[f\(a\)\]/,
  );
  assert.equal(text.split("A model of").length, 2);
});

test("the steps and their picture spell a run in one way, and a cut model names the option that helps", () => {
  const text = "f^5(a) = a, f(a) != a";
  for (const options of [
    ["check", "-", "--show", "steps"],
    ["export", "-", "--to", "tikz"],
  ])
    assert.doesNotMatch(gtes(options, text).stdout, /f\(f\(|f\}\(\\\w+\{f\}\(/);
  const { stdout } = gtes(["check", "-", "--show", "steps", "--limit", "3", "--offset", "2"], text);
  assert.match(stdout, /Shown: 1 to 3 of 6 values\. Use --limit for more\./);
});
