// What a student does in a problem set, and the frozen samples of courses.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { button } from "./browser.mjs";
import { root } from "./project.mjs";
import { shows } from "./visits.mjs";

export const sample = (name) => readFileSync(join(root, "tests/cases/course", name), "utf8");
export const task = (scope, id) => scope.locator(`[data-task=${id}]`);
export const scoreIs = (scope, text) => shows(scope.locator("[data-score]"), new RegExp(`^${text}`));

export async function answer(form, radios, ...texts) {
  for (const name of radios) await form.getByRole("radio", { name }).check();
  for (const [index, text] of texts.entries()) await form.getByRole("textbox").nth(index).fill(text);
  await button(form, "Check").click();
}
