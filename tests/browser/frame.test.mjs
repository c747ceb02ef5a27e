// The controls around the editors and the answer.
import assert from "node:assert/strict";
import axe from "axe-core";
import { button, editor, verdictIs } from "../support/browser.mjs";
import { open, pageTest, shows, textIn } from "../support/visits.mjs";

const focused = (page) => page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent");

pageTest("the File menu works by keyboard, and gives the focus back", async (page) => {
  await open(page, "E: a = b\nF: b = c");
  await button(page, "File").press("Enter");
  await page.evaluate(axe.source);
  assert.deepEqual((await page.evaluate("axe.run('header')")).violations, []);
  const stops = [];
  for (const key of ["ArrowDown", "End", "ArrowDown", "ArrowUp", "Escape", "ArrowDown", "Tab"]) {
    await page.keyboard.press(key);
    stops.push(await focused(page));
  }
  assert.deepEqual(stops, ["New formula", "Write a problem set", "New", "Write a problem set", "File", "New", "Share"]);
  await button(page, "File").press("Enter");
  for (const key of ["d", "Enter"]) await page.keyboard.press(key);
  await page.getByRole("dialog", { name: "Drafts" }).press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  assert.equal(await focused(page), "File");
  await button(page, "File").click();
  await page.locator("footer").click({ position: { x: 1, y: 1 } });
  await page.getByRole("menu").waitFor({ state: "detached" });
});

pageTest(
  "on a phone the verdict is in sight while the last editor is in use",
  async (page) => {
    await open(page, `E:\n${"a = b\n".repeat(12)}F:\n${"c = c\n".repeat(12)}`);
    await editor(page, "Signature").fill("f/2");
    await editor(page, "F").press("Control+End");
    await page.keyboard.type(", b = c");
    await shows(page.locator(".verdict-line"), /^No, /);
    assert.ok((await page.evaluate("scrollY")) > 100);
    assert.equal((await page.locator(".verdict-line").boundingBox()).y, 0);
    await page.locator(".verdict-line").click();
    assert.ok((await page.locator("[data-verdict]").boundingBox()).y < 300);
  },
  { viewport: { width: 360, height: 400 } },
);

pageTest("a problem in letters gets the palette only on request", async (page) => {
  await open(page, "E: a = b\nF:");
  assert.equal(await button(page, "Insert ♭").count(), 0);
  await editor(page, "F").fill("b = ");
  await button(page, "Special signs").click();
  await button(page, "Insert ♭").click();
  await verdictIs(page, "NO");
  assert.equal(await textIn(page, "F"), "b = ♭");
});

pageTest("systems can be removed down to one, and a new one takes the keyboard", async (page) => {
  await open(page, "E: a = b\nF: b = c");
  await button(page, "Remove E").click();
  await editor(page, "E").waitFor({ state: "detached" });
  assert.equal(await button(page, "Remove F").count(), 0);
  await button(page, "Add a system").click();
  await editor(page, "E").and(page.locator(":focus")).waitFor();
  await page.keyboard.type("c = d");
  await verdictIs(page, "NO");
});
