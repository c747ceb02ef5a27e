// The controls that keep, print, replace or delete what a user wrote.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { button, choose, editor, openFiles, openView, settled } from "../support/browser.mjs";
import { task } from "../support/course.mjs";
import { temporaryFile } from "../support/project.mjs";
import { downloaded, open, pageTest, shows, textIn } from "../support/visits.mjs";

const setWith = (id) => `---\ngtes-set: 2\nname: week\n---\n\`\`\`task classes id=${id}\na = b\n\`\`\`\n`;

pageTest("a problem set is opened, saved and replaced, and the previous one comes back", async (page) => {
  await open(page);
  await choose(page, "Write a problem set");
  await button(page, "Add a task").waitFor();
  await openFiles(page, temporaryFile("week.md", setWith("first")));
  await task(page, "first").waitFor();

  const download = page.waitForEvent("download");
  await choose(page, "Save");
  assert.equal((await download).suggestedFilename(), "week.md");
  assert.equal(readFileSync(await (await download).path(), "utf8"), setWith("first"));

  await choose(page, "New");
  await task(page, "first").waitFor({ state: "detached" });
  await button(page, "Bring back my text").click();
  await task(page, "first").waitFor();

  await openFiles(page, temporaryFile("huge.md", "a".repeat(2 ** 18 + 1)));
  await shows(page.locator(".mistake"), "The file was not opened.");
  assert.equal(await textIn(page, "Problem set"), setWith("first"));
});

pageTest("a set's sheet has solutions only on request, in the preview and in LaTeX", async (page) => {
  await open(page);
  await choose(page, "Write a problem set");
  await editor(page, "Problem set").fill(setWith("first"));
  await task(page, "first").waitFor();
  const preview = page.getByRole("region", { name: "Preview" });
  await preview.getByRole("combobox").selectOption("A sheet with solutions");
  await shows(preview.locator(".help"), "The subterms fall into 1 class");
  await preview.getByRole("combobox").selectOption("A sheet");
  await preview.locator(".help").waitFor({ state: "detached" });
  await choose(page, "Give out");
  const latex = await downloaded(page, "Save LaTeX");
  assert.deepEqual([/Task 1/.test(latex), /Solution/.test(latex)], [true, false]);
});

pageTest("a deleted draft is gone for good", async (page) => {
  await open(page, "E: a = b\nF:");
  await editor(page, "F").fill("kept = c");
  await choose(page, "Drafts");
  await shows(page.locator(".drafts"), "kept = c");
  await button(page, "Delete").click();
  await shows(page.getByRole("dialog"), "Nothing yet.");
  assert.doesNotMatch(await page.evaluate("JSON.stringify(localStorage)"), /kept/);
});

pageTest("a system that is typed into another's editor can get its own", async (page) => {
  await open(page, "E: a = b\nF:");
  await editor(page, "F").pressSequentially("b = c\nG: a = c");
  await button(page, "Give each system its own editor").click();
  assert.deepEqual([(await textIn(page, "F")).trim(), (await textIn(page, "G")).trim()], ["b = c", "a = c"]);
});

pageTest("a sign from the palette goes into the term that was typed last", async (page) => {
  await open(page, "E: f(£) = a\nF:");
  await openView(page, "Try two terms");
  await editor(page, "First term").fill("a");
  await editor(page, "Second term").fill("f(");
  await button(page.getByRole("tabpanel"), "Insert £").click();
  await page.keyboard.type(")");
  await settled(page);
  assert.deepEqual([await textIn(page, "First term"), await textIn(page, "Second term")], ["a", "f(£)"]);
});
