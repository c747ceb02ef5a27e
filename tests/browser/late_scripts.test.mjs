// The page works before its late scripts have run, and without them.
import assert from "node:assert/strict";
import { editor, field, openView, problemLink, settled, verdictIs } from "../support/browser.mjs";
import { open, origin, pageTest, shows, textIn } from "../support/visits.mjs";

const problem = `E:\na = b\n\nf(${"a_long_name, ".repeat(9)}a) = b\nF:\ng(a) = c\n`;

/** Notes in `wanted` which late scripts the page unpacks, and holds them back until `release()` or `refuse()`. */
function watchLateScripts(page) {
  return page.addInitScript(() => {
    const released = new Promise((release, refuse) => Object.assign(globalThis, { release, refuse }));
    globalThis.wanted = [];
    let unpack;
    Object.defineProperty(globalThis, "gtesUnpack", {
      set(real) {
        unpack = real;
      },
      get: () => (name) => (globalThis.wanted.push(name), released.then(() => unpack(name))),
    });
  });
}

for (const settings of [
  { viewport: { width: 1280, height: 800 } },
  { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true },
]) {
  pageTest(
    `the answer does not wait for the editors, and no line moves when they start: ${settings.viewport.width} px`,
    async (page) => {
      const places = () =>
        page.locator(".cm-line, .editor-tools, [data-verdict]").evaluateAll((elements) =>
          elements.map((element) => {
            const { left, top, height } = element.getBoundingClientRect();
            return [left, top, height].map(Math.round);
          }),
        );
      await watchLateScripts(page);
      await page.goto(origin + problemLink(problem));
      await verdictIs(page, "NO");
      assert.equal(await editor(page, "E").count(), 0);
      const before = await places();
      await page.evaluate("release()");
      await editor(page, "E").waitFor();
      assert.deepEqual(await places(), before);
    },
    settings,
  );
}

pageTest("a late script runs only when it is wanted, and then once", async (page) => {
  await watchLateScripts(page);
  await open(page, problem, "&exercise=1");
  await page.evaluate("release()");
  assert.equal(await textIn(page, "F"), "g(a) = c");
  assert.deepEqual(await page.evaluate("wanted"), []);

  await page.goto(origin + problemLink(problem));
  await settled(page);
  assert.deepEqual(await page.evaluate("wanted"), ["code_mirror"]);
  await openView(page, "Graph");
  await page.locator(".drawing svg").waitFor();
  assert.deepEqual(await page.evaluate("wanted"), ["code_mirror", "graph_layout"]);
});

pageTest("what stands under a graph appears with it, and is not pushed aside", async (page) => {
  await watchLateScripts(page);
  await page.goto(origin + problemLink(problem, "&view=graph"));
  await page.waitForFunction("wanted.includes('graph_layout')");
  const controls = page.getByRole("tabpanel").locator(".sections :is(button, summary)");
  assert.equal(await controls.count(), 0);
  await page.evaluate("release()");
  await controls.first().waitFor();
  assert.equal(await page.locator(".drawing svg").count(), 1);
});

pageTest("typing works before the editors start, and goes on at the same place", async (page) => {
  await watchLateScripts(page);
  await page.goto(origin + problemLink("E: a = b\nF: g(a) = c"));
  await field(page, "F").click();
  for (const key of ["Control+a", "a", "=", "b", "ArrowLeft"]) await page.keyboard.press(key);
  await verdictIs(page, "YES");
  await page.evaluate("release()");
  await editor(page, "F").waitFor();
  await page.keyboard.type("c=");
  assert.equal(await textIn(page, "F"), "a=c=b");
});

pageTest("where the late scripts are refused, a long text stays whole and can be edited", async (page) => {
  const long = Array.from({ length: 300 }, (_, index) => `f(c${index}) = a`).join("\n");
  await watchLateScripts(page);
  await page.goto(origin + problemLink(`E:\n${long}\nF:\na = b`));
  await page.waitForFunction("wanted.length > 0 && !refuse()");
  await editor(page, "E").press("Control+End");
  await page.keyboard.type(" = (");
  await verdictIs(page, "ERROR");
  assert.equal(await textIn(page, "E"), `${long} = (`);
  await editor(page, "E").fill("g(a) = c");
  await verdictIs(page, "NO");
  await openView(page, "Graph");
  await shows(page.locator(".drawing"), "does not allow the script");
});

pageTest("an exercise marks the characters that cannot be seen", async (page) => {
  await open(page, "E: a = b % \u202e x\nF: g(a) = c", "&exercise=1");
  await editor(page, "E").locator(".cm-specialChar").waitFor();
});
