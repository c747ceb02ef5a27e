// The SCORM package in a course site: attempts, previews, reviews and commits that fail. scorm-again is the site.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { decodeLink, encodeLink } from "gtes-playground";
import { button, choose, serve } from "../support/browser.mjs";
import { answer, sample, scoreIs, task } from "../support/course.mjs";
import { gtes, root } from "../support/project.mjs";
import { origin, pageTest, shows } from "../support/visits.mjs";

// As Moodle does, the site sends only what has changed, and takes it for sent even if the commit fails.
const siteScript = `
  function launch(cmi) {
    API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON({ cmi });
    [server, refused, isDown, isFinished] = [{}, [], false, false];
    const [current, sent] = [{}, {}];
    const [setValue, commit, finish] = ["LMSSetValue", "LMSCommit", "LMSFinish"].map((name) => API[name].bind(API));
    API.LMSSetValue = (name, value) => {
      const reply = setValue(name, value);
      if (reply === "true") current[name] = /score/.test(name) ? Number(value) : value;
      else refused.push(name + "=" + value);
      return reply;
    };
    API.LMSCommit = () => {
      for (const name in current) if (sent[name] !== current[name] && !isDown) server[name] = current[name];
      Object.assign(sent, current);
      return isDown ? "false" : commit();
    };
    API.LMSFinish = () => ((isFinished = true), API.LMSCommit(), finish());
    document.body.innerHTML = '<iframe width="900" height="700" src="index.html"></iframe>';
  }`;

/** Gives the set out as a package, and uploads that to a site. */
async function siteWith(page, set) {
  await page.goto(origin + encodeLink(set, { teach: true }));
  await choose(page, "Give out");
  const download = page.waitForEvent("download");
  await button(page, "Save a SCORM package").click();
  const files = unzipSync(readFileSync(await (await download).path()));
  const address = await serve({
    "/": `<!doctype html><script src="scorm.js"></script><script>${siteScript}</script><body>`,
    "/scorm.js": readFileSync(join(root, "node_modules/scorm-again/dist/scorm12.min.js")),
    "/index.html": files["index.html"],
  });
  const frame = page.frameLocator("iframe");
  const server = () => page.evaluate("server");
  return {
    address,
    frame,
    server,
    manifest: strFromU8(files["imsmanifest.xml"]),
    async launch(stored = "", core = {}) {
      await page.goto(address);
      await page.evaluate(`launch(${JSON.stringify({ suspend_data: stored, core: { student_id: "Ada", ...core } })})`);
      await frame.locator("[data-score]").waitFor();
    },
    async leave() {
      await page.evaluate("document.querySelector('iframe').src = 'about:blank'");
      await page.waitForFunction("isFinished");
      assert.deepEqual(await page.evaluate("refused"), []);
      return server();
    },
  };
}

const graded = sample("graded.md");
const problemOf = (frame) => task(frame, "own").locator(".formulas").first().innerText();
const markOf = (server) => [server["cmi.core.score.raw"], server["cmi.core.lesson_status"]];

pageTest("a SCORM package marks, resumes and finishes, and works without a course site", async (page) => {
  const { address, frame, manifest, launch, leave, server } = await siteWith(page, sample("set.md"));
  const item = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, "text/xml");
    return [xml.querySelector("item title").textContent, xml.querySelector("resource").getAttribute("href")];
  }, manifest);
  assert.deepEqual(item, ['Week 3: Erdős & <b>"friends"</b>', "index.html"]);
  assert.doesNotMatch(manifest, /&#/);

  await launch();
  assert.deepEqual(markOf(await server()), [undefined, "incomplete"]);
  await answer(task(frame, "union"), ["NO,"], "c", "g(b)");
  await scoreIs(frame, "4 of 10");
  assert.equal(await frame.getByText("Hand in").count(), 0);
  const noise = Array.from({ length: 3000 }, (_, index) => ((index * index * 7919) % 46649).toString(36)).join("");
  await task(frame, "reduced").getByRole("textbox").fill(noise);
  await shows(frame.locator("[data-unchecked]"), "You have not checked your answer to task 4.");
  const left = await leave();
  assert.deepEqual([...markOf(left), left["cmi.core.exit"]], [40, "incomplete", "suspend"]);
  assert.ok(left["cmi.suspend_data"].length <= 4096);

  for (const each of [left["cmi.suspend_data"], sample("suspend-data.txt").trim()]) {
    await launch(each);
    await scoreIs(frame, "4 of 10");
    assert.equal((await server())["cmi.core.score.raw"], 40, "a mark that the site has lost is sent again");
  }
  assert.equal((await server())["cmi.core.lesson_location"], "Ada", "an attempt of version 1 keeps its problems");
  await answer(task(frame, "change"), ["E"], "b = c");
  await scoreIs(frame, "5 of 10");
  for (const id of ["equal", "classes", "reduced", "own"])
    await task(frame, id).getByRole("button", { name: "Show the solution" }).click();
  assert.deepEqual(markOf(await server()), [50, "completed"]);

  await page.goto(`${address}/index.html`);
  await shows(page.locator(".notice"), "No course site answers");
  await page.getByLabel("Student id").fill("ada");
  await button(page, "Begin").click();
  await button(page, "Save my hand-in").waitFor();
});

pageTest("each attempt has its own problems and tries, and the site gets each task and the time", async (page) => {
  const { frame, launch, leave } = await siteWith(page, graded);
  await launch();
  const first = await problemOf(frame);
  await answer(task(frame, "union"), ["NO,"], "c", "g(a)");
  await shows(task(frame, "union"), "1 try left");
  await answer(task(frame, "rules"), [], "f(a) -> b\ng(b) -> c");
  await scoreIs(frame, "4 of 12");
  const paused = await leave();
  assert.deepEqual(markOf(paused), [33.33, "incomplete"]);
  assert.match(paused["cmi.core.session_time"], /^0000:\d\d:\d\d\.\d\d$/);
  const interaction = (index) =>
    ["id", "student_response", "result"].map((name) => paused[`cmi.interactions.${index}.${name}`]);
  assert.deepEqual([0, 1, 2].map(interaction), [
    ["union", "NO; c; g(a)", "0.50"],
    ["classes", undefined, "neutral"],
    ["rules", "f(a) -> b | g(b) -> c", "correct"],
  ]);
  const sheet = gtes(["sheet", "-", "--student", paused["cmi.core.lesson_location"]], graded).stdout;
  const letters = (text) => text.replace(/\\[a-z]+(\{0.6em\})?\d*/g, "").replace(/[^a-z=]/g, "");
  assert.ok(letters(sheet).includes(letters(first)), "the lecturer can print the problems of an attempt");

  await launch(paused["cmi.suspend_data"], { entry: "resume", lesson_status: "incomplete" });
  assert.equal(await problemOf(frame), first);
  await shows(task(frame, "union"), "1 try left");
  await task(frame, "union").getByRole("textbox").last().fill("g(b)");
  await button(frame, "Finish this attempt").click();
  await button(frame, "Yes, give up the tries that are left").click();
  await frame.getByText("This attempt is finished.").waitFor();
  assert.equal(await button(frame, "Check").count(), 0);
  assert.deepEqual(markOf(await leave()), [50, "completed"]);

  await launch();
  await scoreIs(frame, "0 of 12");
  await shows(task(frame, "union"), "2 tries left");
  assert.notEqual(await problemOf(frame), first);

  await launch(sample("suspend-data-2.txt").trim());
  await scoreIs(frame, "4 of 12");
  await shows(task(frame, "union"), "1 try left");
});

pageTest(
  "an answer that was typed before the closing date is checked when the attempt is opened after it",
  async (page) => {
    const closing = (date) => graded.replace("graded: yes", `graded: yes\nsolutions: ${date}`);
    const early = await siteWith(page, closing("2999-01-15"));
    await early.launch();
    await task(early.frame, "rules").getByRole("textbox").fill("f(a) → b\ng(b) → c");
    await early.frame.locator("[data-unchecked]").waitFor();
    const stored = (await early.leave())["cmi.suspend_data"];
    const late = await siteWith(page, closing("2020-02-29"));
    await late.launch(stored);
    await scoreIs(late.frame, "2 of 12");
    await page.waitForFunction("server['cmi.core.lesson_status'] === 'completed'");
    assert.deepEqual(markOf(await late.leave()), [16.67, "completed"]);
  },
);

pageTest("a preview and a review are no attempts, and give no problem of an attempt away", async (page) => {
  for (const core of [{ lesson_mode: "browse", credit: "no-credit" }, { credit: "no-credit" }]) {
    const { frame, launch, leave } = await siteWith(page, sample("set.md"));
    await launch("", core);
    await shows(frame.locator(".notice"), "This is a preview.");
    await answer(task(frame, "union"), ["NO,"], "c", "g(b)");
    await scoreIs(frame, "4 of 10");
    assert.equal(await frame.getByRole("button", { name: "Show the solution" }).count(), 1);
    await task(frame, "own").getByRole("button", { name: "Show the solution" }).click();
    assert.deepEqual(await leave(), { "cmi.core.lesson_status": "browsed" });
  }
  const { frame, launch, leave, server } = await siteWith(page, graded);
  await launch("", { lesson_mode: "browse", credit: "no-credit" });
  assert.deepEqual([await button(frame, "Check").count(), await button(task(frame, "own"), "Check").count()], [1, 1]);
  await launch("", { lesson_status: "browsed" });
  assert.equal((await server())["cmi.core.lesson_status"], "incomplete");

  const stored = sample("suspend-data-2.txt").trim();
  await launch(stored, { lesson_mode: "review", credit: "no-credit", lesson_status: "completed" });
  await scoreIs(frame, "4 of 12");
  assert.equal(await button(frame, "Check").count(), 0);
  assert.deepEqual(await leave(), {});
});

pageTest("after a failed commit the student is told, and the site gets the mark once it answers", async (page) => {
  const { frame, launch, leave, server } = await siteWith(page, graded);
  await launch();
  await answer(task(frame, "rules"), [], "f(a) -> b\ng(b) -> c");
  await scoreIs(frame, "2 of 12");
  await page.evaluate("isDown = true");
  await answer(task(frame, "union"), ["NO,"], "c", "g(b)");
  await shows(frame.getByRole("alert"), "does not have your latest work and mark");
  await button(frame, "Send again").click();
  assert.equal((await server())["cmi.core.score.raw"], 16.67);
  await page.evaluate("isDown = false");
  await button(frame, "Send again").click();
  await frame.getByRole("alert").waitFor({ state: "detached" });
  const mended = await server();
  assert.deepEqual([mended["cmi.core.score.raw"], mended["cmi.interactions.0.result"]], [50, "correct"]);
  assert.equal(Object.keys(JSON.parse(decodeLink(mended["cmi.suspend_data"]).text).tasks).length, 2);

  await page.evaluate("isDown = true");
  await button(frame, "Finish this attempt").click();
  await button(frame, "Yes, give up the tries that are left").click();
  await frame.getByRole("alert").waitFor();
  await page.evaluate("isDown = false");
  const left = await leave();
  assert.deepEqual([...markOf(left), left["cmi.core.score.max"]], [50, "completed", 100]);
});
