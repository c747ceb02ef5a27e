// Every view is accessible: by axe, by keyboard, and on paper.
import assert from "node:assert/strict";
import { button, choose, editor, openView, settled, verdictIs } from "../support/browser.mjs";
import { checkAccess } from "../support/access.mjs";
import { example } from "../support/project.mjs";
import { open, pageTest, shows } from "../support/visits.mjs";

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  pageTest(
    `no view has an axe violation or scrolls sideways: ${colorScheme}, ${width} px`,
    async (page) => {
      await open(page, example("example-3.5"), "&left=f(%23,%23)&right=%23");
      for (const tab of [
        "Why",
        "Rewrite systems",
        "Classes",
        "Graph",
        "Steps",
        "Try two terms",
        "By hand",
        "Compare",
        "Intersection",
      ]) {
        await openView(page, tab);
        if (tab === "Classes") await page.getByText("The tree automaton of").first().click();
        await settled(page);
        await checkAccess(page, tab);
      }
      for (const dialog of ["Examples", "Drafts", "Export", "Embed", "Share", "Help"]) {
        await choose(page, dialog);
        await checkAccess(page, dialog);
        await button(page, "Close").click();
      }
      await editor(page, "E").fill("f(x");
      await verdictIs(page, "ERROR");
      await page.getByRole("list", { name: "Mistakes" }).waitFor();
      await openView(page, "Why");
      await checkAccess(page, "a mistake");
      await choose(page, "New");
      await button(page, "Bring back my text").waitFor();
      await settled(page);
      await checkAccess(page, "the way back");
      await open(page, example("example-3.8"), "&embed=1&exercise=1");
      await page.getByRole("radio", { name: "NO," }).check();
      await button(page, "Hint").click();
      await page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
      await checkAccess(page, "an embedded exercise");
    },
    { colorScheme, viewport: { width, height: 800 } },
  );
}

pageTest("the keyboard reaches everything, and no editor traps it", async (page) => {
  await open(page, example("correction-1-unary"));
  const focused = () => page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent");
  const stops = [];
  while (stops.at(-1) !== "Why" && stops.length < 40) {
    await page.keyboard.press("Tab");
    stops.push(await focused());
  }
  assert.deepEqual(
    ["Share", "E", "F", "Signature", "Special signs", "Why"].filter((stop) => !stops.includes(stop)),
    [],
  );
  const tabs = [];
  for (const key of ["ArrowRight", "End", "ArrowLeft", "Home", "ArrowLeft", "Tab", "Tab"]) {
    await page.keyboard.press(key);
    tabs.push(await focused());
  }
  assert.deepEqual(tabs, ["Try", "More", "Steps", "Why", "More", "Rewrite systems", "Classes"]);
  await button(page, "Graph").press("Enter");
  await page.getByRole("button", { name: /^\[a\]; E owns it/ }).press("Enter");
  await shows(page.locator(".vertex h2"), "[a]");
  await button(page, "Help").press("Enter");
  await page.getByRole("dialog").press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  assert.equal(await focused(), "Help");
});

pageTest(
  "print keeps the problem and the answer, on white, without the controls",
  async (page) => {
    await open(page, example("example-3.8"));
    await page.emulateMedia({ media: "print" });
    const visible = [editor(page, "E"), page.locator(".argument"), button(page, "Share")].map((each) =>
      each.isVisible(),
    );
    assert.deepEqual(await Promise.all(visible), [true, true, false]);
    assert.equal(await page.evaluate("getComputedStyle(document.body).color"), "rgb(31, 34, 39)");
  },
  { colorScheme: "dark" },
);
