import { methods } from "built:tables";
import packedWasm from "built:wasm";
import { fromBase64 } from "./base64.js";
import { Session, type Input } from "./session.js";
import type { Diagnostic, Engine, Problem, SourceFile } from "./types.js";

export { decodeLink, encodeLink, LinkError, type Link, type LinkOptions } from "./link.js";
export type * from "./types.js";

/** Bad input, with every mistake that was found. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly errors: Diagnostic[];

  constructor(errors: Diagnostic[]) {
    super(
      errors.map(({ file, line, column, message }) => `${file && `${file}:`}${line}:${column}: ${message}`).join("\n"),
    );
    this.errors = errors;
  }
}

function isSourceFile(value: unknown): value is SourceFile {
  const { name, content } = (value ?? {}) as Partial<SourceFile>;
  return typeof name === "string" && (typeof content === "string" || content instanceof Uint8Array);
}

function inputOf(problem: Problem): Input {
  if (typeof problem === "string") return problem;
  if (problem instanceof Uint8Array) return [{ name: "", content: problem }];
  if (Array.isArray(problem) && problem.every(isSourceFile)) return problem;
  throw new TypeError("A problem is a string, a Uint8Array, or a list of { name, content }.");
}

const warnings = new Set<string>();

/** An unknown option is probably misspelt. It gets one warning and no error, since earlier releases let it pass. */
function checked(question: string, options: object): object {
  if (typeof options !== "object" || options === null || Array.isArray(options)) return options;
  // A witness may be passed on whole.
  const known = [...(methods[question] ?? []), "smallest"];
  for (const [name, value] of Object.entries(options)) {
    const warning = `gtes: ${question} has no option \`${name}\`, and ignores it. It takes ${methods[question]?.join(", ")}.`;
    if (value === undefined || known.includes(name) || warnings.has(warning)) continue;
    warnings.add(warning);
    console.warn(warning);
  }
  // JSON has no infinity.
  const entries = Object.entries(options as Record<string, unknown>);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value === Infinity ? Number.MAX_SAFE_INTEGER : value]),
  );
}

/** Starts an engine. Its methods are synchronous, and return plain values. */
export async function load(): Promise<Engine> {
  const session = await Session.start(fromBase64(packedWasm));
  // Only a string is sure to be unchanged at the next call.
  let loadedText: string | undefined;

  const method =
    (question: string): ((problem: Problem, options?: object) => unknown) =>
    (problem, options = {}) => {
      if (loadedText === undefined || problem !== loadedText) {
        loadedText = undefined;
        session.load(inputOf(problem));
        if (typeof problem === "string") loadedText = problem;
      }
      const reply = session.ask(question, checked(question, options));
      if ("value" in reply) return reply.value;
      if ("errors" in reply) throw new InputError(reply.errors);
      if (reply.failure === "usage") throw new TypeError(reply.message);
      loadedText = undefined;
      throw reply.failure === "internal"
        ? new Error(`Internal error: ${reply.message}.`)
        : new RangeError(reply.message);
    };

  // tests/api/boundary.test.mjs checks each method's real results against its type.
  return Object.fromEntries(Object.keys(methods).map((name) => [name, method(name)])) as unknown as Engine;
}
