import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { gtes, output, root, temporaryFile, temporaryFolder } from "../support/project.mjs";

const setPath = join(root, "tests/cases/course/set.md");
const set = readFileSync(setPath, "utf8");
const handIn = readFileSync(join(root, "tests/cases/course/hand-in.json"), "utf8");
const header = "---\ngtes-set: 1\nname: x\n---\n";
const block = (opening, body = "") => `\`\`\`${opening}\n${body}\n\`\`\`\n`;

function altered(change) {
  const copy = JSON.parse(handIn);
  change(copy);
  return JSON.stringify(copy);
}

test("each hand-in gets its own row, and its answers are judged again", () => {
  const files = [
    [handIn, /^ada,ok,10,10,1,4,2,1,1,1,1,$/],
    [Buffer.from(`\uFEFF${handIn}`, "utf16le"), /^ada,duplicate,10,.*handed in .*00\.json/],
    [handIn.slice(0, 200), /^,damaged,,10,.*cut short/],
    ["[".repeat(100_000), /^,damaged,/],
    [" ".repeat(300_000), /^,damaged,.*256 KiB/],
    [altered((each) => (each.gtesHandIn = 2)), /^,damaged,.*version 1/],
    [altered((each) => (each.tasks.equal.answer.proof = 7)), /^ada,damaged,,.*proof/],
    [altered((each) => (each.set = "week-4")), /^ada,foreign,,.*week-4/],
    [altered((each) => (each.student = '=cmd|"x"')), /^"'=cmd\|""x""",changed,/],
    [altered((each) => (each.tasks.union.attempts = 5)), /^ada,duplicate,10,.*Task union took 5 tries/],
    [altered((each) => (each.tasks.union.solutionShown = true)), /^ada,duplicate,6,.*solution of task union/],
    [
      altered((each) => Object.assign(each.tasks.union, { isSolved: true, points: 4, answer: { verdict: "YES" } })),
      /^ada,duplicate,6,10,1,0,/,
    ],
  ];
  const folder = temporaryFolder();
  mkdirSync(join(folder, "inner"));
  writeFileSync(join(folder, ".hidden"), "");
  files.forEach(([content], index) => writeFileSync(join(folder, "inner", `${index}.json`.padStart(7, "0")), content));
  const { status, stdout } = gtes(["mark", setPath, folder, "missing.json"]);
  const [headings, ...rows] = stdout.trimEnd().split("\n");
  assert.equal(status, 0);
  assert.match(headings, /^file,student,status,points,out of,hints,task union,.*,task own,note$/);
  assert.match(rows.pop(), /^missing.json,,damaged,.*Cannot read/);
  assert.equal(rows.length, files.length);
  rows.forEach((row, index) => assert.match(row.slice(row.indexOf(",") + 1), files[index][1]));
});

test("a mistake in a set gets its line and its cause", () => {
  for (const [text, line, cause] of [
    ["E: a = b", 1, "starts with the lines"],
    ["---\ngtes-set: 2\n---", 2, "version 1"],
    ["---\ngtes-set: 1\n---", 2, "name: week-3"],
    ["---\ngtes-set: 1\nname: x\nhint: no\n---", 4, "The header takes"],
    ["---\ngtes-set: 1\nname: x\ngenerator: 2\n---", 4, "version 1 of the generator"],
    [header + block("task union"), 5, "generator: 1"],
    [header + block("task onion"), 5, "kind of task"],
    [header + block("tsak union", "a = b"), 5, "A block starts with"],
    [header + block("task classes point=2", "a = b"), 5, "is no option"],
    [header + block("task classes level=2", "a = b"), 5, "problem of its own"],
    [header + block("task classes", "points: 2\na = b"), 6, "first line"],
    [header + block("task union", "E: a = b\nF: f(a = c"), 7, "("],
    [header + block("task union", "a = b"), 6, "two systems"],
    [header + block("task equal", "a = b"), 5, "one question"],
    [header + block("task normal-form", "a -> f(a)\n% term: a"), 5, "must be reduced"],
    [header + block("task change", "E: a = b\nF: a = b"), 5, "no small equation"],
    [header + block("task classes", "f^200(a) = a"), 5, "at most 100"],
    [header + block("task classes id=2", "a = b") + block("task classes", "a = b"), 8, "has the id"],
    [`${header}\`\`\`task classes\na = b\n${block("task classes", "a = b")}`, 5, "not closed"],
  ]) {
    const { status, stdout, stderr } = gtes(["sheet", "-"], text);
    assert.deepEqual([status, stdout], [2, ""], text);
    assert.ok(stderr.startsWith(`-:${line}:`) && stderr.split("\n")[0].includes(cause), `${text}\n${stderr}`);
  }
});

test("a missing fence is one mistake, and the later blocks are read as they were meant", () => {
  const text = `${header}\`\`\`task classes\na = b\n${block("task classes", "a = b").repeat(3)}`;
  assert.equal(gtes(["sheet", "-"], text).stderr.match(/^-:\d+:/gm).length, 1);
});

test("pdflatex sets the sheets, in which prose and names are text", () => {
  const manual = /^````markdown\n(.*?)^````$/ms.exec(readFileSync(join(root, "docs/teaching.md"), "utf8"))[1];
  for (const text of [set, manual, readFileSync(join(root, "web/course/lessons.md"), "utf8")]) {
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
  assert.match(gtes(["sheet", "-"], `${header}Go\u0308del`).stdout, /Gödel/);
  assert.match(gtes(["sheet", "-"], `${header}G\uFFFDdel`).stderr, /^-:5:2: note: .*damaged/);
  assert.equal(sheetFor(" ADA "), sheetFor("ada"));
  assert.notEqual(sheetFor("bob"), sheetFor("ada"));
});
