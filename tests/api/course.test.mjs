import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { InputError, load } from "gtes-playground";
import { cases, gtes, root } from "../support/project.mjs";

const engine = await load();

test("version 1 of the generator gives its frozen problems, in WebAssembly and natively", () => {
  for (const { problem, ...options } of cases("course/generated")) {
    assert.equal(engine.generate(options), problem);
    const flags = Object.entries(options).map(([name, value]) => `--${name.replace("C", "-c")}=${value}`);
    assert.equal(gtes(["generate", ...flags]).stdout, problem);
  }
  for (const options of [{}, { seed: -1 }, { seed: 1, level: 4 }, { seed: 1, task: "classes", verdict: "NO" }])
    assert.throws(() => engine.generate(options), TypeError);
});

test("sheets and marks are those of the program, and leave other questions undisturbed", () => {
  const [set, name] = ["set.md", "hand-in.json"].map((each) => join(root, "tests/cases/course", each));
  const problem = "E: a = b\nF: g(a) = c";
  assert.equal(engine.decide(problem).verdict, "NO");
  assert.equal(
    engine.mark(readFileSync(set), [{ name, content: readFileSync(name) }]),
    gtes(["mark", set, name]).stdout,
  );
  assert.equal(
    engine.sheet(readFileSync(set, "utf8"), { student: "ada", solutions: true }),
    gtes(["sheet", set, "--student", "ada", "--solutions"]).stdout,
  );
  assert.throws(() => engine.sheet(problem), InputError);
  assert.equal(engine.decide(problem).verdict, "NO");
});
