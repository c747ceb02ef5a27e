import { methods } from "built:tables";
import packedWasm from "built:wasm";
import { fromBase64 } from "./base64.js";
import { parseCommonMark } from "./commonmark.js";
import { compile, Session, type Input } from "./session.js";
import type { Diagnostic, Engine, Problem, SourceFile } from "./types.js";
import { unpack } from "./unpack.js";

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

function warnOnce(warning: string): void {
  if (!warnings.has(warning)) console.warn(`gtes: ${warning}`);
  warnings.add(warning);
}

/** An unknown option is probably misspelt. It gets one warning and no error, since earlier releases let it pass. */
function checked(question: string, options: object): object {
  if (typeof options !== "object" || options === null || Array.isArray(options)) return options as object;
  const names = (methods[question] ?? []).map((name) => (name === "main-case" ? "mainCase" : name));
  for (const [name, value] of Object.entries(options)) {
    // A witness may be passed on whole.
    if (value === undefined || names.includes(name) || name === "smallest") continue;
    warnOnce(`${question} has no option \`${name}\`, and ignores it. It takes ${names.join(", ") || "no options"}.`);
  }
  // JSON has no infinity.
  const entries = Object.entries(options as Record<string, unknown>);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value === Infinity ? Number.MAX_SAFE_INTEGER : value]),
  );
}

/** Starts an engine. Its methods are synchronous, and return plain values. */
export async function load(): Promise<Engine> {
  const session = await Session.start(await compile(await unpack(fromBase64(packedWasm))), { parseCommonMark });
  // Only a string is sure to be unchanged at the next call.
  let loadedText: string | undefined;

  const ask = (question: string, options: object): unknown => {
    const reply = session.ask(question, options);
    if ("value" in reply) {
      reply.warnings?.forEach(warnOnce);
      return reply.value;
    }
    if ("errors" in reply) throw new InputError(reply.errors);
    if (reply.failure === "usage") throw new TypeError(reply.message);
    loadedText = undefined;
    throw reply.failure === "internal" ? new Error(`Internal error: ${reply.message}.`) : new RangeError(reply.message);
  };

  const askOfSet = (question: string, set: Problem, handIns: readonly SourceFile[], options: object): unknown => {
    const files = inputOf(typeof set === "string" ? [{ name: "", content: set }] : set) as SourceFile[];
    loadedText = undefined;
    session.load([...files.slice(0, 1), ...(inputOf([...handIns]) as SourceFile[])]);
    return ask(question, options);
  };

  const course: Pick<Engine, "generate" | "sheet" | "mark"> = {
    generate: (options) => {
      const given = checked("generate", options);
      return ask("generate", { ...given, "main-case": options.mainCase }) as string;
    },
    sheet: (set, options = {}) => askOfSet("sheet", set, [], checked("sheet", options)) as string,
    mark: (set, handIns) => (askOfSet("mark", set, handIns, {}) as { csv: string }).csv,
  };

  const method =
    (question: string): ((problem: Problem, options?: object) => unknown) =>
    (problem, options = {}) => {
      if (loadedText === undefined || problem !== loadedText) {
        loadedText = undefined;
        session.load(inputOf(problem));
        if (typeof problem === "string") loadedText = problem;
      }
      return ask(question, checked(question, options));
    };

  // tests/api/boundary.test.mjs checks each method's real results against its type.
  return { ...Object.fromEntries(Object.keys(methods).map((name) => [name, method(name)])), ...course } as Engine;
}
