// The Emscripten build, which scripts/bundle.mjs supplies under these names.

declare module "built:glue" {
  export interface Bindings {
    clear(): void;
    addSource(name: string, size: number): Uint8Array;
    ask(question: string, options: string): Uint8Array;
  }
  export type Hook = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => unknown;
  export default function instantiate(settings: { instantiateWasm: Hook }): Promise<Bindings>;
}

declare module "built:wasm" {
  const xzInBase64: string;
  export default xzInBase64;
}

declare module "built:tables" {
  /** The options of each public question. */
  export const methods: Record<string, string[]>;
}
