// The snippets of the manual, built by real site generators into a sub-page, and opened.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { choose, editor, serve, siteFile, verdictIs } from "../support/browser.mjs";
import { codeBlocks, output, temporaryFolder } from "../support/project.mjs";
import { open, pageTest, shows, textIn } from "../support/visits.mjs";

// Markdown would take the carets for a superscript.
const problem = "E: f^2(a) = f^4(a)\nF: f^3(a) = a";
const blocks = codeBlocks("docs/lecturers/embedding.md");
const manual = readFileSync(new URL("../../docs/lecturers/embedding.md", import.meta.url), "utf8");

const documented = {
  MkDocs: blocks.find(({ code }) => code.startsWith("<div>")).code,
  pandoc: /^````\w*\n(```\{=html\}.*?)^````$/ms.exec(manual)[1],
  Sphinx: blocks.find(({ language }) => language === "rst").code,
};

const build = {
  MkDocs(markdown) {
    const folder = temporaryFolder();
    mkdirSync(join(folder, "docs/week"), { recursive: true });
    writeFileSync(join(folder, "docs/week/one.md"), markdown);
    writeFileSync(join(folder, "mkdocs.yml"), "site_name: Notes\ntheme: { name: mkdocs, highlightjs: false }\n");
    output("mkdocs", ["build", "--quiet"], { cwd: folder });
    return readFileSync(join(folder, "site/week/one/index.html"), "utf8");
  },
  pandoc: (markdown) => output("pandoc", ["--standalone", "--metadata=title:Notes"], { input: markdown }),
};

pageTest("the Embed dialog writes the snippets of the manual", async (page) => {
  await open(page, problem);
  await choose(page, "Embed");
  await editor(page, "Address of gtes").fill("/gtes/index.html");
  for (const [host, snippet] of Object.entries(documented)) {
    await page.getByLabel("For", { exact: true }).selectOption(host);
    assert.equal(`${await editor(page, "Snippet").inputValue()}\n`, snippet);
  }
});

for (const host of Object.keys(build)) {
  pageTest(`${host} leaves its snippet whole, and an element whose text it changed says so`, async (page) => {
    const changed = ["E: a*a = a, b*b = b", "E: a = b\n\nF: b = c"].map(
      (text) => `<gtes-playground class="changed">\n${text}\n</gtes-playground>`,
    );
    const site = await serve({
      "/week/one/": build[host](["# Week one", documented[host], ...changed, "The end."].join("\n\n")),
      "/gtes/index.html": siteFile("index.html"),
      "/gtes/embed.js": siteFile("embed.js"),
    });
    await page.route(
      ({ origin }) => origin !== site,
      (route) => route.abort(),
    );
    await page.goto(`${site}/week/one/`);
    const frame = page.frameLocator("[link] iframe");
    await verdictIs(frame, "NO");
    assert.equal(await textIn(frame, "E"), "f^2(a) = f^4(a)");
    await shows(page.locator(".changed").first().getByRole("alert"), "markup <em>");
    await shows(page.locator(".changed").last().getByRole("alert"), "cut off");
  });
}
