// The check of accessibility that each view must pass.
import assert from "node:assert/strict";
import axe from "axe-core";

/** The page has no axe violation, and does not scroll sideways. */
export async function checkAccess(page, state) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'], iframes: false })");
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
    state,
  );
  assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"), `${state} is too wide`);
}
