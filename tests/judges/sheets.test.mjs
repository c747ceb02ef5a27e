// Printed sheets, set by pdflatex.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import temml from "temml";
import { gtes, output, root, temporaryFile } from "../support/project.mjs";
import { setOf, sheetOf } from "../support/sheets.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");

function layoutOf(latex) {
  const path = temporaryFile("sheet.tex", latex);
  output("pdflatex", ["-halt-on-error", "-no-shell-escape", path], { cwd: dirname(path) });
  return output("pdftotext", ["-layout", path.replace(/tex$/, "pdf"), "-"]);
}

const printed = (latex) => layoutOf(latex).replace(/\s+/g, " ");

test("pdflatex sets the sheets, in which prose and names are text", () => {
  const setPath = join(root, "tests/cases/course/set.md");
  const manual = /^````markdown\n(.*?)^````$/ms.exec(read("docs/lecturers/teaching.md"))[1];
  for (const text of [readFileSync(setPath, "utf8"), manual, read("web/course/lessons.md")]) {
    const { stdout, stderr } = gtes(["sheet", "-", "--solutions", "--student", "\\input{y} ő_1"], text);
    assert.equal(stderr, "");
    assert.doesNotMatch(stdout, /\\input|U\+/);
    assert.doesNotMatch(stdout, /Main Case/);
    const path = temporaryFile("sheet.tex", stdout);
    const log = output("pdflatex", ["-halt-on-error", "-no-shell-escape", path], { cwd: dirname(path) });
    assert.doesNotMatch(log, /Overfull \\hbox \(\d\d/);
  }
  const sheetFor = (student) => gtes(["sheet", setPath, "--student", student]).stdout.replace(/^For .*/m, "");
  assert.doesNotMatch(sheetFor("ada"), /Solution/);
  assert.match(gtes(["sheet", "-"], setOf("Go\u0308del", 1)).stdout, /Gödel/);
  assert.match(gtes(["sheet", "-"], setOf("G\uFFFDdel", 1)).stderr, /^-:5:2: note: .*damaged/);
  assert.equal(sheetFor(" ADA "), sheetFor("ada"));
  assert.notEqual(sheetFor("bob"), sheetFor("ada"));
});

test("each kind of prose reaches the paper, in any encoding and with any line ends", () => {
  const set = read("tests/cases/prose.md");
  const { latex, notes } = sheetOf(set);
  assert.equal(notes, "");
  for (const part of ["\\emph{emphasis}", "\\textbf{strong}", "{longtable}[l]{lcr}", "$s\\leftrightarrow ^*_Et$"])
    assert.ok(latex.includes(part), part);
  assert.doesNotMatch(latex, /\\input|Not for students|U\+/);
  const text = printed(latex);
  for (const part of [
    "code_1 {x}",
    "link (https://example.org/a_b?c=1&d=2#e)",
    "one by name (https://example.org/notes)",
    "<script>alert(1)</script>",
    "$x$ is code",
    "[t]E =",
    "[u] =",
    "3. Third",
    "4. Fourth",
    "-- $x$ <!-- stays -->",
    "Task 1 (1 point)",
    "2. Second",
  ])
    assert.ok(text.replaceAll(" ", "").includes(part.replaceAll(" ", "")), `${part} in ${text}`);
  for (const saved of [
    set.replaceAll("\n", "\r\n"),
    set.replaceAll("\n", "\r"),
    Buffer.from(`\uFEFF${set}`, "utf16le"),
  ])
    assert.equal(sheetOf(saved).latex, latex);
});

test("the program and WebAssembly read this manual alike, and pdflatex sets deep lists and wide tables", () => {
  for (const page of ["contributors/architecture", "programmers/limits", "students/page", "students/links"])
    sheetOf(setOf(read(`docs/${page}.md`).replace(/^(`{3,}).*?^\1$/gms, "")));
  const table = `Above\n| a | b |\n|-|:-:|\n${`| ${"long words ".repeat(12)} | $$x$$ |\n`.repeat(60)}`;
  const text = printed(sheetOf(setOf(`${"> - ".repeat(5)}deep\n\n${table}\n## $$y$$`)).latex);
  assert.ok(text.includes("deep"));
  assert.equal(text.match(/long/g).length, 720);
});

test("one run of pdflatex aligns a table's columns", () => {
  const table = `| A | Second |\n|-|-|\n| a much longer cell | Second |\n${"| b | Second |\n".repeat(25)}`;
  const lines = layoutOf(sheetOf(setOf(table)).latex).match(/^.*(?=Second)/gm);
  assert.equal(lines.length, 27);
  assert.equal(new Set(lines.map(({ length }) => length)).size, 1, lines.join("\n"));
});

test("version 1 shows as typed all that it did not read", () => {
  const prose = "$x$ _a_ [b](https://c) &amp; <b> \\{e\\} a*b*c\n===\n\n| f |\n|-|\n\n    g\n1. h\n1. i\n+ j";
  const text = printed(sheetOf(setOf(prose, 1)).latex.replaceAll("\\_", "U"));
  assert.equal(
    text.replace(/[ ]/g, "").replace(/^x|1$/g, ""),
    "$x$UaU[b](https://c)&amp;<b>\\{e\\}a∗b∗c===|f||-|g1.h1.i+j",
  );
});

test("pdflatex and Temml both set each command that a formula may have", () => {
  const source = read("core/course/tex.cpp");
  const names = (list) => new RegExp(`tex${list} =([^;]*);`).exec(source)[1].replace(/"\s*/g, "").trim().split(" ");
  const special = {
    limits: "\\sum\\limits_i",
    nolimits: "\\sum\\nolimits_i",
    hline: "\\begin{array}{c|c} a & b \\\\ \\hline c & d \\end{array}",
    left: "\\left( a \\middle| b \\right\\}",
  };
  special.right = special.middle = special.left;
  const formulas = Object.entries({
    Symbols: (name) => `a \\${name} = b`,
    Delimiters: (name) => `\\left\\${name} a \\right.`,
    Sizes: (name) => `\\${name}( a`,
    OfOneArgument: (name) => `x^{\\${name}{A}}_1`,
    OfTwoArguments: (name) => `\\${name} a{b}^2`,
    OfWords: (name) => `\\${name}{a b}`,
    Environments: (name) => `\\begin{${name}}${name === "array" ? "{c}" : ""} a \\\\ b \\end{${name}}`,
  }).flatMap(([list, use]) => names(list).map((name) => special[name] ?? use(name)));
  assert.ok(formulas.length > 250);
  for (const tex of formulas) temml.renderToString(tex, { throwOnError: true });
  printed(sheetOf(setOf(formulas.map((tex) => `$${tex}$`).join("\n\n"))).latex);
});
