import instantiate, { type Bindings } from "built:glue";
import { XzReadableStream } from "xz-decompress";
import type { Diagnostic, SourceFile } from "./types.js";

export type Input = string | readonly SourceFile[];

export type Reply<Value> =
  { value: Value } | { errors: Diagnostic[] } | { failure: "usage" | "limit" | "memory" | "internal"; message: string };

/** One instance of the engine. It keeps the last problem, so that further questions about it are cheap. */
export class Session {
  readonly #bindings: Bindings;

  private constructor(bindings: Bindings) {
    this.#bindings = bindings;
  }

  static async start(packedWasm: Uint8Array<ArrayBuffer>): Promise<Session> {
    if (typeof WebAssembly === "object" && !("Tag" in WebAssembly)) {
      const message = "This browser is too old: gtes needs Safari 16.4, Firefox 115 or a current Chrome or Edge.";
      throw new DOMException(message, "NotSupportedError");
    }
    const unpacked = new XzReadableStream(new Response(packedWasm).body ?? new ReadableStream());
    return new Session(await instantiate({ wasmBinary: new Uint8Array(await new Response(unpacked).arrayBuffer()) }));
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
