// What each view shows.
import assert from "node:assert/strict";
import { button, editor, openView, settled } from "../support/browser.mjs";
import { example, workload } from "../support/project.mjs";
import { downloaded, open, pageTest, shows } from "../support/visits.mjs";

const unary = example("correction-1-unary");

pageTest("the witness has a chain that needs both systems", async (page) => {
  await open(page, unary);
  const lines = await page.locator(".argument .chain li").allTextContents();
  assert.deepEqual(lines, ["cby F: g(a) = c", "=g(a)by E: a = b", "=g(b)"]);
  assert.deepEqual(await page.locator(".argument mark").allTextContents(), ["c", "a"]);
});

pageTest("the three rewrite systems stand side by side, and a class lights up everywhere", async (page) => {
  await open(page, unary, "&view=rules");
  assert.deepEqual(await page.locator(".card h2").allTextContents(), [
    "R(E)",
    "R(F)",
    "R(E ∪ F)",
    ...["E", "F", "E ∪ F"].map((name) => `Reduced system of ${name}`),
  ]);
  const union = page.locator(".card.of-union").first();
  assert.deepEqual(await union.locator("li").allTextContents(), ["a → [a]", "b → [a]", "c → [c]", "g([a]) → [c]"]);
  await union.locator(".class").first().hover();
  assert.deepEqual(new Set(await page.locator("[data-lit=same]").allTextContents()), new Set(["[a]"]));
  assert.ok((await page.locator("[data-lit=akin]").allTextContents()).includes("[b]"));
});

pageTest("the classes show their splits, and each has its automaton", async (page) => {
  await open(page, unary, "&view=classes");
  await shows(page.getByRole("tabpanel"), /E owns it.*F splits it into 2 classes/);
  await page.getByText("The tree automaton of [c]").click();
  await shows(page.locator("#view .fold"), "the terms of the class: c, g(a) and g(b).");
  await page.getByText("In Timbuk format").click();
  assert.match(await downloaded(page, "Download"), /Final States q1\n/);
});

pageTest("the graph marks the failing vertex, the path and the missing rule", async (page) => {
  await open(page, "E: a = b\nF: k(g(a)) = d", "&view=graph");
  await shows(page.locator(".node.failing"), /\[d\].*no owner/);
  assert.equal(await page.locator(".arc.on-path").count(), 1);
  await page.locator(".node", { hasText: "F lacks g([b])" }).click();
  await shows(page.locator(".vertex table"), /g\(\[a\]\) → \[g\(a\)\]1 of 11 of 2, short/);
  await page.getByText("In words").click();
  await shows(page.locator(".in-words"), "on the way to a missing rule");
  await button(page, "Export SVG").click();
  assert.match(await downloaded(page, "Download"), /^<svg xmlns=.*>no owner<.*<\/svg>$/s);
  await button(page.getByRole("tabpanel"), "E ∪ F").click();
  await shows(page.locator(".node.tinted"), "k(g(a))in [d]");
  assert.equal(await page.locator(".node").count(), 5);
});

pageTest("the stepper goes forward and back, plays, and follows the method", async (page) => {
  await open(page, unary, "&view=steps&method=search");
  const sentence = page.locator(".sentence");
  await shows(sentence, "4 different subterms");
  await button(page, "Forward").click();
  await shows(sentence, "a and b, by equation 1 of E");
  await button(page, "Back").click();
  await shows(sentence, "in a class of its own");
  await button(page, "Check").click();
  await button(page, "Play").click();
  await shows(sentence, "a search from here");
  await button(page, "Pause").click();
  await button(page, "Verdict").click();
  await shows(page.locator(".steps"), /So the answer is NO.*No system owns the class \[c\]/);
});

pageTest("two terms get a proof, or their reductions, or the mistake", async (page) => {
  await open(page, unary);
  await openView(page, "Try two terms");
  const panel = page.getByRole("tabpanel");
  await editor(page, "First term").fill("g(g(b))");
  await editor(page, "Second term").fill("g(c");
  await shows(panel, "Second term, column 1");
  await editor(page, "Second term").fill("g(c)");
  await shows(panel.locator(".chain"), /g\(g\(b\)\)by E: a = b.*=g\(c\)$/);
  await button(panel, "F").click();
  await page.getByText("How R(F) reduces g(c)").click();
  await shows(panel.locator(".chain"), "g(c)by c → [c]→g([c])");
});

pageTest("a huge proof opens lemma by lemma", async (page) => {
  await open(page, workload("cascade", 800).text, "&view=terms&left=c100&right=d100");
  const panel = page.getByRole("tabpanel");
  await button(panel, "by Lemma 1: c99 = d99").first().click();
  await button(panel, "by Lemma 2: c98 = d98").first().waitFor();
  assert.ok((await panel.locator(".chain li").count()) < 20);
});

pageTest("large results are paged or capped, and say so", async (page) => {
  await open(page, "E: f^1000(a) = b\nF:", "&view=rules");
  await shows(page.locator(".pager"), "1–30 of 1,002 rules");
  await button(page, "Last rules").first().click();
  await shows(page.locator(".pager"), "991–1,002 of 1,002 rules");
  await openView(page, "Classes");
  await shows(page.locator(".pager"), "1–5 of 1,001 classes");
  await openView(page, "Graph");
  await shows(page.locator(".aside"), "30 of 1,001 vertices");
  await button(page, "Draw more").click();
  await shows(page.locator(".aside"), "60 of 1,001 vertices");
  await settled(page);
  assert.equal(await page.locator(".node").count(), 60);
});
