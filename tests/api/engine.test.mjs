import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { InputError, load } from "gtes-playground";
import { judge } from "../support/judge.mjs";
import {
  cases,
  example,
  families,
  gtes,
  publicFolder,
  publicPairs,
  withinFrozen,
  withPublicFolder,
  workload,
} from "../support/project.mjs";

const engine = await load();

test("each method solves each case", () => {
  for (const each of ["paper", "two", "many"].flatMap(cases)) {
    for (const method of ["linear", "search", "automata", "pairs", "cover"])
      judge(engine.decide(each.problem, { method }), each);
  }
});

test("the public pairs, from their text and from their original files", withPublicFolder, () => {
  for (const each of publicPairs()) {
    judge(engine.decide(each.problem), each);
    judge(engine.decide(each.files.map((name) => ({ name, content: readFileSync(join(publicFolder, name)) }))), each);
  }
});

test("each family at a million symbols gets its verdict, in a small result", () => {
  for (const family of families) {
    const { text, verdict } = workload(family, 1e6);
    const decision = engine.decide(text);
    assert.equal(decision.verdict, verdict, family);
    assert.ok(JSON.stringify(decision).length < 100_000, family);
  }
});

test("typed text gives what the program gives", () => {
  const accents = "E: e\u0301 = \u0430\nF: \u00E9 = a";
  for (const content of [...cases("typed").map(({ problem }) => problem), accents]) {
    const native = JSON.parse(gtes(["decide", "-", "--json", "--proof"], content).stdout);
    const decide = () => engine.decide([{ name: "-", content }], { proof: true });
    if (!native.errors) assert.deepEqual(decide(), native);
    // Only the limit on symbols differs.
    else
      assert.throws(decide, { errors: JSON.parse(JSON.stringify(native.errors).replace("20 million", "5 million")) });
  }
});

test("each question has its answer", () => {
  const text = example("correction-1-unary");
  const pair = { left: "g(b)", right: "c" };
  assert.deepEqual(engine.equal(text, pair).proof.steps, [
    { before: "g(", from: "b", to: "a", after: ")", system: "E", equation: "a = b" },
    { before: "", from: "g(a)", to: "c", after: "", system: "F", equation: "g(a) = c" },
  ]);
  assert.equal(engine.equal(text, { ...pair, system: "F" }).verdict, "NO");
  assert.equal(engine.checkWitness(text, pair).isWitness, true);
  assert.deepEqual(engine.complete(text).union.rules.at(-1), {
    symbol: "g",
    arguments: [0],
    result: 1,
    text: "g([a]) → [c]",
  });
  assert.deepEqual(engine.graph(text, { offset: 1 }).vertices[0].successors, [0]);
  for (const to of ["gtes", "ari", "cops", "smt2", "timbuk", "latex", "tikz", "dot"]) {
    assert.equal(engine.export(text, { to }), gtes(["export", "-", "--to", to], text).stdout);
  }
  assert.equal(engine.decide(Buffer.from(`\uFEFF${text}`, "utf16le")).verdict, "NO");
});

test("each case of an order gets its rules, from the program too, and a mistake in an order has its place", () => {
  for (const { name, problem, rules, ...options } of cases("orders")) {
    if (!options.weights) delete options.weights;
    assert.deepEqual(engine.complete(problem, options).union.reduced, rules, name);
    const flags = Object.entries(options).flatMap(([option, value]) => [`--${option}`, value]);
    assert.deepEqual(
      JSON.parse(gtes(["complete", "-", "--json", ...flags], problem).stdout).union.reduced,
      rules,
      name,
    );
  }
  assert.throws(() => engine.complete("a = b", { order: "lpo", precedence: "a > z" }), {
    name: "InputError",
    message: /^precedence:1:5: The symbol `z` is unknown/,
  });
});

// The wording of a message and the choice of a proof may change, so neither is frozen.
test("each answer of the first release still holds, field by field", () => {
  for (const { question, problem, options, result } of cases("answers-v1")) {
    assert.deepEqual(withinFrozen(engine[question](problem, options), result), result, `${question} ${problem}`);
  }
});

test("a misspelt option gets one warning, and a limit may be infinite", ({ mock }) => {
  const warn = mock.method(console, "warn", () => {});
  const text = "E: f^300(a) = b\nF: a = c";
  for (const attempt of [1, 2]) {
    assert.equal(engine.equal(text, { left: "a", right: "c", sytem: "E" }).verdict, "YES", `attempt ${attempt}`);
  }
  assert.equal(engine.checkWitness(text, engine.decide(text).witness).isWitness, true);
  assert.equal(engine.complete(text, { limit: Infinity }).union.rules.length, 303);
  assert.equal(engine.decide(text, { method: "pairs", budget: Infinity }).verdict, "NO");
  assert.deepEqual(
    warn.mock.calls.map((call) => /`\w+`/.exec(call.arguments[0])[0]),
    ["`sytem`"],
  );
});

test("an option without effect gets one warning", ({ mock }) => {
  const warn = mock.method(console, "warn", () => {});
  const text = "a = b\na = b?";
  const plain = engine.export(text, { to: "ari" });
  for (const attempt of [1, 2]) assert.equal(engine.export(text, { to: "ari", system: "E" }), plain, `${attempt}`);
  engine.check(text, { limit: 1 });
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments[0]),
    [
      "gtes: The option `system` has no effect on the export “ARI”.",
      "gtes: The option `limit` has no effect without a view to show.",
    ],
  );
});

test("the methods search and automata are bounded only by a budget that is given", () => {
  for (const method of ["search", "automata"]) {
    assert.equal(engine.decide(example("example-3.1"), { method }).verdict, "YES");
    assert.equal(engine.decide(example("example-3.1"), { method, budget: 1 }).verdict, "MAYBE");
  }
});

test("an error leaves the engine usable", () => {
  assert.throws(
    () => engine.decide("E: f(a = b\nF:"),
    (error) => error instanceof InputError && error.errors[0].column === 4,
  );
  assert.throws(() => engine.decide("E: f^5000000(a) = a\nF:"), /limit of 5 million symbols/);
  assert.throws(() => engine.decide(" ".repeat(2 ** 27 + 1)), /128 MiB/);
  assert.throws(() => engine.decide(7), TypeError);
  assert.throws(() => engine.decide("E:\nF:", { method: "fast" }), TypeError);
  assert.throws(() => engine.equal("E:\nF:", { left: "a" }), TypeError);
  assert.equal(engine.decide("E:\nF:").verdict, "YES");
});
