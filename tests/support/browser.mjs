// Chromium, and loopback servers for it to visit.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { output, root } from "./project.mjs";

export const siteFile = (name) => readFileSync(join(root, "dist/site", name), "utf8");
/** The start of the page, which is enough for the first verdict. */
export const headOf = (page) => page.split('<script type="text/plain" data-late')[0];
export const fileAddress = (name = "index.html") => pathToFileURL(join(root, "dist/site", name)).href;
export const problemLink = (text, options = "") => `#problem=${encodeURIComponent(text)}${options}`;

export function launch(...flags) {
  return chromium.launch({
    executablePath: output("sh", ["-c", "command -v chromium"]).trim(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
      ...flags,
    ],
  });
}

const contentTypes = { ".js": "text/javascript; charset=utf-8", ".css": "text/css", ".txt": "text/plain" };

/** Serves `files`, by path, until the process ends. Each server is an origin of its own. */
export async function serve(files, headers = {}) {
  const server = createServer(({ url }, response) => {
    const type = contentTypes[extname(url)] ?? "text/html; charset=utf-8";
    response.writeHead(url in files ? 200 : 404, { "content-type": type, ...headers });
    response.end(files[url]);
  });
  server.on("connection", (socket) => socket.unref());
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve).unref());
  return `http://127.0.0.1:${server.address().port}`;
}

// Each of these takes a page or a frame.
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
/** Not the plain text that is about to give way to it. */
export const editor = (scope, name) => field(scope, name).and(scope.locator(":not(.code-editor[aria-busy=true] *)"));
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const verdictIs = (scope, verdict) => scope.locator(`[data-verdict="${verdict}"]`).waitFor();

export async function settled(scope) {
  await scope.locator("[data-verdict]").waitFor();
  await scope.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
}

/** By the link's option `view`. */
export const viewTitles = {
  box: "Why",
  rules: "Rewrite systems",
  classes: "Classes",
  terms: "Try two terms",
  hand: "By hand",
  compare: "Compare",
  intersect: "Intersection",
  graph: "Graph",
  steps: "Steps",
};

const tabOfView = { Why: "Why", Steps: "Steps", "Try two terms": "Try", "By hand": "Try" };

/** Opens the view with this title, through the tab that holds it. */
export async function openView(scope, title) {
  const name = tabOfView[title] ?? "More";
  await scope.getByRole("tab", { name }).click();
  const panel = scope.getByRole("tabpanel", { name });
  if (name !== title) await button(panel, title).click();
  await viewIs(scope, title);
  await settled(scope);
}

export function viewIs(scope, title) {
  const panel = scope.getByRole("tabpanel", { name: tabOfView[title] ?? "More" });
  return (
    tabOfView[title] === title ? panel : panel.getByRole("button", { name: title, exact: true, pressed: true })
  ).waitFor();
}

/** Uses the toolbar's button of this name, or else the item in its File menu. */
export async function choose(page, name) {
  if (await button(page.getByRole("navigation", { name: "Actions" }), name).isVisible())
    return button(page, name).click();
  await button(page, "File").click();
  await page.getByRole("menuitem", { name, exact: true }).click();
}

export async function openFiles(page, ...paths) {
  const chooser = page.waitForEvent("filechooser");
  await choose(page, "Open");
  await (await chooser).setFiles(paths);
}
