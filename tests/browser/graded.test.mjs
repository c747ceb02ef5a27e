// Work that counts: tries, partial credit, late solutions, and work that outlives an edit of the set.
import assert from "node:assert/strict";
import { encodeLink } from "gtes-playground";
import { checkAccess } from "../support/access.mjs";
import { button } from "../support/browser.mjs";
import { answer, sample, scoreIs, task } from "../support/course.mjs";
import { cases, gtes, temporaryFile } from "../support/project.mjs";
import { downloaded, origin, pageTest, shows } from "../support/visits.mjs";

const graded = sample("graded.md");
const solutionButtons = (scope) => scope.getByRole("button", { name: "Show the solution" });

async function visit(page, set, student = "ada") {
  await page.goto("about:blank");
  await page.goto(origin + encodeLink(set, { set: true, student }));
  await page.locator("[data-score]").waitFor();
}

const rowOf = (set, handIn) =>
  gtes(["mark", "-", temporaryFile("hand-in.json", handIn)], set)
    .stdout.split("\n")[1]
    .replace(/^[^,]*,/, "");

pageTest("a graded set counts tries, and the page and the marks agree on each part", async (page) => {
  await visit(page, graded, "Łu");
  assert.equal(await page.getByRole("button", { name: /Hint|solution/ }).count(), 0);
  const union = task(page, "union");
  await answer(union, ["NO,"], "c", "g(");
  await shows(union, /cannot be read.*2 tries left/);
  await answer(union, [], "c", "g(a)");
  await shows(union, /Partly right, for 50%.*1 try left/);
  await button(union, "Check").dblclick();
  await page.reload();
  await shows(union, "1 try left");
  await answer(union, ["YES,", "E alone proves"]);
  await shows(union, /2 of 4 points.*Not right.*An earlier try was better, and your best try counts.*No tries left/);
  assert.equal(await button(union, "Check").count(), 0);

  await task(page, "classes").getByText("Type the classes instead").click();
  await answer(task(page, "classes"), [], "a, b\nc, f(a)\nd, f(b)");
  await scoreIs(page, "3 of 12");
  await checkAccess(page, "a graded set");
  assert.match(rowOf(graded, await downloaded(page, "Save my hand-in")), /^Łu,ok,3,12,0,2,1,0,0,$/);

  const other = await page.context().newPage();
  await visit(other, graded, "Łu");
  await task(other, "rules").getByRole("textbox").fill("f(a) → b\ng(b) → c");
  await shows(other.locator("[data-unchecked]"), "not checked your answer to task 3");
  const handIn = await downloaded(page, "Save my hand-in");
  assert.match(handIn, /^[ -~\n]*$/);
  assert.match(rowOf(graded, handIn), /^Łu,ok,5,12,0,2,1,2,0,$/);
});

pageTest("a graded set shows a solution only once the task is over, or the date has come", async (page) => {
  const having = (line) => graded.replace("graded: yes", `graded: yes\n${line}`);
  await visit(page, having("solutions: yes"));
  assert.equal(await solutionButtons(page).count(), 0);
  await answer(task(page, "union"), ["NO,"], "c", "g(a)");
  await shows(task(page, "union"), "1 try left");
  await answer(task(page, "union"), [], "c", "c");
  await solutionButtons(page).click();
  await task(page, "union").locator(".help").waitFor();
  await answer(task(page, "rules"), [], "g(b) -> c");
  await scoreIs(page, "3 of 12");

  await visit(page, having("solutions: 2999-01-15 12:00"));
  await page.getByText("closes on 2999-01-15 at 12:00").waitFor();
  const linesOfDate = (time) => {
    time.parentElement.style.width = "3em";
    return new Set([...time.getClientRects()].map(({ top }) => top)).size;
  };
  assert.equal(await page.locator("time").evaluate(linesOfDate), 1);
  assert.equal(await solutionButtons(page).count(), 0);
  await visit(page, having("solutions: 2020-02-29"));
  assert.deepEqual([await solutionButtons(page).count(), await button(page, "Check").count()], [4, 0]);
  await solutionButtons(task(page, "rules")).click();
  await task(page, "rules").locator(".help").waitFor();
  await visit(page, graded);
  await shows(task(page, "rules"), "No tries left");
  await scoreIs(page, "3 of 12");
  assert.match(rowOf(graded, await downloaded(page, "Save my hand-in")), /^ada,ok,3,.*solution of task rules/);
});

pageTest("an answer that was typed before the date counts, although its solution is opened after", async (page) => {
  const closing = (date) => graded.replace("graded: yes", `graded: yes\nsolutions: ${date}`);
  await visit(page, closing("2999-01-15"));
  await task(page, "rules").getByRole("textbox").fill("f(a) → b\ng(b) → c");
  await page.locator("[data-unchecked]").waitFor();
  const before = rowOf(graded, await downloaded(page, "Save my hand-in"));
  assert.match(before, /^ada,ok,2,/);
  await visit(page, closing("2020-02-29"));
  await solutionButtons(task(page, "rules")).click();
  await task(page, "rules").locator(".help").waitFor();
  assert.match(rowOf(graded, await downloaded(page, "Save my hand-in")), /^ada,ok,2,/);
});

pageTest("stored work opens, and outlives changes to the spacing of its set", async (page) => {
  await page.goto(origin);
  for (const { set, stored, score } of cases("course/stored-work")) {
    await page.evaluate((entries) => (localStorage.clear(), Object.assign(localStorage, entries), 0), stored);
    const spaced = set.replaceAll("\n", " \t\r\n");
    const upgraded = set.replace("gtes-set: 1", "gtes-set: 2");
    for (const text of [set, spaced, upgraded, upgraded.replaceAll(" = ", "=").replaceAll("\nF:", "\n\n  F:")]) {
      await visit(page, text);
      await scoreIs(page, score);
      assert.match(
        rowOf(text, await downloaded(page, "Save my hand-in")),
        new RegExp(`^ada,ok,${score.split(" ")[0]},`),
      );
    }
    await visit(page, set.replace("g(a) = c", "g(b) = c"));
    await button(task(page, "union"), "Check").waitFor();
  }
});
