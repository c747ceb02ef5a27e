// What a reader sees first: the verdict, four tabs, and the box.
import assert from "node:assert/strict";
import { checkAccess } from "../support/access.mjs";
import { button, choose, editor, settled, verdictIs, viewIs, viewTitles } from "../support/browser.mjs";
import { open, pageTest, shows } from "../support/visits.mjs";

const problem = "E: a = b\nF: g(a) = c";

pageTest(
  "four tabs fit one row of a phone, stand before the long answer, and work by touch",
  async (page) => {
    await open(page);
    const tabs = page.getByRole("tab");
    assert.deepEqual(await tabs.allTextContents(), ["Why", "Try", "Steps", "More"]);
    const boxes = await Promise.all((await tabs.all()).map((tab) => tab.boundingBox()));
    assert.ok(boxes.every(({ x, y, width }) => y === boxes[0].y && x + width <= 360));
    assert.ok(boxes[0].y < (await page.locator("[data-view=box]").boundingBox()).y);
    await tabs.nth(1).tap();
    await button(page, "By hand").tap();
    await shows(page.getByRole("tabpanel"), "Turn c into g(b)");
  },
  { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true },
);

pageTest("each view of a link shows what it names, in the page and in an embed", async (page) => {
  const contents = {
    box: "together prove equal to c",
    rules: "g([a]) → [c]",
    classes: "The tree automaton of [a]",
    terms: "First term",
    hand: "Turn c into g(b)",
    compare: "does not",
    intersect: "intersection",
    graph: "no owner",
    steps: "Step 1 of",
  };
  for (const embed of ["", "&embed=1"]) {
    for (const [view, title] of Object.entries(viewTitles)) {
      await open(page, problem, `&view=${view}${embed}`);
      await viewIs(page, title);
      await shows(page.getByRole("tabpanel").locator("> :not(.view-choices)"), contents[view]);
    }
  }
});

pageTest("a band joins the terms that one system proves equal, in that system's colour", async (page) => {
  await open(page, problem);
  const cells = await page.locator("[data-view=box] tbody td").evaluateAll((all) =>
    all.map((cell) => [
      cell.querySelector("button")?.textContent ?? "",
      ...[...cell.querySelectorAll(".band")].map((band) =>
        band.className
          .replace(/band|of-\d/g, "")
          .split(/\s+/)
          .join(" ")
          .trim(),
      ),
    ]),
  );
  assert.deepEqual(cells, [
    ["c", "across starts ends", "down starts"],
    [""],
    ["g(a)", "across starts", "down ends"],
    ["g(b)", "across ends", "down starts ends"],
  ]);
  const colour = (selector, property) =>
    page
      .locator(selector)
      .first()
      .evaluate((each, name) => getComputedStyle(each)[name], property);
  assert.equal(await colour(".across", "borderTopColor"), await colour(".editor.of-0 .system", "color"));
  assert.equal(await colour(".down", "borderLeftColor"), await colour(".editor.of-1 .system", "color"));
});

pageTest("no verdict has the colour of success or of failure", async (page) => {
  for (const text of [problem, "E: a = b\nF: b = a", "a = b, f(a) != f(b)", "a = b, f(a) != f(b), a != c"]) {
    await page.goto("about:blank");
    await open(page, text);
    const colours = await page
      .locator("body, .headline, .holds, .fails")
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
    assert.equal(new Set(colours).size, 1, text);
  }
});

pageTest("the example that invites a proof by hand does not print one", async (page) => {
  await open(page);
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "A proof by hand" }).click();
  await viewIs(page, "By hand");
  await settled(page);
  assert.equal(await page.locator(".chain, [data-view=box]").count(), 0);
});

pageTest("each sample in Help with a sign of logic can be typed", async (page) => {
  await open(page, "E:\nF:");
  await choose(page, "Help");
  const [ofSystems, ofFormulas] = await page.locator(".glossary").all();
  const [not, and, or, implies, iff, predicate, entailment] = await ofFormulas.locator("dt").allTextContents();
  const samples = await ofSystems.locator("dt", { hasText: /[∧≠?]/ }).allTextContents();
  assert.deepEqual(samples.join("").match(/[∧≠?]/g), ["?", "≠", "∧"]);
  await button(page, "Close").click();
  await editor(page, "E").fill(samples.join("\n"));
  await verdictIs(page, "YES");
  await choose(page, "New formula");
  await editor(page, "Formula").fill(`(${not}${predicate} ${or} q ${iff} r ${implies} q) ${and} ${entailment}`);
  await verdictIs(page, "VALID");
});

pageTest("small boxes stand side by side, with one legend and no pager, and a cut one offers more", async (page) => {
  await open(page, "E: a = b\nF: f(a) = f(b), f(c) = c");
  const boxes = page.locator("[data-view=box]");
  const places = await Promise.all((await boxes.all()).map((box) => box.boundingBox()));
  assert.deepEqual(
    places.map(({ y }) => y),
    Array(3).fill(places[0].y),
  );
  assert.equal(await page.locator(".reasons .pager").count(), 0);
  assert.deepEqual(await page.locator(".picture mark").allTextContents(), ["row", "column"]);
  await checkAccess(page, "three boxes");
  await button(page, "Show more").click();
  await button(boxes, "f(f(f(c)))").waitFor();
});

pageTest(
  "a term of the problem comes before the claim about boxes that are not drawn, or about a table",
  async (page) => {
    await open(page, "E: a = b\nF: f(a) = f(b), f(c) = c");
    await shows(
      page.locator(".argument p"),
      /^The box of f\(f\(a\)\) is not drawn.*E alone proves f\(a\) = f\(b\), so it also proves f\(f\(a\)\) = f\(f\(b\)\)\. No symbol/,
    );
    await open(page, "E: a = b\nF: a = c\nG: b = c");
    await shows(
      page.locator(".picture p"),
      /^The terms a and b have the same number under E, so E alone proves a = b\./,
    );
    await shows(page.locator(".argument p").first(), /^Take a and c: F proves them equal\. For a and b, E does\./);
    await checkAccess(page, "three systems");
  },
);

pageTest("the answer to the text's own question leads, and the union follows", async (page) => {
  await open(page, "E: a = b, f(a) = c?\nF:");
  await shows(page.locator("[data-verdict=YES] .headline"), "does not prove f(a) = c");
  assert.deepEqual(await page.locator(".answer p", { hasText: "congruence" }).allTextContents(), [
    "Only one system has equations, so the union is a congruence.",
  ]);
  await editor(page, "F").fill("f(b) = c");
  await shows(page.locator("[data-verdict=NO] .headline"), "proves f(a) = c");
  await shows(page.locator(".union"), "No, the union is not a congruence.");
});

pageTest("one answer spells a run of one symbol in one way", async (page) => {
  for (const [text, used, unused] of [
    ["E: f^2(a) = a\nF: f^3(a) = a", /(f\(){5}a/, /[²³⁴-⁹]/],
    ["E: f^3(a) = a\nF: f^5(a) = a", /f³\(a\)/, /f\(f\(a/],
  ]) {
    await page.goto("about:blank");
    await open(page, text);
    const answer = (await page.locator(".answer").textContent()).replace("f³(a) stands for f(f(f(a))).", "");
    assert.match(answer, used);
    assert.doesNotMatch(answer, unused);
  }
});
