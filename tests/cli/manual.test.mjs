// What the manual says that gtes answers, against the program.
import assert from "node:assert/strict";
import { test } from "node:test";
import { liveExamples, markdownOf, printedBy, transcripts } from "../support/manual.mjs";
import { gtes } from "../support/project.mjs";

const ask = (command, text, ...flags) => JSON.parse(gtes([command, "-", "--json", ...flags], text).stdout);
const equates = (text, system, left, right) =>
  ask("equal", text, "--system", system, "--left", left, "--right", right).verdict === "YES";
const [proof, closure, union, mended, widened, formula, ...unchecked] = liveExamples;

function assertSays({ prose }, words) {
  assert.ok(prose.replaceAll("\n", " ").includes(words), `The tutorial does not say: ${words}`);
}

test("the commands in the manual print what it shows", () => {
  assert.ok(transcripts.length > 8);
  for (const { command, shown, needsJudge } of transcripts) if (!needsJudge) assert.equal(printedBy(command), shown);
});

test("each example of the tutorial has a test below", () => assert.deepEqual(unchecked, []));

test("the tutorial's proof, and its question without one", () => {
  const changed = proof.problem.replace(/.*\?/, /`(.*?\?)`/.exec(proof.prose)[1]);
  const verdicts = [proof.problem, changed].map((text) => ask("check", text).answers[0].verdict);
  assert.deepEqual(verdicts, proof.verdicts);
  const { left, steps } = ask("equal", proof.problem, "--left", "f(b)", "--right", "c").proof;
  assertSays(proof, `\`${[left, ...steps.map(({ before, to, after }) => before + to + after)].join(" = ")}\``);
  for (const { from, to } of steps) assertSays(proof, `replaces \`${from}\` by \`${to}\``);
});

test("the tutorial's table has the steps of the closure", () => {
  const { stdout } = gtes(["check", "-", "--show", "steps"], closure.problem);
  const steps = [...stdout.replace(/\s+/g, " ").matchAll(/([^.]*)\. Classes: ((?:\{.*?\} )+)/g)];
  const rows = [...markdownOf("docs/index.md").matchAll(/^\| \d +\| (.*?) +\| `(.*)`/gm)];
  assert.deepEqual(
    rows.map(([, reason, classes]) => [/start|equation|congruence/.exec(reason)[0], classes]),
    steps.map(([, reason, classes]) => [/start|equation|congruence/.exec(reason)[0], classes.trim()]),
  );
  assert.equal(rows.length, 4);
  assert.deepEqual([stdout.split(" ")[0]], closure.verdicts);
});

test("the tutorial's three unions have its verdicts, witnesses and box", () => {
  for (const example of [union, mended, widened]) {
    const { verdict, witness } = ask("decide", example.problem);
    assert.deepEqual([verdict], example.verdicts, example.title);
    if (witness) assertSays(example, `\`${witness.left}\` and \`${witness.right}\``);
  }
  assert.match(gtes(["decide", "-"], union.problem).stdout, /● c ↓ .*\n.*│ f\(a\) → +│ ● f\(b\)/);
});

test("in the tutorial's unions, each system proves what it is said to", () => {
  for (const [{ problem }, left, right, provers] of [
    [union, "c", "f(a)", ["F"]],
    [union, "f(a)", "f(b)", ["E"]],
    [union, "c", "f(b)", []],
    [mended, "a", "b", ["E"]],
    [mended, "c", "f(a)", ["F"]],
    [mended, "c", "f(b)", ["F"]],
    [mended, "f(f(b))", "f(c)", ["F"]],
    [widened, "g(a,c)", "g(b,c)", ["E"]],
    [widened, "g(b,c)", "g(b,f(a))", ["F"]],
  ]) {
    const found = ["E", "F"].filter((system) => equates(problem, system, left, right));
    assert.deepEqual(found, provers, `${left} = ${right}`);
  }
});

test("the tutorial's formula has its verdicts, however its signs are typed", () => {
  for (const text of [formula.problem, formula.problem.replace("∨", "or").replace("⊨", "|=")]) {
    const [whole, shortened] = [text, text.replace(/.*\n/, "")].map((each) => ask("solve", each));
    assert.deepEqual([whole.verdict, shortened.verdict], formula.verdicts);
    assert.ok(shortened.countermodel);
    // With premises, the countermodel is the answer, so it comes before the model.
    const { stdout } = gtes(["solve", "-"], text.replace(/.*\n/, ""));
    assert.match(stdout, /A countermodel[^]*a = b +\S* *true[^]*f\(b\) = c +\S* *false[^]*A model/);
  }
  assert.match(gtes(["solve", "-"], formula.problem).stdout, /Case 1: a = b:[^]*Case 2: f\(b\) = c:/);
});
