// From the Emscripten build in build/wasm, makes the JavaScript API in dist/api and the site in dist/site.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { build, transformSync } from "esbuild";
import { builtModulesPlugin } from "./built_modules.mjs";
import { splitEngine } from "./split_engine.mjs";

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/**
 * In xz and base64. xz is a fifth smaller than deflate on the engine, which more than pays for its decoder.
 * @param {string | Uint8Array} input
 */
function packed(input) {
  const options = ["--stdout", "--check=crc32", "--lzma2=preset=9e,dict=1MiB,lc=4,pb=0"];
  return execFileSync("xz", options, { input, maxBuffer: 2 ** 26 }).toString("base64");
}

const wasm = new Uint8Array(readFileSync("build/wasm/gtes.wasm"));

const examples = Object.fromEntries(
  readdirSync("web/examples").map((folder) => [
    folder,
    readdirSync(`web/examples/${folder}`)
      .sort()
      .map((name) => read(`web/examples/${folder}/${name}`)),
  ]),
);

/** @type {Record<string, string>} */
const builtModules = {
  glue: read("build/wasm/gtes.js"),
  wasm: `export default "${packed(wasm)}";`,
  lessons: `export default ${JSON.stringify(read("web/course/lessons.md"))};`,
  starter: `export default ${JSON.stringify(read("web/course/starter.md"))};`,
  // Its own minified build is a fifth smaller than what esbuild makes of its module.
  temml: `${read("node_modules/temml/dist/temml.min.js")}; export default temml;`,
  // Without its font, which would be a second file.
  "temml-styles": `export default ${JSON.stringify(
    transformSync(read("node_modules/temml/dist/Temml-Local.css").replace(/@font-face \{.*?\}/s, ""), {
      loader: "css",
      minify: true,
    }).code,
  )};`,
  examples: `export default ${JSON.stringify(examples)};`,
};

const noLanguage = "./web/editors/no_language.ts";

/** The npm packages that ended up in a bundle. */
const packages = new Set(["node_modules/temml"]);

/**
 * @param {string} entry
 * @param {Pick<import("esbuild").BuildOptions, "format" | "globalName" | "plugins">} options
 */
async function bundle(entry, { format = "iife", globalName, plugins = [] } = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    format,
    globalName,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: "none",
    target: ["es2022", "safari16.4", "firefox115"],
    // The editor makes one at start-up, which is slow, for commands that the page does not bind.
    define: { "Intl.Segmenter": "undefined" },
    alias: { "@codemirror/language": noLanguage, "@lezer/common": noLanguage },
    logOverride: { "commonjs-variable-in-esm": "silent" },
    plugins: [builtModulesPlugin(builtModules), ...plugins],
  });
  for (const path of Object.keys(metafile.inputs))
    packages.add(/.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? "");
  return outputFiles[0]?.text ?? "";
}

/** @param {string} code */
function inlineScript(code) {
  if (/<\/script/i.test(code)) throw new Error("A script has text that would end its element.");
  // So would the start of a comment. esbuild leaves one only in strings and patterns, where this escape means the same.
  return `<script>${code.replaceAll("<!--", "<!\\x2d-")}</script>`;
}

/** @type {(name: string, content: string) => string} */
const lateElement = (name, content) => `<script type="text/plain" data-late id="gtes-${name}">${content}</script>`;

/**
 * The elements that hold the late scripts, by name.
 * @type {Map<string, string>}
 */
const lateScripts = new Map();

/**
 * Gives a late script the page's own copy of each module that must exist only once, and lists these in `shared`.
 * @param {Set<string>} shared
 * @returns {import("esbuild").Plugin}
 */
const sharedModulesPlugin = (shared) => ({
  name: "shared modules",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^preact|\/(engine\/client|ui\/controls|ui\/prose)\.js$/ }, ({ path, resolveDir }) => ({
      namespace: "shared",
      path: path.startsWith(".") ? `./${relative(".", join(resolveDir, path))}` : path,
    }));
    onLoad({ filter: /./, namespace: "shared" }, ({ path }) => {
      shared.add(path);
      return { contents: `module.exports = gtesShared["${path}"];` };
    });
  },
});

/**
 * Packs each module that the page loads with `import()`, for web/ui/late_scripts.ts.
 * @type {import("esbuild").Plugin}
 */
const lateScriptsPlugin = {
  name: "late scripts",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === "dynamic-import" ? { namespace: "late", path: relative(".", join(resolveDir, path)) } : undefined,
    );
    onLoad({ filter: /./, namespace: "late" }, async ({ path }) => {
      const name = basename(path, ".js");
      const shared = new Set();
      const plugins = [sharedModulesPlugin(shared)];
      const code = await bundle(`./${path}`, { globalName: "gtesLateScript", plugins });
      lateScripts.set(name, lateElement(name, packed(code)));
      const offers = [...shared]
        .sort()
        .map(
          (each, index) =>
            `import * as shared${index} from "${each}"; (globalThis.gtesShared ??= {})["${each}"] = shared${index};`,
        );
      // A module that exports `then` is awaited like a promise, so `import()` gives the script's own exports.
      const contents = `import { runLateScript } from "./web/ui/late_scripts.js";
        ${offers.join("\n")}
        export const then = (resolve, reject) => runLateScript("${name}").then(resolve, reject);`;
      return { contents, resolveDir: "." };
    });
  },
};

function notices() {
  const bundled = [...packages].filter(Boolean).sort();
  const texts = bundled.map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) return ""; // wasm/notices.txt has it.
    return `${folder.replace(/.*node_modules\//, "")}\n\n${read(`${folder}/${file}`)}`;
  });
  return [`gtes\n\n${read("LICENSE")}`, read("wasm/notices.txt"), ...texts]
    .map((text) => text.trim())
    .filter(Boolean)
    .join(`\n\n${"=".repeat(78)}\n\n`);
}

/** @param {string} entry */
const imported = async (entry) =>
  import(`data:text/javascript;base64,${Buffer.from(await bundle(entry, { format: "esm" })).toString("base64")}`);

const tools = { ...(await imported("wasm/api/session.ts")), ...(await imported("web/engine/hollow.ts")) };

/** The engine's own tables of questions and formats, as a module. */
async function tables() {
  const session = await tools.Session.start(await tools.compile(wasm), {});
  const entries = Object.entries(session.ask("tables", {}).value);
  return entries.map(([name, table]) => `export const ${name} = ${JSON.stringify(table)};`).join("\n");
}

builtModules.tables = await tables();
const api = await bundle("wasm/api/index.ts", { format: "esm" });
const embed = await bundle("web/embed/element.ts");
const styles = await bundle("web/styles/index.css");
const { hollow, rest } = await splitEngine(wasm, Object.values(examples).flat(), tools);
const engine = `<script type="text/plain" id="gtes-wasm">${gzipSync(hollow, { level: 9 }).toString("base64")}</script>${inlineScript(await bundle("web/engine/main.ts"))}`;
const main = inlineScript(await bundle("web/main.tsx", { plugins: [lateScriptsPlugin] }));
// A browser runs each script as it arrives, so the first verdict does not wait for these. The last says that all are there.
const late = [lateElement("wasm-rest", packed(rest)), ...[...lateScripts.values()].sort(), lateElement("end", "")];
const app = main + late.join("");
const page = read("web/index.html")
  .replace("<!-- styles -->", () => `<!--\n${notices().replaceAll("--", "- -")}\n-->\n<style>${styles}</style>`)
  .replace("<!-- engine -->", () => engine)
  .replace("<!-- app -->", () => app);

rmSync("dist", { recursive: true, force: true });
for (const folder of ["dist/api", "dist/site"]) mkdirSync(folder, { recursive: true });
writeFileSync("dist/api/index.js", api);
writeFileSync("dist/site/index.html", page);
writeFileSync("dist/site/embed.js", embed);
writeFileSync("dist/site/manual.html", read("web/manual/redirect.html"));
writeFileSync("dist/NOTICES.txt", `${notices()}\n`);
// Links to this address open the lessons.
writeFileSync(
  "dist/site/course.html",
  '<!doctype html><title>Learn</title><meta http-equiv="refresh" content="0; url=index.html#learn=1">\n',
);

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "wasm/api"], { stdio: "inherit" });
for (const internal of ["session", "base64", "commonmark", "unpack"]) rmSync(`dist/api/${internal}.d.ts`);
