// The command `solve`, and which exports take a formula.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cases, gtes, temporaryFile } from "../support/project.mjs";

const solve = (text, ...flags) => gtes(["solve", "-", ...flags], text);
const exported = (text, ...flags) => gtes(["export", "-", "--to", ...flags], text);
const firstLine = ({ status, stdout }) => [status, stdout.split("\n")[0]];
const formulas = cases("formulas");
const clauses = "a = b ∨ a = c\nf(a) ≠ f(b)\nf(a) ≠ f(c)";

test("the first line is the verdict alone", () => {
  for (const { problem, verdict } of formulas.filter((_, index) => index % 7 === 0))
    assert.deepEqual(firstLine(solve(problem)), [0, verdict], problem);
});

test("a spent budget is MAYBE, with the status 1 and no warning", () => {
  const [text, json] = [solve(clauses, "--budget", "1"), solve(clauses, "--budget", "1", "--json")];
  assert.deepEqual([...firstLine(text), text.stderr], [1, "MAYBE", ""]);
  assert.deepEqual([json.status, JSON.parse(json.stdout).verdict], [1, "MAYBE"]);
});

test("steps are the only view", () => {
  const [plain, steps] = [solve(clauses).stdout, solve(clauses, "--show", "steps").stdout];
  assert.ok(steps.startsWith(plain) && steps.length > plain.length);
  const { status, stderr } = solve(clauses, "--show", "classes");
  assert.deepEqual([status, /only view/.test(stderr)], [2, true]);
});

test("notes and mistakes are those of the formula", () => {
  assert.match(solve("a -> b").stderr, /^-:1:3: note: This arrow/);
  assert.deepEqual(JSON.parse(solve("a = b ∧ f(a) ≠ f(b)", "--json").stdout).notes, []);
  const { status, stderr } = solve("p ∨\n∀x. q(x)");
  assert.deepEqual([status, /^-:2:1: `∀` is a quantifier/.test(stderr)], [2, true]);
});

test("several files are one formula", () => {
  const files = clauses.split("\n").map((line, index) => temporaryFile(`part-${index}.gtes`, line));
  assert.deepEqual(JSON.parse(gtes(["solve", ...files, "--json"]).stdout).core, [0, 1, 2]);
});

test("the other commands point to solve", () => {
  for (const command of ["decide", "check", "complete"]) {
    const { errors } = JSON.parse(gtes([command, "-", "--json"], clauses).stdout);
    assert.deepEqual(
      errors.map(({ code, line, column }) => [code, line, column]),
      [["disjunction", 1, 7]],
    );
    assert.match(errors[0].message, /which `solve` decides/);
  }
});

test("in a model, a choice between terms is one of its branches", () => {
  const script = "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-const q Bool)";
  assert.match(solve(`${script}(assert (distinct a (ite q a b)))`).stdout, /true:\nIt has 2 elements/);
});

test("a million brackets", () => {
  const text = `${"¬(".repeat(1e6)}a = a${")".repeat(1e6)}`;
  assert.equal(JSON.parse(solve(text, "--json").stdout).verdict, "VALID");
});

test("a text that is a problem too is exported as a formula on request", () => {
  assert.match(exported("a -> b", "gtes").stdout, /a = b/);
  assert.equal(exported("a -> b", "gtes", "--formula").stdout, "a\n⊨ b\n");
});

test("the other exports refuse a formula, and name those that take it", () => {
  for (const format of ["ari", "cops", "coq", "timbuk", "tikz", "dot"]) {
    const { status, stdout, stderr } = exported(clauses, format);
    assert.deepEqual([status, stdout, /gtes, smt2 and latex/.test(stderr)], [2, "", true], format);
  }
});

test("the atoms get their letters in the order in which they are written", () => {
  const { stdout } = gtes(["solve", "-", "--show", "steps"], "(a = b ∨ q(c)) ∧ (p(a) → c = d)");
  assert.match(stdout, /P₁ +a = b\s+P₂ +q\(c\)\s+P₃ +p\(a\)\s+P₄ +c = d/);
});

test("the systems of a problem are premises, also from ARI, and its question is the conclusion", () => {
  const rules = temporaryFile("rules.ari", "(format TRS)(fun b 0)(fun c 0)(rule b c)");
  for (const [last, verdict] of [
    ["f(a) = f(c)?", "VALID"],
    ["f(a) = c?", "SATISFIABLE"],
    ["f(a) != f(c)", "UNSATISFIABLE"],
  ]) {
    assert.deepEqual(firstLine(solve(`E: a = b\nF: b = c\n${last}`)), [0, verdict], last);
    assert.deepEqual(firstLine(solve(`a = b\n${last}`, rules)), [0, verdict], last);
  }
  assert.match(solve("a = b", temporaryFile("whole.smt2", "(check-sat)")).stderr, /without other files/);
  assert.match(solve("p ∨ q\na = b <- c = d").stderr, /^-:2:7: An arrow to the left/);
});

test("a script with a disjunction has no export as a problem", () => {
  const { status, stderr } = exported("(declare-const p Bool)(assert (or p (not p)))", "gtes");
  assert.deepEqual([status, /only export is latex/.test(stderr)], [2, true]);
});
