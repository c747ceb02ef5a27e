// Back, and the way back to a text that was replaced.
import assert from "node:assert/strict";
import { button, choose, editor, openView, problemLink, serve, verdictIs, viewIs } from "../support/browser.mjs";
import { open, origin, pageTest, shows } from "../support/visits.mjs";

async function openExample(scope, title) {
  await button(scope, "Examples").click();
  await scope.getByText(title, { exact: true }).click();
  await shows(scope.locator(".example-note"), title);
}

pageTest("Back returns from each example and from Learn, to the text and the view", async (page) => {
  await open(page);
  await openExample(page, "Two cycles collapse");
  await page.goBack();
  await shows(editor(page, "F"), "g(a) = c");
  await editor(page, "E").fill("mine = a");
  await openView(page, "Compare");
  await openExample(page, "Systems that never meet");
  await openExample(page, "Steps side by side");
  await page.goBack();
  await shows(page.locator(".example-note"), "Systems that never meet");
  await page.goBack();
  await shows(editor(page, "E"), "mine = a");
  await viewIs(page, "Compare");
  assert.equal(await button(page, "Bring back my text").count(), 0);
  await page.getByRole("tab", { name: "Steps" }).click();
  await choose(page, "Learn");
  await page.getByRole("link", { name: "Playground" }).waitFor();
  await page.goBack();
  await shows(editor(page, "E"), "mine = a");
  await viewIs(page, "Steps");
});

pageTest("Bring back my text outlives examples, their variants and a new problem", async (page) => {
  await open(page);
  await editor(page, "E").fill("mine = a");
  for (const title of ["Two cycles collapse", "Steps side by side", "Systems that never meet"])
    await openExample(page, title);
  await page.getByRole("button", { name: "What if" }).click();
  await verdictIs(page, "NO");
  await choose(page, "New");
  await verdictIs(page, "NONE");
  await openExample(page, "Two cycles collapse");
  await button(page, "Bring back my text").click();
  await shows(editor(page, "E"), "mine = a");
});

pageTest("even the full page in a frame adds nothing to its host's history", async (page) => {
  const html = `<!doctype html><iframe width="1100" height="700" src="${origin}/${problemLink("E: p = q\nF:")}"></iframe>`;
  await page.goto(await serve({ "/": html }));
  const frame = page.frameLocator("iframe");
  await verdictIs(frame, "YES");
  const entries = await page.evaluate("history.length");
  await openExample(frame, "Two cycles collapse");
  await choose(frame, "Learn");
  await frame.getByRole("link", { name: "Playground" }).click();
  await verdictIs(frame, "NO");
  assert.equal(await page.evaluate("history.length"), entries);
  await choose(frame, "Share");
  await shows(frame.getByRole("dialog"), "If this site saves no file");
});

pageTest("an embed never writes history, and the full page works where it cannot", async (page) => {
  await page.addInitScript(() => {
    globalThis.writes = 0;
    history.pushState = history.replaceState = () => {
      globalThis.writes++;
      throw new DOMException("Not here.", "SecurityError");
    };
  });
  await page.clock.install();
  await open(page, "E: a = b\nF: g(a) = c", "&embed=1");
  await page.getByRole("button", { name: "What if" }).click();
  await verdictIs(page, "YES");
  await editor(page, "E").fill("p = q");
  await openView(page, "Graph");
  await page.clock.runFor(5000);
  assert.equal(await page.evaluate("writes"), 0);

  await page.goto("about:blank");
  await open(page, "E: mine = a\nF:");
  await openExample(page, "Two cycles collapse");
  await button(page, "Bring back my text").click();
  await shows(editor(page, "E"), "mine = a");
  assert.ok((await page.evaluate("writes")) > 0);
});
