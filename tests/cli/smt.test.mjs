// `gtes smt` as a solver.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { gtes, jsonLines, program, publicFolder, temporaryFile, withPublicFolder } from "../support/project.mjs";

const answers = (script) => gtes(["smt"], script).stdout.split("\n").slice(0, -1);

test("each command gets the answer of the standard", () => {
  const dialogue = [
    ["(get-option :print-success)", "false"],
    ["(set-option :print-success true)", "success"],
    ["(set-option :colour true)", "unsupported"],
    ['(set-option :diagnostic-output-channel "stdout")', "success"],
    ["(set-option :produce-proofs true)", "unsupported"],
    ["(set-info :source |two\nlines ) ;|)", "success"],
    ["(declare-sort U 0)(declare-sort Pair 2)(define-sort Tagged (X) (Pair X Bool))", "success", "success", "success"],
    ["(declare-const |a b| U)(declare-const t (Tagged U))(declare-fun p (U) Bool)", "success", "success", "success"],
    ["(assert (! (p (as |a b| U)) :named fact)) ; a comment (", "success"],
    ["(check-sat)", "sat"],
    ["(get-value (|a b| (not  (p |a b|))))", "((|a b| (as @U_0 U)) ((not  (p |a b|)) false))"],
    ["(get-assignment)", "((fact true))"],
    ["(get-value (t))", "((t (as |@(Pair U Bool)_0| (Pair U Bool))))"],
    ["(check-sat-assuming ((= t t) (not (p |a b|))))", "unsat"],
    ["(get-unsat-assumptions)(get-unsat-core)", "((not (p |a b|)))", "(fact)"],
    ["(get-assertions)", "((! (p (as |a b| U)) :named fact))"],
    ['(echo "say ""hi"" )")', '"say ""hi"" )"'],
    ["(push 2)(get-info :assertion-stack-levels)", "success", "(:assertion-stack-levels 2)"],
    ["(get-info :name)(get-info :error-behavior)", '(:name "gtes")', "(:error-behavior continued-execution)"],
    ["(get-info :all-statistics)(get-proof)", "unsupported", "unsupported"],
    ["(set-option :reproducible-resource-limit 1)(check-sat)", "success", "unknown"],
    ["(get-info :reason-unknown)", "(:reason-unknown resourceout)"],
    ["(reset)(declare-sort U 0)(check-sat)(exit)(check-sat)", "success", "sat"],
  ];
  const script = dialogue.map(([commands]) => commands).join("\n");
  const expected = dialogue.flatMap(([, ...lines]) => lines);
  assert.deepEqual(answers(script), expected);
  for (const bytes of [`\uFEFF${script.replaceAll("\n", "\r\n")}`, Buffer.from(`\uFEFF${script}`, "utf16le")])
    assert.equal(gtes(["smt", temporaryFile("saved.smt2", bytes)]).stdout, `${expected.join("\n")}\n`);
});

test("a global declaration outlives its scope, and a function may be qualified", () => {
  const scoped = "(push 1)(declare-const p Bool)(pop 1)(assert p)(check-sat)";
  assert.match(answers(scoped)[0], /`p` is not declared/);
  assert.deepEqual(answers(`(set-option :global-declarations true)${scoped}`), ["sat"]);
  const qualified = "(declare-fun f (Bool) Bool)(assert (distinct ((as f Bool) true) (f true)))(check-sat)";
  assert.deepEqual(answers(qualified), ["unsat"]);
});

test("the core and the assumptions that are given contradict each other together", () => {
  const script = `(declare-const p Bool)(declare-const q Bool)(assert (! p :named np))(assert (! q :named nq))
    (check-sat-assuming ((not q) (not p)))(get-unsat-core)(get-unsat-assumptions)`;
  assert.match(answers(script).join(" "), /^unsat \(n(.)\) \(\(not \1\)\)$/);
});

test("a mistake gets an error with its place, and has no effect", () => {
  const mistakes = [
    ["(assert (and (! false :named n) zz))", "33: `zz` is not declared"],
    ["(assert n)", "9: `n` is not declared"],
    ["(assert false true)", "15: SMT-LIB needs `)`"],
    ["(declare-const x U extra)", "20: SMT-LIB needs `)`"],
    ["(assert (= x x))", "12: `x` is not declared"],
    ["(assert (forall ((y U)) false))", "10: `forall` binds"],
    ['(assert (= "a" "a"))', '12: `""a""` is a value'],
    ["(pop 1)", "2: This `pop`"],
    ["(get-model)", "2: `get-model` needs a check"],
    ["(set-option :print-success yes)", "2: `:print-success` is `true` or `false`"],
    ["(declare-datatypes () ())", "2: The command `declare-datatypes`"],
    ["(set-info x)", "2: `set-info` needs a keyword"],
    ["(get-info)", "2: `get-info` needs one keyword"],
    ["(get-model x)", "2: `get-model` takes no arguments"],
    ["(define-fun d () U true)", "13: The body of `d` has the wrong sort"],
    ["(assert (let ((x true)) (x true)))", "26: `x` names a term here"],
    ["(define-fun e ((y U)) Bool (! (= y y) :named m))", "46: A term with a parameter"],
    ["  words)", "3: SMT-LIB needs `(`"],
  ];
  const script = `(declare-sort U 0)\r\n${mistakes.map(([command]) => command).join("\r\n")}\n(check-sat) (assert`;
  const lines = answers(script);
  for (const [index, [, error]] of mistakes.entries())
    assert.ok(lines[index].startsWith(`(error "line ${index + 2}, column ${error}`), lines[index]);
  assert.match(lines.slice(mistakes.length).join("\n"), /^sat\n\(error ".*the text ends\."\)$/);
  assert.equal(gtes(["smt"], script).status, 2);
});

test("over a pipe, a command is answered as soon as its last bracket arrives", async () => {
  const solver = spawn(program, ["smt"]);
  const lines = createInterface({ input: solver.stdout })[Symbol.asyncIterator]();
  solver.stdin.write("(declare-const p Bool)(assert p)(check-");
  solver.stdin.write("sat)");
  assert.equal((await lines.next()).value, "sat");
  solver.stdin.write("(get-value (p))");
  assert.equal((await lines.next()).value, "((p true))");
  solver.stdin.write("(exit)");
  assert.deepEqual(await once(solver, "exit"), [0, null]);
});

test("public scripts get their answers from smt too", withPublicFolder, () => {
  for (const { file, answers: expected } of jsonLines(join(publicFolder, "formulas.jsonl"))) {
    const lines = answers(readFileSync(join(publicFolder, file)));
    const verdicts = lines.filter((line) => /^(sat|unsat|unknown)$/.test(line));
    assert.deepEqual(verdicts, expected, file);
    for (const line of lines.filter((each) => each.startsWith("(error"))) assert.match(line, /needs a check/, file);
  }
});
