import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { launch, serve } from "../support/browser.mjs";
import { examplesIn, folderWith, repository } from "../support/packages.mjs";
import { output, root, temporaryFolder } from "../support/project.mjs";

const tool = (name) => join(root, "node_modules/.bin", name);

function installed(source) {
  const cwd = folderWith({ "package.json": '{ "type": "module" }' });
  output("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source], { cwd });
  return cwd;
}

async function checkUse(cwd) {
  const examples = examplesIn("docs/programmers/javascript.md", "js");
  assert.ok(examples.length > 2);
  for (const { code, printed } of examples) {
    assert.equal(output(process.execPath, ["--input-type=module"], { cwd, input: code }), printed);
  }

  const contents = `import { load } from "gtes-playground";
    load().then((engine) => (document.body.innerHTML = "<p>" + engine.decide("E: a = b\\nF: b = c").verdict));`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: cwd }, bundle: true, write: false });
  const origin = await serve({ "/": '<body><script src="app.js"></script>', "/app.js": outputFiles[0].text });
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(origin);
    assert.equal(await page.locator("p").textContent(), "NO");
  } finally {
    await browser.close();
  }

  const shipped = (path) =>
    readFileSync(createRequire(join(cwd, "main.js")).resolve(`gtes-playground/${path}`), "utf8");
  assert.match(shipped("index.html"), /gtes-wasm/);
  assert.match(shipped("embed.js"), /gtes-playground/);
  assert.match(readFileSync(join(cwd, "node_modules/gtes-playground/docs/index.md"), "utf8"), /^# Tutorial/);
  const notices = readFileSync(join(cwd, "node_modules/gtes-playground/dist/NOTICES.txt"), "utf8");
  for (const library of ["preact", "@codemirror/view", "@dagrejs/dagre", "fflate", "Emscripten"]) {
    assert.ok(notices.includes(library), library);
  }
}

test("the packed file passes publint, has types, and works in Node and in a bundled page", async () => {
  const destination = temporaryFolder();
  const name = output("npm", ["pack", "--silent", "--pack-destination", destination], { cwd: root }).trim();
  output(tool("publint"), ["--strict", join(destination, name)]);
  const cwd = installed(join(destination, name));
  await checkUse(cwd);

  writeFileSync(
    join(cwd, "typed.ts"),
    `import { load, type Verdict } from "gtes-playground";
    const engine = await load();
    export const verdict: Verdict = engine.decide("").verdict;
    // @ts-expect-error
    engine.decide("", { method: "fast" });`,
  );
  output(tool("tsc"), ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts"], { cwd });
});

test("installed from a git address, it works in Node and in a bundled page", () =>
  checkUse(installed(`git+${repository()}`)));
