// From a course site's files to its roster, and to a table for Excel.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { gtes, program, root, run, temporaryFile, temporaryFolder } from "../support/project.mjs";
import { asHtml, handIn, mark, moodleName, setPath, worksheet } from "../support/rosters.mjs";

const scratch = temporaryFolder();

function folderOf(files) {
  const folder = mkdtempSync(join(scratch, "site-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function filled(roster, files, ...flags) {
  const folder = folderOf(files);
  const result = mark(folder, "--roster", temporaryFile("roster.csv", roster), ...flags);
  const [stdout, stderr] = [result.stdout, result.stderr].map((text) => text.replaceAll(`${folder}/`, ""));
  return { status: result.status, stdout, stderr };
}

const rowFor = (content) => mark(temporaryFile("one", content)).stdout.split("\n")[1].replace(/.*?,/, "");

test("a hand-in is found inside a greeting, a fence, a quotation or HTML", () => {
  const json = handIn("zoë");
  const oneLine = JSON.stringify(JSON.parse(json));
  for (const text of [
    `Dear Dr. "Who, here is my {homework:\n\n${json}\n\nThanks } <zoe@example.org>`,
    `My "gtesHandIn":\n\`\`\`json\n${json}\n\`\`\`\n`,
    json.replace(/^/gm, "> > "),
    `Hi\n${oneLine.replaceAll("-> ", "->\r\n")}`,
    asHtml(json),
    asHtml(json.replaceAll('"', "&quot;").replace("ë", "&#xEB;")),
    `<pre><code title="a > b">${json.replaceAll(">", "&#62;")}</code></pre><!-- ${handIn("old")} -->`,
    `<div>${json.replaceAll(">", "&gt;").replaceAll("\n", "<BR />").replace("g(b)", "<span>g</span>(b)")}</div>`,
    `${json}\n\nAnd again:\n${json}`,
    Buffer.from(`Grüße\n${json}`, "latin1"),
    Buffer.from(`\uFEFFHello\r\n${json}`, "utf16le"),
  ])
    assert.equal(rowFor(text), "zoë,ok,7,7,0,4,2,1,", String(text));
});

test("a wrapped hand-in that is in doubt gets no silent mark", () => {
  const json = handIn("ada");
  for (const [text, row] of [
    [`${handIn("ada", 1)}\nSorry, this one:\n${json}`, /^,damaged,.*different hand-ins/],
    [`${json}\n${json.slice(0, 200)}`, /^,damaged,.*different hand-ins/],
    [`Hello\n${json.slice(0, -3)}`, /^,damaged,.*cut short/],
    [`Hello ${'{"gtesHandIn"'.repeat(15_000)}`, /^,damaged,/],
    [asHtml(json).replace("g(b)", 'g<img alt="smile">'), /^ada,garbled,3,/],
    [asHtml(json).replace("g(b)", "g(&beta;)"), /^ada,garbled,3,/],
  ])
    assert.match(rowFor(text), row);
});

test("Moodle's worksheet gets its grades, and no other byte changes", () => {
  const students = [
    ["Zoë Ash", 11],
    ["李 明", 112],
    ["Bo Birch", 1, "007"],
    ["Cy Cedar", 14, "", "3.00"],
    ["Di Elm", 15, "", "7.00"],
  ];
  const { status, stdout, stderr } = filled(worksheet(students), {
    [moodleName("Zoë Ash", 11)]: handIn("z1", 5),
    [moodleName("Zoë Ash", 11, "X_14_assignsubmission_file_.json")]: handIn("z1", 6),
    "李 明_112_assignsubmission_onlinetext/onlinetext.html": asHtml(handIn("li", 0)),
    "by-mail.json": handIn("007", 3),
    "Participant_15_assignsubmission_file_week-3.json": handIn("di"),
    "__MACOSX/._by-mail.json": "\0",
  });
  [students[0][3], students[1][3], students[2][3]] = [6, 0, 3];
  assert.deepEqual([status, stdout], [0, worksheet(students)]);
  assert.equal(
    stderr,
    "4 of 5 students got a grade, in the column `Grade`.\n\nStudents who got no grade:\n" +
      "  Cy Cedar (Participant 14): no hand-in. The grade 3.00 stays.\n\nGrades to check:\n" +
      "  Bo Birch (Participant 1), by-mail.json: matched only by the id `007`.\n",
  );
});

test("the grades are found in any language, and are scaled and written as the roster has its numbers", () => {
  const folder = folderOf({ [moodleName("A", 5)]: handIn("a", 5) });
  for (const [roster, grade, encoding = "utf8"] of [
    ['ID,"Vollständiger Name",Gruppe,Bewertung,Bestwertung,Änderbar\nTeilnehmer/in5,Jörg,,§,"10,00",Ja\n', '"7,14"'],
    ["sep=;\r\nID;Name;Gruppe;Bewertung;Bestwertung;Änderbar\r\nTeilnehmer/in5;Jörg, A;;§;100;Ja", "71,43", "latin1"],
    ["Semaine 3;;;\n\nIdentifiant;Nom;Statut;Note;Note maximale\nParticipant5;Zoé;Remis;§;3.50\n;;;;\n", "2.5"],
    ["ID\t氏名\tIDナンバ\tステータス\t評点\t最大評点\r参加者5\t山田\t42\t提出\t§\t7.00\r", "5"],
    ["Identifier,Status,Grade,Last modified (grade)\nParticipant 5,Submitted,§,-\n", "5"],
  ]) {
    const path = temporaryFile("roster.csv", Buffer.from(roster.replace("§", ""), encoding));
    const { stdout } = run(program, ["mark", setPath, folder, "--roster", path], { encoding: "buffer" });
    assert.deepEqual(stdout, Buffer.from(roster.replace("§", grade), encoding), roster);
  }
  const graded = "ID,Name,Gruppe,Bewertung,Bestwertung,Änderbar\nTeilnehmer/in5,Jörg,,§,7,Ja\n";
  const { stdout, stderr } = filled(graded.replace("§", '"7"'), { [moodleName("A", 5)]: handIn("a", 5) });
  assert.equal(stdout, graded.replace("§", '"5"'));
  assert.match(stderr, /Grades to check:\n {2}Jörg \(Teilnehmer\/in5\): the grade 7 is replaced by 5\./);
});

test("a maximum that could mean two numbers is refused, and a group's name is no id", () => {
  for (const maximum of ["100.000", '"1,000.00"']) {
    const { status, stderr } = filled(worksheet([["Ada", 1]], maximum), { [moodleName("Ada", 1)]: handIn("a") });
    assert.equal(status, 2);
    assert.match(stderr, /as the maximum grade/);
  }
  const roster = "Identifier,Full name,Group,Grade,Maximum Grade\nParticipant 1,Ada,7,,7.00\n";
  assert.equal(filled(roster, { "mail.json": handIn("7") }).stdout, roster);
});

test("no match is guessed, and each student and file without one is listed", () => {
  const students = [
    ["Ada", 1, "a1"],
    ["Bo", 2, "b2"],
    ["Cy", 3],
    ["Di", 4],
    ["Ed", 5, "twin"],
    ["Flo", 6, "twin"],
    ["Gus", 7, "123"],
  ];
  const { stdout, stderr } = filled(worksheet(students), {
    [moodleName("0 Bo", 2)]: handIn("a1"),
    [moodleName("Ada", 1)]: handIn("A1", 6),
    [moodleName("Cy", 3)]: handIn("shared"),
    [moodleName("Di", 4)]: handIn("shared"),
    [moodleName("Ed", 5, "notes.pdf")]: "%PDF",
    [moodleName("Gus", 70)]: handIn("123"),
    "name.json": handIn("Flo"),
    "number.json": handIn("6"),
    "twin.json": handIn("twin"),
    "zeros.json": handIn("00123"),
  });
  students[0][3] = 6;
  assert.equal(stdout, worksheet(students));
  const [, ungraded, unused] = stderr
    .trimEnd()
    .split("\n\n")
    .map((list) => list.split("\n  ").slice(1));
  assert.deepEqual(
    ungraded.map((line) => line.split(" ")[0]),
    ["Bo", "Cy", "Di", "Ed", "Flo", "Gus"],
  );
  assert.deepEqual(
    unused.map((line) => line.replace(/.*?: /, "")),
    [
      "It came from Bo (Participant 2), but its id `a1` is that of Ada (Participant 1).",
      "Di (Participant 4) also handed in work with the id `shared`.",
      "Cy (Participant 3) also handed in work with the id `shared`.",
      "The file is not a hand-in, or it was cut short or altered.",
      "The roster has no student with the number 70.",
      "No student in the roster has the id `flo`.",
      "No student in the roster has the id `6`.",
      "Several students have the id `twin`.",
      "No student in the roster has the id `00123`.",
    ],
  );
});

test("of one student's hand-ins under different ids, only one that the roster confirms counts", () => {
  const files = { [moodleName("Bo", 2, "1.json")]: handIn("ada"), [moodleName("Bo", 2, "2.json")]: handIn("bo", 1) };
  const unconfirmed = filled(worksheet([["Bo", 2]]), files);
  assert.equal(unconfirmed.stdout, worksheet([["Bo", 2]]));
  assert.match(unconfirmed.stderr, /no grade:\n {2}Bo .*: the files are listed below/);
  assert.match(unconfirmed.stderr, /1\.json: Its id is `ada`, but Bo .* the id `bo`\. The roster confirms neither\./);
  assert.match(unconfirmed.stderr, /2\.json: Its id is `bo`, but Bo .* the id `ada`\. The roster confirms neither\./);
  const confirmed = filled(worksheet([["Bo", 2, "bo"]]), files);
  assert.equal(confirmed.stdout, worksheet([["Bo", 2, "bo", 1]]));
  assert.match(confirmed.stderr, /1\.json: Its id is `ada`, but Bo .* the id `bo`, which the roster confirms\./);
});

test("a grade that rests on a doubtful hand-in is listed", () => {
  const roster = (...grades) =>
    `Identifier,Full name,ID number,Email address,Grade,Maximum grade\nParticipant 1,Ada,,,${grades[0]},7\n` +
    `Participant 2,Bo,bo,bo@example.org,${grades[1]},7\n`;
  const { stdout, stderr } = filled(roster("", ""), {
    [moodleName("Ada", 1)]: handIn("ada").replace("g(b)", "g(b"),
    [moodleName("Bo", 2, "1.json")]: handIn("bo", 1),
    [moodleName("Bo", 2, "2.json")]: handIn("bo@example.org", 2),
  });
  assert.equal(stdout, roster(3, 2));
  assert.match(
    stderr,
    /Grades to check:\n {2}Ada .*Check task union by hand.*\n {2}Bo .*1\.json: This one does not count/,
  );
});

test("a graded hand-in with too many tries is listed, and its rounded points are scaled", () => {
  const [set, frozen] = ["graded.md", "hand-in-2.json"].map((name) => join(root, "tests/cases/course", name));
  const work = JSON.parse(readFileSync(frozen, "utf8"));
  work.tasks.classes.checked[2] = { classes: "a, b\nc, d, f(a), f(b)" };
  work.tasks.rules.answer.rules = "g(b) -> c\na -> b\nf(c) -> c";
  const folder = folderOf({ [moodleName("Ada", 1)]: JSON.stringify(work) });
  const roster = temporaryFile("roster.csv", worksheet([["Ada", 1]], "100"));
  const { stdout, stderr } = gtes(["mark", set, folder, "--roster", roster]);
  assert.equal(stdout, worksheet([["Ada", 1, "", 30.58]], "100")); // 3.67 of 12; 3⅔ would give 30.56.
  assert.match(stderr, /Grades to check:\n {2}Ada .*Task classes has more tries than the set allows/);
});

test("with a roster, a zip is refused", () => {
  const roster = temporaryFile("roster.csv", worksheet([["Ada", 1]]));
  const { status, stdout, stderr } = mark(temporaryFile("all.ZIP", "PK"), "--roster", roster);
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /Unpack .*all\.ZIP, and give its folder/);
  assert.match(mark(temporaryFile("all.zip", "PK")).stderr, /warning: Unpack/);
});

test("Canvas's gradebook gets the grades in the column that is named", () => {
  const gradebook = (...grades) =>
    [
      "Student,ID,SIS User ID,SIS Login ID,Section,Week 2 (901),Week 3 (902),Current Score",
      ",,,,,Manual Posting,Manual Posting,",
      "    Points Possible,,,,,7.00,14.00,(read only)",
      ...["Ash", "Birch", "Cedar", "Elm", "Fir"].map(
        (name, index) => `"${name}, A",10${index},00${index},${name}@example.org,L1,2.00,${grades[index] ?? ""},50`,
      ),
    ].join("\n");
  const files = {
    "asha_100_5001_week-3-x.json": handIn("x", 1),
    "bircha_LATE_101_5002_week_104_3.json": handIn("y", 2),
    "cedara_102_text.html": asHtml(handIn("002", 3)),
    "elma_103_5003_a.json": handIn("z"),
    "mailed.json": handIn("FIR@example.org", 4),
  };
  const before = gradebook("", "", "", "EX");
  for (const column of ["week 3", "Week 3 (902)"]) {
    const { stdout, stderr } = filled(before, files, "--column", column);
    assert.equal(stdout, gradebook(2, 4, 6, "EX", 8));
    assert.match(stderr, /7 points give the maximum grade, 14\.[^]*Elm, A \(103\): the entry `EX` is no number/);
  }
  for (const flags of [[], ["--column", "Current Score"]]) {
    const { status, stdout, stderr } = filled(before, files, ...flags);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /--column .*“Week 2 \(901\)” or “Week 3 \(902\)”/);
  }
});

test("a roster that cannot be filled safely is refused with its cause", () => {
  const good = worksheet([
    ["Ada", 1],
    ["Bo", 2],
  ]);
  for (const [roster, cause] of [
    ["", /neither Moodle/],
    ["id,name,grade\n1,Ada,\n", /neither Moodle/],
    [Buffer.from(good, "utf16le"), /CSV UTF-8/],
    [good.slice(0, -5), /Line 4 .*never closed/],
    [good.replace("Participant 2", "Participant 1"), /Line 4 .*repeats the student 1/],
    [good.replace('"Bo"', "Birch, Bo"), /Line 4 .*10 cells.*9 headings/],
    [good.replace("7.00", "9.00"), /one number for all/],
    ["ID,Name,Gruppe,Bewertung,Skala\nTeilnehmer/in1,Ada,,,gut\n", /--column/],
    [good.replace("Maximum Grade", "Scale"), /graded by a scale/],
    [good + " ".repeat(2 ** 24), /16 MiB/],
  ]) {
    const { status, stdout, stderr } = filled(roster, { [moodleName("Ada", 1)]: handIn("ada") });
    assert.deepEqual([status, stdout], [2, ""], stderr);
    assert.match(stderr, cause);
  }
});

test("the table for Excel keeps accents and zeros, has no formula, and follows the roster's separator", () => {
  const files = { a: handIn("00123"), b: handIn("=zoë()", 1) };
  const folder = folderOf(files);
  assert.equal(
    mark(folder, "--excel").stdout.replaceAll(`${folder}/`, ""),
    "\uFEFFfile,student,status,points,out of,hints,task union,task classes,task reduced,note\n" +
      'a,"\t00123",ok,7,7,0,4,2,1,\nb,"\'=zoë()",ok,1,7,0,0,0,1,\n',
  );
  const roster = "ID;Name;Nummer;Bewertung;Bestwertung\nTeilnehmer/in1;@Jörg;00123;;7\n";
  assert.deepEqual(filled(roster, files, "--excel").stdout.split("\n").slice(1, 3), [
    '"\'@Jörg (Teilnehmer/in1)";a;"\t00123";ok;7;7;0;4;2;1;',
    ';b;"\'=zoë()";unmatched;1;7;0;0;0;1;No student in the roster has the id `=zoë()`.',
  ]);
});
