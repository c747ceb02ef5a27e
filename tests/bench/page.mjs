import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import * as site from "../support/browser.mjs";
import { cases } from "../support/project.mjs";
import { expectVerdict, figure, firstRelease, median, printTable, problemOf } from "./measure.mjs";

// Runs in the page. A verdict counts as shown once the frame that holds it is done.
function watch() {
  const afterFrame = (resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  globalThis.nextVerdict = () =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector("[data-verdict]")) return;
        observer.disconnect();
        afterFrame(resolve);
      });
      observer.observe(document, { subtree: true, attributeFilter: ["data-verdict"] });
    });
  globalThis.firstVerdict = globalThis.nextVerdict();
  globalThis.firstFrame = new Promise((resolve) => addEventListener("load", () => afterFrame(resolve)));
  addEventListener(
    "keydown",
    (event) => (globalThis.delay = globalThis.nextVerdict().then((now) => now - event.timeStamp)),
    true,
  );
  globalThis.longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) globalThis.longestTask = Math.max(globalThis.longestTask, duration);
  }).observe({ type: "longtask" });
}

async function visit(browser, address, action) {
  const page = await browser.newPage();
  await page.addInitScript(watch);
  await page.goto(address);
  const result = await action(page);
  await page.close();
  return result;
}

async function typingDelays(page) {
  await site.settled(page);
  await site.editor(page, "E").click();
  await page.keyboard.press("Control+End");
  const delays = [];
  // Each key renames a symbol or undoes that, so the problem really changes.
  for (const key of ["'", "Backspace", "'", "Backspace", "'", "Backspace"]) {
    await page.keyboard.press(key);
    delays.push(await page.evaluate("delay"));
    await site.settled(page);
  }
  return delays;
}

async function browse(page, problem) {
  await site.settled(page);
  await page.evaluate("longestTask = 0");
  const start = performance.now();
  await site.openFiles(page, problem.path);
  await page.getByText("% expect").waitFor();
  await site.settled(page);
  const time = (performance.now() - start) / 1000;
  expectVerdict(await page.locator("[data-verdict]").getAttribute("data-verdict"), problem);
  for (const [tab, noun] of [
    ["Rewrite systems", "rules"],
    ["Classes", "classes"],
  ]) {
    await site.openView(page, tab);
    for (const label of ["Next", "Last"]) {
      for (const each of await site.button(page, `${label} ${noun}`).all()) await each.click({ force: true });
      await site.settled(page);
    }
  }
  const longest = await page.evaluate("longestTask");
  return [figure(time), longest === 0 ? "< 50" : figure(longest)];
}

export async function page() {
  const browser = await site.launch();
  const origin = await site.serve({
    "/": site.siteFile("index.html"),
    "/first": readFileSync(firstRelease("dist/site/index.html"), "utf8"),
    "/blank": "<!doctype html><title>Blank</title>",
  });
  const [extra, extraAtFirst, delays] = [[], [], []];
  for (let round = 0; round < 21; round++) {
    const blank = await visit(browser, `${origin}/blank`, (each) => each.evaluate("firstFrame"));
    const opening = async (address) => (await visit(browser, address, (each) => each.evaluate("firstVerdict"))) - blank;
    extra.push(await opening(origin));
    extraAtFirst.push(await opening(`${origin}/first`));
  }
  for (const { problem } of cases("paper"))
    delays.push(...(await visit(browser, origin + site.problemLink(problem), typingDelays)));
  const rows = {
    "opening to the first verdict, beyond a blank page": extra,
    "the same, in the first release": extraAtFirst,
    "keystroke to the new verdict and its box": delays,
  };
  const summary = (name) => [median(rows[name]), Math.max(...rows[name])].map(figure);
  await printTable("The page, in ms", ["measure", "median", "worst"], summary, Object.keys(rows));
  console.log(`\nindex.html has ${figure(gzipSync(site.siteFile("index.html")).length / 1000)} kB when gzipped.`);

  const headings = ["family", "to the verdict and the rules (s)", "longest main-thread task (ms)"];
  await printTable("The page with a file of 10⁶ symbols", headings, (family) =>
    visit(browser, origin, (each) => browse(each, problemOf(family, 1e6))),
  );
  await browser.close();
}
