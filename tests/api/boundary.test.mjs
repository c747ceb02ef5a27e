// The TypeScript types describe JSON that C++ writes. Here real answers become literals of those types, so that the
// type checker finds each field that is missing, unknown or of another type.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "gtes-playground";
import ts from "typescript";
import { cases, example, root, temporaryFile } from "../support/project.mjs";
import { session } from "../support/tabs.mjs";

const engine = await load();
const problems = [
  ...["example-3.1", "example-3.7", "example-3.8", "correction-1-unary", "three-systems"].map(example),
  "E: f^200(x) = x\nF: f^301(x) = x",
  "E: a = b\nF: f(a) = a, f(b) = b, g(a) = g(b)",
  "E: f(a) = a\nF: b = c\nf(f(a)) = a?, a = b?",
  "f(a) = a",
  "E:\nF:",
];

/** The checker's complaints about these values, each given with the text of its type. */
function complaints(typedValues) {
  const path = temporaryFile(
    "answers.ts",
    `import type { Diagnostic, Engine } from "${join(root, "wasm/api/types.js")}";
    import type { AnswerTo, SetAnswers, Tables } from "${join(root, "web/engine/answers.js")}";
    import type { EditorAnswers } from "${join(root, "web/engine/protocol.js")}";
    ${typedValues.map(([type, value], index) => `export const v${index}: ${type} = ${JSON.stringify(value)};`).join("\n")}`,
  );
  const options = { strict: true, types: [], target: ts.ScriptTarget.ES2022, lib: ["lib.es2022.d.ts"] };
  const program = ts.createProgram([path], { ...options, moduleResolution: ts.ModuleResolutionKind.Bundler });
  const found = program.getSemanticDiagnostics(program.getSourceFile(path));
  return [...new Set(found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n").slice(-300)))];
}

test("each real answer has its declared type", () => {
  const tables = session.ask("tables", {}).value;
  const values = [["Tables", tables]];
  const answered = new Set();
  for (const problem of [...problems, ...cases("typed").map((each) => each.problem)]) {
    session.load(problem);
    const { value: answer, errors } = session.ask("answer", {});
    values.push(errors ? ["Diagnostic[]", errors] : ['AnswerTo<"answer">', answer]);
    for (const question of ["outline", "header", "diagnosis"])
      values.push([`EditorAnswers["${question}"]`, session.ask(question, { name: "E" }).value]);
    if (!problems.includes(problem)) continue;
    const pair = { left: "a", right: problem.includes("f(a)") ? "f(a)" : "b" };
    for (const { question } of tables.tabs) {
      const { value } = session.ask("explain", { question, ...pair, member: 0, "open:automaton": 1 });
      if (value) values.push(['AnswerTo<"explain">', value]);
    }
    for (const [name, known] of Object.entries(tables.methods)) {
      const options = Object.entries({ ...pair, proof: true, to: "gtes", limit: 3 }).filter(([key]) =>
        known.includes(key),
      );
      const { value } = session.ask(name, Object.fromEntries(options));
      if (value === undefined) continue;
      answered.add(name);
      values.push([`ReturnType<Engine["${name}"]>`, value]);
    }
  }
  for (const order of ["lpo", "kbo"])
    values.push(['ReturnType<Engine["complete"]>', engine.complete(problems[0], { order })]);
  for (const formula of ["p(a) ∨ a = b", "p ∧ ¬p", "a = b ⊨ f(a) = f(b)"])
    values.push(['ReturnType<Engine["solve"]>', engine.solve(formula)]);
  for (const formula of ["", "p ∨ ¬p", "a = b ∨ p(a)", "a = b, c = d, a ≠ b"]) {
    session.load(formula);
    values.push(['AnswerTo<"answer">', session.ask("answer", { formula: true }).value]);
  }
  values.push(['AnswerTo<"explain">', session.ask("explain", { question: "search", formula: true }).value]);
  values.push(['AnswerTo<"exercise">', session.ask("exercise", { formula: true }).value]);
  session.load(problems[0]);
  values.push(['AnswerTo<"exercise">', session.ask("exercise", {}).value]);
  const [set, handIn] = ["set.md", "hand-in.json"].map((name) => ({
    name,
    content: readFileSync(join(root, "tests/cases/course", name), "utf8"),
  }));
  session.load([set, handIn]);
  for (const name of ["set", "sheet", "marking", "gradebook", "handIn"])
    values.push([`SetAnswers["${name}"]`, session.ask(name, {}).value]);
  values.push(['ReturnType<Engine["mark"]>', engine.mark(set.content, [handIn])]);
  values.push(['ReturnType<Engine["generate"]>', engine.generate({ seed: 1 })]);
  for (const name of ["generate", "sheet", "mark"]) answered.add(name);
  values.push(["Record<keyof Engine, 1>", Object.fromEntries(Object.keys(engine).map((name) => [name, 1]))]);
  assert.deepEqual([...answered].sort(), Object.keys(engine).sort());
  assert.deepEqual(complaints(values), []);
});

test("a field too many or too few is found", () => {
  const { vertexCount, ...rest } = engine.graph(problems[0]);
  const type = 'ReturnType<Engine["graph"]>';
  const found = complaints([
    [type, rest],
    [type, { ...rest, vertexCount, edges: [] }],
  ]);
  assert.match(found.join("\n"), /'vertexCount' is missing[^]*"edges"/);
});
