// Answers a light problem in the page itself. So the first verdict needs no worker, and after a key the new verdict is
// painted in the same frame as the letter.
import { compile, Session, type Reply } from "../../wasm/api/session.js";
import type { Job } from "./protocol.js";

type Wasm = Uint8Array<ArrayBuffer>;

// Nothing can stop work in the page. It is bounded by this length, by the engine's `isLight`, and by memory that
// cannot grow, which ends a short text with high powers.
const longestText = 2000;

const onlyReads = (question: string): boolean => question === "outline" || question === "diagnosis";

/** What the first screen asks. Other views, methods and formulas may search. */
function isOfFirstScreen({ question, options }: Job): boolean {
  if (onlyReads(question)) return true;
  const { method = "linear", formula, brief, order } = options as Record<string, unknown>;
  return method === "linear" && !formula && (question === "answer" || (question === "explain" && !!brief && !order));
}

export class EngineInPage {
  #session: Session | undefined;
  #loaded: string | undefined;
  #whole: (() => Promise<Wasm>) | undefined;
  /** Settles once the hollow engine has started, or failed to. */
  readonly #started: Promise<void>;

  constructor(hollow: Promise<Wasm>, whole: () => Promise<Wasm>) {
    this.#whole = whole;
    this.#started = this.#start(hollow);
  }

  /** No reply means that the job is the worker's. Where that is plain at once, there is no promise either. */
  answer(job: Job): Promise<Reply<unknown> | undefined> | undefined {
    const { input } = job;
    if (typeof input !== "string" || input.length > longestText || !isOfFirstScreen(job)) return undefined;
    return this.#started.then(() => this.#attempt(input, job));
  }

  /** Happens by itself when the hollow engine first lacks a function. */
  changeToWhole(): void {
    const whole = this.#whole?.();
    if (whole)
      void Promise.all([whole, this.#started]).then(
        () => this.#start(whole),
        () => {},
      );
    this.#whole = undefined;
  }

  async #start(wasm: Promise<Wasm>): Promise<void> {
    try {
      this.#session = await Session.start(await compile(await wasm), { canGrow: false });
      this.#loaded = undefined;
    } catch {
      // The worker will fail likewise, and the client then says why.
    }
  }

  #attempt(text: string, { question, options }: Job): Reply<unknown> | undefined {
    const session = this.#session;
    if (!session) return undefined;
    try {
      if (text !== this.#loaded) session.load((this.#loaded = text));
      const isLight: Reply<boolean> = onlyReads(question) ? { value: true } : session.ask("isLight", {});
      if ("value" in isLight && !isLight.value) return undefined;
      const reply = "failure" in isLight ? isLight : session.ask(question, options);
      if (!("failure" in reply)) return reply;
    } catch {
      // After a trap, the engine's memory is in no known state.
      this.#session = undefined;
      this.changeToWhole();
    }
    return (this.#loaded = undefined);
  }
}
