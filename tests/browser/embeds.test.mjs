import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { decodeLink } from "gtes-playground";
import { button, choose, editor, fileAddress, problemLink, serve, siteFile, verdictIs } from "../support/browser.mjs";
import { temporaryFile } from "../support/project.mjs";
import { downloaded, open, origin, pageTest, shows, textIn } from "../support/visits.mjs";

const problem = "E: a = b\nF: g(a) = c";
const embedLink = problemLink(problem, "&embed=1");
const strict = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'";

async function host(page, html) {
  const listener = `<script>messages = []; addEventListener("message", (event) => messages.push(event.data))</script>`;
  await page.goto(await serve({ "/": `<!doctype html>${listener}<input autofocus>${html}` }));
  return page.frameLocator("iframe").first();
}

async function solvesAndFollowsTyping(scope) {
  await verdictIs(scope, "NO");
  await editor(scope, "F").fill("a = b");
  await verdictIs(scope, "YES");
}

pageTest("the dialog's snippet works on another site, and leaves its focus and history alone", async (page) => {
  await open(page, problem);
  await choose(page, "Embed");
  await verdictIs(page.frameLocator(".preview"), "NO");
  const frame = await host(page, await editor(page, "Snippet").inputValue());
  await verdictIs(frame, "NO");
  const entries = await page.evaluate("history.length");
  assert.equal(await page.evaluate("document.activeElement.tagName"), "INPUT");
  await page.waitForFunction("messages.some(({ subject, height }) => subject === 'lti.frameResize' && height > 300)");
  await solvesAndFollowsTyping(frame);
  await frame.getByRole("tab", { name: "Steps" }).click();
  await button(frame, "Forward").click();
  assert.equal(await page.evaluate("history.length"), entries);
  const full = decodeLink(await frame.getByRole("link", { name: "full gtes page" }).getAttribute("href"));
  assert.deepEqual(full, { text: "E:\na = b\nF:\na = b\n", view: "steps" });
});

pageTest("it works from a sub-folder, in a cross-origin sandbox, under a strict CSP", async (page) => {
  const site = await serve(
    { "/a/b/index.html": siteFile("index.html") },
    { "content-security-policy": `${strict}; worker-src blob:` },
  );
  const frame = await host(
    page,
    `<iframe sandbox="allow-scripts" width="900" height="300" src="${site}/a/b/index.html${embedLink}"></iframe>`,
  );
  await solvesAndFollowsTyping(frame);
  assert.equal(await frame.locator(".columns").evaluate((element) => getComputedStyle(element).display), "grid");
  assert.equal(
    await frame
      .locator(".cm-scroller")
      .first()
      .evaluate((element) => getComputedStyle(element).display),
    "flex",
  );
});

pageTest("the full page works where storage and the clipboard are blocked", async (page) => {
  const frame = await host(
    page,
    `<iframe sandbox="allow-scripts" width="1000" height="700" src="${origin}${problemLink(problem)}"></iframe>`,
  );
  await solvesAndFollowsTyping(frame);
  await button(frame, "Share").click();
  await button(frame, "Copy").click();
  await frame.getByText("The text is selected").waitFor();
});

pageTest("where no worker can start, small problems still run", async (page) => {
  await page.goto(
    (await serve({ "/": siteFile("index.html") }, { "content-security-policy": `${strict}; worker-src 'none'` })) +
      embedLink,
  );
  await solvesAndFollowsTyping(page);
  assert.equal(page.workers().length, 0);
  await editor(page, "E").fill("f^100000(a) = b");
  await shows(page.locator("[data-verdict=ERROR]"), "only small problems");
});

pageTest("an element reads markup as line ends, and can be hidden", async (page) => {
  const host = `<script src="embed.js"></script><gtes-playground hidden>E: a = a</gtes-playground>
    <gtes-playground id="shown">E: a = b<br>c = d<p>F: b = c</p></gtes-playground>`;
  await page.goto(await serve({ "/": host, "/embed.js": siteFile("embed.js"), "/index.html": siteFile("index.html") }));
  await verdictIs(page.frameLocator("#shown iframe"), "NO");
  assert.equal(await page.locator("[hidden]").isVisible(), false);
});

pageTest(
  "it runs from a file with no network, and so does a saved page",
  async (page) => {
    await page.goto(fileAddress() + problemLink(problem));
    await solvesAndFollowsTyping(page);
    await button(page, "Share").click();
    await page.goto(pathToFileURL(temporaryFile("saved.html", await downloaded(page, "Save as a page"))).href);
    await verdictIs(page, "YES");
    assert.equal(await textIn(page, "F"), "a = b");
  },
  { offline: true },
);

pageTest("elements size themselves, load in view, and heed only their own frame", async (page) => {
  const site = await serve({ "/x/index.html": siteFile("index.html"), "/x/embed.js": siteFile("embed.js") });
  const element = (id, text) => `<gtes-playground id="${id}" theme="dark">\n  ${text}\n</gtes-playground>`;
  await host(
    page,
    `<script src="${site}/x/embed.js"></script>${element("one", problem)}<div style="height: 5000px"></div>${element("two", "E: p = q F: q = r")}`,
  );
  const [first, second] = [page.frameLocator("#one iframe"), page.frameLocator("#two iframe")];
  await solvesAndFollowsTyping(first);
  assert.equal(await first.locator("html").getAttribute("data-theme"), "dark");
  assert.equal(await page.locator("#two iframe").count(), 0);
  await page.locator("#two").scrollIntoViewIfNeeded();
  await verdictIs(second, "NO");
  await shows(second.locator(".chain"), "by");
  const height = await second.locator("body").evaluate((body) => Math.ceil(body.getBoundingClientRect().height));
  await page.waitForFunction((wanted) => document.getElementById("two").offsetHeight === wanted, height);
  await first.locator("body").evaluate(() => parent.postMessage({ subject: "lti.frameResize", height: 77 }, "*"));
  await page.waitForFunction("document.getElementById('one').offsetHeight === 77");
  assert.equal(await page.locator("#two").evaluate((two) => two.offsetHeight), height);
});

pageTest("an exercise hides the answer, judges each try, and tells the host", async (page) => {
  const frame = await host(page, `<iframe width="900" height="700" src="${origin}${embedLink}&exercise=1"></iframe>`);
  await frame.getByRole("radio", { name: "YES" }).check();
  assert.equal(await frame.locator("[data-verdict], .argument, [role=tab]").count(), 0);
  await editor(frame, "E").pressSequentially("zz");
  assert.equal(await textIn(frame, "E"), "a = b");
  await button(frame, "Check").click();
  await shows(frame.locator(".feedback"), "Not yet");
  await frame.getByRole("radio", { name: "NO," }).check();
  for (const [left, right, message] of [
    ["a", "c", "E ∪ F does not equate"],
    ["a", "b", "E alone already"],
    ["g(a)", "c", "F alone already"],
    ["k(c)", "k(g(b))", "k is outside the problem’s signature"],
    ["g(c)", "g(g(b))", "Correct"],
  ]) {
    await editor(frame, "First term").fill(left);
    await editor(frame, "Second term").fill(right);
    await page.keyboard.press("Enter");
    await shows(frame.locator(".feedback"), message);
  }
  await verdictIs(frame, "NO");
  const outcome = await page.waitForFunction("messages.find((message) => message.correct)");
  const witness = { left: "g(c)", right: "g(g(b))" };
  assert.deepEqual(await outcome.jsonValue(), {
    subject: "gtes.outcome",
    correct: true,
    answer: "NO",
    witness,
    attempts: 6,
    hints: 0,
  });
});

pageTest("the sample course page gives hints in stages, and gets the outcome as an event", async (page) => {
  await page.goto(fileAddress("course.html"));
  await verdictIs(page.frameLocator("[title='Two cycles'] iframe"), "NO");
  await page.locator("[exercise]").scrollIntoViewIfNeeded();
  const frame = page.frameLocator("[exercise] iframe");
  await frame.getByRole("radio", { name: "YES" }).check();
  await button(frame, "Check").click();
  await shows(page.locator("#score"), "Keep trying");
  for (const [hint, text] of [
    ["Hint: the main case", "Main Case 1"],
    ["Hint: the classes", "No system owns the class [c]"],
    ["Show the solution", "A smallest witness"],
  ]) {
    assert.equal(await frame.getByText(text).count(), 0);
    await button(frame, hint).click();
    await frame.getByText(text).waitFor();
  }
});
