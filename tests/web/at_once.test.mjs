// The engine in the page itself. Its plain twin is the whole engine, with no limit.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { siteFile } from "../support/browser.mjs";
import { cases, output, temporaryFile } from "../support/project.mjs";
import { modulesIn, session, wasm } from "../support/tabs.mjs";

const { EngineInPage, filled, hollowed } = modulesIn();
const packed = (name) => Buffer.from(new RegExp(`id="gtes-${name}">([^<]*)`).exec(siteFile("index.html"))[1], "base64");
const hollow = gunzipSync(packed("wasm"));

const firstScreen = [
  ["outline", {}],
  ["answer", { budget: 1e7 }],
  ["explain", { question: "rules", brief: 1 }],
  ["diagnosis", {}],
];
const never = () => new Promise(() => {});
const answerIn = (engine, input, options = {}) => engine.answer({ input, question: "answer", options });

/** Whether the engine answered all that the first screen asks. What it did answer must be what its twin says. */
async function answersLikeTwin(engine, input) {
  session.load(input);
  for (const [question, options] of firstScreen) {
    const reply = await engine.answer({ input, question, options });
    if (!reply) return false;
    assert.deepEqual(reply, session.ask(question, options), input);
  }
  return true;
}

test("the page's two parts of the engine make the whole, byte for byte, as do those of any other cut", () => {
  const rest = output("xz", ["-d", "--stdout", temporaryFile("rest.xz", packed("wasm-rest"))], { encoding: "buffer" });
  assert.ok(Buffer.from(filled(hollow, rest)).equals(wasm));
  for (const isKept of [() => true, () => false, (index) => index % 3 === 0]) {
    const parts = hollowed(wasm, isKept);
    assert.ok(WebAssembly.validate(parts.hollow));
    assert.ok(Buffer.from(filled(parts.hollow, parts.rest)).equals(wasm));
  }
});

test("the hollow engine answers most problems with two systems, and never differently", async (context) => {
  const problems = cases("two").filter((_, index) => index % 4 === 0);
  let [engine, answered] = [undefined, 0];
  for (const { problem } of problems) {
    engine ??= new EngineInPage(Promise.resolve(hollow), never);
    if (await answersLikeTwin(engine, problem)) answered++;
    else engine = undefined;
  }
  context.diagnostic(`${answered} of ${problems.length}`);
  assert.ok(answered >= 0.9 * problems.length);
});

test("once a function is missing, the whole engine takes over, also for texts with mistakes", async () => {
  const engine = new EngineInPage(Promise.resolve(hollow), async () => wasm);
  const text = "Let $E = \\{ f(a) \\approx b \\}$ and $F = \\{ a \\approx ( \\}$.";
  assert.equal(await answersLikeTwin(engine, text), false);
  for (let tries = 0; !(await answersLikeTwin(engine, text)); tries++) {
    assert.ok(tries < 1000);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  for (const { problem } of [...cases("typed"), ...cases("pasted")]) await answersLikeTwin(engine, problem);
  assert.ok(await answersLikeTwin(engine, "E: a = b\nF: f(a"));
});

test("whatever could take long is passed on, and the engine goes on", async () => {
  const engine = new EngineInPage(Promise.resolve(wasm), never);
  const light = "E: a = b\nF: g(a) = c";
  for (const [text, options] of [
    [`${light}\nG: b = c`],
    ["E: f^400(a) = b\nF: b = c"],
    ["E: f^4000000(a) = b\nF: b = c"],
    [`signature: h/4000000\n${light}`],
    [`signature: h/400\n${light}`],
    [`${light}\ng^400(a) = b?`],
    ["(declare-sort U 0)(declare-const a U)(declare-const b U)(assert (= a b))(check-sat)"],
    [`${light}\n%${"-".repeat(2000)}`],
    [light, { method: "search" }],
    ["a = b -> b = a", { formula: true }],
  ]) {
    assert.equal(await answerIn(engine, text, options), undefined, text);
    assert.equal((await answerIn(engine, light)).value.verdict, "NO");
  }
  for (const options of [{ question: "intersect" }, { question: "rules", brief: 1, order: "lpo" }])
    assert.equal(engine.answer({ input: light, question: "explain", options }), undefined);
});
