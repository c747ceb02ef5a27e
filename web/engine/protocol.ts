// What the page and the worker say to each other, and the questions that core/api/json/editor_texts.cpp answers.
import type { Input, Reply } from "../../wasm/api/session.js";
import type { Diagnostic } from "../../wasm/api/types.js";

/** The start of a system's body up to a header that the user typed there, and the same without that header. */
export interface TypedHeader {
  name: string;
  start: string;
  without: string;
}

/** A problem cut into the editors' texts. Each header is the engine's, and goes before its body as it is. */
export interface Parts {
  comment: string;
  signatureHeader: string;
  signature: string;
  systems: { name: string; header: string; body: string; typed?: TypedHeader }[];
}

export interface Outline {
  /** Decoded; null for several files, and for a file that is not text. */
  text: string | null;
  namesSystems: boolean;
  /** Whether it is ARI, COPS, or a format that is refused. */
  isOtherFormat: boolean;
  /** Whether the parts were written anew, from another format. */
  isConverted: boolean;
  /** Whether it has both equations and a question. */
  isExercise: boolean;
  /** Whether only `solve` can read it, and whether it then has no mistake. */
  isFormula: boolean;
  isWholeFormula: boolean;
  endsInComment: boolean;
  errors: Diagnostic[];
  notes: Diagnostic[];
  parts: Parts | null;
}

export interface EditorAnswers {
  outline: Outline;
  /** The line that starts a system with the option `name`. */
  header: string;
  /** A clash's `opening` is its message without the words that name the other place. */
  diagnosis: { clashes: { message: string; opening: string }[]; typedHeaders: TypedHeader[] };
}

export interface Job {
  /** Absent if it is the input of the job before. */
  input?: Input;
  question: string;
  options: object;
  /** Such a job only reads the text, and the user is waiting to go on editing. */
  isForEditors: boolean;
}

export type Report = { kind: "ready" | "started" | "died" } | { kind: "done"; reply: Reply<unknown> };

export type Listener = (report: Report) => void;

export interface Runner {
  run(job: Job, listener: Listener): void;
  /** Absent in the page itself, where work cannot be interrupted. */
  stop?(): void;
}

export const needsWorker = {
  failure: "limit",
  message: "This site allows no background worker, so only small problems can run here. Use the full page.",
} as const;

/** Waits until all of the page has arrived, and fails if its download broke off. */
export async function wholePage(): Promise<void> {
  if (document.readyState === "loading")
    await new Promise((resolve) => document.addEventListener("readystatechange", resolve, { once: true }));
  if (!document.getElementById("gtes-end"))
    throw new DOMException("The page is cut short. Load it again.", "NetworkError");
}

declare global {
  /** Set by the engine's script, which runs before the page's own. */
  var gtesStartRunner: () => Promise<Runner>;
  /** No reply, or no promise, means that the job needs a runner. */
  var gtesAnswerAtOnce: (job: Job) => Promise<Reply<unknown> | undefined> | undefined;
  /** That script also has the decoder for what the page holds packed. */
  var gtesUnpack: (name: string) => Promise<Uint8Array>;
}
