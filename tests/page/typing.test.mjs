// The answer follows typing, also through long runs and failures.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "gtes-playground";
import {
  button,
  choose,
  editor,
  launch,
  openView,
  siteFile,
  verdictIs,
  viewIs,
  viewTitles,
} from "../support/browser.mjs";
import { example, root } from "../support/project.mjs";
import { open, origin, pageTest, shows, textIn } from "../support/visits.mjs";

// Many seconds of work for the paper's nested search.
const slow = { E: "f^200000(a) = g^200000(a)", F: "f^200000(b) = g^200000(b)" };

async function startSlowRun(page) {
  await open(page, "E: a = a\nF:", "&method=search&view=steps");
  await page.getByLabel("Give up after").selectOption("1 billion steps");
  for (const [name, text] of Object.entries(slow)) await editor(page, name).fill(text);
}

pageTest("the first screen is a solved example, from one small file", async (page) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await open(page);
  await verdictIs(page, "NO");
  assert.equal(await page.locator("[data-verdict]").getAttribute("aria-live"), "polite");
  assert.deepEqual([await textIn(page, "E"), await textIn(page, "F")], ["a = b", "g(a) = c"]);
  await shows(page.locator("[data-verdict]"), "together prove c = g(b), but neither");
  assert.deepEqual(
    requests.filter((address) => !address.startsWith("blob:")),
    [`${origin}/`],
  );
});

pageTest("the answer follows typing, through a mistake and back", async (page) => {
  await open(page, "E:\nF:\n");
  await verdictIs(page, "NONE");
  await editor(page, "E").pressSequentially("a = b");
  await editor(page, "F").pressSequentially("b = b\ng(a = c");
  await verdictIs(page, "ERROR");
  await shows(page.getByRole("list", { name: "Mistakes" }), /F, line 2, column 1.*\) is missing/);
  assert.deepEqual(await editor(page, "F").locator(".underlined-error").allTextContents(), ["g"]);
  await button(page, "F, line 2, column 1").click();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", ")"]) await page.keyboard.press(key);
  await verdictIs(page, "NO");
  await shows(page.locator(".answer"), /c = g\(b\)|g\(b\) = c/);
  await shows(page.locator(".symbols"), "a/0, b/0, g/1, c/0");
  assert.equal(await page.locator(".underlined-error").count(), 0);
});

pageTest("all mistakes show at once, and a clash shows both places", async (page) => {
  await open(page, "E:\nf(a) = b\nb = a)\nF:\nf(a,a) = b");
  await shows(page.locator("[data-verdict=ERROR]"), "2 mistakes");
  await shows(page.getByRole("list", { name: "Mistakes" }), "in E, line 1, column 1.");
  assert.deepEqual(await page.locator(".underlined-error").allTextContents(), ["f", ")", "f"]);
});

pageTest("the palette inserts at the cursor, and the signature changes the verdict", async (page) => {
  await open(page, "E: # = $\nF:");
  await editor(page, "F").click();
  for (const sign of "£≐♭") await button(page, `Insert ${sign}`).click();
  assert.equal(await textIn(page, "F"), "£≐♭");
  await shows(page.locator(".reasons"), "one more symbol, with two arguments");
  await editor(page, "Signature").fill("f/2");
  await verdictIs(page, "NO");
});

pageTest("each example opens with its verdict and its rules, and the paper's say where they depart", async (page) => {
  await open(page);
  const engine = await load();
  const files = ["ideas", "questions", "paper"].flatMap((folder) =>
    readdirSync(join(root, "web/examples", folder)).map((name) =>
      readFileSync(join(root, "web/examples", folder, name), "utf8"),
    ),
  );
  for (const [index, file] of [...files.entries()].reverse()) {
    const [title, , third] = file.replace(/^% /gm, "").split("\n");
    const { systems, union } = engine.complete(file);
    await button(page, "Examples").click();
    await page.locator(".gallery button", { has: page.getByText(title, { exact: true }) }).click();
    await shows(editor(page, "E"), /E:\s+(.*)/.exec(file)[1]);
    if (index > 0) await shows(page.locator(".example-note"), title);
    await verdictIs(page, systems.length > 1 ? engine.decide(file).verdict : "NONE");
    if (third.startsWith("view: ")) await viewIs(page, viewTitles[third.slice(6)]);
    else if (third) await shows(page.locator(".example-note"), third);
    if (!third.startsWith("view: ")) await viewIs(page, "Why");
    await openView(page, "Rewrite systems");
    await shows(page.locator("[data-view=rules]"), `${union.ruleCount} rules`);
  }
});

pageTest("systems can be added, renamed and removed", async (page) => {
  await open(page, "E: a = b\nF: a = c");
  await verdictIs(page, "NO");
  await button(page, "Add a system").click();
  await editor(page, "G").fill("b = c");
  await verdictIs(page, "YES");
  await button(page, "Rename G").click();
  await page.getByLabel("New name for G").fill("the third");
  await page.keyboard.press("Enter");
  await shows(page.locator(".question"), "E alone, F alone or the third alone");
  await button(page, "Remove the third").click();
  await verdictIs(page, "NO");
  await button(page, "Bring back my text").click();
  await verdictIs(page, "YES");
  assert.equal(await textIn(page, "the third"), "b = c");
});

pageTest("a spent budget gives MAYBE, and a larger one the answer", async (page) => {
  await open(page, example("example-3.6-completed"), "&method=pairs&view=steps");
  await page.getByLabel("Give up after").selectOption("1,000 steps");
  await shows(page.locator("[data-verdict=MAYBE]"), "budget of 1,000 steps");
  await button(page, "Search again with 100,000 steps").click();
  await verdictIs(page, "YES");
});

pageTest("a long run shows progress, can be stopped, and gives way to a newer edit", async (page) => {
  await startSlowRun(page);
  await page.getByRole("progressbar").waitFor();
  assert.equal(await page.locator("[data-verdict]").count(), 0);
  await button(page, "Stop").click();
  await page.getByText("Stopped.").waitFor();
  await button(page, "Run again").click();
  await page.getByRole("progressbar").waitFor();
  await editor(page, "E").fill("a = b");
  await editor(page, "F").fill("b = c");
  await verdictIs(page, "NO");
});

pageTest("if the worker dies, the text is kept and the page says so", async (page) => {
  // With three systems, the answer is the worker's.
  await open(page, "E: a = b\nF:\nG:");
  await page.workers()[0].evaluate("setTimeout(() => close())");
  await editor(page, "F").fill("b = c");
  await shows(page.locator("[data-verdict=ERROR]"), "stopped unexpectedly");
  assert.equal(await textIn(page, "F"), "b = c");
  await button(page, "Run again").click();
  await verdictIs(page, "NO");
});

test("a lack of memory is a message, and the text survives", async (context) => {
  const browser = await launch("--js-flags=--wasm-max-mem-pages=1024");
  context.after(() => browser.close());
  const page = await browser.newPage();
  await open(page, "E: a = b\nF:");
  await editor(page, "F").fill("f^4000000(a) = a");
  await shows(page.locator("[data-verdict=ERROR]"), "not enough memory");
  assert.equal(await textIn(page, "F"), "f^4000000(a) = a");
  await editor(page, "F").fill("b = c");
  await verdictIs(page, "NO");
});

pageTest("New does not wait for a long run, and what is typed next stays", async (page) => {
  await startSlowRun(page);
  await page.getByRole("progressbar").waitFor();
  await choose(page, "New");
  await editor(page, "E").fill("a = b");
  await editor(page, "F").fill("b = c");
  await verdictIs(page, "NO");
  assert.deepEqual([await textIn(page, "E"), await textIn(page, "F")], ["a = b", "b = c"]);
});

pageTest("a control that removes itself hands the focus on", async (page) => {
  await open(page, "E: a = b\nF: b = c\nG: a = c");
  await editor(page, "E").pressSequentially(" ");
  const removes = async (name) => {
    const control = await button(page, name).first().elementHandle();
    await control.press("Enter");
    await control.waitForElementState("hidden");
    assert.notEqual(await page.evaluate("document.activeElement.tagName"), "BODY", name);
  };
  for (const name of ["Remove G", "Dismiss"]) await removes(name);
  await choose(page, "Drafts");
  await removes("Delete");
});

pageTest("the page needs no DecompressionStream", async (page) => {
  await page.addInitScript(() => delete globalThis.DecompressionStream && delete globalThis.Worker);
  await open(page);
  await verdictIs(page, "NO");
});

pageTest("Enter keeps a line's indentation, and Backspace takes one space away", async (page) => {
  await open(page, "E: a = b\nF:");
  await editor(page, "F").pressSequentially("  g(a) = c\n");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("d = d");
  assert.equal(await textIn(page, "F"), "  g(a) = c\n d = d");
});

pageTest("a browser without exceptions in WebAssembly is told that it is too old", async (page) => {
  await page.addInitScript(() => delete WebAssembly.Tag && delete globalThis.Worker);
  await open(page);
  await shows(page.locator("[data-verdict=ERROR]"), /too old.*Safari 16.4/);
});

test("no colour needs light-dark(), which Safari 16.4 and Firefox 115 lack", () => {
  assert.ok(!siteFile("index.html").includes("light-dark("));
});

pageTest("a mistake's message goes once the mended text takes long", async (page) => {
  await open(page, "E: a = b\nF: b = c\nG: f(a) = b");
  await editor(page, "G").fill("f(a = b");
  await page.getByText("is never closed").waitFor();
  await page
    .workers()[0]
    .evaluate(
      "self.postMessage = ((post) => (report) => report.kind === 'done' || post(report))(postMessage.bind(self))",
    );
  await editor(page, "G").fill("f(a) = a");
  await button(page, "Stop").waitFor();
  assert.equal(await page.getByText("is never closed").count(), 0);
});
