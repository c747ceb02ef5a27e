// The page inside other pages: as an iframe, and as the element.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { decodeLink, encodeLink } from "gtes-playground";
import { button, choose, editor, fileAddress, problemLink, serve, siteFile, verdictIs } from "../support/browser.mjs";
import { output, temporaryFile } from "../support/project.mjs";
import { downloaded, open, origin, pageTest, shows, textIn } from "../support/visits.mjs";

const problem = "E: a = b\nF: g(a) = c";
const embedLink = problemLink(problem, "&embed=1");
const strict = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'";

async function host(page, html) {
  const listener = `<script>messages = []; addEventListener("message", (event) => messages.push(event.data))</script>`;
  await page.goto(await serve({ "/": `<!doctype html>${listener}<input autofocus>${html}` }));
  return page.frameLocator("iframe").first();
}

/** Opens a page with the element's script, which comes from another origin. */
async function withElements(page, html) {
  const site = await serve({ "/index.html": siteFile("index.html"), "/embed.js": siteFile("embed.js") });
  await page.goto(await serve({ "/": `<!doctype html><script src="${site}/embed.js" defer></script>${html}` }));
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
    ["a", "c", "E and F together do not prove"],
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
    solutionShown: false,
    event: "answer",
    task: null,
  });
});

pageTest("an exercise in a local file gives hints in stages, and its outcome as an event", async (page) => {
  const html = `<!doctype html><script src="${fileAddress("embed.js")}" defer></script>
    <p id="score"></p><gtes-playground exercise>${problem}</gtes-playground>
    <script>addEventListener("gtes-outcome", ({ detail }) => (score.textContent = "correct: " + detail.correct))</script>`;
  await page.goto(pathToFileURL(temporaryFile("exercise.html", html)).href);
  const frame = page.frameLocator("[exercise] iframe");
  await frame.getByRole("radio", { name: "YES" }).check();
  await button(frame, "Check").click();
  await shows(page.locator("#score"), "correct: false");
  for (const [hint, text] of [
    ["Hint", "Take a side of an equation"],
    ["Another hint", "write down some terms"],
    ["Show the solution", "Proof in small steps"],
  ]) {
    assert.equal(await frame.getByText(text).count(), 0);
    await button(frame, hint).click();
    await frame.getByText(text).waitFor();
  }
});

pageTest("the attribute link gives the problem and its options, and other attributes override them", async (page) => {
  const link = `https://example.org/${encodeLink(problem, { view: "steps", theme: "dark" })}`;
  const frame = await withElements(
    page,
    `<gtes-playground link="${link}" theme="light"><em>Text</em></gtes-playground>`,
  );
  await frame.getByRole("tabpanel", { name: "Steps" }).waitFor();
  assert.equal(await textIn(frame, "F"), "g(a) = c");
  assert.equal(await frame.locator("html").getAttribute("data-theme"), "light");
  assert.equal(await page.getByRole("alert").count(), 0);
  await page.locator("gtes-playground").evaluate((element) => element.setAttribute("link", "#v1=eNpztVJI"));
  await shows(frame.getByRole("alert"), "damaged");
});

pageTest("an element passes on every field of an outcome", async (page) => {
  const frame = await withElements(page, `<gtes-playground>${problem}</gtes-playground>`);
  await page.evaluate(() => addEventListener("gtes-outcome", ({ detail }) => (globalThis.outcome = detail)));
  await frame.locator("body").evaluate(() => parent.postMessage({ subject: "gtes.outcome", later: [1] }, "*"));
  assert.deepEqual(await (await page.waitForFunction("globalThis.outcome")).jsonValue(), { later: [1] });
});

pageTest("only shows one view and nothing else, also of one system", async (page) => {
  const parts = { verdict: ".verdict", box: ".picture", proof: ".argument", rules: ".card", table: "section.classes" };
  for (const [text, view, words, expected] of [
    [problem, "box", "g(b)", ["box"]],
    [problem, "rules", "Reduced system of F", ["rules"]],
    [problem, "", "not a congruence", ["verdict", "box", "proof"]],
    ["E: f(a) = a\nF: f(b) = b", "box", "f(a)", ["box"]],
    ["E: f(a) = a", "rules", "f(a) → a", ["rules"]],
    ["E: f(a) = a", "box", "infinite", ["table"]],
    ["E: f(a) = a", "compare", "has no view", []],
    ["E: f(a) = = a", "rules", "A term is missing", ["verdict"]],
  ]) {
    await page.goto("about:blank");
    await page.goto(origin + problemLink(text, `&only=1&view=${view}`));
    await shows(page.locator(".answer"), words);
    const found = [];
    for (const [name, selector] of Object.entries(parts)) if (await page.locator(selector).count()) found.push(name);
    assert.deepEqual(found, expected, `${text}, ${view}`);
    assert.equal(await page.locator("header, footer, .cm-editor, [role=tab]").count(), 0);
  }
});

pageTest("the dialog embeds one view of one system", async (page) => {
  await open(page, problem);
  await choose(page, "Embed");
  await page.getByLabel("Systems", { exact: true }).selectOption("F alone");
  await page.getByLabel("View", { exact: true }).selectOption("Rewrite systems");
  await page.getByLabel("Show nothing else").check();
  await page.frameLocator(".preview").locator("html:not(:has(.problem)) .card").first().waitFor();
  const frame = await host(page, await editor(page, "Snippet").inputValue());
  await shows(frame.locator(".answer"), "g(a) → c");
  assert.deepEqual(await frame.locator("h2").allTextContents(), ["R(F)", "Reduced system of F"]);
});

pageTest("an element warns of what a converter left, and of nothing else", async (page) => {
  const element = (text) => `<gtes-playground>${text}</gtes-playground>`;
  const warned = [
    element("a<em>a = a, b</em>b = b"),
    element("f<sup>2(a) = f</sup>4(a)"),
    element('<span class="math inline">a = </span>b'),
    element("<h1>= a</h1>"),
    `<p>${element("\nE: a = b</p><p>F: b = c\n")}</p>`,
  ];
  const clean = [
    element("E: a = b<br>c = d<p>F: b = c</p>"),
    element("<pre><code>a*a = a, b*b = b</code></pre>"),
    element('<div><span style="color: red"><b>E</b>: a &lt; b</span></div>'),
    `<p>${element(`\n${problem}\n`)}</p>`,
    `<p>${element("a = b")}</p>`,
  ];
  await withElements(page, `<div style="height: 5000px"></div>${[...warned, ...clean].join("")}`);
  const found = [];
  for (const each of await page.locator("gtes-playground").all()) found.push(await each.getByRole("alert").isVisible());
  assert.deepEqual(found, [...warned.map(() => true), ...clean.map(() => false)]);
});

pageTest("embeds print their own answers though they never were in view, and keep no engine", async (page) => {
  const options = ["", 'only view="rules"', "exercise", 'only view="box"'];
  const elements = options.map(
    (each, index) => `<gtes-playground ${each}>E: a = b${index}\nF: g(a) = c${index}</gtes-playground>`,
  );
  await withElements(page, `<div style="height: 2000px"></div>${elements.join("")}`);
  const entries = await page.evaluate("history.length");
  await page.locator(".snapshot").nth(3).waitFor();
  await Promise.all(page.workers().map((worker) => worker.waitForEvent("close")));
  assert.equal(await page.locator("iframe").count(), 0);
  const printed = output("pdftotext", ["-raw", temporaryFile("notes.pdf", await page.pdf()), "-"]).replace(/\s/g, "");
  for (const words of ["c0=g(b0)", "g(a)→c1", "Youranswer", "g(b3)"]) assert.ok(printed.includes(words), words);
  for (const words of ["g(b2)", "replaced"]) assert.ok(!printed.includes(words), words);
  assert.equal(await page.evaluate("history.length"), entries);
});

pageTest("an embed prints all of a system with 40 lines", async (page) => {
  const equations = Array.from({ length: 40 }, (_, index) => `f(c${index}) = a`);
  const element = `<gtes-playground exercise>E:\n${equations.join("\n")}\nF: a = b</gtes-playground>`;
  await withElements(page, `<div style="height: 2000px"></div>${element}`);
  await page.locator(".snapshot").waitFor();
  const printed = output("pdftotext", ["-raw", temporaryFile("long.pdf", await page.pdf()), "-"]).replace(/\s/g, "");
  for (const equation of equations) assert.ok(printed.includes(equation.replaceAll(" ", "")), equation);
});

pageTest("an exercise offers no way to change its problem", async (page) => {
  await open(page, problem);
  await button(page, "What if E lacked a = b?").or(button(page, "What if F lacked g(a) = c?")).waitFor();
  await open(page, problem, "&exercise=1");
  await button(page, "Show the solution").click();
  await verdictIs(page, "NO");
  assert.equal(await page.getByRole("button", { name: "What if" }).count(), 0);
  await page.goto(origin + problemLink("E: f(a = b\nF:", "&exercise=1"));
  await shows(page.locator("[data-verdict=ERROR]"), "tell whoever set this exercise");
});

pageTest("an embed that is scrolled away gives up its frame, unless the reader has used it", async (page) => {
  const element = (id) => `<gtes-playground id="${id}">${problem}</gtes-playground>`;
  await withElements(page, `${element("used")}${element("idle")}<div style="height: 5000px"></div>`);
  const [used, idle] = [page.frameLocator("#used iframe"), page.frameLocator("#idle iframe")];
  await verdictIs(idle, "NO");
  await solvesAndFollowsTyping(used);
  await page.evaluate("scrollTo(0, 4000)");
  await page.locator("#idle .snapshot").waitFor();
  assert.equal(await page.locator("#idle iframe").count(), 0);
  const entries = await page.evaluate("history.length");
  await page.locator("#idle").scrollIntoViewIfNeeded();
  await solvesAndFollowsTyping(idle);
  await page.locator("#idle .snapshot").waitFor({ state: "detached" });
  assert.equal(await textIn(used, "F"), "a = b");
  assert.equal(await page.evaluate("history.length"), entries);
});

pageTest("an embed fits its slide, and hands back the keys that it does not need", async (page) => {
  const frame = await withElements(
    page,
    `<div class="reveal"><div class="slides" style="width: 960px; height: 700px"><section style="display: flow-root">
      <h2 style="height: 100px; margin-top: 80px">Title</h2><gtes-playground view="graph">${problem}</gtes-playground>
    </section></div></div>
    <script>keys = []; document.onkeydown = (event) => { keys.push(event.keyCode); event.preventDefault() }</script>`,
  );
  await frame.locator("svg").waitFor();
  await editor(frame, "E").click();
  await page.waitForFunction(() => document.querySelector("gtes-playground").offsetHeight > 430);
  assert.ok((await page.locator("section").boundingBox()).height <= 700);
  for (const key of ["ArrowLeft", "Space", "PageDown"]) await page.keyboard.press(key);
  await page.waitForFunction("keys.length > 0 && !document.activeElement.shadowRoot?.querySelector('iframe:focus')");
  await page.keyboard.press("n");
  await frame.locator(".headline").click();
  await page.keyboard.press("ArrowRight");
  await page.waitForFunction("keys.length > 2");
  assert.deepEqual(await page.evaluate("keys"), [34, 78, 39]);
  await page.locator("gtes-playground").evaluate((element) => element.setAttribute("height", "300"));
  assert.equal((await page.locator("gtes-playground").boundingBox()).height, 300);
});
