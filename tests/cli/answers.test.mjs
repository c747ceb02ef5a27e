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

const answer = (words, input) => JSON.parse(gtes([...words, "-", "--json"], input).stdout);

test("complete gives the reduced system, the number of classes and their sizes", () => {
  const { systems, union } = answer(["complete"], "E: f^2(a) = a\nF: f^3(a) = a, f(b) = b");
  assert.deepEqual(
    [union.reduced, union.reducedCount],
    [
      [
        { left: "f(a)", right: "a" },
        { left: "f(b)", right: "b" },
      ],
      2,
    ],
  );
  assert.deepEqual([systems[0].finite, union.finite], [false, true]);
  assert.deepEqual(
    systems[0].classes.map(({ size }) => size),
    [null, 1, null, 1],
  );
});

test("compare names an equation for each failure, and gives proofs on request", () => {
  const text = "E: f(f(a)) = a\nF: f(a) = a";
  assert.deepEqual(answer(["compare"], text).inclusions, [
    { system: "E", in: "F", holds: true, missing: null },
    { system: "F", in: "E", holds: false, missing: { left: "f(a)", right: "a" } },
  ]);
  assert.equal(answer(["compare", "--proof"], text).inclusions[0].proofs[0].stepCount, 2);
  assert.match(gtes(["compare", "-"], text).stdout, /^NO\n.*E is strictly included in that of F/);
  assert.match(gtes(["compare", "-"], "E: a = b = c\nF: a = c, c = b").stdout, /^YES\n/);
});

test("compare explains itself in text too", () => {
  const { stdout } = gtes(["compare", "-", "--proof"], "E: a = b, b = c\nF: a = c");
  assert.match(stdout, /F +not equal +normal forms \[a\] and \[b\]/);
  assert.match(stdout, /«a» +by E: a = b\s+= «b» +by E: b = c\s+= c/);
  assert.match(gtes(["compare", "-"], "E: a = b, b = c\nF: a = c\nG: a = b").stdout, /do not all have the same/);
});

test("intersect gives the equations, an endless family, or what is known past the budget", () => {
  for (const { name, problem, verdict, equationCount } of cases("intersections").slice(0, 40)) {
    const result = answer(["intersect"], problem);
    assert.deepEqual(
      [result.verdict, result.equationCount, result.family?.length],
      [verdict, equationCount ?? null, verdict === "NO" ? 3 : undefined],
      name,
    );
    assert.equal(gtes(["intersect", "-"], problem).stdout.split("\n", 1)[0], verdict);
  }
  const cycles = "E: f^50(a) = a\nF: f^51(a) = a";
  assert.deepEqual(answer(["intersect"], cycles).equations, [{ left: "f^2550(a)", right: "a" }]);
  const { verdict, equationCount, equations } = answer(["intersect", "--budget", "100"], cycles);
  assert.deepEqual([verdict, equationCount, equations], ["YES", null, null]);
  assert.match(gtes(["intersect", "-", "--budget", "100"], cycles).stdout, /cut\sshort/);
});

test("the wrong number of systems gets a message that says what to do", () => {
  assert.match(gtes(["compare", "-"], "a = b").stderr, /needs two systems.*Start one/);
  assert.match(gtes(["intersect", "-"], "E: a = b\nF:\nG:").stderr, /^-:3:1: .*has 3. Remove all but two/);
  assert.match(
    gtes(["decide", "-", "--show", "box"], "E: a = b\nF:").stderr,
    /rules, classes, steps or counters, not `box`/,
  );
});

for (const family of families) {
  test(`${family} at a million symbols gets its verdict, and a short proof`, () => {
    const { text, verdict } = workload(family, 1e6);
    const { stdout } = gtes(["decide", "-", "--proof"], text);
    assert.equal(stdout.split("\n", 1)[0], verdict);
    assert.equal(stdout.includes("Proof in small steps"), verdict === "NO");
    assert.ok(stdout.length < 100_000);
  });
}

test("the steps say when a mark spreads along an arc", () => {
  const { stdout } = gtes(["decide", "-", "--show", "steps"], "E: a = b\nF: k(g(a)) = d");
  assert.ok(stdout.includes("[d] has an arc to the marked vertex [g(a)], so it is marked for F too."));
});

test("a chain of 400,000 constants joins its ends", () => {
  const chain = Array.from({ length: 400_000 }, (_, at) => `c${at} = c${at + 1}`).join("\n");
  assert.match(gtes(["check", "-"], `${chain}\nc0 = c400000?\nc0 = d?`).stdout, /^YES .*\nNO .*\n$/);
});

test("a long signature is exported on several lines, and reads back whole", () => {
  const symbols = Array.from({ length: 60 }, (_, at) => `unused${at}/2`);
  const { stdout } = gtes(["export", "-", "--to", "gtes"], `signature: ${symbols.join(", ")}\nE: a = b\nF:`);
  assert.ok(stdout.split("\n").every(({ length }) => length < 150));
  assert.equal(JSON.parse(gtes(["decide", "-", "--json"], stdout).stdout).symbolCount, 62);
});
