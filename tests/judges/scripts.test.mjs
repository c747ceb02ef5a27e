// The answers to random SMT-LIB scripts, judged by z3 and cvc5.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gtes, output } from "../support/project.mjs";
import { declarations, randomCommands, randomScripts } from "../support/random_scripts.mjs";

const answers = (script) => gtes(["smt"], script).stdout.split("\n").slice(0, -1);
const inZ3 = (script) => output("z3", ["-in"], { input: script }).trimEnd().split("\n");

test("seeded random scripts get the answers of z3, from check and from smt", (context) => {
  const batch = 1000;
  const count = Number(process.env.GTES_FORMULAS ?? 4 * batch);
  const totals = { sat: 0, unsat: 0, overruled: 0 };
  for (let seed = 1; seed <= count; seed += batch) {
    const text = randomScripts(seed, batch);
    const found = answers(text);
    assert.ok(gtes(["check", "-"], text).stdout === `${found.join("\n")}\n`, `check and smt, from seed ${seed}`);
    const expected = inZ3(text);
    assert.equal(found.length, expected.length);
    for (const verdict of expected) totals[verdict]++;
    const differences = expected.filter((verdict, index) => verdict !== found[index]).length;
    // z3 4.8.12 answers sat for a few unsatisfiable scripts with formulas as arguments, as for seed 177810.
    if (differences > 0) assert.ok(output("cvc5", ["-i"], { input: text }) === `${found.join("\n")}\n`, `seed ${seed}`);
    totals.overruled += differences;
  }
  context.diagnostic(`${count} scripts: ${JSON.stringify(totals)}`);
  assert.ok(totals.sat > count / 2 && totals.unsat > count / 2, JSON.stringify(totals));
});

test("z3 accepts each model, each value and each core", () => {
  const seen = { sat: 0, unsat: 0 };
  const judged = [];
  for (let seed = 1; seed <= 150; seed++) {
    const lines = randomCommands(seed).split("\n");
    const formulas = lines.flatMap((line) => line.split("(assert ").slice(1)).map((each) => each.trim().slice(0, -1));
    const named = formulas.map((formula, index) => `(assert (! ${formula} :named n${index}))`).join("\n");
    const [verdict, ...rest] = answers(`${declarations}${named}(check-sat)(get-unsat-core)(get-model)(get-value (a))`);
    seen[verdict]++;
    const asserting = (list) => list.map((formula) => `(assert ${formula})`).join("");
    if (verdict === "unsat") {
      const core = Array.from(rest[0].matchAll(/\d+/g), ([index]) => formulas[index]);
      judged.push(["unsat", declarations + asserting(core)]);
      for (const index of core.keys()) judged.push(["sat", declarations + asserting(core.toSpliced(index, 1))]);
      continue;
    }
    // The elements become constants that differ. Then nothing may contradict the model.
    const withConstants = (text) => text.replace(/\(as @(\w+) \w\)/g, "$1");
    const model = withConstants(rest.slice(2, -2).join("\n"));
    const elements = ["U", "V"].map((sort) => {
      const names = Array.from({ length: 100 }, (_, index) => `${sort}_${index}`).filter(
        (name, index) => index < 2 || model.includes(name),
      );
      return `(declare-sort ${sort} 0)${names.map((name) => `(declare-const ${name} ${sort})`).join("")}(assert (distinct ${names.join(" ")}))`;
    });
    const value = `(= ${withConstants(rest.at(-1)).slice(2, -1)}`;
    const macro = declarations.slice(declarations.indexOf("(define-fun"));
    judged.push(["unsat", `${elements.join("")}${model}${macro}(assert (not (and ${value} ${formulas.join(" ")})))`]);
  }
  assert.ok(seen.sat > 20 && seen.unsat > 20, JSON.stringify(seen));
  assert.deepEqual(
    inZ3(judged.map(([, script]) => `(push 1)${script}(check-sat)(pop 1)`).join("\n")),
    judged.map(([verdict]) => verdict),
  );
});
