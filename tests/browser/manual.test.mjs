// The manual as a site, published under a sub-path.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { marked } from "marked";
import { checkAccess } from "../support/access.mjs";
import { button, choose, editor, fileAddress, serve, siteFile, verdictIs } from "../support/browser.mjs";
import { liveExamples, markdownOf, pages } from "../support/manual.mjs";
import { root } from "../support/project.mjs";
import { open, pageTest, paste, shows } from "../support/visits.mjs";

const folder = join(root, "dist/site");
const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
const files = Object.fromEntries(names.map((name) => [`/course/gtes/${name}`, readFileSync(join(folder, name))]));
const site = `${await serve(files)}/course/gtes/`;

const addressOf = (page) =>
  `${site}manual/${page.replace("CONTRIBUTING", "contributors/contributing").replace(/^docs\/|\.md$/g, "")}.html`;
const heading = (page, name) => page.getByRole("heading", { name }).first();

/** A test that also fails on a request which leaves the site or finds nothing. */
function siteTest(title, body, settings) {
  const watched = async (page) => {
    const strays = [];
    const isOutside = ({ href, protocol }) => protocol.startsWith("http") && !href.startsWith(site);
    await page.context().route(isOutside, (route) => {
      strays.push(route.request().url());
      return route.abort();
    });
    page.context().on("response", (response) => response.status() >= 400 && strays.push(response.url()));
    await body(page);
    assert.deepEqual(strays, []);
  };
  pageTest(title, watched, settings);
}

function assertExists(address) {
  const { pathname, hash } = new URL(address);
  assert.ok(pathname in files, address);
  if (hash) assert.ok(files[pathname].includes(`id="${decodeURI(hash.slice(1))}"`), address);
}

async function manualFromHelp(page, address) {
  await page.goto(address);
  await choose(page, "Help");
  const opened = page.waitForEvent("popup");
  await page.getByRole("link", { name: "Read the manual" }).click();
  return opened;
}

siteTest("Help leads to the tutorial, and its navigation to each page and back to the playground", async (page) => {
  const manual = await manualFromHelp(page, `${site}index.html`);
  await heading(manual, "Tutorial").waitFor();
  const links = manual.getByRole("navigation", { name: "Navigation", exact: true }).getByRole("link");
  const listed = await links.evaluateAll((all) => all.map(({ href }) => href));
  for (const each of pages) assert.ok(listed.includes(addressOf(each)), each);
  await links.filter({ hasText: "Problem sets" }).click();
  await heading(manual, "From nothing to marked homework").waitFor();
  await manual.getByRole("link", { name: "Open the playground" }).click();
  await verdictIs(manual, "NO");
});

pageTest("Help opens the tutorial from a disk too, with live examples", async (page) => {
  const manual = await manualFromHelp(page, fileAddress());
  const example = manual.locator("gtes-playground").first();
  await example.scrollIntoViewIfNeeded();
  await verdictIs(example.frameLocator("iframe"), "YES");
});

pageTest("without the manual's folder, Help's link says where the manual is", async (page) => {
  const origin = await serve({ "/index.html": siteFile("index.html"), "/manual.html": siteFile("manual.html") });
  await (await manualFromHelp(page, `${origin}/index.html`)).getByText("as Markdown in the folder docs").waitFor();
});

siteTest("each page says what its Markdown says, and each link and anchor leads somewhere", async (page) => {
  for (const each of pages) {
    await page.goto(addressOf(each));
    const links = await page.locator("a[href]").evaluateAll((all) => all.map(({ href }) => href));
    for (const link of links.filter((href) => !href.startsWith("https:"))) assertExists(link);

    // marked reads Markdown as GitHub does, and MkDocs differs from both in places.
    const [shown, written] = await page.evaluate(
      (texts) =>
        texts.map((text) => {
          const { body } = new DOMParser().parseFromString(text, "text/html");
          const blocks = (body.querySelector("article") ?? body).querySelectorAll(
            "h1, h2, h3, li, th, td, p:not(li p)",
          );
          return [...blocks].map(({ textContent }) => textContent.replace("¶", "").replace(/\s/g, ""));
        }),
      [String(files[new URL(addressOf(each)).pathname]), marked.parse(markdownOf(each))],
    );
    assert.deepEqual(shown, written, each);
  }
});

siteTest("the README's links lead somewhere, and a source file shows as text", async (page) => {
  for (const [, path, hash = ""] of markdownOf("README.md").matchAll(/\]\((?!https:)([^)#]+)(#[^)]*)?\)/g)) {
    assert.ok(existsSync(join(root, path)), path);
    if (pages.includes(path)) assertExists(addressOf(path) + hash);
  }
  await page.goto(addressOf("docs/students/format.md"));
  await page.getByRole("link", { name: "spellings.cpp" }).click();
  await shows(page.locator("pre"), "≐");
});

siteTest("the search finds a section", async (page) => {
  await page.goto(addressOf("docs/students/page.md"));
  await page.getByRole("textbox", { name: "Search" }).pressSequentially("sunflower");
  await page.getByRole("search").getByRole("heading", { name: "Why it ends" }).click();
  await page.waitForURL(`${addressOf("docs/students/many-systems.md")}#why-it-ends-and-how-soon`);
});

siteTest("each released anchor of manual.html leads to its section", async (page) => {
  const renamed = {
    "embedding-a-formula": "the-element",
    "links-stored-forms": "problems",
    "page-for-scripts-that-drive-the-page": "driving-the-page",
    "page-passing-it-on": "links",
    "teaching-marks": "the-table-of-marks",
    "teaching-stored-forms": "hand-ins-and-work-on-tasks",
  };
  // Visits to all of them would take long, so the script alone gives their addresses.
  const script = /<script>(.*)<\/script>/s.exec(siteFile("manual.html"))[1];
  for (const anchor of markdownOf("tests/cases/manual-anchors.txt").trim().split("\n")) {
    let target;
    const location = { hash: `#${anchor}`, replace: (address) => (target = new URL(address, site)) };
    runInNewContext(`${script}; goOn();`, { location });
    assertExists(target);
    const [, oldPage, section] = /^(many-systems|\w+)-?(.*)/.exec(anchor);
    assert.equal(target.hash.slice(1), renamed[anchor] ?? section, anchor);
    if (!section) assert.ok(target.pathname.endsWith(`/${oldPage}.html`), anchor);
  }
  for (const [anchor, title] of [
    ["format-the-grammar", "The grammar"],
    ["teaching", "Problem sets"],
    ["none", "Tutorial"],
  ]) {
    await page.goto(`${site}manual.html#${anchor}`, { waitUntil: "commit" });
    await page.waitForURL(`${site}manual/**`);
    const { y } = await heading(page, title).boundingBox();
    assert.ok(y > 0 && y < 200, `${title} is at ${y}`);
  }
});

siteTest("each live example reaches the verdict that the tutorial claims, also after its edits", async (page) => {
  await page.goto(addressOf("docs/index.md"));
  assert.equal(await page.locator("gtes-playground").count(), liveExamples.length);
  const edits = {
    "A proof": ["E", () => "a = b, f(a) = c\na = c?"],
    "A formula": ["Formula", (text) => text.replace(/.*\n/, "")],
  };
  for (const { title, problem, verdicts } of liveExamples) {
    const element = page.locator(`gtes-playground[title="${title}"]`);
    await element.scrollIntoViewIfNeeded();
    const frame = element.frameLocator("iframe");
    if ((await element.getAttribute("view")) === "steps") {
      await frame.getByText("Let me try").waitFor();
      await frame.getByText("›", { exact: true }).click();
      await frame.getByText("Merge the classes of a and b").first().waitFor();
      await button(frame, "Answer").click();
      await frame.getByText("f(b) and c share a class").first().waitFor();
    } else await verdictIs(frame, verdicts[0]);
    assert.equal(await element.locator("[role=alert]").textContent(), "");
    if (verdicts.length === 1) continue;
    const [name, edit] = edits[title];
    await editor(frame, name).fill(edit(problem));
    await verdictIs(frame, verdicts[1]);
  }
});

pageTest("each example reaches that verdict too if it is pasted, as the tutorial says", async (page) => {
  await open(page);
  for (const { problem, verdicts } of liveExamples) {
    await choose(page, "New");
    await paste(page, "E", problem);
    // Two empty systems have the verdict YES too.
    await shows(page.getByRole("tabpanel"), "f(b)");
    await verdictIs(page, verdicts[0]);
  }
});

for (const colorScheme of ["light", "dark"]) {
  siteTest(
    `the pages are accessible on a phone, in ${colorScheme} mode`,
    async (page) => {
      for (const each of ["docs/index.md", "docs/students/format.md", "CONTRIBUTING.md"]) {
        await page.goto(addressOf(each));
        await checkAccess(page, each);
      }
      const background = await page.evaluate("getComputedStyle(document.body).backgroundColor");
      assert.equal(parseInt(background.slice(4)) < 128, colorScheme === "dark");
    },
    { colorScheme, viewport: { width: 360, height: 640 } },
  );
}
