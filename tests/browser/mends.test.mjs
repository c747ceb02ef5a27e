// The buttons that mend a mistake.
import assert from "node:assert/strict";
import { button, editor, verdictIs } from "../support/browser.mjs";
import { open, pageTest, shows, textIn } from "../support/visits.mjs";

const texts = (page, ...names) => Promise.all(names.map((name) => textIn(page, name)));

pageTest("a declaration that the equations contradict is one error, whose mend can be undone", async (page) => {
  await open(page, "signature: f/2\nE: # = $\nF: £ = ♭");
  await editor(page, "E").fill("f(a) = b\nf(b) = f(f(a))");
  await button(page, "Declare f/1").waitFor();
  await editor(page, "F").press("Control+a");
  await page.keyboard.type("f(f(b)) = c");
  await verdictIs(page, "ERROR");
  const errors = page.getByRole("list", { name: "Mistakes" }).getByRole("listitem");
  await button(errors, "Declare f/1").waitFor();
  assert.equal(await errors.count(), 1);
  await button(page, "Declare f/1").click();
  await verdictIs(page, "NO");
  assert.deepEqual(await texts(page, "Signature", "F"), ["f/1", "f(f(b)) = c"]);
  await page.keyboard.press("Control+z");
  await verdictIs(page, "ERROR");
  assert.equal(await textIn(page, "Signature"), "f/2");
});

pageTest("a mend lands at its place, after comments and wide characters", async (page) => {
  await open(page, '% mine\nsignature: h/1\nE: a = b\nF:\nc = c\n"😀" = g(a');
  await button(page, "Close the bracket").click();
  await verdictIs(page, "NO");
  assert.deepEqual(await texts(page, "E", "F"), ["a = b", 'c = c\n"😀" = g(a)']);
});

pageTest("a note's mend may change several editors, and one undo takes it all back", async (page) => {
  const cyrillic = "\u0430";
  await open(page, `E: a = b, a = a, ${cyrillic} = b\nF: g(${cyrillic}) = c`);
  await page.getByRole("list", { name: "Notes" }).getByRole("button", { name: "for both" }).click();
  await shows(editor(page, "F"), "g(a) = c");
  assert.equal(await textIn(page, "E"), "a = b, a = a, a = b");
  await page.keyboard.press("Control+z");
  await shows(editor(page, "F"), cyrillic);
  await shows(editor(page, "E"), cyrillic);
});
