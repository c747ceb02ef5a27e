import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gtes, root, temporaryFolder } from "../support/project.mjs";

const setPath = join(root, "tests/cases/course/set.md");
const handIn = readFileSync(join(root, "tests/cases/course/hand-in.json"), "utf8");
const header = "---\ngtes-set: 1\nname: x\n---\n";
const header2 = header.replace("1", "2");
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
    [altered((each) => (each.gtesHandIn = 3)), /^,damaged,.*versions 1 and 2/],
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
    ["---\ngtes-set: 3\n---", 2, "versions 1 and 2"],
    ["---\ngtes-set: 2\nname: x\n\n# Title\n\nProse", 5, "must end with"],
    ["---\ngtes-set: 2\nname: x\ntries: 2\n---", 4, "graded: yes"],
    ["---\ngtes-set: 2\nname: x\ngraded: yes\ntries: 0\n---", 5, "from 1 to 20"],
    ["---\ngtes-set: 2\nname: x\ngraded: perhaps\n---", 4, "`yes` or `no`"],
    ["---\ngtes-set: 2\nname: x\nsolutions: 2027-01-15\n---", 4, "graded: yes"],
    ["---\ngtes-set: 2\nname: x\ngraded: yes\nsolutions: 2027-02-29\n---", 5, "no such date"],
    ["---\ngtes-set: 2\nname: x\ngraded: yes\nsolutions: 15.01.2027\n---", 5, "a date such as"],
    [header + block("task classes tries=2", "a = b"), 5, "graded: yes"],
    [`${header2}\nText <!-- open\n${block("task classes", "a = b")}`, 6, "not closed"],
    [header + block("task normal-form", "f(a) = a"), 5, "needs its term"],
    [header + block("task normal-form", "f(a) = a\n% term: f(a"), 5, "is never closed"],
    [header + block("task normal-form", "f(a) = a\n% term: f^101(a)"), 5, "at most 100 symbols"],
    [header + "a".repeat(2 ** 18), 1, "at most 256 KiB"],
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

test("a task that version 1 drops or sets against its look gets a note, and version 2 does neither", () => {
  const tasksIn = ({ stdout }) => stdout.match(/Task \d/g)?.length ?? 0;
  for (const fence of ["'''", "´´´", "‘‘‘", '"""', "``", "> ```", "> > ~~~", "- ```", "1. ```", "::: "]) {
    const body = `\n${fence}task classes\na = b\n${fence}\n`;
    const [first, second] = [header, header2].map((each) => gtes(["sheet", "-"], each + body));
    assert.deepEqual([first.status, tasksIn(first), second.status], [0, 0, 2], fence);
    assert.match(first.stderr, /^-:6:1: note: .*is no task/);
    assert.match(second.stderr, /^-:6:1: .*(three backquotes|line of its own)/);
  }
  for (const prose of ["``task union`` is a kind.", '"Task 1" is easy.', "> **Example**: a", "`task union`"])
    assert.equal(gtes(["sheet", "-"], header2 + prose).stderr, "");
  const body = `Use \`<!--\`. <!-- Not yet:\n${block("task classes id=a", "a = b")}-->\n${block("task classes id=b", "a = b")}`;
  const [first, second] = [header, header2].map((each) => gtes(["sheet", "-"], each + body));
  assert.deepEqual([tasksIn(first), tasksIn(second), second.stderr], [2, 1, ""]);
  assert.match(first.stderr, /^-:6:1: note: This block is in a comment[^]*$/);
  assert.doesNotMatch(second.stdout, /Not yet/);
  assert.match(gtes(["sheet", "-"], header2 + block("task classes", "a = b")).stderr, /^-:5:1: note: Write `id=1`/);
});

test("no task is lost to words before its fence, or to a comment that is not closed", () => {
  const task = block("task union id=a", "E: a = b\nF: b = c");
  for (const [prose, error] of [
    [`Solve: ${task.replaceAll("```", "'''")}`, /:5:\d+: Put three backquotes/],
    [`a) ${task}`, /:5:\d+: Start a task on a line of its own/],
    [`<!-- old ->\n${task}<!-- new -->\n`, /:5:1: This comment is still open/],
  ])
    assert.match(gtes(["sheet", "-"], header2 + prose).stderr, error);
});

test("version 1 opens with any number of marks and stars, and nests nothing", () => {
  for (const prose of [`${">".repeat(25)} a`, `${"- ".repeat(30)}a`, "a * ".repeat(1100)])
    assert.equal(gtes(["sheet", "-"], `${header}${prose}\n`).status, 0, prose.slice(0, 9));
  assert.match(gtes(["sheet", "-"], `${header}>>> a\n`).stdout, /^\$>\$\$>\$ a$/m);
});

test("a bracket after a line's end and a raised digit are set as they were meant", () => {
  const { stdout } = gtes(["sheet", "-"], String.raw`${header2}$$\begin{aligned} a \\[t] \\[2pt] x^² \end{aligned}$$`);
  assert.match(stdout, /\\\\\{\}\[t\] *\\\\\[2pt\] *x\^\{/);
});

test("a header and a task's options are read as people type them", () => {
  const body = (options) => block(options, "f(a) = b, f(b) = a");
  const clean = `---\ngtes-set: 2\nname: x\ntitle: Week #3: a = b\nauthor: Logic I\ngraded: yes\n---\n`;
  const options = 'task reduced id=r points=2 order=lpo precedence="f > a"';
  const sheet = gtes(["sheet", "-"], clean + body(options)).stdout;
  assert.match(sheet, /section\*\{Week .*3: a .*b\}\s+Logic I/);
  for (const text of [
    `\n---\nTitle: "Week #3: a = b"\nAUTHOR = 'Logic I'\n# mine\nName: “x” # short\nGraded : True\nGtes-Set: "2"\n----\n`,
    `# Week #3: a = b\n\n---\ngtes-set: 2\nname: 'x'\nauthor: Logic I\ngraded: ON\nhints: false\n---\n`,
    `Week #3: a = b\n====\n---\ngtes-set=2\nname=x\nauthor=Logic I\ngraded=yes\n---\n`,
  ]) {
    const typed = gtes(["sheet", "-"], text + body("Task Reduced ID = r Points= 2 order =lpo precedence = “f > a”"));
    assert.deepEqual([typed.stderr, typed.stdout], ["", sheet], text);
  }
});

/** The rows for these files, without their folder. */
function marked(path, ...contents) {
  const folder = temporaryFolder();
  contents.forEach((content, index) => writeFileSync(join(folder, `${index}`), content));
  return gtes(["mark", path, folder]).stdout.replaceAll(`${folder}/`, "").trimEnd().split("\n").slice(1);
}

test("of one student's hand-ins the best counts, and each other one says so", () => {
  const worse = altered((each) => delete each.tasks.union);
  const [first, second, third] = marked(setPath, worse, handIn, handIn);
  assert.match(first, /^0,ada,ok,6,.*,This one does not count: 1 has more points\.$/);
  assert.match(second, /^1,ada,duplicate,10,.*This one counts/);
  assert.match(third, /^2,ada,duplicate,10,.*This one does not count: 1 has as many points\.$/);
});

test("a hand-in that has lost signs to its encoding is mended or flagged, and never just ok", () => {
  const saying = (id, answer) => altered((each) => Object.assign(each.tasks[id].answer, answer));
  for (const [content, row] of [
    [Buffer.from(saying("equal", { proof: "f(a) = f³(a) = a" }), "latin1"), /,ok,10,.*,$/],
    [saying("reduced", { rules: "f(a) ? b\ng(b) ? c" }), /,ok,10,.*arrows in task reduced were lost/],
    [saying("reduced", { rules: "f(a) â†’ b\ng(b) â†’ c" }), /,ok,10,.*arrows in task reduced were lost/],
    [saying("reduced", { rules: "f(a) ? b\ng(b) ? a" }), /,garbled,9,.*Check task reduced by hand/],
    [saying("equal", { proof: "f(a) = f?(a) = f³(a) = a" }), /,garbled,8,.*another encoding/],
    [saying("equal", { proof: "f(a) = f\uFFFD(a) = a" }), /,garbled,8,/],
    [saying("equal", { proof: "f(a) = fÂ³(a) = a" }), /,garbled,8,/],
    [saying("own", { term: "??" }), /,ok,9,/],
  ])
    assert.match(marked(setPath, content)[0], row);
});

test("a graded hand-in gets its best try within the limit, and the frozen one keeps its marks", () => {
  const [path, frozen] = ["graded.md", "hand-in-2.json"].map((name) => join(root, "tests/cases/course", name));
  assert.deepEqual(marked(path, readFileSync(frozen)), ["0,ada,ok,5,12,0,2,1,2,0,"]);
  const no = (right) => ({ verdict: "NO", left: "c", right });
  const yes = { verdict: "YES", reason: "E" };
  for (const [checked, answer, row] of [
    [[no("g(a)"), yes], yes, /,0,2,1,2,0,$/],
    [[yes, no("g(a)")], no("g(a)"), /,0,0,1,2,0,$/],
    [[yes, no("g(b)")], no("g(b)"), /,0,4,1,2,0,$/],
    [[yes], no("g(b)"), /,0,4,1,2,0,$/],
    [[yes, no("c")], no("g(b)"), /,0,0,1,2,0,$/],
    [[yes, no("c"), no("g(b)")], no("g(b)"), /,0,0,1,2,0,.*more tries than the set allows/],
    [[no("g(")], no("g("), /,0,0,1,2,0,"Check task union by hand(?!.*by hand)/],
  ]) {
    const copy = JSON.parse(readFileSync(frozen, "utf8"));
    const tries = Object.fromEntries(checked.map((each, index) => [index + 1, each]));
    Object.assign(copy.tasks.union, { checked: tries, answer, credit: 1e6 });
    assert.match(marked(path, JSON.stringify(copy))[0], row);
  }
});

test("a missing fence is one mistake, and the later blocks are read as they were meant", () => {
  const text = `${header}\`\`\`task classes\na = b\n${block("task classes", "a = b").repeat(3)}`;
  assert.equal(gtes(["sheet", "-"], text).stderr.match(/^-:\d+:/gm).length, 1);
});
