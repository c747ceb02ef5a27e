// One browser for a file of tests, and a fresh profile for each test.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { button, editor, launch, problemLink, serve, settled, siteFile } from "./browser.mjs";

const browser = await launch();
after(() => browser.close());

export const origin = await serve({ "/": siteFile("index.html") });

/** A test with a page. An uncaught error in the page fails it, and so does an alert. */
export function pageTest(title, body, settings = {}) {
  test(title, async () => {
    const context = await browser.newContext(settings);
    const faults = [];
    context.on("weberror", (fault) => faults.push(fault.error().message));
    context.on("dialog", (dialog) => {
      if (dialog.type() !== "beforeunload") faults.push(dialog.message());
      return dialog.accept();
    });
    try {
      await body(await context.newPage());
    } finally {
      await context.close();
    }
    assert.deepEqual(faults, []);
  });
}

export async function open(page, text, options) {
  await page.goto(origin + (text === undefined ? "" : problemLink(text, options)));
  await (options?.includes("exercise") ? button(page, "Check").waitFor() : settled(page));
}

/** Waits until the element that `target` finds has this text. */
export const shows = (target, text) => target.filter({ hasText: text }).first().waitFor();

export const textIn = (scope, name) =>
  editor(scope, name).evaluate(
    (element) => element.value ?? [...element.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n"),
  );

export async function downloaded(page, label) {
  const download = page.waitForEvent("download");
  await button(page, label).click();
  return readFileSync(await (await download).path(), "utf8");
}

export function paste(scope, name, text) {
  return editor(scope, name).evaluate((element, content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", content);
    element.focus();
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
