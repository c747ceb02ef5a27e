// The manual's commands that need an outside judge.
import assert from "node:assert/strict";
import { test } from "node:test";
import { printedBy, transcripts } from "../support/manual.mjs";

test("z3 answers what the manual shows", () => {
  const judged = transcripts.filter(({ needsJudge }) => needsJudge);
  assert.ok(judged.length > 0);
  for (const { command, shown } of judged) assert.equal(printedBy(command), shown);
});
