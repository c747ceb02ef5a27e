// A formula in the page: getting to its editor, its answer and steps, and passing it on.
import assert from "node:assert/strict";
import { checkAccess } from "../support/access.mjs";
import { button, choose, editor, openFiles, settled, verdictIs, viewIs } from "../support/browser.mjs";
import { temporaryFile } from "../support/project.mjs";
import { open, origin, pageTest, paste, shows, textIn } from "../support/visits.mjs";

const byCases = "a = b ∨ a = c\nd = d\nf(a) ≠ f(b)\nf(a) ≠ f(c)";
const marked = (page) => page.locator(".underlined-core");

// One pigeon more than holes. A search by resolution needs exponentially many steps for it.
function pigeons(holes) {
  const numbers = (count) => Array.from({ length: count }, (_, index) => index);
  const somewhere = numbers(holes + 1).map((bird) =>
    numbers(holes)
      .map((hole) => `p${bird}h${hole}`)
      .join(" ∨ "),
  );
  const alone = numbers(holes).flatMap((hole) =>
    numbers(holes + 1).flatMap((bird) => numbers(bird).map((other) => `¬p${bird}h${hole} ∨ ¬p${other}h${hole}`)),
  );
  return [...somewhere, ...alone].join("\n");
}

pageTest("a new formula gets each verdict as it is typed, and survives a reload", async (page) => {
  await open(page);
  await choose(page, "New formula");
  await shows(page.locator(".headline"), "Type a formula to begin.");
  assert.equal(await page.getByRole("textbox").count(), 1);
  await editor(page, "Formula").fill("a = b -> f(a) = f(b)");
  await verdictIs(page, "VALID");
  await shows(page.locator(".formula"), "a = b → f(a) = f(b)");
  await editor(page, "Formula").fill("a = b, f(a) != f(b)");
  await verdictIs(page, "UNSATISFIABLE");
  await editor(page, "Formula").fill("a = b ");
  await editor(page, "Formula").press("End");
  await button(page, "Insert ∨").click();
  await verdictIs(page, "ERROR");
  await page.keyboard.type(" p(a)");
  await verdictIs(page, "SATISFIABLE");
  await page.reload();
  await verdictIs(page, "SATISFIABLE");
  assert.equal(await textIn(page, "Formula"), "a = b ∨ p(a)");

  await choose(page, "New");
  await editor(page, "E").waitFor();
  await choose(page, "Drafts");
  await page.getByRole("button", { name: "a = b ∨ p(a)" }).click();
  await verdictIs(page, "SATISFIABLE");
});

pageTest("a formula that is pasted or opened gets its editor, and systems get theirs back", async (page) => {
  await open(page, "E: mine = a\nF:");
  await paste(page, "E", byCases);
  await verdictIs(page, "UNSATISFIABLE");
  assert.equal(await textIn(page, "Formula"), byCases);
  await button(page, "Bring back my text").click();
  await shows(editor(page, "E"), "mine = a");
  await openFiles(page, temporaryFile("formula.txt", "p ∨ ¬p"));
  await verdictIs(page, "VALID");
  await editor(page, "Formula").press("Control+a");
  await paste(page, "Formula", "E: a = b\nF: g(a) = c");
  await verdictIs(page, "NO");
});

pageTest("a formula in a system's editor gets a button, which loses no text", async (page) => {
  await open(page, "% mine\nsignature: h/2\nE:\nF: f(a) = c");
  await editor(page, "E").click();
  await page.keyboard.type("a = b or a = c");
  await button(page, "Solve E as a formula").click();
  await verdictIs(page, "SATISFIABLE");
  assert.equal(await textIn(page, "Formula"), "% mine\n% h/2\na = b or a = c");
  await button(page, "Bring back my text").click();
  await button(page, "Solve all systems as one formula").click();
  await verdictIs(page, "SATISFIABLE");
  assert.equal(await textIn(page, "Formula"), "% mine\n% h/2\na = b or a = c\nf(a) = c");
});

for (const [name, settings] of Object.entries({
  "on a desk": {},
  "on a phone in the dark": { viewport: { width: 360, height: 700 }, colorScheme: "dark" },
})) {
  pageTest(
    `a core, a model and the steps can be read ${name}`,
    async (page) => {
      await open(page, byCases, "&view=solve");
      await marked(page).first().waitFor();
      assert.deepEqual(await marked(page).allTextContents(), ["a = b ∨ a = c", "f(a) ≠ f(b)", "f(a) ≠ f(c)"]);
      await shows(page.locator(".case"), "Case 2: a = c");
      const colourOf = (selector) => page.locator(selector).evaluate((element) => getComputedStyle(element).color);
      assert.equal(await colourOf(".headline"), await colourOf("body"));
      await checkAccess(page, "a proof");
      await page.getByRole("tab", { name: "Steps" }).click();
      await button(page, "Answer").click();
      await shows(page.locator(".sentence"), "unsatisfiable");
      await settled(page);
      await checkAccess(page, "the steps");
      await page.getByRole("tab", { name: "Why" }).click();
      await editor(page, "Formula").fill("f(a) = f(b) ∧ (p(a) → ¬p(b))");
      await verdictIs(page, "SATISFIABLE");
      assert.equal(await marked(page).count(), 0);
      await page.getByText("What makes it false?").click();
      await page.locator(".fold [data-view=dag]").waitFor();
      await settled(page);
      await checkAccess(page, "a model");
    },
    settings,
  );
}

pageTest("the graph follows the search, jumps back included, and its nodes stay in place", async (page) => {
  await open(page);
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "DPLL(T), step by step" }).click();
  await viewIs(page, "Steps");
  await settled(page);
  const read = (name) =>
    page
      .locator("[data-view=dag] [data-term]")
      .evaluateAll((all, key) => all.map((each) => each.getAttribute(key)), name);
  const places = await read("transform");
  let [classCount, jumps] = [places.length, 0];
  for (let step = 2; !(await page.locator(".sentence").textContent()).includes("So the formula is"); step++) {
    await button(page, "Forward").click();
    await shows(page.locator(".stepper"), `Step ${step} of`);
    const now = new Set(await read("data-class")).size;
    const isJump = (await page.locator(".sentence").textContent()).startsWith("Jump back");
    assert.equal(now > classCount, isJump);
    assert.deepEqual(await read("transform"), places);
    [classCount, jumps] = [now, jumps + Number(isJump)];
  }
  assert.ok(jumps > 0);
});

pageTest("each example of a formula opens with its verdict", async (page) => {
  await open(page);
  const verdicts = ["VALID", "SATISFIABLE", "UNSATISFIABLE", "UNSATISFIABLE", "VALID"];
  for (const [index, verdict] of verdicts.entries()) {
    await button(page, "Examples").click();
    await page.locator("section:has(> h3:text-is('Formulas')) button").nth(index).click();
    await page.locator("dialog").waitFor({ state: "detached" });
    await settled(page);
    await verdictIs(page, verdict);
  }
});

pageTest("a spent budget can be raised, and the long search stopped", async (page) => {
  const text = pigeons(13);
  await page.goto(`${origin}#problem=${encodeURIComponent(text)}&view=solve`);
  await page.locator("[data-verdict=MAYBE]").waitFor({ timeout: 120_000 });
  await button(page, "Search again with 1 billion steps").click();
  await button(page, "Stop").click();
  await page.getByText("Stopped.").waitFor();
  assert.equal(await page.locator(".verdict").isVisible(), false);
  await checkAccess(page, "a stopped search");
  await choose(page, "Export");
  assert.equal(await editor(page, "Exported text").inputValue(), text);
});

pageTest("an outdated view turns grey, and can still be read", async (page) => {
  await open(page, byCases, "&view=search");
  await page
    .workers()[0]
    .evaluate(
      "self.postMessage = ((post) => (report) => report.kind === 'done' || post(report))(postMessage.bind(self))",
    );
  await button(page, "Forward").click();
  await page.waitForFunction("getComputedStyle(document.querySelector('.result[aria-busy=true]')).filter !== 'none'");
  await checkAccess(page, "an outdated view");
});

pageTest("a formula is shared, embedded and set as an exercise", async (page) => {
  await open(page, byCases, "&view=solve");
  await choose(page, "Embed");
  const preview = page.frameLocator(".preview");
  await verdictIs(preview, "UNSATISFIABLE");
  await page.getByLabel("View", { exact: true }).selectOption("Steps");
  await page.getByLabel("Show nothing else").check();
  await preview.locator("[data-view=dag]").waitFor();
  await editor(preview, "Formula").waitFor({ state: "detached" });
  await page.keyboard.press("Escape");

  await button(page, "Share").click();
  await page.getByLabel("As an exercise").check();
  const link = await editor(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  await page.goto(link);
  await page.getByRole("radio", { name: "NO," }).check();
  assert.equal(await page.locator("[data-verdict], .underlined-core").count(), 0);
  for (const number of [1, 3, 4])
    await page
      .getByRole("group", { name: `${number}. ` })
      .getByRole("radio", { name: "needed" })
      .check();
  await button(page, "Check").click();
  await verdictIs(page, "UNSATISFIABLE");
});

pageTest("Export offers the formats that can hold a formula, also one that is a problem too", async (page) => {
  await open(page, "a = b, f(a) ≠ f(b)", "&view=solve");
  await choose(page, "Export");
  assert.equal(await page.getByLabel("Format").locator("option").count(), 4);
  for (const [title, part] of [
    ["SMT-LIB", "(not (= (f a) (f b)))"],
    ["LaTeX", "The formula is unsatisfiable."],
  ]) {
    await page.getByLabel("Format").selectOption(title);
    await settled(page);
    assert.ok((await editor(page, "Exported text").inputValue()).includes(part), title);
  }
});

pageTest("a pasted script with a choice in it is solved as a formula", async (page) => {
  await open(page, "E:\nF:");
  await paste(
    page,
    "E",
    "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-const p Bool)\n(assert (distinct a b (ite p a b)))(check-sat)",
  );
  await verdictIs(page, "UNSATISFIABLE");
  await shows(page.locator(".formula"), "distinct(a, b, ite(p, a, b))");
});

pageTest("the lesson's tasks are solved by clicking alone", async (page) => {
  await page.goto(`${origin}#learn=1&lesson=model`);
  const form = page.locator("[data-task=model]");
  const set = (atom, truth) => form.getByRole("group", { name: atom }).getByRole("radio", { name: truth }).check();
  await form.getByRole("radio", { name: "YES," }).check();
  await set("a = b", "true");
  await set("a = c", "true");
  await set("f(a) = f(b)", "false");
  await button(form, "Check").click();
  await shows(form.locator(".feedback"), "do not allow a = b and f(a) ≠ f(b)");
  await set("a = b", "false");
  await button(form, "Check").click();
  await shows(form.locator(".feedback"), "Correct.");
  await button(page, "The search, step by step").click();
  await page.locator(".task [data-view=dag]").waitFor();
  await checkAccess(page, "the lesson");
  await button(form, "Open in the playground").click();
  await verdictIs(page, "SATISFIABLE");
});
