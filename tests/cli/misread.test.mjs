// Texts that invite a misreading. Each gets its right answer, or a note or an error that names the doubt.
import assert from "node:assert/strict";
import { test } from "node:test";
import { cases, gtes } from "../support/project.mjs";

function isRight({ says, ends, contains, lacks, refused }, { status, stdout }) {
  const lines = stdout.trimEnd().split("\n");
  if (refused || status === 2) return refused && status === 2;
  if (says) return says.every((word, index) => lines[index]?.split(" ")[0] === word);
  if (ends) return lines.slice(-ends.length).join() === ends.join();
  return (contains && stdout.includes(contains)) || (lacks && !stdout.includes(lacks));
}

for (const each of cases("misread")) {
  test(`${each.name} is not misread`, () => {
    const [command, ...flags] = each.args.split(" ");
    const result = gtes([command, "-", ...flags], each.problem);
    // An excerpt of the text, which follows each message, flags nothing.
    const messages = result.stderr.split("\n").filter((line) => /^(-:\d+:\d+|gtes|warning):/.test(line));
    const said = messages.join("\n") + (flags.includes("--json") ? result.stdout : "");
    assert.ok(isRight(each, result) || (each.orFlags && new RegExp(each.orFlags).test(said)), JSON.stringify(result));
  });
}
