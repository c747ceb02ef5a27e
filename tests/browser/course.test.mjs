// Problem sets, exercises and lessons, from the lecturer to the marks.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { encodeLink } from "gtes-playground";
import { checkAccess } from "../support/access.mjs";
import { button, choose, editor, fileAddress, openFiles, serve, verdictIs } from "../support/browser.mjs";
import { answer, sample, scoreIs, task } from "../support/course.mjs";
import { root, temporaryFile } from "../support/project.mjs";
import { downloaded, open, origin, pageTest, shows, textIn } from "../support/visits.mjs";

const set = sample("set.md");

async function host(page, address, script = "") {
  const listener = `messages = []; addEventListener("message", ({ data }) => data.event && messages.push(data));`;
  const html = `<!doctype html><script>${listener}${script}</script><iframe width="900" height="700" src="${address}"></iframe>`;
  await page.goto(await serve({ "/": html }));
  return page.frameLocator("iframe");
}

pageTest("a lecturer gets from nothing to marked homework, as the manual says", async (page) => {
  await open(page);
  await choose(page, "Write a problem set");
  await button(page, "Add a task").click();
  await page.getByRole("menuitem", { name: "classes" }).click();
  await page.keyboard.type("p = q");
  await shows(task(page, "classes-1"), "Sort the subterms p and q");
  await editor(page, "Problem set").fill(set.replace("g(a) = c", "g(a = c"));
  await shows(page.locator(".mistake"), "Line 17:");
  await page.reload();
  await shows(page.locator(".mistake"), "Line 17:");
  await editor(page, "Problem set").fill(set);
  await task(page, "own").waitFor();
  await choose(page, "Give out");
  const saved = temporaryFile("week-3.html", await downloaded(page, "Save as a page"));
  assert.match(await downloaded(page, "Save LaTeX with solutions"), /Solution/);

  const student = await page.context().newPage();
  await student.goto(pathToFileURL(saved).href);
  await shows(student.locator(".prose"), "a*b*c, 50% of $5, \\input{x} and <script>alert(1)</script>.");
  await editor(student, "Student id").fill("Ada");
  await student.keyboard.press("Enter");
  await button(task(student, "union"), "Hint").click();
  await answer(task(student, "union"), ["NO,"], "c", "g(a)");
  await shows(task(student, "union"), "F alone already proves");
  await answer(task(student, "union"), [], "c", "g(b)");
  await scoreIs(student, "4 of 10");
  const equal = task(student, "equal");
  for (const [symbol, step] of [
    ["a", "Replace a with f(f(a))"],
    ["f", "Replace f(f(f(a))) with a"],
  ]) {
    await button(equal.locator(".callout"), symbol).first().click();
    await button(equal, step).click();
    await button(equal, step).waitFor({ state: "detached" });
  }
  await student.waitForFunction("document.querySelector('textarea')?.value.endsWith('= a')");
  await answer(equal, []);
  await task(student, "classes").getByText("Type the classes instead").click();
  await answer(task(student, "classes"), [], "a, b\nc, d, f(a), f(b)");
  await task(student, "reduced").getByRole("button", { name: "Show the solution" }).click();
  await answer(task(student, "reduced"), [], "f(a) -> b\ng(b) -> c");
  await answer(task(student, "change"), ["E"], "b = c");
  await scoreIs(student, "8 of 10");
  await editor(task(student, "own"), "The normal form").fill("f(");
  await student.reload();
  await scoreIs(student, "8 of 10");
  assert.equal(await editor(task(student, "own"), "The normal form").inputValue(), "f(");
  await editor(task(student, "own"), "The normal form").fill("f".repeat(300_000));
  const handIn = temporaryFile("ada.json", await downloaded(student, "Save my hand-in"));

  await button(page, "Close").click();
  await choose(page, "Marks");
  await page.getByLabel("Files").setInputFiles([handIn, saved]);
  const rows = (await downloaded(page, "Save the table of marks")).split("\n");
  assert.equal(
    rows[1],
    'ada.json,ada,ok,8,10,1,4,2,1,0,1,0,"The solution of task reduced was shown. Check task own by hand: A part of an answer may have at most 4,000 bytes."',
  );
  assert.match(rows[2], /^week-3.html,,damaged/);
  await checkAccess(page, "marks");
});

pageTest("an embedded set reports to its host, reads stored work, and can withhold help", async (page) => {
  const strict = set.replace("generator: 1", "generator: 1\nhints: no\nsolutions: no");
  const { key } = JSON.parse(sample("hand-in.json")).tasks.union;
  const work = '{"version":1,"answer":{},"attempts":1,"hints":0,"solutionShown":false,"isSolved":true}';
  await page.addInitScript(`localStorage.setItem("gtes.task.${key}", '${work}')`);
  const frame = await host(page, origin + encodeLink(strict, { set: true, embed: true, student: "ada" }));
  await answer(task(frame, "change"), ["E"], "b = c");
  await scoreIs(frame, "5 of 10");
  assert.equal(await frame.getByRole("button", { name: /Hint|solution/ }).count(), 0);
  const { task: id, set: name, correct, attempts } = await (await page.waitForFunction("messages[0]")).jsonValue();
  assert.deepEqual([id, name, correct, attempts], ["change", "week-3", true, 1]);
});

pageTest("an exercise sets its comment as prose, and reports hints and the solution across a reload", async (page) => {
  const text = "% Mind the *two* steps.\nE: a = b\nF: g(a) = c";
  const frame = await host(page, origin + encodeLink(text, { embed: true, exercise: true }));
  await shows(frame.locator(".exercise p"), "Mind the two steps.");
  await button(frame, "Hint").click();
  await page.reload();
  await button(frame, "Another hint").click();
  await frame.getByText("Hint 2.").waitFor();
  assert.equal(await frame.locator("[data-verdict]").count(), 0);
  await button(frame, "Show the solution").click();
  await verdictIs(frame, "NO");
  await page.waitForFunction("messages.length === 2");
  assert.deepEqual(await page.evaluate("messages.map((each) => [each.event, each.hints, each.solutionShown])"), [
    ["hint", 2, false],
    ["solution", 3, true],
  ]);
});

pageTest("the lessons and the editor open from the playground, which keeps its work", async (page) => {
  await page.goto(fileAddress("course.html"));
  await task(page, "step").waitFor();
  await open(page, "E: p = q\nF:");
  await editor(page, "F").fill("q = r");
  await choose(page, "Learn");
  await answer(task(page, "step"), ["YES"], "f(b)");
  await page.getByRole("button", { name: "Next: 2." }).click();
  await page.reload();
  await task(page, "grow").waitFor();
  await scoreIs(page, "1 of 22");
  await page.goBack();
  await task(page, "step").waitFor();
  await page.goBack();
  await verdictIs(page, "NO");
  assert.equal(await textIn(page, "F"), "q = r");
  await openFiles(page, join(root, "tests/cases/course/set.md"));
  await task(page, "own").waitFor();
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  pageTest(
    `no lesson, task or editor has an axe violation: ${colorScheme}, ${width} px`,
    async (page) => {
      await page.goto(`${origin}#learn=1&lesson=owners`);
      await page.getByText("All lessons").click();
      await checkAccess(page, "the map of lessons");
      await page.keyboard.press("Escape");
      await answer(task(page, "owners"), ["YES", "each class"]);
      await button(task(page, "owners"), "Hint").click();
      await page.getByText("Hint 1.").waitFor();
      await checkAccess(page, "a lesson");
      await page.goto(origin + encodeLink(set, { teach: true }));
      await task(page, "own").waitFor();
      await checkAccess(page, "the editor");
      await choose(page, "Give out");
      await checkAccess(page, "giving out");
    },
    { colorScheme, viewport: { width, height: 800 } },
  );
}
