// Completion under an order: the fields, the steps, links, and the task.
import assert from "node:assert/strict";
import { checkAccess } from "../support/access.mjs";
import { button, field, fileAddress, problemLink, settled } from "../support/browser.mjs";
import { open, pageTest, shows } from "../support/visits.mjs";

const reducedCard = (page) => page.locator(".card", { hasText: "Reduced system" });

pageTest("the fields choose the order, and a mistake stands beside its field", async (page) => {
  await open(page, "f(a) = b", "&view=rules");
  await shows(reducedCard(page), "f(a) → b");
  await page.getByLabel("Order", { exact: true }).selectOption("KBO");
  await field(page, "Weights").fill("b=3");
  await shows(reducedCard(page), "b → f(a)");
  await field(page, "Precedence").fill("f > z");
  await shows(page.locator(".order-fields .mistake"), "z is unknown");
  assert.equal(await field(page, "Precedence").getAttribute("aria-invalid"), "true");
  await shows(page.locator(".dimmed"), "b → f(a)");
  await checkAccess(page, "a mistake in the precedence");
  await field(page, "Precedence").fill("f > b");
  await page.getByLabel("Order", { exact: true }).selectOption("LPO");
  await shows(page.getByRole("tabpanel"), /Only KBO uses this.*LPO with the precedence f > b > a.*f\(a\) → b/);
  await page.waitForURL(/order=lpo&precedence=f%20%3E%20b&weights=b%3D3/);
});

pageTest("the example's steps go by keyboard, on a phone and in the dark", async (page) => {
  await open(page);
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "Completion under an order" }).click();
  for (const sentence of ["f is above b", "g is above a", "a is above c", "Collapse."]) {
    await button(page, "Forward").press("Enter");
    await shows(page.locator(".sentence"), sentence);
  }
  const cells = await page.locator(".inferences tbody :is(th, td)").allTextContents();
  assert.deepEqual(cells, ["f(c) = b", "g(c) → a", "f(c) = b", "a → c"]);
  await checkAccess(page, "the steps");
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await settled(page);
  await checkAccess(page, "the steps on a phone");
});

pageTest("a link's order holds on the first screen too", async (page) => {
  await open(page, "f(a) = b", "&order=lpo&precedence=b%3Ef");
  await shows(reducedCard(page), "b → f(a)");
});

pageTest("a task is marked under its order", async (page) => {
  const set = '---\ngtes-set: 1\nname: s\n---\n```task reduced points=0 order=lpo precedence="b > f"\nf(a) = b\n```\n';
  await page.goto(fileAddress() + problemLink(set, "&set=1"));
  const answer = page.getByRole("textbox", { name: "One rule on each line" });
  await answer.fill("f(a) -> b");
  await button(page, "Check").click();
  await shows(page.locator(".feedback"), /points the wrong way.*b is above f/);
  await button(page, "Hint").click();
  await shows(page.locator(".help"), "Under LPO");
  await answer.fill("b -> f(a)");
  await button(page, "Check").click();
  await shows(page.locator(".feedback"), "Correct.");
  await button(page, "Show the solution").click();
  await shows(page.locator(".help"), /b → f\(a\).*Step 1 of 2/);
});
