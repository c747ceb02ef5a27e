// The page answers before all of it has arrived.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { createServer } from "node:http";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { button, editor, field, headOf, problemLink, serve, siteFile, verdictIs } from "../support/browser.mjs";
import { downloaded, open, pageTest, shows } from "../support/visits.mjs";

const whole = siteFile("index.html");
const head = headOf(whole);
const threeSystems = problemLink("E: a = b\nF: b = c\nG: g(a) = c");

/** Opens the page from a server that sends its head, and the rest only when the returned function is called. */
async function openHead(page, link = "") {
  let finish;
  const server = createServer((_, response) => {
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).write(head);
    finish = () => response.end(whole.slice(head.length));
  });
  server.on("connection", (socket) => socket.unref());
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve).unref());
  await page.goto(`http://127.0.0.1:${server.address().port}/${link}`, { waitUntil: "commit" });
  return finish;
}

test("the download does not grow unnoticed", () => {
  assert.ok(gzipSync(head).length <= 300_000);
  assert.ok(gzipSync(whole).length <= 690_000);
});

pageTest("the head of the page gives the first verdict, and follows typing", async (page) => {
  const finish = await openHead(page);
  await verdictIs(page, "NO");
  await field(page, "F").fill("a = b");
  await verdictIs(page, "YES");
  assert.equal(page.workers().length, 0);
  finish();
  await editor(page, "F").fill("g(a) = c");
  await verdictIs(page, "NO");
});

pageTest("a harder problem waits for the rest, and so does a saved page", async (page) => {
  const finish = await openHead(page, threeSystems);
  await button(page, "Share").click();
  await button(page, "Stop").waitFor();
  const download = page.waitForEvent("download");
  await button(page, "Save as a page").click();
  finish();
  await verdictIs(page, "NO");
  const early = Buffer.concat(await (await (await download).createReadStream()).toArray()).toString();
  assert.equal(early, await downloaded(page, "Save as a page"));
  await page.goto(await serve({ "/": early }));
  await editor(page, "G").waitFor();
  await verdictIs(page, "NO");
});

pageTest("a page that is cut short says so, keeps the text, and is not saved", async (page) => {
  await page.goto((await serve({ "/": whole.slice(0, head.length + 1000) })) + threeSystems);
  await shows(page.locator("[data-verdict=ERROR]"), "The page is cut short. Load it again.");
  assert.equal(await editor(page, "G").inputValue(), "g(a) = c");
  await button(page, "Share").click();
  await button(page, "Save as a page").click();
  await shows(page.getByRole("dialog").getByRole("alert"), "The page is cut short.");
});

pageTest("a site that allows only the page's own two scripts gets the whole engine", async (page) => {
  const hashes = [...whole.matchAll(/<script>(.*?)<\/script>/gs)].map(
    ([, code]) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`,
  );
  const policy = { "content-security-policy": `script-src ${hashes.join(" ")} 'wasm-unsafe-eval'` };
  await page.goto((await serve({ "/": whole }, policy)) + threeSystems);
  await verdictIs(page, "NO");
});

pageTest("after a key, no frame shows the new text with the old answer", async (page) => {
  await open(page, "E: a = b\nF: a = b");
  await editor(page, "F").press("End");
  await page.evaluate(() => {
    const look = () => {
      const [text, verdict] = [
        document.querySelector(".editors").textContent,
        document.querySelector("[data-verdict]"),
      ];
      if (text.includes("a = bc")) globalThis.first ??= verdict?.dataset.verdict ?? "none";
      else requestAnimationFrame(look);
    };
    look();
  });
  await page.keyboard.type("c");
  await page.waitForFunction("globalThis.first");
  assert.equal(await page.evaluate("first"), "NO");
});
