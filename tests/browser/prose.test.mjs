// A lecturer's prose in the page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encodeLink } from "gtes-playground";
import { checkAccess } from "../support/access.mjs";
import { root } from "../support/project.mjs";
import { origin, pageTest, shows } from "../support/visits.mjs";

const set = readFileSync(join(root, "tests/cases/prose.md"), "utf8");
const addressOf = (text) => origin + encodeLink(text, { set: true, student: "ada" });

pageTest(
  "prose has mathematics, links, lists and tables, and runs nothing",
  async (page) => {
    const requests = [];
    page.on("request", (request) => request.url().startsWith("http") && requests.push(request.url()));
    await page.goto(addressOf(`${set}\n[a](javascript:alert(1)) [b](&#106;avascript:alert(1)) <javascript:alert(1)>`));
    await page.locator("h1 math").waitFor();
    const prose = page.locator(".prose");
    const texts = (selector) => prose.locator(selector).allTextContents();
    assert.deepEqual([await texts("em"), await texts("strong")], [["emphasis"], ["strong"]]);
    assert.deepEqual(await texts("h2, h3"), ["Classes", "Your turn"]);
    assert.deepEqual(await texts("tbody td"), ["f(a)", "2", "one", "a", "1", ""]);
    assert.deepEqual(await prose.locator("ol").evaluateAll((lists) => lists.map((each) => each.start)), [3, 1, 2]);
    assert.deepEqual(await prose.locator("a").evaluateAll((links) => links.map((each) => each.href)), [
      "https://example.org/a_b?c=1&d=2#e",
      "https://example.org/~x",
      "https://example.org/notes",
    ]);
    assert.deepEqual([await prose.locator("math").count(), await prose.locator(".displayed mtr").count()], [7, 2]);
    await shows(prose.locator("mtr"), /^\[t\]/);
    await shows(prose, "a*b*c, f(a)*(b*c), x_1 and y_2 — for $5 or $6.");
    await shows(prose, "Neither <b>HTML</b> nor <script>alert(1)</script>");
    await shows(prose, "[a](javascript:alert(1))");
    assert.equal(await prose.locator("b, script, img").count(), 0);
    assert.equal(await page.getByText("Not for students").count(), 0);
    assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
    await checkAccess(page, "prose");
    assert.deepEqual(requests, [`${origin}/`]);
  },
  { viewport: { width: 360, height: 800 } },
);

pageTest("a set without mathematics does not run the script that sets it", async (page) => {
  const hasRun = () =>
    page.evaluate("[...document.querySelectorAll('style')].some((each) => each.textContent.includes('tml-'))");
  await page.goto(addressOf(set.replace("gtes-set: 2", "gtes-set: 1").replace("```haskell", "```")));
  await shows(page.locator(".prose"), "[one by name][notes]");
  assert.equal(await hasRun(), false);
  await page.goto(addressOf(set));
  await page.locator("h1 math").waitFor();
  assert.equal(await hasRun(), true);
});
