import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as site from "../support/browser.mjs";
import { cases } from "../support/project.mjs";
import { beside, builds, expectVerdict, figure, median, printTable, problemOf } from "./measure.mjs";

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
  globalThis.nextWholeAnswer = (comment) =>
    new Promise(function look(resolve) {
      const isNew = document.querySelector(".editors").textContent.includes(comment);
      if (isNew && document.querySelector("[data-verdict]") && !document.querySelector(".answer [aria-busy=true]"))
        setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(() => look(resolve));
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

// Nobody types at the moment that a page opens.
const readingMs = 500;

async function typingDelays(page) {
  await site.settled(page);
  await site.editor(page, "E").click();
  await page.keyboard.press("Control+End");
  await page.waitForTimeout(readingMs);
  const delays = [];
  // Each key renames a symbol or undoes that, so the problem really changes.
  for (const key of ["'", "Backspace", "'", "Backspace", "'", "Backspace"]) {
    await page.keyboard.press(key);
    delays.push(await page.evaluate("delay"));
    await site.settled(page);
  }
  return delays;
}

/** The seconds from choosing the file to its verdict and rules, and the longest task of the main thread meanwhile. */
async function openFile(page, problem) {
  await site.settled(page);
  await page.evaluate("longestTask = 0");
  await page.evaluate("addEventListener('change', (event) => (globalThis.chosenAt = event.timeStamp), true)");
  await site.openFiles(page, problem.path);
  const time = await page.evaluate("nextWholeAnswer('% expect').then((now) => (now - chosenAt) / 1000)");
  expectVerdict(await page.locator("[data-verdict]").getAttribute("data-verdict"), problem);
  await site.settled(page);
  return [time, await page.evaluate("longestTask")];
}

const pageOf = (build) => readFileSync(join(build, "dist/site/index.html"), "utf8");

/** The builds take turns. For each, gives what `measure` returned on each of the items. */
async function inEachBuild(items, measure) {
  const browser = await site.launch();
  const blank = "<!doctype html><title>Blank</title>";
  const origins = await Promise.all(builds.map((build) => site.serve({ "/": pageOf(build), "/blank": blank })));
  const results = builds.map(() => []);
  for (const item of items) {
    for (const [index, origin] of origins.entries())
      results[index].push(await measure((path, action) => visit(browser, origin + path, action), item));
  }
  await browser.close();
  return results;
}

const printRows = (title, rows) =>
  printTable(title, ["measure", "figure"], (name) => [beside(rows[name])], Object.keys(rows));

export async function opening() {
  const times = await inEachBuild(Array(21), async (open) => {
    const blank = await open("/blank", (page) => page.evaluate("firstFrame"));
    return (await open("/", (page) => page.evaluate("firstVerdict"))) - blank;
  });
  const kilobytes = (text) => gzipSync(text).length / 1000;
  await printRows("Opening the page", {
    "to the first verdict, beyond a blank page (ms)": times.map(median),
    "up to the first verdict, gzipped (kB)": builds.map((build) => kilobytes(site.headOf(pageOf(build)))),
    "the whole page, gzipped (kB)": builds.map((build) => kilobytes(pageOf(build))),
  });
}

export async function typing() {
  const delays = await inEachBuild(cases("paper"), (open, { problem }) =>
    open(`/${site.problemLink(problem)}`, typingDelays),
  );
  await printRows("From a keystroke to the new verdict and its box", {
    "median (ms)": delays.map((each) => median(each.flat())),
    "worst (ms)": delays.map((each) => Math.max(...each.flat())),
  });
}

export function files() {
  const headings = ["family", "to the verdict and the rules (s)", "longest main-thread task (ms)"];
  return printTable("The page with a file of 10⁶ symbols", headings, async (family) => {
    const problem = problemOf(family, 1e6);
    const runs = await inEachBuild(Array(5), (open) => open("/", (page) => openFile(page, problem)));
    const longest = Math.max(...runs[0].map(([, task]) => task));
    return [beside(runs.map((each) => median(each.map(([time]) => time)))), longest === 0 ? "< 50" : figure(longest)];
  });
}
