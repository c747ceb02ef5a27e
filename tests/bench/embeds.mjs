// Twelve embeds on one page, against one.
import { readFileSync } from "node:fs";
import * as site from "../support/browser.mjs";
import { cases } from "../support/project.mjs";
import { figure, median, printTable } from "./measure.mjs";

const rounds = 5;
// Long enough for idle frames and workers to be freed.
const restMs = 6000;

function notes(count) {
  const section = ({ problem }) =>
    `<p style="height: 300px">Some prose.</p><gtes-playground link="${site.problemLink(problem)}"></gtes-playground>`;
  const sections = cases("paper").slice(0, count).map(section);
  return `<!doctype html><script src="embed.js" defer></script><h1>Notes</h1>${sections.join("")}`;
}

/** The anonymous memory of the processes that hold pages, in MB, once their garbage is collected. */
async function memoryOf(browser, page) {
  await page.waitForTimeout(restMs);
  // A removed frame outlives the first collections.
  for (let round = 0; round < 3; round++) {
    await page.requestGC();
    await page.waitForTimeout(500);
  }
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const sizeOf = ({ id }) => Number(/^RssAnon:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) / 1000;
  return processInfo.filter(({ type }) => type === "renderer").reduce((sum, each) => sum + sizeOf(each), 0);
}

async function measure(origin, count) {
  const browser = await site.launch();
  const page = await browser.newPage();
  await page.goto(`${origin}/0`);
  const blank = await memoryOf(browser, page);
  await page.goto(`${origin}/${count}`, { waitUntil: "commit" });
  const timeWhen = async (selector) => {
    const areAnswered = (wanted) => {
      const elements = [...document.querySelectorAll("gtes-playground")];
      const isAnswered = (element) => {
        const frame = element.shadowRoot?.querySelector("iframe");
        if (frame) return frame.contentDocument?.querySelector("[data-verdict]");
        if (wanted === "all") return element.shadowRoot?.querySelector(".snapshot");
        return element.getBoundingClientRect().top > innerHeight && element.shadowRoot;
      };
      return elements.length > 0 && elements.every(isAnswered) && performance.now();
    };
    return (await page.waitForFunction(areAnswered, selector)).jsonValue();
  };
  const figures = [await timeWhen("in view"), await timeWhen("all"), (await memoryOf(browser, page)) - blank];
  for (const element of await page.locator("gtes-playground").all()) {
    await element.scrollIntoViewIfNeeded();
    await site.settled(element.frameLocator("iframe"));
  }
  figures.push((await memoryOf(browser, page)) - blank);
  await browser.close();
  return figures;
}

export async function embeds() {
  const origin = await site.serve({
    "/index.html": site.siteFile("index.html"),
    "/embed.js": site.siteFile("embed.js"),
    ...Object.fromEntries([0, 1, 12].map((count) => [`/${count}`, notes(count)])),
  });
  const runs = { 1: [], 12: [] };
  for (let round = 0; round < rounds; round++)
    for (const count of [1, 12]) runs[count].push(await measure(origin, count));
  const names = [
    "to the answers in view (ms)",
    "until all can be printed (ms)",
    "added memory (MB)",
    "added memory after scrolling through all (MB)",
  ];
  const rowOf = (name) => {
    const [one, twelve] = [1, 12].map((count) => median(runs[count].map((figures) => figures[names.indexOf(name)])));
    return [one, twelve, twelve / one].map(figure);
  };
  await printTable("Embeds", ["measure", "one", "twelve", "ratio"], rowOf, names);
}
