import instantiate, { type Bindings } from "built:glue";
import { parseCommonMark } from "./commonmark.js";
import type { Diagnostic, SourceFile } from "./types.js";
import { unpack } from "./unpack.js";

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

/** One instance of the engine. It keeps the last problem, so that further questions about it are cheap. */
export class Session {
  readonly #bindings: Bindings;

  private constructor(bindings: Bindings) {
    this.#bindings = Object.assign(bindings, { fieldsOf, parseCommonMark });
  }

  static async start(packedWasm: Uint8Array<ArrayBuffer>): Promise<Session> {
    if (typeof WebAssembly === "object" && !("Tag" in WebAssembly)) {
      const message = "This browser is too old: gtes needs Safari 16.4, Firefox 115 or a current Chrome or Edge.";
      throw new DOMException(message, "NotSupportedError");
    }
    return new Session(await instantiate({ wasmBinary: await unpack(packedWasm) }));
  }

  load(input: Input): void {
    this.#bindings.clear();
    for (const { name, content } of typeof input === "string" ? [{ name: "", content: input }] : input) {
      const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
      const room = this.#bindings.addSource(name, Math.min(bytes.length, 2 ** 31));
      room.set(bytes.subarray(0, room.length));
    }
  }

  ask<Value>(question: string, options: object): Reply<Value> {
    return JSON.parse(this.#bindings.ask(question, JSON.stringify(options))) as Reply<Value>;
  }
}
