import instantiate, { type Bindings, type Hook } from "built:glue";
import type { parseCommonMark } from "./commonmark.js";
import type { Diagnostic, SourceFile } from "./types.js";

export type Input = string | readonly SourceFile[];

export type Reply<Value> =
  | { value: Value; warnings?: string[] }
  | { errors: Diagnostic[] }
  | { failure: "usage" | "limit" | "memory" | "internal"; message: string };

/** The engine reads JSON through this. The kinds are those of `JsonField` in core/api/json/json.hpp. */
function fieldsOf(json: string): [name: string, kind: number, value: string][] | null {
  const isObject = (value: unknown): value is object =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  const described = (value: unknown): [number, string] => {
    if (typeof value === "boolean") return [0, value ? "1" : ""];
    if (typeof value === "string") return [2, value];
    const text = JSON.stringify(value);
    return [/^\d+$/.test(text) ? 1 : isObject(value) ? 3 : 4, text];
  };
  try {
    const object: unknown = JSON.parse(json);
    if (!isObject(object)) return null;
    const entries = Object.entries(object).filter(([, value]) => value !== null);
    const fields = entries.map(([name, value]): [string, number, string] => [name, ...described(value)]);
    // Half a surrogate pair has no form in UTF-8.
    return /\p{Surrogate}/u.test(fields.join()) ? null : fields;
  } catch {
    return null;
  }
}

export async function compile(wasm: Uint8Array<ArrayBuffer>): Promise<WebAssembly.Module> {
  if (!("Tag" in WebAssembly)) {
    const message = "This browser is too old: gtes needs Safari 16.4, Firefox 115 or a current Chrome or Edge.";
    throw new DOMException(message, "NotSupportedError");
  }
  return WebAssembly.compile(wasm);
}

interface Settings {
  /** Only problem sets need it. */
  parseCommonMark?: typeof parseCommonMark;
  /** If not, a problem that needs more than the first megabytes fails for lack of memory. */
  canGrow?: boolean;
}

function refuseGrowth(): never {
  throw new RangeError("This memory cannot grow.");
}

/** One instance of the engine. It keeps the last problem, so that further questions about it are cheap. */
export class Session {
  readonly #bindings: Bindings;
  readonly #memory: WebAssembly.Memory;

  private constructor(bindings: Bindings, memory: WebAssembly.Memory) {
    this.#bindings = bindings;
    this.#memory = memory;
  }

  static async start(module: WebAssembly.Module, { parseCommonMark, canGrow = true }: Settings): Promise<Session> {
    let exports: WebAssembly.Exports = {};
    const bindings = await new Promise<Bindings>((resolve, reject) => {
      const instantiateWasm: Hook = (imports, receive) =>
        WebAssembly.instantiate(module, imports)
          .then((instance) => ((exports = instance.exports), receive(instance)))
          .catch(reject);
      instantiate({ instantiateWasm }).then(resolve, reject);
    });
    const memory = Object.values(exports).find((each) => each instanceof WebAssembly.Memory) as WebAssembly.Memory;
    if (!canGrow) memory.grow = refuseGrowth;
    return new Session(Object.assign(bindings, { fieldsOf, parseCommonMark }), memory);
  }

  /** For the build, which finds out there which functions have run. */
  get memory(): Uint8Array {
    return new Uint8Array(this.#memory.buffer);
  }

  load(input: Input): void {
    if (typeof input === "string" && this.#loadAscii(input)) return;
    this.#bindings.clear();
    for (const { name, content } of typeof input === "string" ? [{ name: "", content: input }] : input) {
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      const room = this.#bindings.addSource(name, Math.min(bytes.length, 2 ** 31));
      room.set(bytes.subarray(0, room.length));
    }
  }

  /** Writes straight into the engine's memory, without a copy between. False if the text needs more bytes. */
  #loadAscii(text: string): boolean {
    this.#bindings.clear();
    return new TextEncoder().encodeInto(text, this.#bindings.addSource("", text.length)).read === text.length;
  }

  ask<Value>(question: string, options: object): Reply<Value> {
    const reply = this.#bindings.ask(question, JSON.stringify(options));
    return JSON.parse(new TextDecoder().decode(reply)) as Reply<Value>;
  }
}
