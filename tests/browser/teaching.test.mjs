// The picture, the argument, and what a student can do with them.
import assert from "node:assert/strict";
import { button, editor, openView, settled, verdictIs } from "../support/browser.mjs";
import { open, pageTest, paste, shows, textIn } from "../support/visits.mjs";

const isInSight = (target) => target.evaluate((element) => element.getBoundingClientRect().bottom <= innerHeight);

pageTest(
  "the first screen has the verdict, the box and the rules of each rewrite system",
  async (page) => {
    await open(page);
    const box = page.locator("table[data-view=box]");
    assert.deepEqual(await box.locator("[data-witness]").allTextContents(), ["c", "g(b)"]);
    assert.ok(await isInSight(box));
    for (const index of [0, 1, 2])
      assert.ok(await isInSight(page.locator("[data-view=rules]").nth(index).locator("li").last()));
    await shows(page.locator(".argument"), "not transitive");
    assert.doesNotMatch(
      await page.locator(".answer").evaluate((answer) => {
        const copy = answer.cloneNode(true);
        for (const unseen of copy.querySelectorAll(".unseen")) unseen.remove();
        return copy.textContent;
      }),
      /own|keep|dead|total|class|Main Case|\[/,
    );
  },
  { viewport: { width: 1280, height: 800 } },
);

pageTest("two terms of the box say who equates them, and each box of a YES has its argument", async (page) => {
  await open(page, "E: f(a) = a\nF: f(b) = b");
  const picture = page.locator(".picture");
  await button(picture, "a").click();
  await shows(picture, "Now select a second term");
  await button(picture, "f(a)").click();
  await shows(picture, /Dots stand for further terms.*E alone proves a = f\(a\)/);
  await button(page.locator(".argument"), "b").click();
  await shows(page.locator(".argument"), /is b, or f\(…\) around a term of this box. No equation of E applies/);
});

pageTest("what if: one click turns the verdict, keeps the user's text, and can be taken back", async (page) => {
  await open(page, "E: a + a = c % mine\nF:\n  a = b");
  await button(page, "What if E lacked a + a = c?").click();
  await verdictIs(page, "YES");
  assert.equal(await textIn(page, "E"), "% a + a = c % mine");
  await button(page, "Bring back my text").click();
  await verdictIs(page, "NO");
  await open(page, "E: a = b % mine\nF: c = d");
  await button(page, "What if there were one more symbol, with two arguments?").click();
  await verdictIs(page, "NO");
  assert.deepEqual([await textIn(page, "E"), await textIn(page, "Signature")], ["a = b % mine", "h/2"]);
});

pageTest("a proof is made by hand from the keyboard, with undo", async (page) => {
  await open(page, "E: a = b\nF: g(a) = c", "&view=hand");
  const panel = page.getByRole("tabpanel");
  await shows(panel, "Turn c into g(b).");
  for (const name of ["c", "Replace c with g(a)", "g", "Replace g(a) with c", "Undo", "a", "Replace a with b"]) {
    await button(panel, name).press("Enter");
    await settled(page);
    assert.ok(await panel.evaluate((element) => element.contains(document.activeElement)), name);
  }
  await shows(panel, "You have proved c = g(b). Your proof has 2 steps by E and F.");
});

pageTest("an implied equation's proof is a click away, and so are the paper's terms", async (page) => {
  await open(page, "E: f(f(a)) = a\nF: f(a) = a");
  await button(page, "f(f(a)) = a").click();
  await shows(page.locator(".argument .chain"), "by F: f(a) = a");
  await page.getByText("In the paper’s terms").click();
  await shows(page.locator(".fold"), /one system H.*f\(a\) → a/);
  await editor(page, "E").fill("a = b");
  await editor(page, "F").fill("g(a) = c");
  await shows(page.locator(".fold"), /Main Case 1.*as printed, would answer YES here.*vertex \[c\]/);
});

pageTest("one system has its classes, both rewrite systems and its questions; two have more", async (page) => {
  await open(page, "s(s(0)) = 0");
  await shows(page.locator("[data-verdict=NONE]"), "E sorts the terms into 2 classes.");
  await shows(page.locator("[data-view=rules]"), "s(s(0)) → 0");
  await editor(page, "E").fill("f(a,b) = a ∧ f(f(a,b),b) ≠ a");
  await shows(page.locator("[data-verdict=YES]"), "contradicts");
  await shows(page.locator(".reasons .chain"), "by E: f(a,b) = a");
  await open(page, "E: f^2(a) = a\nF: f^3(a) = a", "&view=intersect");
  await shows(page.getByRole("tabpanel"), /finitely generated.*(f\(){6}a\){6} → a.*share a cell/);
  await openView(page, "Compare");
  await shows(page.getByRole("tabpanel"), "incomparable");
});

pageTest("a pasted SMT-LIB script gets its answer, with the proof of an unsat", async (page) => {
  await open(page, "E:\nF:");
  await paste(
    page,
    "E",
    "(declare-sort U 0)(declare-fun f (U) U)(declare-const a U)(assert (= (f a) a))(assert (distinct (f (f a)) a))(check-sat)",
  );
  await shows(page.locator("[data-verdict]"), "unsat");
  await shows(page.locator(".reasons .chain"), "f(a) = a");
});
