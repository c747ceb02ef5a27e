// The engine at the end of the memory that WebAssembly gives it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "gtes-playground";

test("problems at the limit fit, and a lack of memory is an error", async () => {
  const own = await load();
  assert.equal(own.decide("E: f^2499990(a) = a\nF: f^2499991(a) = a", { proof: true }).verdict, "NO");
  // The two cycles meet in 400 million pairs of states.
  const cycles = "E: f^20000(a) = a, g(a) = g(f(a)), h(a) = a\nF: f^20001(a) = a";
  assert.throws(() => own.intersect(cycles, { budget: Infinity }), {
    name: "RangeError",
    message: /not enough memory/,
  });
  assert.equal(own.decide("E:\nF:").verdict, "YES");
});
