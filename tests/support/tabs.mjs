// The page's state and its engine, in Node: each tab runs the real modules against stand-ins for the browser.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { builtModulesPlugin } from "../../scripts/built_modules.mjs";
import { root } from "./project.mjs";

const builtModules = {
  glue: readFileSync(join(root, "build/wasm/gtes.js"), "utf8"),
  examples: `export default {};`,
};

const { outputFiles } = await build({
  stdin: {
    resolveDir: root,
    contents: [
      "web/state/workbench",
      "web/state/drafts",
      "web/engine/at_once",
      "web/engine/client",
      "web/engine/hollow",
      "web/course/progress",
      "wasm/api/commonmark",
      "wasm/api/session",
    ]
      .map((path) => `export * from "./${path}.ts";`)
      .join("\n"),
  },
  bundle: true,
  write: false,
  globalName: "modules",
  logLevel: "error",
  plugins: [builtModulesPlugin(builtModules)],
});

/** A fresh copy of the modules, which sees `scope` as its globals. Unless that says otherwise, all jobs need a runner. */
export function modulesIn(given = {}) {
  const scope = { gtesAnswerAtOnce: () => undefined, ...given };
  const globals = { globalThis: Object.assign(Object.create(globalThis), scope), ...scope };
  return new Function(...Object.keys(globals), `${outputFiles[0].text}; return modules;`)(...Object.values(globals));
}

/** Like a browser's, it throws once it would hold more characters than its quota. */
export function storage(entries = {}, quota = 2_500_000) {
  const methods = {
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, value) {
      if (Object.values({ ...items, [key]: value }).join("").length > quota) throw new Error("The quota is spent.");
      items[key] = value;
    },
  };
  const items = Object.assign(Object.create(methods), entries);
  return items;
}

export const wasm = new Uint8Array(readFileSync(join(root, "build/wasm/gtes.wasm")));
const { compile, parseCommonMark, Session } = modulesIn();
export const session = await Session.start(await compile(wasm), { parseCommonMark });

/** The real engine, except that it never finishes the question `endless`. */
function startRunner() {
  let loaded;
  const run = ({ input, question, options }, listener) => {
    session.load((loaded = input ?? loaded));
    const reply = question !== "endless" && session.ask(question, options);
    setImmediate(() => listener(reply ? { kind: "done", reply } : { kind: "started" }));
  };
  return Promise.resolve({ run, stop() {} });
}

/** Resolves once the tab has opened its address. */
export async function openTab({ hash = "", state = null, localStorage = storage(), sessionStorage = storage() } = {}) {
  const location = { hash, href: `https://example.org/${hash}` };
  const history = {
    state,
    replaceState(newState, _title, href) {
      history.state = newState;
      Object.assign(location, { href, hash: new URL(href).hash });
    },
  };
  const document = { querySelector: () => null };
  const modules = modulesIn({
    location,
    history,
    document,
    localStorage,
    sessionStorage,
    gtesStartRunner: startRunner,
  });
  const bench = new modules.Workbench();
  bench.openAddress();
  do await new Promise(setImmediate);
  while (bench.isOpening);
  return {
    bench,
    client: modules.client,
    localStorage,
    draftTexts: () => modules.listDrafts().map(({ text }) => text),
    /** The tab after a reload, or its duplicate. */
    again: () =>
      openTab({ hash: location.hash, state: history.state, localStorage, sessionStorage: storage(sessionStorage) }),
  };
}
