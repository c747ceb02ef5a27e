// The exports of a formula, read by the real tools.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { test } from "node:test";
import { cases, gtes, output, quoted, temporaryFile } from "../support/project.mjs";

const exported = (text, ...flags) => gtes(["export", "-", "--to", ...flags], text);
const formulas = cases("formulas");
const clauses = "a = b ∨ a = c\nf(a) ≠ f(b)\nf(a) ≠ f(c)";
const names = cases("names").map(quoted);
const awkward = `${names.map((name) => `${name}(a9)`).join(" ∨ ")}\n¬${names[0]}(a9)`;

for (const solver of ["z3", "cvc5"]) {
  test(`${solver} confirms the verdict on each exported formula`, () => {
    const expected = { VALID: "sat unsat", SATISFIABLE: "sat sat", UNSATISFIABLE: "unsat sat" };
    const chosen = formulas.filter((_, index) => index % 3 === 0);
    chosen.push({ problem: awkward, verdict: "SATISFIABLE" }, { problem: "⊤ ∧ ¬⊥", verdict: "VALID" });
    const script = chosen.map(({ problem }) => exported(problem, "smt2", "--formula").stdout).join("(reset)\n");
    const answers = output(solver, [temporaryFile("formulas.smt2", script)]);
    assert.equal(answers.trim().replaceAll("\n", " "), chosen.map(({ verdict }) => expected[verdict]).join(" "));
  });
}

test("pdflatex sets each verdict with its steps", () => {
  for (const text of [clauses, "a = b ∧ p(a) → p(b) ∨ ⊥", "(p(a) ↔ ¬p(b)) ∧ (f(a) = b ∨ ⊤)", awkward]) {
    const path = temporaryFile("formula.tex", exported(text, "latex", "--formula", "--show", "steps").stdout);
    const log = output("pdflatex", ["-halt-on-error", "-no-shell-escape", path], { cwd: dirname(path) });
    assert.match(log, /Output written on formula.pdf/);
  }
});
