// Links, the address and drafts.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { decodeLink, encodeLink } from "gtes-playground";
import { button, choose, editor, openFiles, problemLink, verdictIs, viewIs } from "../support/browser.mjs";
import { cases, temporaryFile, workload } from "../support/project.mjs";
import { downloaded, open, origin, pageTest, shows, textIn } from "../support/visits.mjs";

async function sharedLink(page) {
  await button(page, "Share").click();
  return editor(page, "Link").inputValue();
}

pageTest("Share restores the exact text and the view", async (page) => {
  const text = "% Mine\nE = {  a ≐ b }  // so\nF:\n\tg(a) = c";
  await open(page, text, "&view=graph");
  const link = await sharedLink(page);
  assert.equal(decodeLink(link).text, text);
  const other = await page.context().newPage();
  await other.goto(link);
  await viewIs(other, "Graph");
  assert.equal(await sharedLink(other), link);
});

pageTest("a frozen link and a stored draft still open", async (page) => {
  await page.addInitScript(() =>
    localStorage.setItem("gtes.draft.old", '{"version":1,"text":"E: old = one\\nF:","savedAt":1}'),
  );
  await page.goto(origin + cases("links")[1].link);
  await verdictIs(page, "NO");
  assert.equal(await editor(page, "First term").inputValue(), "f(a)");
  await choose(page, "Drafts");
  await page.getByText("old = one").click();
  await shows(editor(page, "E"), "old = one");
});

pageTest("the address follows the work without filling the history, and a reload loses nothing", async (page) => {
  await open(page, "E: a = b\nF:");
  const entries = await page.evaluate("history.length");
  await editor(page, "F").pressSequentially("g(a) = c");
  await page.waitForURL((address) => decodeLink(address.hash).text === "E:\na = b\nF:\ng(a) = c\n");
  assert.equal(await page.evaluate("history.length"), entries);
  // The reload is slower than the address, which must not cut it short.
  await page.route(`${origin}/`, (route) => setTimeout(() => route.continue(), 800));
  await page.keyboard.type(", f(");
  await page.reload();
  await verdictIs(page, "ERROR");
  assert.equal(await textIn(page, "F"), "g(a) = c, f(");
});

pageTest("the address still follows the work if the page stays after all", async (page) => {
  await open(page, "E: a = b\nF:");
  await editor(page, "F").pressSequentially("q = r");
  await page.evaluate("dispatchEvent(new Event('beforeunload'))");
  await page.waitForURL((address) => decodeLink(address.hash).text === "E:\na = b\nF:\nq = r\n");
});

pageTest("an example or a link that replaces typing leaves a way back", async (page) => {
  await open(page);
  await editor(page, "E").fill("mine = a");
  await button(page, "Examples").click();
  await page.locator(".gallery button").first().click();
  await button(page, "Bring back my text").click();
  await shows(editor(page, "E"), "mine = a");
  await page.goto(origin + problemLink("E: theirs = a\nF:"));
  await shows(editor(page, "E"), "theirs = a");
  await page.goBack();
  await shows(editor(page, "E"), "mine = a");
});

pageTest("a damaged link gets a message, and no other problem", async (page) => {
  const link = encodeLink("E: a = b\nF: b = c");
  for (const [fragment, message] of [
    [link.slice(0, -3), "damaged"],
    [link.replace("v1", "v2"), "newer version"],
  ]) {
    await page.goto(origin + fragment);
    await shows(page.getByRole("alert"), message);
    assert.equal(await page.getByRole("textbox").count(), 0);
  }
  await choose(page, "New");
  await editor(page, "F").waitFor();
  assert.equal(await page.getByRole("alert").count(), 0);
});

pageTest("a long link comes with a warning and the file", async (page) => {
  const { text } = workload("scattered", 4000);
  await open(page, text);
  await button(page, "Share").click();
  await page.getByText("too long for many chat programs").waitFor();
  assert.equal(await downloaded(page, "Download the file"), text);
});

pageTest("Share and Embed make no link that is longer than browsers open", async (page) => {
  const noise = createHash("shake256", { outputLength: 9e5 })
    .digest("base64")
    .replace(/.{1,90}/g, "% $&\n");
  const text = `${noise}E: a = b\nF: b = c\n`;
  await open(page, "E: a = b\nF:");
  await openFiles(page, temporaryFile("noise.gtes", text));
  await verdictIs(page, "NO");
  for (const name of ["Share", "Embed"]) {
    await choose(page, name);
    await shows(page.getByRole("dialog"), "longer than browsers open");
    assert.equal(await page.getByRole("dialog").getByRole("textbox").count(), 0);
    assert.ok((await downloaded(page, "Download the file")) === text);
    await button(page, "Close").click();
  }
});

pageTest("Escape closes the Embed dialog, also from inside its preview", async (page) => {
  await open(page, "E: a = b\nF: b = c");
  await choose(page, "Embed");
  await editor(page.frameLocator(".preview"), "E").click();
  await page.keyboard.down("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
});

pageTest("a duplicated tab and its original each keep their own text", async (page) => {
  await open(page, "E: a = b\nF:");
  await editor(page, "F").fill("shared = a");
  // A window that a page opens gets a copy of its session storage, as a duplicate does.
  const opened = page.waitForEvent("popup");
  await page.evaluate("void open(location.href)");
  const twin = await opened;
  await shows(editor(twin, "F"), "shared = a");
  await twin.evaluate((state) => history.replaceState(state, ""), await page.evaluate("history.state"));
  await editor(page, "F").fill("original = a");
  await twin.reload();
  await shows(editor(twin, "F"), "shared = a");
  await editor(twin, "F").fill("twin = a");
  await page.reload();
  await shows(editor(page, "F"), "original = a");
});
