// A name stays text, whatever it looks like.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { button, choose, editor, openView, verdictIs } from "../support/browser.mjs";
import { quoted, temporaryFile } from "../support/project.mjs";
import { downloaded, open, pageTest, shows, textIn } from "../support/visits.mjs";

const image = quoted("<img src=x onerror=alert(1)>");
const equation = `"</script>"(${image}) = constructor`;
const text = `% </script><!-- ${image}\n__proto__: ${image} = __proto__\n${image}: ${equation}`;

pageTest("a name that looks like a tick stays itself in a drawing's words", async (page) => {
  await open(page, 'E: "✓" = a\nF: "✗" = b', "&view=graph");
  await page.getByText("In words").click();
  await shows(page.locator(".in-words"), /\["?✓"?\].*\["?✗"?\]/);
});

pageTest("names stay text in each view, the drawing, the snippet and the saved page", async (page) => {
  await open(page, text, `&left=${encodeURIComponent(image)}&right=__proto__`);
  for (const tab of ["Rewrite systems", "Classes", "Steps", "Try two terms", "By hand", "Compare", "Graph"]) {
    await openView(page, tab);
    await shows(page.getByRole("tabpanel"), "<img src=x");
    assert.equal(await page.locator("#app img[src], #app script").count(), 0);
  }
  await button(page, "Export SVG").click();
  const svg = await downloaded(page, "Download");
  assert.ok(svg.includes("&lt;img") && !svg.includes("<img"));
  await choose(page, "Embed");
  assert.match(await editor(page, "Snippet").inputValue(), /^<iframe src="[\w:/.#=&;%-]+"[^<>]*><\/iframe>$/);
  await page.goto(pathToFileURL(temporaryFile("saved.html", await downloaded(page, "Save as a page"))).href);
  await verdictIs(page, "NO");
  assert.equal(await textIn(page, JSON.parse(image)), equation);
});
