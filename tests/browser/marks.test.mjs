// A lecturer gets from the course site's zip to its roster, and a student loads a hand-in back.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { encodeLink } from "gtes-playground";
import { checkAccess } from "../support/access.mjs";
import { button, choose } from "../support/browser.mjs";
import { answer, sample, scoreIs, task } from "../support/course.mjs";
import { output, temporaryFile } from "../support/project.mjs";
import { asHtml, handIn, moodleName, setText, worksheet } from "../support/rosters.mjs";
import { downloaded, origin, pageTest, shows } from "../support/visits.mjs";

const zipOf = (files, options) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), options));
const pick = (page, label, name, content) =>
  page.getByLabel(label).setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });

async function openMarks(page, text = setText) {
  await page.goto(origin + encodeLink(text, { teach: true }));
  await choose(page, "Marks");
}

pageTest("300 hand-ins get from the zip into the worksheet, with progress and a review", async (page) => {
  const students = Array.from({ length: 301 }, (_, index) => [`Zoë <b>${index}`, 1000 + index, `0${index}`]);
  const files = students.slice(0, 300).map(([name, number, id], index) => {
    const json = handIn(id, index % 8);
    return [moodleName(name, number), index % 3 ? json : asHtml(json)];
  });
  await openMarks(page);
  await page.evaluate(`seen = new Set();
    new MutationObserver(() => seen.add(document.querySelector("progress")?.value))
      .observe(document.body, { subtree: true, attributes: true })`);
  const others = { "__MACOSX/x": "", ".DS_Store": "", "notes.txt": "Hello", "empty/": "" };
  await pick(page, "Zip or files", "all.zip", zipOf({ ...Object.fromEntries(files), ...others }));
  await pick(page, "Roster", "grades.csv", worksheet(students));
  const graded = students.map((student, index) => (index < 300 ? [...student, index % 8] : student));
  assert.equal(await downloaded(page, "Save the roster with grades"), worksheet(graded));
  assert.ok(await page.evaluate("[...seen].some((done) => done > 0 && done < 300)"));
  await shows(page.locator(".roster-report"), /300 of 301 students.*no grade: 1Zoë <b>300 .*no grade: 1notes\.txt/);

  await button(page, "Zoë <b>3 (Participant 1003)").click();
  await shows(page.locator(".reviewed"), /Task union 0 of 4 points.*right: g\(a\).*Wrong\. .*F alone already proves/s);
  await button(page, "Back to the table").click();
  await page.getByLabel("Review", { exact: true }).selectOption("By task");
  const cells = await page.getByRole("row", { name: "union" }).getByRole("cell").allTextContents();
  assert.deepEqual(cells, ["union", "2.0 of 4", "148", "0", "152", "0"]);
  await checkAccess(page, "marks by task");
  await button(page, "reduced").click();
  await shows(page.locator(".reviewed").first(), "0 of 1 point");
  await shows(page.locator(".reviewed").last(), "1 of 1 point");
});

pageTest("the lecturer chooses Canvas's column, and the roster keeps its encoding", async (page) => {
  const gradebook = (grade) =>
    Buffer.from(`Student;ID;Section;A (1);B (2)\nPoints Possible;;;5;25\nJörg \x80;77;L;;${grade}\n`, "latin1");
  await openMarks(page, sample("graded.md"));
  await pick(page, "Roster", "wrong.csv", "a,b,c\n1,2,3");
  await pick(page, "Zip or files", "jorg_77_1_a.json", sample("hand-in-2.json"));
  await shows(page.getByRole("alert"), "neither Moodle");
  await pick(page, "Roster", "grades.csv", gradebook(""));
  await page.getByLabel("Column for the grades").selectOption("B (2)");
  const download = page.waitForEvent("download");
  await button(page, "Save the roster with grades").click();
  assert.deepEqual(readFileSync(await (await download).path()), gradebook("10,42"));
  assert.match(
    await downloaded(page, "Save the table of marks"),
    /^\uFEFFname;file;.*\nJörg € \(77\);.*;ok;5;12;0;2;1;2;0;/,
  );
});

pageTest("Marks keeps its files, fits its notes, and shows each try with the one that counts", async (page) => {
  const work = JSON.parse(sample("hand-in-2.json"));
  const { union, rules } = work.tasks;
  union.answer = union.checked[2] = { verdict: "YES", reason: "E" };
  rules.checked = { 1: { rules: "f(a) -> b" } };
  const name = (copy) => moodleName("Ada", 1, `${"long_".repeat(20)}${copy}.json`);
  await page.setViewportSize({ width: 1366, height: 600 });
  await openMarks(page, sample("graded.md"));
  const files = { [name(1)]: JSON.stringify(work), [name(2)]: JSON.stringify(work) };
  await pick(page, "Zip or files", "all.zip", zipOf(files));
  await pick(page, "Roster", "grades.csv", worksheet([["Ada", 1]]));
  await shows(page.locator(".roster-report"), "1 of 1 student got a grade");
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await choose(page, "Marks");
  await shows(page.getByRole("dialog"), /Still in use: all\.zip and grades\.csv.*1 of 1 student got a grade/);
  assert.equal(await page.locator(".review .scroller").evaluate((box) => box.scrollWidth - box.clientWidth), 0);

  await button(page, "Ada (Participant 1)").first().click();
  await shows(page.locator(".reviewed"), /Task union.*Try 1, which counts:verdict: NO.*Try 2:verdict: YES/s);
  await shows(page.locator(".reviewed"), /Try 1:rules.*Try 2 \(not checked by the student\), which counts:rules/s);
  const [dialog, review] = [await page.getByRole("dialog").boundingBox(), await page.locator(".review").boundingBox()];
  assert.ok(Math.abs(review.y - dialog.y) < 30);
  await button(page, "Clear").click();
  await page.locator(".review").waitFor({ state: "detached" });
});

pageTest("a zip is read as other programs write it, and is refused past the limits or when damaged", async (page) => {
  const zip = zipOf({ "a.json": handIn("ada") }, { level: 0 });
  const large = Buffer.from(zipSync({ "a.json": new Uint8Array(101 * 2 ** 20) }, { level: 1 }));
  const lying = Buffer.from(large);
  lying.writeUInt32LE(1000, lying.lastIndexOf("PK\x01\x02") + 24);
  await openMarks(page);
  for (const [index, [content, cause]] of [
    [large, "more than 100 MiB"],
    [lying, "more than it declares"],
    [zipOf(Object.fromEntries(Array.from({ length: 5001 }, (_, name) => [name, ""])), { level: 0 }), "more than 5,000"],
    [zip.subarray(0, -30), "damaged"],
    [Buffer.from(zip.toString("latin1").replace("g(b)", "g(a)"), "latin1"), "damaged"],
    ["", "damaged"],
  ].entries()) {
    await pick(page, "Zip or files", `${index}.zip`, content);
    await shows(page.getByRole("alert"), new RegExp(`^${index}.zip was not opened.*${cause}`));
  }
  // On a pipe, the sizes follow the data. With the limit at 0, all numbers are in the form of Zip64.
  const script = `import sys, zipfile
zipfile.ZIP64_LIMIT = 0
with zipfile.ZipFile(sys.stdout.buffer, "w", zipfile.ZIP_DEFLATED) as zip:
    for name in "ab":
        with zip.open(name, "w", force_zip64=True) as entry: entry.write(sys.argv[1].encode())`;
  await pick(page, "Zip or files", "64.ZIP", output("python3", ["-c", script, handIn("ada")], { encoding: "buffer" }));
  assert.match(await downloaded(page, "Save the table of marks"), /\na,ada,ok,7,.*\nb,ada,duplicate,7,/);
});

async function load(page, content) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Load a hand-in").click();
  await (await chooser).setFiles(temporaryFile("hand-in.json", content));
}

pageTest("a student loads a hand-in back, and gains no try by it", async (page) => {
  const saved = sample("hand-in-2.json");
  const notice = page.locator(".notice");
  await page.goto(origin + encodeLink(sample("graded.md"), { set: true }));
  await load(page, sample("hand-in.json"));
  await shows(notice, "Nothing was loaded. This hand-in is for the set week-3");
  await load(page, saved);
  await shows(notice, /^Your hand-in is loaded\.$/);
  await scoreIs(page, "3 of 12");
  assert.deepEqual(JSON.parse(await downloaded(page, "Save my hand-in")), JSON.parse(saved));
  await shows(page.locator("[data-unchecked]"), "your answer to task 3.");

  await answer(task(page, "union"), []);
  await shows(task(page, "union"), "Partly right");
  await answer(task(page, "union"), [], "c", "g(b)");
  await scoreIs(page, "5 of 12");
  await task(page, "rules").getByRole("textbox").fill("f(a) -> c");
  await load(page, saved.replace("363bd", "00000"));
  await shows(notice, /Task 1 keeps the work.*Task 2 has changed.*Task 3 keeps the work/);
  await scoreIs(page, "5 of 12");
  await load(page, saved.replace('"ada"', '"bo"'));
  await shows(notice, "Nothing was loaded. This hand-in is by bo, not by ada.");
});
