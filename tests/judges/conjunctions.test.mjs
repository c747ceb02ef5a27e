// `gtes check` on random conjunctions with scopes, macros and `let`, judged by z3.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gtes, output } from "../support/project.mjs";

const linesOf = (text) => text.split("\n").slice(0, -1);

function randomScript(seed) {
  let state = seed * 2654435761;
  const below = (count) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (list) => list[below(list.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make).join(" ");
  const scopes = [{ constants: ["a", "b", "c"], binary: ["h"], formulas: [] }];
  const scope = () => scopes.at(-1);

  // A `let` may hide a constant or an outer name.
  function withLet(depth, names, body) {
    const bound = [...new Set([pick(["x", "y", "a"]), pick(["x", "y", "b"])])];
    const bindings = bound.map((name) => `(${name} ${term(depth - 1, names)})`).join(" ");
    return `(let (${bindings}) ${body(depth - 1, [...names, ...bound])})`;
  }
  function term(depth, names) {
    const kind = depth > 0 ? below(8) : 0;
    if (kind < 4) return pick([...scope().constants, ...names]);
    if (kind < 6) return `(f ${term(depth - 1, names)})`;
    return kind < 7
      ? `(${pick(scope().binary)} ${some(2, 2, () => term(depth - 1, names))})`
      : withLet(depth, names, term);
  }
  function formula(depth, names) {
    const terms = (least, most) => some(least, most, () => term(2, names));
    const kind = below(depth > 0 ? 14 : 10);
    if (kind < 4) return `(= ${terms(2, kind === 0 ? 3 : 2)})`;
    if (kind === 4) return `(distinct ${terms(2, 3)})`;
    if (kind < 7) return `(not (${pick(["=", "=", "distinct"])} ${terms(2, 2)}))`;
    if (kind < 10)
      return pick([
        `(p ${terms(1, 1)})`,
        `(not (p ${terms(1, 1)}))`,
        `(not (not (q ${terms(2, 2)})))`,
        `(not (q ${terms(2, 2)}))`,
      ]);
    if (kind === 10) return `(and ${some(2, 3, () => formula(depth - 1, names))})`;
    if (kind === 11 && scope().formulas.length > 0) return `(${pick(scope().formulas)} ${terms(1, 1)})`;
    return withLet(depth, names, formula);
  }
  function command(_, index) {
    const kind = below(16);
    if (kind < 5) return `(assert ${formula(2, [])})`;
    if (kind < 8) return `(check-sat)`;
    if (kind === 8) return `(push 1) (assert ${formula(1, [])}) (check-sat) (pop 1)`;
    if (kind < 11 || (kind < 13 && scopes.length === 1)) {
      const levels = 1 + below(2);
      for (let level = 0; level < levels; level++) scopes.push(structuredClone(scope()));
      return `(push ${levels})`;
    }
    if (kind < 13) return `(pop ${scopes.splice(1 + below(scopes.length - 1)).length})`;
    const [list, text] = pick([
      ["constants", `(declare-const n${index} U)`],
      ["binary", `(define-fun n${index} ((x U) (a U)) U ${term(3, ["x", "x"])})`],
      ["formulas", `(define-fun n${index} ((y U)) Bool ${formula(1, ["y", "y"])})`],
    ]);
    scope()[list].push(`n${index}`);
    return text;
  }
  return `(set-logic QF_UF) (declare-sort U 0) ${scope()
    .constants.map((name) => `(declare-const ${name} U)`)
    .join(" ")}
    (declare-fun f (U) U) (declare-fun h (U U) U) (declare-fun p (U) Bool) (declare-fun q (U U) Bool)
    ${some(40, 90, command)}\n`;
}

test("seeded random conjunctions get the answers of z3", () => {
  const count = Number(process.env.GTES_SCRIPTS ?? 300);
  const script = Array.from({ length: count }, (_, seed) => randomScript(seed + 1)).join("(reset)\n");
  const expected = linesOf(output("z3", ["-in"], { input: script }));
  for (const answer of ["sat", "unsat"])
    assert.ok(expected.filter((each) => each === answer).length > expected.length / 5, answer);
  const { stdout, stderr } = gtes(["check", "-"], script);
  assert.equal(stderr, "");
  assert.deepEqual(linesOf(stdout), expected);
});
