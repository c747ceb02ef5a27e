// Exports, read by the real tools.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { test } from "node:test";
import { cases, example, gtes, output, quoted, run, temporaryFile, workload } from "../support/project.mjs";

const exported = (text, ...flags) => gtes(["export", "-", "--to", ...flags], text).stdout;
const names = cases("names");
// Each name as a constant, and then as a function symbol.
const awkward = [
  `E: ${names.map(quoted).join(" = ")}\nF: g(${quoted(names.at(-1))}) = c`,
  `E: a = b\nF: ${names.map((name) => `${quoted(name)}(`).join("")}a${")".repeat(names.length)} = c`,
];

for (const solver of ["z3", "cvc5"]) {
  const answers = (script) =>
    output(solver, [temporaryFile("query.smt2", script)])
      .trim()
      .split("\n");

  test(`${solver} confirms each witness`, () => {
    const refuted = [...cases("paper"), ...cases("two").slice(0, 40)].filter(({ verdict }) => verdict === "NO");
    const long = "E: f^12000(a) = f^12000(b)\nF: f^12000(b) = f^12000(c)";
    for (const text of [...refuted.map(({ problem }) => problem), ...awkward, long, workload("cascade", 800).text]) {
      const systems = text.match(/^[EFG]:/gm);
      assert.deepEqual(answers(exported(text, "smt2")), ["unsat", ...systems.map(() => "sat")], text.slice(0, 200));
    }
  });

  test(`${solver} takes queries on the script of a YES`, () => {
    const script = `${exported("E: f(a) = a\nF: f(b) = b", "smt2")}(assert system_1)`;
    assert.deepEqual(answers(`${script}(assert (distinct (f (f a)) a))(check-sat)`), ["unsat"]);
    assert.deepEqual(answers(`${script}(assert (distinct (f b) b))(check-sat)`), ["sat"]);
  });
}

test("pdflatex sets each example, each view and each name, with no line far past the margin", () => {
  const texts = ["example-3.3", "example-3.6-completed", "example-3.7", "three-systems"].map(example);
  for (const text of [...texts, "f(a) = a", workload("cascade", 800).text, ...awkward]) {
    const path = temporaryFile(
      "problem.tex",
      exported(text, "latex", "--show", "classes,counters,steps", "--limit", "70"),
    );
    const log = output("pdflatex", ["-halt-on-error", "-no-shell-escape", path], { cwd: dirname(path) });
    assert.match(log, /Output written on problem.pdf/);
    if (texts.includes(text)) assert.doesNotMatch(log, /Overfull \\hbox \(\d\d/);
  }
});

test("pdflatex sets the closure's picture on one page, with each name as text", () => {
  const texts = ["f(a,b) = a ∧ f(f(a,b),b) ≠ a", "f^30(a) = a", workload("cascade", 800).text, "E:\nF:"];
  for (let start = 0; start < names.length; start += 35)
    texts.push(
      names
        .slice(start, start + 35)
        .map(quoted)
        .join(" = "),
    );
  for (const text of [...texts, String.raw`"\\input{x}" = "};%"`]) {
    const path = temporaryFile("closure.tex", exported(text, "tikz"));
    const log = output("pdflatex", ["-halt-on-error", "-no-shell-escape", path], { cwd: dirname(path) });
    if (text !== "E:\nF:") assert.match(log, /Output written on closure.pdf \(1 page/);
    if (text.includes("input{x}") && !texts.includes(text))
      assert.match(output("pdftotext", [path.replace(/tex$/, "pdf"), "-"]), /\\ ?input ?\{x\}/);
  }
});

test("Graphviz reads both graphs, and sets each name as text", () => {
  const linesOf = (text, graph) => {
    const { status, stdout, stderr } = run("dot", ["-Tjson"], { input: exported(text, "dot", "--graph", graph) });
    assert.deepEqual([status, stderr], [0, ""]);
    return JSON.parse(stdout).objects.flatMap((node) => node._ldraw_.flatMap((step) => step.text ?? []));
  };
  const separate = `E: ${names.map((name) => `${quoted(name)} = ${quoted(name)}`).join(", ")}\nF:`;
  const [terms, vertices] = [linesOf(separate, "terms"), linesOf(separate, "auxiliary")];
  for (const name of names) {
    assert.ok(terms.includes(name) || terms.includes(quoted(name)), name);
    assert.ok(vertices.includes(`[${name}]`) || vertices.includes(`[${quoted(name)}]`), name);
  }
  assert.ok(linesOf(awkward[1], "auxiliary").includes("no owner"));
});
