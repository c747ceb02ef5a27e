// What the release 7102fd3 read, answered and marked.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { cases, gtes, root, temporaryFile, withinFrozen } from "../support/project.mjs";

const json = (question, text) => JSON.parse(gtes([question, "-", "--json"], text).stdout);

test("each text of 7102fd3 keeps its signature, its equations and its questions", () => {
  for (const { text, problem, answers } of cases("7102fd3/texts")) {
    assert.equal(gtes(["export", "-", "--to", "gtes"], text).stdout, problem, text);
    assert.deepEqual(withinFrozen(json("check", text).answers, answers), answers, text);
  }
});

test("each answer of 7102fd3 still holds, field by field", () => {
  for (const { question, problem, result } of cases("7102fd3/answers"))
    assert.deepEqual(withinFrozen(json(question, problem), result), result, `${question} ${problem}`);
});

test("each hand-in of 7102fd3 gets the same points", () => {
  for (const { handIn, points } of cases("7102fd3/marks")) {
    const file = temporaryFile("hand-in.json", JSON.stringify(handIn));
    const row = gtes(["mark", join(root, "tests/cases/course/set.md"), file]).stdout.split("\n")[1];
    assert.equal(row.split(",")[3], String(points), JSON.stringify(handIn.tasks));
  }
});
