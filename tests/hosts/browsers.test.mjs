// The main path in Firefox and WebKit. A page of the test's own walks it and reports back, so no driver is needed.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { encodeLink } from "gtes-playground";
import { siteFile } from "../support/browser.mjs";
import { output, temporaryFolder } from "../support/project.mjs";

// Runs in the browser.
async function walk() {
  const until = async (find) => {
    for (const end = Date.now() + 90_000; Date.now() < end; await new Promise((resolve) => setTimeout(resolve, 50)))
      if (find()) return find();
    throw new Error(`Never true: ${find}`);
  };
  const inFrame = (frame, selector) => frame?.contentDocument?.querySelector(selector);
  const inFull = (selector) => inFrame(document.querySelector("iframe"), selector);
  const press = async (name) =>
    (
      await until(() => [...inFull("body").querySelectorAll("button")].find((each) => each.textContent === name))
    ).click();
  const [near, far, last] = [...document.querySelectorAll("gtes-playground")].map((each) => each.shadowRoot);
  const seen = {};
  const entries = history.length;

  seen.first = (await until(() => inFull("[data-verdict]"))).dataset.verdict;
  seen.witness = [...inFull("[data-view=box]").querySelectorAll("[data-witness]")].map((each) => each.textContent);
  await press("More");
  await press("Graph");
  seen.hasGraph = (await until(() => inFull(".drawing .node"))).getBoundingClientRect().width > 0;
  const field = inFull(".cm-content[aria-label=F]");
  field.focus();
  field.ownerDocument.getSelection().selectAllChildren(field);
  field.ownerDocument.execCommand("insertText", false, "b = a");
  seen.second = (await until(() => inFull("[data-verdict]:not([data-verdict=NO])"))).dataset.verdict;
  await press("Share");
  seen.link = new URL((await until(() => inFull("textarea[aria-label=Link]"))).value).hash;

  await until(() => inFrame(near.querySelector("iframe"), "[data-view=box]"));
  await until(
    () =>
      near.host.offsetHeight ===
      Math.ceil(inFrame(near.querySelector("iframe"), "body").getBoundingClientRect().height),
  );
  await until(() => far.querySelector(".snapshot") && last.querySelector(".snapshot"));
  dispatchEvent(new Event("beforeprint"));
  far.host.scrollIntoView();
  seen.embedded = (await until(() => inFrame(far.querySelector("iframe"), "[data-verdict]"))).dataset.verdict;
  seen.addedEntries = history.length - entries;
  return seen;
}

const link = encodeLink("E: a = b\nF: g(a) = c");
const files = {
  "/index.html": siteFile("index.html"),
  "/embed.js": siteFile("embed.js"),
  "/": `<!doctype html><script src="embed.js"></script>
    <gtes-playground link="${link}" view="box" only></gtes-playground>
    <iframe src="index.html${link}" width="1000" height="600"></iframe>
    <div style="height: 5000px"></div><gtes-playground>E: f(a) = a F: f(b) = b</gtes-playground>
    <div style="height: 5000px"></div><gtes-playground>E: a = b</gtes-playground>
    <script>
      (${walk})().catch(String).then((seen) => fetch("/report", { method: "POST", body: JSON.stringify(seen) }));
    </script>`,
};

// Each gives the command that opens the address. The test's server is also the proxy, so no request leaves the machine.
const browsers = {
  Firefox(address, profile) {
    const preferences = {
      "network.proxy.type": 1,
      "network.proxy.http": address.hostname,
      "network.proxy.http_port": Number(address.port),
      "network.proxy.ssl": address.hostname,
      "network.proxy.ssl_port": Number(address.port),
      "network.proxy.allow_bypass": false,
      "network.proxy.failover_direct": false,
      "network.dns.disabled": true,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "datareporting.policy.dataSubmissionEnabled": false,
      "browser.preonboarding.enabled": false,
      "browser.aboutwelcome.enabled": false,
    };
    const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
    writeFileSync(join(profile, "user.js"), lines.join("\n"));
    return ["firefox-esr", "--headless", "--no-remote", "--profile", profile, address.href];
  },
  WebKit(address) {
    const program = output("sh", ["-c", "ls /usr/lib/*/webkit2gtk-*/MiniBrowser"]).split("\n")[0];
    return ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x800x24 -nolisten tcp", program, address.href];
  },
};

for (const [name, commandFor] of Object.entries(browsers)) {
  test(`${name} decides, draws, follows typing, shares and embeds`, { timeout: 240_000 }, async (context) => {
    const server = createServer(async (request, response) => {
      if (request.url === "/report") server.emit("report", JSON.parse((await request.toArray()).join("")));
      const type = request.url.endsWith(".js") ? "text/javascript" : "text/html";
      response.writeHead(request.url in files ? 200 : 404, { "content-type": `${type}; charset=utf-8` });
      response.end(files[request.url]);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const home = temporaryFolder();
    const [program, ...words] = commandFor(new URL(`http://127.0.0.1:${server.address().port}/`), home);
    const env = { ...process.env, HOME: home, TMPDIR: home };
    const browser = spawn(program, words, { detached: true, stdio: "ignore", env });
    const ended = once(browser, "exit");
    context.after(async () => {
      server.close().closeAllConnections();
      if (browser.exitCode === null) process.kill(-browser.pid);
      await ended;
    });
    const [seen] = await Promise.race([once(server, "report"), ended.then(([status]) => [`It ended with ${status}.`])]);
    assert.deepEqual(seen, {
      first: "NO",
      witness: ["c", "g(b)"],
      hasGraph: true,
      second: "YES",
      link: encodeLink("E:\na = b\nF:\nb = a\n", { view: "graph" }),
      embedded: "YES",
      addedEntries: 0,
    });
  });
}
