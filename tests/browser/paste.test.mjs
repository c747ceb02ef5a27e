import assert from "node:assert/strict";
import { button, editor, problemLink, settled, verdictIs } from "../support/browser.mjs";
import { open, origin, pageTest, paste, shows, textIn } from "../support/visits.mjs";

async function pasteAt(page, name, key, text) {
  await editor(page, name).press(key);
  await paste(page, name, text);
  await settled(page);
}

const texts = (page, ...names) => Promise.all(names.map((name) => textIn(page, name)));
const append = (page, name, text) => pasteAt(page, name, "Control+End", text);

pageTest("pasted LaTeX keeps its equations apart from their neighbours", async (page) => {
  await open(page, "E:\nF: b = c");
  await paste(page, "E", "a \\doteq b\n");
  await shows(editor(page, "E"), "a = b");
  await paste(page, "E", "c \\doteq d");
  await shows(editor(page, "E"), "c = d");
  await append(page, "E", ", \\; e \\doteq e");
  await shows(editor(page, "E"), "e = e");
  await pasteAt(page, "E", "Control+Home", "\\# \\doteq \\$, ");
  await shows(editor(page, "E"), "# = $");
  assert.equal(await textIn(page, "E"), "# = $\na = b\nc = d\ne = e");
  await verdictIs(page, "NO");
});

pageTest("a pasted header says which system its equations are for", async (page) => {
  await open(page, "E: a = b\nF:");
  await append(page, "E", "\nF = { b = c }");
  await shows(page.locator(".notice"), "went into F");
  await append(page, "E", "\nG: c = d");
  await shows(page.locator(".notice"), "G was added");
  await append(page, "E", "\nE: d = d");
  await shows(editor(page, "E"), /^a = bd = d$/);
  assert.deepEqual(await texts(page, "E", "F", "G"), ["a = b\nd = d", "b = c", "c = d"]);
});

pageTest("what is pasted into a comment, or has a mistake, stays as it is", async (page) => {
  await open(page, "E: a = b % old\nF:");
  await append(page, "E", " E: a = c F: c = d");
  await paste(page, "F", "Source: lecture 3");
  await shows(page.getByRole("list", { name: "Notes" }), "Source: lecture 3");
  await append(page, "F", "\nG: g(a = c");
  await verdictIs(page, "ERROR");
  assert.deepEqual(await texts(page, "E", "F"), ["a = b % old E: a = c F: c = d", "Source: lecture 3\nG: g(a = c"]);
});

pageTest("a signature or a set in LaTeX is converted, and so spares a `$` elsewhere", async (page) => {
  await open(page, "E: # = $\nF:");
  await paste(page, "F", String.raw`\{\, \pounds \doteq \flat \,\}`);
  await shows(editor(page, "F"), /^£ = ♭$/);
  await verdictIs(page, "YES");
  await paste(page, "Signature", String.raw`$\S=\S_0\cup \S_2$, $\S_2=\{\, f \, \}$`);
  await shows(editor(page, "Signature"), /^f\/2$/);
  await verdictIs(page, "NO");
});

pageTest("a pasted link opens, with a way back, and the keyboard stays in an editor", async (page) => {
  await open(page, "E: p = q\nF:");
  await append(page, "E", origin + problemLink("E: a = b\nF: b = c"));
  await shows(editor(page, "F"), "b = c");
  await editor(page, "E").and(page.locator(":focus")).waitFor();
  await button(page, "Bring back my text").click();
  await shows(editor(page, "E"), /^p = q$/);
});

pageTest("an editor accepts its own header", async (page) => {
  await open(page, "E:\nF: b = c");
  await editor(page, "E").pressSequentially("E: a = b");
  await verdictIs(page, "NO");
  await editor(page, "E").pressSequentially(")");
  await shows(page.getByRole("list", { name: "Mistakes" }), "E, line 1, column 9");
});

pageTest("renaming a system drops its typed header", async (page) => {
  await open(page, "E:\nF: b = c\nG:");
  await editor(page, "E").pressSequentially("% mine\nE: a = b");
  await verdictIs(page, "NO");
  await button(page, "Rename E").click();
  await page.keyboard.type("Mine\n");
  await shows(editor(page, "Mine"), /^% minea = b$/);
  await verdictIs(page, "NO");
  assert.equal(await page.getByText("starts a system").count(), 0);
});

pageTest("text that a pasted problem or link overwrites can come back, ready to edit", async (page) => {
  for (const [start, name, pasted] of [
    ["E:\nF:", "E", "E: p = q\nF: q = r"],
    ["E:\nF:", "E", origin + problemLink("E: p = q\nF: q = r", "&exercise=1")],
    ["a b\nE:\nF:", "Problem", "E: p = q\nF: q = r"],
  ]) {
    await page.goto("about:blank");
    await open(page, start);
    await editor(page, name).pressSequentially("mine = work");
    await editor(page, name).press("Control+a");
    await paste(page, name, pasted);
    await shows(editor(page, "F"), "q = r");
    await button(page, "Bring back my text").click();
    await shows(editor(page, name), "mine = work");
    await button(page, "Share").waitFor();
  }
});

pageTest("the undo key takes back a paste that replaced the problem, and redo repeats it", async (page) => {
  await open(page, "E: mine = work\nF:");
  await append(page, "E", "E: p = q\nF: q = r");
  await shows(editor(page, "F"), "q = r");
  await page.keyboard.type(" ");
  for (const key of ["Control+z", "Control+z"]) await page.keyboard.press(key);
  await shows(editor(page, "E"), /^mine = work$/);
  await page.keyboard.press("Control+Shift+z");
  await shows(editor(page, "F"), "q = r");
});

pageTest("a pasted SMT-LIB script stays whole, in one editor", async (page) => {
  const script = "(declare-sort U 0)(declare-const a U)(push 1)(assert (distinct a a))(check-sat)(pop 1)";
  await open(page, "E:\nF:");
  await paste(page, "E", script);
  await shows(editor(page, "Problem"), script);
});

pageTest("a pasted exercise shows what was left out, and one click brings it back as it came", async (page) => {
  const exercise = String.raw`Sheet 4. Let $E = \{a = b\}$, and as usual $F = \{g(a) = c\}$.`;
  const report = page.getByRole("list", { name: "How the text was read" });
  for (const arrive of [
    () => open(page, exercise),
    () => open(page, "E:\nF:").then(() => paste(page, "E", exercise)),
  ]) {
    await page.goto("about:blank");
    await arrive();
    await shows(editor(page, "F"), /^g\(a\) = c$/);
    await shows(report, /Sheet 4\. Let.*and as usual/);
    await button(page, "Show it as it came").click();
    await shows(editor(page, "Problem"), exercise);
    await shows(page.getByRole("list", { name: "Notes" }), "E = {a = b}, F = {g(a) = c}");
    await verdictIs(page, "NO");
  }
});

pageTest("a list that is pasted into one editor can be brought back there, until the next edit", async (page) => {
  await open(page, "E:\nF: b = c");
  await paste(page, "E", "1. a = b\n2. c = d");
  await shows(editor(page, "E"), /^a = bc = d$/);
  await button(page, "Show it as it came").click();
  await shows(editor(page, "E"), "1. a = b");
  await pasteAt(page, "F", "Control+a", "- b = d");
  await button(page, "Show it as it came").waitFor();
  await editor(page, "F").pressSequentially(" ");
  await button(page, "Show it as it came").waitFor({ state: "detached" });
});

pageTest("a pasted exercise with its question is not mixed with the other editor's equations", async (page) => {
  await open(page, "E:\nF: g(a) = c");
  await paste(page, "E", String.raw`Let $E = \{f(a) \approx b\}$. Show that $g(a) \approx c$.`);
  await shows(page.locator("[data-verdict]"), "E does not prove g(a) = c");
  await button(page, "Bring back my text").click();
  await shows(editor(page, "F"), "g(a) = c");
  await paste(page, "E", "a = b");
  await append(page, "E", String.raw`, \; b = d, \; g(a) \approx_E c?`);
  await shows(page.locator("[data-verdict]"), "E does not prove g(a) = c");
});
