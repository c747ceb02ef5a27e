// The queue of questions to the engine.
import assert from "node:assert/strict";
import { test } from "node:test";
import { modulesIn } from "../support/tabs.mjs";

const settle = () => new Promise(setImmediate);

/** A client whose workers do nothing until the test says so, under a clock that the test moves. */
async function clientIn(context, { canStop = true, gtesAnswerAtOnce = () => undefined, isAwake = true } = {}) {
  context.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const [jobs, workers] = [[], []];
  const gtesStartRunner = async () => {
    const worker = { isStopped: false };
    workers.push(worker);
    const run = (job, report) =>
      jobs.push({ ...job, report, finish: (value) => report({ kind: "done", reply: { value } }) });
    return { run, stop: canStop ? () => (worker.isStopped = true) : undefined };
  };
  const { client } = modulesIn({ gtesStartRunner, gtesAnswerAtOnce });
  if (isAwake) client.wake();
  await settle();
  const wait = (ms) => (context.mock.timers.tick(ms), settle());
  return { client, jobs, workers, wait, asked: () => jobs.map(({ question, input }) => [question, input]) };
}

test("questions run one at a time and in order, and a text is sent once", async (context) => {
  const { client, jobs, asked } = await clientIn(context);
  const replies = [client.ask("A", "one", {}), client.ask("A", "two", {}), client.ask("B", "three", {})];
  for (const index of [0, 1, 2]) {
    assert.equal(jobs.length, index + 1);
    jobs[index].finish(index);
  }
  assert.deepEqual(await Promise.all(replies), [{ value: 0 }, { value: 1 }, { value: 2 }]);
  assert.deepEqual(asked(), [
    ["one", "A"],
    ["two", undefined],
    ["three", "B"],
  ]);
});

test("unwanted work never settles, and costs its worker only if it goes on", async (context) => {
  const { client, jobs, workers, wait, asked } = await clientIn(context);
  const settled = [];
  const start = (question) => {
    const work = new AbortController();
    void client.ask("A", question, {}, work.signal).then(() => settled.push(question));
    return work;
  };
  for (const work of [start("short"), start("skipped")]) work.abort();
  jobs[0].finish();
  await wait(1000);
  assert.deepEqual(workers, [{ isStopped: false }]);
  start("long").abort();
  start("wanted");
  await wait(1000);
  jobs[2].finish();
  await settle();
  assert.deepEqual(workers, [{ isStopped: true }, { isStopped: false }]);
  assert.deepEqual(asked(), [
    ["short", "A"],
    ["long", undefined],
    ["wanted", "A"],
  ]);
  assert.deepEqual(settled, ["wanted"]);
});

test("a question of the editors overtakes a long run, which then starts again", async (context) => {
  const { client, jobs, wait, asked } = await clientIn(context);
  const long = client.ask("A", "long", {});
  void client.ask("A", "later", {});
  const outline = client.askFirst("B", "outline");
  await wait(100);
  assert.equal(jobs.length, 1);
  await wait(100);
  jobs[1].finish("parts");
  jobs[2].finish("answer");
  assert.deepEqual([await outline, await long], [{ value: "parts" }, { value: "answer" }]);
  assert.deepEqual(asked(), [
    ["long", "A"],
    ["outline", "B"],
    ["long", "A"],
    ["later", undefined],
  ]);
});

test("a worker that dies or stays silent is a failure, and the next question gets a new one", async (context) => {
  const { client, jobs, workers, wait } = await clientIn(context);
  const replies = ["dies", "silent", "slow"].map((question) => client.ask("A", question, {}));
  jobs[0].report({ kind: "died" });
  for (const ms of [0, 3000, 1000]) await wait(ms);
  jobs[2].report({ kind: "started" });
  for (const ms of [60_000, 1000]) await wait(ms);
  jobs[2].finish("at last");
  assert.deepEqual(
    (await Promise.all(replies)).map((reply) => reply.failure ?? reply.value),
    ["engine", "engine", "at last"],
  );
  assert.deepEqual(
    workers.map(({ isStopped }) => isStopped),
    [true, true, false],
  );
});

test("without a worker, a large text is refused and never run", async (context) => {
  const { client, jobs } = await clientIn(context, { canStop: false });
  assert.match((await client.ask("a".repeat(1e6), "answer", {})).message, /no background worker/);
  assert.deepEqual(jobs, []);
});

test("an engine that cannot start says why", async () => {
  for (const [error, words] of [
    [new Error("Refused."), /does not allow WebAssembly/],
    [new DOMException("It is too old.", "NotSupportedError"), /It is too old/],
  ]) {
    const { client } = modulesIn({ gtesStartRunner: () => Promise.reject(error) });
    assert.match((await client.ask("A", "answer", {})).message, words);
  }
});

test("a job goes to a worker only if the page passes it on, and an aborted one goes nowhere", async (context) => {
  const gtesAnswerAtOnce = async ({ input }) => (input === "light" ? { value: "at once" } : undefined);
  const { client, workers, asked } = await clientIn(context, { gtesAnswerAtOnce, isAwake: false });
  const answer = client.ask("light", "answer", {});
  assert.equal(client.isIdle, false);
  assert.deepEqual(await answer, { value: "at once" });
  void client.ask("outdated", "answer", {}, AbortSignal.abort());
  await settle();
  assert.deepEqual([workers.length, client.isIdle], [0, true]);
  void client.ask("heavy", "answer", {});
  await settle();
  assert.deepEqual(asked(), [["answer", "heavy"]]);
});

test("a file that was outlined is not sent again as text, unless its name could matter", async (context) => {
  const clean = { text: "A", namesSystems: true, isOtherFormat: false, errors: [], notes: [] };
  const { client, jobs } = await clientIn(context);
  for (const [change, text, sent] of [
    [{}, "A", undefined],
    [{}, "B", "B"],
    [{ namesSystems: false }, "A", "A"],
    [{ isOtherFormat: true }, "A", "A"],
    [{ notes: [{}] }, "A", "A"],
    [{ errors: [{}] }, "A", "A"],
  ]) {
    void client.askFirst([{ name: "file", content: "A" }], "outline");
    jobs.at(-1).finish({ ...clean, ...change });
    void client.ask(text, "answer", {});
    assert.equal(jobs.at(-1).input, sent);
    jobs.at(-1).finish(0);
  }
});
