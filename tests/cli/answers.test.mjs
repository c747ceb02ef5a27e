import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { judge } from "../support/judge.mjs";
import { cases, families, gtes, publicFolder, publicPairs, withPublicFolder, workload } from "../support/project.mjs";

const decide = (files, input) => JSON.parse(gtes(["decide", "--json", ...files], input).stdout);

test("the paper's examples", () => {
  for (const each of cases("paper")) judge(decide(["-"], each.problem), each);
});

test("the public pairs, from their text and from their original files", withPublicFolder, () => {
  for (const each of publicPairs()) {
    judge(decide(["-"], each.problem), each);
    judge(decide(each.files.map((file) => join(publicFolder, file))), each);
  }
});

test("public files that are not ground systems are refused with the cause", withPublicFolder, () => {
  const files = readdirSync(join(publicFolder, "refused"));
  assert.ok(files.length > 0);
  for (const file of files) {
    const formats = { smt2: /`=>`/, tptp: /TPTP/, xml: /XTC/ };
    const cause = formats[file.split(".").at(-1)] ?? (file.startsWith("AC_") ? /AC\b/ : /is a variable/);
    const { status, stdout } = gtes(["complete", "--json", join(publicFolder, "refused", file)]);
    assert.equal(status, 2, file);
    assert.match(JSON.parse(stdout).errors[0].message, cause, file);
  }
});

for (const family of families) {
  test(`${family} at a million symbols gets its verdict, and a short proof`, () => {
    const { text, verdict } = workload(family, 1e6);
    const { stdout } = gtes(["decide", "-", "--proof"], text);
    assert.equal(stdout.split("\n", 1)[0], verdict);
    assert.equal(stdout.includes("Proof in"), verdict === "NO");
    assert.ok(stdout.length < 100_000);
  });
}
