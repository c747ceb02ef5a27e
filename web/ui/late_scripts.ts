// The large scripts that the first answer does not need. The page holds them packed, and runs each when it is wanted.
import { useLayoutEffect, useState } from "preact/hooks";

/** scripts/bundle.mjs has the same list. */
export interface LateScripts {
  editor: typeof import("../editors/code_mirror.js");
  layout: typeof import("../views/graph_layout.js");
}

type Name = keyof LateScripts;

declare global {
  /** The exports of the late script that ran last. */
  var gtesLateScript: unknown;
}

const running: Partial<Record<Name, Promise<unknown>>> = {};
const finished: Partial<LateScripts> = {};

async function run<Wanted extends Name>(name: Wanted): Promise<LateScripts[Wanted]> {
  const script = document.createElement("script");
  script.textContent = new TextDecoder().decode(await gtesUnpack(name));
  document.head.append(script);
  script.remove();
  return (finished[name] = gtesLateScript as LateScripts[Wanted]);
}

export function lateScript<Wanted extends Name>(name: Wanted): Promise<LateScripts[Wanted]> {
  return (running[name] ??= run(name)) as Promise<LateScripts[Wanted]>;
}

/** It fails where WebAssembly, which unpacks it, or a further inline script is refused. */
export function useLateScript<Wanted extends Name>(
  name: Wanted,
  isWanted = true,
): { script: LateScripts[Wanted] | undefined; hasFailed: boolean } {
  const [outcome, setOutcome] = useState<"ran" | "failed">();
  const script = finished[name];
  useLayoutEffect(() => {
    if (!isWanted || script) return;
    lateScript(name).then(
      () => setOutcome("ran"),
      () => setOutcome("failed"),
    );
  }, [isWanted]);
  return { script, hasFailed: outcome === "failed" };
}
