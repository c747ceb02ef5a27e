import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "gtes-playground";
import { proofOf } from "../support/coq.mjs";
import { cases } from "../support/project.mjs";

const engine = await load();

test("the API writes the same Coq proofs as the program", () => {
  for (const { problem } of [...cases("paper"), ...cases("covers").slice(0, 4)]) {
    assert.equal(engine.export(problem, { to: "coq" }), proofOf(problem));
  }
});

test("a problem past the limit for a Coq proof is a RangeError", () => {
  assert.throws(() => engine.export("E: f^20000(a) = a\nF:", { to: "coq" }), { name: "RangeError", message: /20,000/ });
});
