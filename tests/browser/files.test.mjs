// Opening, dropping and exporting files.
import assert from "node:assert/strict";
import { button, choose, editor, openFiles, verdictIs } from "../support/browser.mjs";
import { example, gtes, temporaryFile, workload } from "../support/project.mjs";
import { downloaded, open, pageTest, paste, shows, textIn } from "../support/visits.mjs";

const ari = "; from a contest\n(format TRS)(fun f 2)(fun c 0)(fun d 0)(rule c d)";

pageTest("pasting a whole problem fills all editors, and the old text can come back", async (page) => {
  await open(page, "E: p = q\nF: r = s");
  await paste(page, "F", String.raw`$E=\{\, \# \doteq \$ \,\}$, $F=\{\, g(\#)\doteq \flat \,\}$.`);
  await shows(editor(page, "F"), /^g\(#\) = ♭$/);
  assert.equal(await textIn(page, "E"), "# = $");
  await verdictIs(page, "NO");
  await button(page, "Bring back my text").click();
  await shows(editor(page, "F"), /^r = s$/);
});

pageTest("pasting one system in ARI fills that editor, and keeps its unused symbols", async (page) => {
  await open(page, "E: a = b\nF:");
  await paste(page, "F", ari);
  await shows(editor(page, "Signature"), "f/2");
  assert.deepEqual([await textIn(page, "F"), await textIn(page, "Comment")], ["c = d", "% from a contest"]);
  await verdictIs(page, "NO");
});

pageTest("files open in any encoding and format, one or several", async (page) => {
  await open(page);
  await openFiles(page, temporaryFile("wide.gtes", Buffer.from("\uFEFFE: ♭ = a\r\nF: b = c", "utf16le")));
  await shows(editor(page, "E"), "♭ = a");
  await openFiles(page, temporaryFile("one.txt", Buffer.from("£ = a", "latin1")), temporaryFile("two.ari", ari));
  await shows(editor(page, "E"), "£ = a");
  await shows(page.locator(".notice"), "Windows-1252");
  await verdictIs(page, "NO");
  await openFiles(page, temporaryFile("variables.trs", "(VAR x)(RULES f(x) -> x)"));
  await shows(page.getByRole("list", { name: "Mistakes" }), "x is a variable");
  await openFiles(page, temporaryFile("paper.pdf", "%PDF-1.5\nstartxref\n0\n%%EOF"));
  await shows(page.getByRole("alert"), "PDF");
});

pageTest("a file that is dropped on an editor fills it", async (page) => {
  await open(page, "E: a = b\nF:");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["(RULES b -> c)"], "rules.trs"));
    return transfer;
  });
  await editor(page, "F").dispatchEvent("drop", { dataTransfer });
  await verdictIs(page, "NO");
  assert.deepEqual([await textIn(page, "E"), await textIn(page, "F")], ["a = b", "b = c"]);
});

pageTest("a large file opens whole, and can be edited", async (page) => {
  const { text } = workload("cascade", 2e5);
  await open(page, "E:\nF:");
  await openFiles(page, temporaryFile("large.gtes", text));
  await verdictIs(page, "NO");
  await editor(page, "E").press("Control+Home");
  await page.keyboard.type("z=z\n");
  await choose(page, "Export");
  assert.ok((await downloaded(page, "Download")) === text.replace("E:\n", "E:\nz=z\n"));
});

pageTest(
  "exports are the engine's own, to download or copy",
  async (page) => {
    const text = example("example-3.8");
    await open(page, text);
    await choose(page, "Export");
    assert.equal(await downloaded(page, "Download"), text);
    const formats = {
      LaTeX: "latex",
      ARI: "ari",
      COPS: "cops",
      "SMT-LIB": "smt2",
      "Coq proof": "coq",
      "DOT: auxiliary graph": "dot",
      Timbuk: "timbuk",
    };
    for (const [label, format] of Object.entries(formats)) {
      await page.getByLabel("Format").selectOption({ label });
      assert.equal(await downloaded(page, "Download"), gtes(["export", "-", "--to", format], text).stdout);
    }
    await button(page, "Copy").click();
    await page.getByText("Copied.").waitFor();
    assert.match(await page.evaluate("navigator.clipboard.readText()"), /^Ops /);
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);
