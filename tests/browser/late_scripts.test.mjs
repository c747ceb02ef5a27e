import assert from "node:assert/strict";
import { editor, openTab, problemLink, settled } from "../support/browser.mjs";
import { open, origin, pageTest, textIn } from "../support/visits.mjs";

const problem = `E:\na = b\n\nf(${"a_long_name, ".repeat(9)}a) = b\nF:\ng(a) = c\n`;

/** Notes in `wanted` which late scripts the page unpacks, and holds them back until `release()` is called. */
function watchLateScripts(page) {
  return page.addInitScript(() => {
    const released = new Promise((resolve) => (globalThis.release = resolve));
    globalThis.wanted = [];
    let unpack;
    Object.defineProperty(globalThis, "gtesUnpack", {
      set: (real) => (unpack = real),
      get: () => (name) => (globalThis.wanted.push(name), released.then(() => unpack(name))),
    });
  });
}

pageTest("the answer does not wait for the editors, and no line moves when they start", async (page) => {
  const places = () =>
    page.locator(".cm-line, [data-verdict]").evaluateAll((elements) =>
      elements.map((element) => {
        const { left, top, height } = element.getBoundingClientRect();
        return [left, top, height].map(Math.round);
      }),
    );
  await watchLateScripts(page);
  await page.goto(origin + problemLink(problem));
  await page.locator('[data-verdict="NO"]').waitFor();
  assert.equal(await editor(page, "E").count(), 0);
  const before = await places();
  await page.evaluate("release()");
  await editor(page, "E").waitFor();
  assert.deepEqual(await places(), before);
});

pageTest("a late script runs only when it is wanted, and then once", async (page) => {
  await watchLateScripts(page);
  await open(page, problem, "&exercise=1");
  await page.evaluate("release()");
  assert.equal(await textIn(page, "F"), "g(a) = c");
  assert.deepEqual(await page.evaluate("wanted"), []);

  await page.goto(origin + problemLink(problem));
  await settled(page);
  assert.deepEqual(await page.evaluate("wanted"), ["editor"]);
  await openTab(page, "Graph");
  await page.locator(".drawing svg").waitFor();
  assert.deepEqual(await page.evaluate("wanted"), ["editor", "layout"]);
});
