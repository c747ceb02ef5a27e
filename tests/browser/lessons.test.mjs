// The lessons: something to touch in each, a map, addresses, second tries and an end.
import assert from "node:assert/strict";
import { button, verdictIs } from "../support/browser.mjs";
import { origin, pageTest, shows, textIn } from "../support/visits.mjs";

const task = (page, id) => page.locator(`[data-task=${id}]`);

async function rewrite(form, symbol, place, step) {
  await button(form, symbol).nth(place).click();
  await button(form, step).click();
  await button(form, step).waitFor({ state: "detached" });
}

async function check(form, feedback) {
  await button(form, "Check").click();
  await shows(form.locator(".feedback"), feedback);
}

pageTest("each lesson has an address, and opens on something to click", async (page) => {
  await page.goto(`${origin}#learn=1`);
  const addresses = new Set();
  for (let lesson = 1; lesson <= 13; lesson++) {
    await page.getByRole("heading", { name: new RegExp(`^${lesson}\\. `) }).waitFor();
    const first = page.locator(".task").first();
    await first.locator(".clicking button, .help button, [data-term], [type=radio]").first().waitFor();
    assert.ok((await first.boundingBox()).y < 400, `lesson ${lesson}`);
    await page.getByRole("button", { name: /^Next: / }).click();
    addresses.add(page.url());
  }
  await page.getByRole("heading", { name: "The end" }).waitFor();
  assert.equal(addresses.size, 13);
  await page.getByRole("button", { name: "7. Orders 0 of 2" }).click();
  await task(page, "lpo").waitFor();
});

pageTest("a proof, a normal form and a witness are found by clicking alone", async (page) => {
  await page.goto(`${origin}#learn=1&lesson=step`);
  await rewrite(task(page, "step"), "f", 1, "Replace f(a) with b");
  await check(task(page, "step"), "Correct.");

  await page.goto(`${origin}#learn=1&lesson=normal-form`);
  await button(task(page, "normal-form"), "a").first().click();
  await shows(task(page, "normal-form"), "No rule has a as its left side");
  await rewrite(task(page, "normal-form"), "f", 1, "Replace f(f(a)) with a");
  await check(task(page, "normal-form"), "A rule still fits");

  await page.goto(`${origin}#learn=1&lesson=apart`);
  const apart = task(page, "apart");
  await rewrite(apart, "f", 2, "Replace f(b) with a");
  await button(apart, "f(f(f(a)))").click();
  await rewrite(apart, "f", 2, "Replace f(a) with b");
  await apart.getByRole("radio", { name: "NO," }).check();
  await check(apart, "A term with fewer symbols than f(f(a))");

  await page.goto(`${origin}#learn=1&lesson=witness`);
  const witness = task(page, "witness");
  await witness.getByRole("radio", { name: "NO," }).check();
  await button(witness.getByRole("group", { name: "The term to start from" }), "c").click();
  await rewrite(witness, "c", 1, "Replace c with g(b)");
  await rewrite(witness, "b", 1, "Replace b with f(a)");
  await check(witness, "Correct. E and F together prove c = g(f(a))");
  await page.getByText("All lessons").click();
  await page.getByRole("button", { name: "1. Terms ✓ done" }).waitFor();
});

pageTest("a solved task can be tried again, and opened in the playground", async (page) => {
  await page.goto(`${origin}#learn=1&lesson=break`);
  const form = task(page, "break");
  await form.getByRole("radio", { name: "E" }).check();
  await form.getByRole("textbox").fill("c = b");
  await check(form, "outside the problem’s signature");
  await button(form, "Show the solution").click();
  await shows(form.locator(".help"), "Proof in small steps");

  const mend = task(page, "mend");
  await mend.getByRole("radio", { name: "F" }).check();
  await mend.getByRole("textbox").fill("a = b");
  await check(mend, "Correct. Now whatever");
  await button(mend, "Try it again").click();
  await button(mend, "Check").waitFor();
  assert.equal(await mend.getByRole("textbox").inputValue(), "");
  await shows(page.locator("[data-score]"), "1 of 22");

  await button(mend, "Open in the playground").click();
  await verdictIs(page, "NO");
  assert.equal(await textIn(page, "F"), "g(a) = c");
  await page.goBack();
  await mend.waitFor();
});

pageTest("a reader who left off at the seventh of ten lessons returns to that lesson", async (page) => {
  await page.addInitScript(`localStorage.setItem("gtes.page.gtes-lessons", '{"version":1,"page":6}')`);
  await page.goto(`${origin}#learn=1`);
  await page.getByRole("heading", { name: "Two systems" }).waitFor();
});
