// No way of changing the problem loses text.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cases } from "../support/project.mjs";
import { openTab, storage } from "../support/tabs.mjs";

const tabWith = (text, settings) => openTab({ hash: `#problem=${encodeURIComponent(text)}`, ...settings });
const bodies = ({ work }) => work.parts.systems.map(({ body }) => body);

function type(bench, editor, text) {
  for (let length = 1; length <= text.length; length++) bench.edit(editor, text.slice(0, length));
}

function erase(bench, editor) {
  while (bodies(bench)[editor]) bench.edit(editor, bodies(bench)[editor].slice(0, -1));
}

test("opening does not wait for a long run, and the last of several openings wins", async () => {
  const { bench, client } = await tabWith("E: a = b\nF:");
  const run = new AbortController();
  void client.ask(bench.work.text, "endless", {}, run.signal);
  void bench.openText("E: first = a\nF:");
  void bench.openFiles([new File(["E: second = a\nF:"], "slow.gtes")]);
  assert.ok(bench.isOpening);
  await bench.openText("E: third = a\nF:");
  run.abort();
  await client.askFirst("", "outline");
  assert.deepEqual([bodies(bench), bench.isOpening], [["third = a", ""], false]);
});

test("each key is saved, so a reload or a duplicate has the text before the address does", async () => {
  const tab = await tabWith("E:\nF:");
  type(tab.bench, 0, "a = b");
  const twin = await tab.again();
  type(twin.bench, 1, "twin = a");
  type(tab.bench, 1, "original = a");
  assert.deepEqual(bodies((await twin.again()).bench), ["a = b", "twin = a"]);
  assert.deepEqual(bodies((await tab.again()).bench), ["a = b", "original = a"]);
  for (const word of ["twin", "original"]) assert.ok(tab.draftTexts().includes(`E:\na = b\nF:\n${word} = a\n`));
});

for (const [way, replace] of Object.entries({
  "at once": (bench, editor, text) => bench.edit(editor, text),
  "by selecting all and typing": type,
  "by erasing and typing": (bench, editor, text) => (erase(bench, editor), type(bench, editor, text)),
})) {
  test(`five problems that replace each other ${way} are all kept`, async () => {
    const tab = await tabWith("E:\nF:");
    const problems = [1, 2, 3, 4, 5].map((number) => [`a${number} = b${number}`, `g(a${number}) = c${number}`]);
    for (const problem of problems) for (const editor of [0, 1]) replace(tab.bench, editor, problem[editor]);
    const kept = (await tab.again()).draftTexts();
    for (const [first, second] of problems) assert.ok(kept.includes(`E:\n${first}\nF:\n${second}\n`), first);
    assert.ok(kept.length <= 10);
  });
}

test("mending a slip makes no further draft", async () => {
  const { bench, draftTexts } = await tabWith("E:\nF:");
  for (const text of ["f", "g", "g(", "g", "g(a) = bbb", "g(a) = b", "g(c) = b"]) bench.edit(0, text);
  assert.deepEqual(draftTexts(), ["E:\ng(c) = b\nF:\n\n"]);
});

test("large drafts stay within the quota, and push out no small one", async () => {
  const tab = await tabWith("E:\nF:");
  tab.bench.edit(0, "small = a");
  for (let round = 0; round < 12; round++) {
    await tab.bench.openText("E:\nF:");
    tab.bench.edit(0, `% ${round} ${"x".repeat(290_000)}`);
    assert.ok(!tab.bench.isAtRisk());
  }
  const kept = (await openTab({ localStorage: tab.localStorage })).draftTexts();
  for (const start of ["E:\n% 11 ", "E:\n% 10 ", "E:\nsmall"])
    assert.ok(
      kept.some((text) => text.startsWith(start)),
      start,
    );
});

test("without storage the drafts of this visit remain, and leaving is a risk", async () => {
  const { bench, draftTexts } = await tabWith("E:\nF:", {
    localStorage: storage({}, 0),
    sessionStorage: storage({}, 0),
  });
  bench.edit(0, "a = b");
  assert.ok(bench.isAtRisk());
  await bench.openText("E:\nF:");
  assert.deepEqual(draftTexts(), ["E:\na = b\nF:\n\n"]);
});

test("a paste and a variant are undone and redone in order, but not past newer typing", async () => {
  const { bench } = await tabWith("E: mine = a\nF:");
  const text = "E: p = q\nF: q = r";
  bench.edit(0, text);
  await bench.notePaste({ editor: 0, text, before: "", after: "" });
  await bench.openVariant("E: p = q\nF:", "An equation was dropped.");
  assert.deepEqual([bench.notice.message, bench.notice.wayBack.work.text], ["An equation was dropped.", text]);
  const after = (direction) => bench.step(direction) && bodies(bench).join();
  assert.deepEqual(["undo", "undo", "undo", "redo"].map(after), ["p = q,q = r", "mine = a,", false, "p = q,q = r"]);
  bench.edit(1, "q = rs");
  assert.deepEqual(["undo", "redo"].map(after), [false, false]);
});

test("the way back goes with the first edit of the new text, and the old text is then a draft", async () => {
  const { bench, draftTexts } = await tabWith("E: mine = a\nF:");
  await bench.openText("E:\nF:");
  assert.equal(bench.notice.wayBack.work.text, "E: mine = a\nF:");
  bench.edit(0, "b");
  assert.equal(bench.notice, undefined);
  assert.ok(draftTexts().includes("E: mine = a\nF:"));
});

test("a percent sign in a quoted name starts no comment", async () => {
  for (const [before, expected] of [
    ['"5%" = a, ', ['"5%" = a, \n', "b = c"]],
    ["a = a % ", ["a = a % F: b = c", ""]],
  ]) {
    const { bench } = await tabWith("E:\nF:");
    bench.edit(0, `${before}F: b = c`);
    await bench.notePaste({ editor: 0, text: "F: b = c", before, after: "" });
    assert.deepEqual(
      bodies(bench).map((body) => body.trim()),
      expected.map((body) => body.trim()),
    );
  }
});

test("any name can be a system's, and reads back as itself", async () => {
  const { bench, client } = await tabWith("signature: f/2\nE: a = b\nF: b = c");
  for (const name of ["signature", "Σ", "Σ₂", "and", "the third", 'a"b\\', "%", "1", "é", "E: F"]) {
    await bench.rename(0, name);
    const { errors, parts } = (await client.askFirst(bench.work.text, "outline")).value;
    assert.deepEqual([errors, parts.systems.map((system) => system.name)], [[], [name, "F"]]);
  }
});

test("a header typed into its own editor stands for the page's, but only while it is there", async () => {
  const { bench, client } = await tabWith("E: a = b\nF:");
  const typed = async (text) => {
    bench.edit(1, text);
    bench.acceptHeaders((await client.diagnose(bench.work.text)).value.typedHeaders);
    return bench.work.text.slice("E:\na = b\n".length, -1);
  };
  for (const text of ["F:", "F: b = c", "% mine\nF = { b = c }"]) assert.equal(await typed(text), text);
  for (const text of ["b = c", "b = c\nF: c = d", "G: b = c"]) assert.equal(await typed(text), `F:\n${text}`);
  await typed("F = { b = c }");
  await bench.rename(1, "G");
  assert.equal(bench.work.text, "E:\na = b\nG:\n{ b = c }\n");
});

test("drafts that an earlier release stored are listed, and reopen after a reload", async () => {
  for (const { hash, state, stored, text } of cases("drafts")) {
    assert.deepEqual((await openTab({ localStorage: storage(stored) })).draftTexts(), [text]);
    assert.equal((await openTab({ hash, state, localStorage: storage(stored) })).bench.work.text, text);
  }
});

test("a formula's draft stays a formula, in its stored form and after a reload", async () => {
  for (const { hash, state, stored, text } of cases("formula-drafts")) {
    const tab = await openTab({ hash, state, localStorage: storage(stored) });
    assert.deepEqual([tab.bench.work.text, tab.bench.work.isFormula, tab.bench.work.parts], [text, true, null]);
    tab.bench.edit("whole", "a = b");
    const { version, isFormula } = JSON.parse(tab.localStorage.getItem(`gtes.draft.${tab.bench.work.id}`));
    assert.deepEqual([version, isFormula], [2, true]);
    const { work } = (await tab.again()).bench;
    assert.deepEqual([work.text, work.isFormula], ["a = b", true]);
  }
});

test("moving to a formula is undone with its view, and a paste there stays in the formula", async () => {
  const { bench } = await tabWith("E: a = b\nF:");
  bench.setOptions({ view: "graph" });
  bench.edit(1, "p ∨ q");
  bench.moveToFormula();
  assert.deepEqual([bench.work.text, bench.options.view], ["a = b\np ∨ q", "solve"]);
  assert.ok(bench.step("undo"));
  assert.deepEqual([bodies(bench), bench.options.view], [["a = b", "p ∨ q"], "graph"]);
  assert.ok(bench.step("redo"));
  bench.edit("whole", "c = d");
  await bench.notePaste({ editor: "whole", text: "c = d", before: "", after: "" });
  assert.deepEqual([bench.work.text, bench.work.isFormula], ["c = d", true]);
});
