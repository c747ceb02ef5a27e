// Calm typing: the last answer stays, messages wait for a pause, and nothing moves under the pointer.
import assert from "node:assert/strict";
import { checkAccess } from "../support/access.mjs";
import { button, choose, editor, openView, problemLink, settled, verdictIs } from "../support/browser.mjs";
import { open, origin, pageTest, shows } from "../support/visits.mjs";

const problem = "E: a = b\nF: g(a) = c";
const mistakes = (page) => page.getByRole("list", { name: "Mistakes" });
const placesOf = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect()).map(({ x, y }) => [x, y]));

/** Time in the page passes only when the test says so. */
async function openWithClock(page, text) {
  await page.clock.install();
  await open(page, text);
  await page.clock.pauseAt((await page.evaluate("Date.now()")) + 60_000);
}

pageTest("no key of an equation takes the answer away, moves it, or gets a message", async (page) => {
  await openWithClock(page, "E: a = b\nF:\ng(a) = c\nc = c");
  const places = await placesOf(page, ".headline, [role=tab]");
  await editor(page, "E").press("Control+End");
  const verdicts = new Set();
  for (const key of "\ng(g(b)) = b") {
    await page.keyboard.type(key);
    await page.clock.runFor(300);
    const verdict = await page.locator("[data-verdict]").getAttribute("data-verdict");
    verdicts.add(verdict);
    await shows(page.locator(".headline"), "not a congruence");
    assert.equal(await page.locator("[data-stale] [data-view=box]").count(), Number(verdict === "ERROR"));
    assert.equal(await page.locator(".diagnostics, .underlined-error").count(), 0);
    assert.deepEqual(await placesOf(page, ".headline, [role=tab]"), places);
  }
  assert.deepEqual([...verdicts], ["NO", "ERROR"]);
});

pageTest("after a pause the message stands under its editor, and stays while the mistake does", async (page) => {
  await openWithClock(page, problem);
  await editor(page, "E").fill("f(a");
  await verdictIs(page, "ERROR");
  await page.clock.runFor(1500);
  await shows(page.locator(".editor", { has: editor(page, "E") }).getByRole("list"), "never closed");
  await shows(page.locator("[data-verdict]"), "1 mistake");
  await page.keyboard.type("b");
  await verdictIs(page, "ERROR");
  assert.equal(await mistakes(page).count(), 1);
  await page.keyboard.type(") = b");
  await mistakes(page).waitFor({ state: "detached" });
  await page.locator("[data-stale]").waitFor({ state: "detached" });
});

pageTest("the last answer can be explored, but is not exported, varied, or shown for another problem", async (page) => {
  await open(page, problem);
  await editor(page, "F").fill("g(a");
  await verdictIs(page, "ERROR");
  assert.equal(await page.getByRole("button", { name: "What if" }).count(), 0);
  await openView(page, "Rewrite systems");
  await shows(page.locator("[data-stale] .card"), "g(a) → c");
  await choose(page, "Export");
  await page.getByLabel("Format").selectOption({ label: "LaTeX" });
  await shows(page.getByRole("dialog"), "needs a problem that has an answer");
  await button(page, "Close").click();
  await page.goto(origin + problemLink("E: p = (\nF:"));
  await shows(page.locator(".headline"), "1 mistake");
  assert.equal(await page.locator("[data-stale]").count(), 0);
});

for (const settings of [
  { viewport: { width: 1280, height: 800 } },
  { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true, reducedMotion: "reduce" },
]) {
  const { width } = settings.viewport;

  pageTest(
    `the way back comes and goes without moving anything: ${width} px`,
    async (page) => {
      await open(page, problem);
      const places = await placesOf(page, ".editor:first-child");
      await choose(page, "New");
      await button(page, "Bring back my text").waitFor();
      await settled(page);
      assert.deepEqual(await placesOf(page, ".editor:first-child"), places);
      await checkAccess(page, "the notice");
      await button(page, "Dismiss").click();
      assert.deepEqual(await placesOf(page, ".editor:first-child"), places);
    },
    settings,
  );

  pageTest(
    `a pager stays under the pointer, also on a short last page: ${width} px`,
    async (page) => {
      for (const [text, view, noun] of [
        ["E: f^60(a) = b", "rules", "rules"],
        ["E: f^10(a) = b\nF: c = d", "classes", "classes"],
        ["E: f^12(a) = b\nF: c = d", "box", "boxes"],
        [`a = b\n${"a = c?\n".repeat(5)}${"f(a) = f(b)?\n".repeat(6)}`, "box", "questions"],
      ]) {
        await page.goto("about:blank");
        await open(page, text, `&view=${view}`);
        const next = button(page, `Next ${noun}`).first();
        await next.evaluate((element) => element.scrollIntoView({ block: "start" }));
        const place = await next.boundingBox();
        assert.equal(await next.getAttribute("aria-disabled"), "false", noun);
        while ((await next.getAttribute("aria-disabled")) === "false") {
          await next.click();
          await settled(page);
          assert.deepEqual(await next.boundingBox(), place, noun);
        }
      }
    },
    settings,
  );
}
