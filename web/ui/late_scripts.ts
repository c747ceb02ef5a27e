// The large scripts that the first answer does not need. The page holds them packed, and runs each when it is wanted.
// A module becomes one by being loaded with `import()`: scripts/bundle.mjs turns that into a call of `runLateScript`.
import { useLayoutEffect, useState } from "preact/hooks";

declare global {
  /** The exports of the late script that ran last. */
  var gtesLateScript: unknown;
}

export interface LateScript<Script> {
  script: Script | undefined;
  hasFailed: boolean;
}

const running: Record<string, Promise<unknown>> = {};
const loaded = new Map<() => Promise<unknown>, unknown>();

/** Gives the script's exports. It runs only once. */
export function runLateScript(name: string): Promise<unknown> {
  return (running[name] ??= gtesUnpack(name).then((code) => {
    const script = document.createElement("script");
    script.textContent = new TextDecoder().decode(code);
    document.head.append(script);
    script.remove();
    return gtesLateScript;
  }));
}

/**
 * `load` must be the same function at each call. It fails where WebAssembly, which unpacks the script, or a further
 * inline script is refused.
 */
export function useLateScript<Script>(load: () => Promise<Script>, isWanted = true): LateScript<Script> {
  const [outcome, setOutcome] = useState<"ran" | "failed">();
  const script = loaded.get(load) as Script | undefined;
  useLayoutEffect(() => {
    if (!isWanted || script) return;
    load().then(
      (exports) => {
        loaded.set(load, exports);
        setOutcome("ran");
      },
      () => setOutcome("failed"),
    );
  }, [isWanted]);
  return { script, hasFailed: outcome === "failed" };
}
