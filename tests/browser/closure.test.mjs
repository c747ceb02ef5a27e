// The closure's moving picture, and merging in it by hand.
import assert from "node:assert/strict";
import { encodeLink } from "gtes-playground";
import { checkAccess } from "../support/access.mjs";
import { button, editor, problemLink } from "../support/browser.mjs";
import { gtes } from "../support/project.mjs";
import { downloaded, open, origin, pageTest, shows } from "../support/visits.mjs";

const textbook = "f(a,b) = a ∧ f(f(a,b),b) ≠ a";
const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, colorScheme: "dark", reducedMotion: "reduce" };

const node = (scope, term) => scope.locator(`svg[data-view=dag] [data-term="${term}"]`);
const says = (scope, text) => shows(scope.locator(".sentence"), text);

async function classesIn(scope) {
  const classes = {};
  for (const each of await scope.locator("svg[data-view=dag] [data-term]").all())
    (classes[await each.getAttribute("data-class")] ??= []).push(await each.getAttribute("data-term"));
  return Object.values(classes)
    .map((members) => members.sort().join(" "))
    .sort();
}

async function pick(scope, terms, sentence, action = (target) => target.click()) {
  for (const term of terms) await action(node(scope, term));
  await says(scope, sentence);
}

// Of the nodes by their centres, since an outline grows. The places are in the document, which a click may scroll.
const placesIn = (page) =>
  page.locator("[data-term] .halo, .stepper button, .stepper input").evaluateAll((elements) =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x + width / 2, y + height / 2 + element.ownerDocument.defaultView.scrollY].map(Math.round);
    }),
  );

for (const [device, settings] of Object.entries({ "a wide screen": {}, "a dark phone": phone })) {
  pageTest(
    `on ${device}, the classes grow up to the answer, and nothing moves`,
    async (page) => {
      await open(page, textbook, "&view=steps");
      assert.deepEqual(await classesIn(page), ["a", "b", "f(a,b)", "f(f(a,b),b)"]);
      const places = await placesIn(page);
      for (const [sentence, classes] of [
        ["by equation 1 of E", ["a f(a,b)", "b", "f(f(a,b),b)"]],
        ["by congruence, since", ["a f(a,b) f(f(a,b),b)", "b"]],
        ["Nothing is left", ["a f(a,b) f(f(a,b),b)", "b"]],
        ["unsatisfiable", ["a f(a,b) f(f(a,b),b)", "b"]],
      ]) {
        await button(page, "Forward").click();
        await says(page, sentence);
        assert.deepEqual(await classesIn(page), classes);
        assert.deepEqual(await placesIn(page), places);
      }
      assert.equal(await button(page, "Forward").getAttribute("aria-disabled"), "true");
      assert.deepEqual(await page.locator(".class-list li").allTextContents(), ["{a, f(a,b), f(f(a,b),b)}", "{b}"]);
      await checkAccess(page, device);
    },
    settings,
  );
}

pageTest(
  "the reader merges by touch and by keyboard, and each move gets its reason",
  async (page) => {
    await page.goto(origin + problemLink(textbook, "&view=steps&embed=1&only=1"));
    await button(page, "Let me try").click();
    await says(page, "Pick two terms");
    const places = await placesIn(page);
    await pick(page, ["a", "b"], "No. No equation joins", (target) => target.tap());
    await pick(page, ["f(a,b)", "f(f(a,b),b)"], /Not yet.*needs a and f\(a,b\) in one class/);
    await pick(page, ["a", "f(a,b)"], /Right.*equation 1/, (target) => target.press("Enter"));
    await button(page, "Nothing is left").click();
    await says(page, "Not yet. Two terms f(…) are still apart");
    await button(page, "Hint").click();
    await says(page, "Compare the arguments");
    await checkAccess(page, "a hint");
    await pick(page, ["f(f(a,b),b)", "a"], /Right.*by congruence/, (target) => target.press("Space"));
    await button(page, "Nothing is left").click();
    await says(page, /Right.*unsatisfiable/);
    await button(page, "Undo").click();
    await says(page, "Pick two terms");
    assert.deepEqual(await classesIn(page), ["a f(a,b)", "b", "f(f(a,b),b)"]);
    assert.deepEqual(await placesIn(page), places);
  },
  phone,
);

pageTest("Try leads to the closure by hand, and Steps to completion", async (page) => {
  await open(page, "E: a = b\nF: g(a) = c", "&view=terms");
  await button(page, "Congruence closure by hand").click();
  await says(page, "by an equation of E ∪ F");
  await button(page, "Let me try").click();
  await button(page.locator(".chapters.later"), "Auxiliary graph").waitFor();
  await button(page, "Completion, step by step").click();
  await page.waitForURL(/order=lpo/);
  await button(page, "Forward").waitFor();
});

pageTest(
  "on a phone the reason for a move stays in sight above a tall graph",
  async (page) => {
    await open(page, "f^14(a) = b", "&view=steps");
    await button(page, "Let me try").click();
    await says(page, "Pick two terms");
    await pick(page, ["a", "f(a)"], "No.");
    const [strip, sentence] = await Promise.all(
      [".verdict-line", ".sentence"].map((each) => page.locator(each).boundingBox()),
    );
    assert.ok((await button(page, "Hint").boundingBox()).y < 0);
    assert.ok(sentence.y >= strip.y + strip.height - 1);
  },
  phone,
);

pageTest("two systems have three closures, and the picture is saved and printed", async (page) => {
  const text = "E: a = b\nF: g(a) = c, g(b) = g(b)";
  await open(page, text, "&view=steps");
  await button(page, "Under F").click();
  await says(page, "The closure under F");
  await button(page, "Forward").click();
  await says(page, "equation 1 of F");
  assert.deepEqual(await classesIn(page), ["a", "b", "c g(a)", "g(b)"]);
  await button(page, "Answer").click();
  await says(page, "not a congruence");
  await button(page, "Export SVG").click();
  assert.match(await downloaded(page, "Download"), /^<svg xmlns=.*stroke-dasharray="6px, 4px".*>g\(b\)<.*<\/svg>$/s);
  await button(page, "Back").click();
  await says(page, "Nothing is left");
  await button(page, "Export TikZ").click();
  assert.equal(await downloaded(page, "Download"), gtes(["export", "-", "--to", "tikz"], text).stdout);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual([await node(page, "c").isVisible(), await button(page, "Forward").isVisible()], [true, false]);
});

async function openSet(page, header, block, question = "") {
  const set = `---\ngtes-set: 1\nname: closure\n${header}\n---\n\n# Closure\n\n\`\`\`${block}\na = b, f(a) = c, f(b) = d\n${question}\n\`\`\`\n`;
  await page.goto(origin + encodeLink(set, { set: true }));
  await node(page, "a").waitFor();
}

pageTest("clicks fill the task's field, and the work opens again", async (page) => {
  await openSet(page, "", "task classes points=0");
  await pick(page, ["a", "c"], "No.");
  await pick(page, ["a", "b"], "equation 1");
  await pick(page, ["f(a)", "f(b)"], "by congruence");
  await checkAccess(page, "a task");
  await page.reload();
  await node(page, "a").waitFor();
  assert.deepEqual(await classesIn(page), ["a b", "c", "d", "f(a) f(b)"]);
  await pick(page, ["c", "f(b)"], "equation 2");
  await pick(page, ["d", "c"], "equation 3");
  await page.getByText("Type the classes instead").click();
  assert.equal(await page.locator("textarea").inputValue(), "a, b\nc, d, f(a), f(b)\n");
  await button(page, "Check").click();
  await shows(page.locator(".feedback"), "Correct.");
  await page.locator("svg[data-view=dag][role=img]").waitFor();
});

pageTest("without hints, no merge is judged before Check, and typing redraws the picture", async (page) => {
  await openSet(page, "hints: no", "task classes points=0");
  await pick(page, ["a", "c"], "You have put a and c in one class.");
  assert.equal(await button(page, "Show a merge").count(), 0);
  await pick(page, ["a", "c"], "You have taken c out");
  await page.getByText("Type the classes instead").click();
  const field = editor(page, "One class on each line, with commas between its terms");
  await field.fill("a, f(");
  await says(page, "cannot be drawn");
  await field.fill("{a, d} {b, c}");
  await says(page, "Pick two terms");
  assert.deepEqual(await classesIn(page), ["a d", "b c", "f(a)", "f(b)"]);
  assert.equal(await field.inputValue(), "{a, d} {b, c}");
});

pageTest("a worked example has the stepper", async (page) => {
  await openSet(page, "", "example classes", "c != d");
  await page.getByText("also has the terms of c ≠ d").waitFor();
  await button(page, "Forward").click();
  await says(page, "equation 1");
  assert.deepEqual(await classesIn(page), ["a b", "c", "d", "f(a)", "f(b)"]);
  await button(page, "Answer").click();
  await says(page, "unsatisfiable");
});
