// The page's questions to the engine. Those that it cannot answer at once queue for a worker, which is restarted if it
// is stuck or gone.
import type { Input, Reply } from "../../wasm/api/session.js";
import type { AnswerTo, OptionsOf, Question, SetAnswers } from "./answers.js";
import { needsWorker, type EditorAnswers, type Job, type Outline, type Runner } from "./protocol.js";

export type Outcome<Value> = Reply<Value> | { failure: "engine"; message: string };

interface Task extends Job {
  input: Input;
  signal: AbortSignal | undefined;
  resolve: (outcome: Outcome<unknown>) => void;
}

type Request = Omit<Task, "resolve">;

// Work that nobody wants any more may go on this long, since a new worker would cost about as much.
const patienceMs = 150;
// A worker that takes this long even to pick up a job is gone.
const silenceMs = 3000;
const largestInputWithoutWorker = 200_000;

const died =
  "The engine stopped unexpectedly, perhaps for lack of memory. Your text is safe, and the next edit starts it again.";

const stopped = { failure: "engine", message: "Stopped." } as const;

function sizeOf(input: Input): number {
  return typeof input === "string" ? input.length : input.reduce((sum, file) => sum + file.content.length, 0);
}

/** A text that means the same as the file that was outlined. A file's name matters only to messages and unnamed systems. */
function standIn({ text, namesSystems, isOtherFormat, errors, notes }: Outline): string | null {
  return namesSystems && !isOtherFormat && errors.length + notes.length === 0 ? text : null;
}

/** Puts questions to the engine, one at a time. Those of the editors come first, and otherwise the order is kept. */
export class Client {
  #waiting: Task[] = [];
  #running: Task | undefined;
  #runner: Runner | undefined;
  #isStarting = false;
  #loaded: Input | undefined;
  #silenceTimer: number | undefined;
  #startedAt = 0;
  /** How many jobs the engine in the page has yet to answer or to pass on. */
  #offeredCount = 0;
  #lastAnsweredInPage: Request | undefined;

  /** Once the signal aborts, the work is dropped and the promise never settles. */
  ask<Asked extends Question>(
    input: Input,
    question: Asked,
    options: OptionsOf<Asked>,
    signal?: AbortSignal,
  ): Promise<Outcome<AnswerTo<Asked>>> {
    return this.#enqueue({ input, question, options, signal, isForEditors: false });
  }

  /** The same for a question of the editors, which never waits for a long run. */
  askFirst<Asked extends "outline" | "header">(
    input: Input,
    question: Asked,
    options: { name?: string } = {},
    signal?: AbortSignal,
  ): Promise<Outcome<EditorAnswers[Asked]>> {
    return this.#enqueue({ input, question, options, signal, isForEditors: true });
  }

  /** The first file is a problem set, and any others are hand-ins. */
  askOfSet<Asked extends keyof SetAnswers>(
    input: Input,
    question: Asked,
    options: { student?: string; solutions?: boolean; roster?: string; column?: string; hasDecimalComma?: boolean },
    signal?: AbortSignal,
  ): Promise<Outcome<SetAnswers[Asked]>> {
    return this.#enqueue({ input, question, options, signal, isForEditors: true });
  }

  /** It takes its turn, since the text stays as it is, and an interrupted run would have to start again. */
  diagnose(text: string, signal?: AbortSignal): Promise<Outcome<EditorAnswers["diagnosis"]>> {
    return this.#enqueue({ input: text, question: "diagnosis", options: {}, signal, isForEditors: false });
  }

  get isIdle(): boolean {
    return !this.#running && this.#waiting.length === 0 && this.#offeredCount === 0;
  }

  /** Frees an idle worker's memory. The next question starts another. */
  rest(): void {
    if (!this.isIdle || !this.#runner?.stop) return;
    this.#runner.stop();
    this.#runner = this.#loaded = undefined;
  }

  /**
   * Starts a worker ahead of the next question. It repeats the page's last answer, also with a mistake in the text, so
   * that the browser has compiled that code before the first key.
   */
  wake(): void {
    if (this.#runner || this.#isStarting) return;
    const last = this.#lastAnsweredInPage;
    if (typeof last?.input !== "string") return this.#start();
    for (const input of [`${last.input} f(a`, last.input])
      this.#queue({ ...last, input, signal: undefined, resolve: () => {} });
  }

  #enqueue<Value>(request: Request): Promise<Outcome<Value>> {
    return new Promise((resolve) => {
      const task: Task = { ...request, resolve: resolve as Task["resolve"] };
      const offered = gtesAnswerAtOnce(request);
      if (!offered) return this.#queue(task);
      this.#offeredCount++;
      void offered.then((reply) => {
        this.#offeredCount--;
        if (reply && request.question === "answer") this.#lastAnsweredInPage = request;
        if (task.signal?.aborted) return;
        if (reply) task.resolve(reply);
        else this.#queue(task);
      });
    });
  }

  #queue(task: Task): void {
    task.signal?.addEventListener("abort", () => setTimeout(() => this.#interrupt(task), patienceMs));
    this.#waiting.push(task);
    this.#next();
    if (task.isForEditors) this.#makeWayFor(task);
  }

  #start(): void {
    this.#isStarting = true;
    gtesStartRunner().then(
      (runner) => {
        this.#isStarting = false;
        this.#runner = runner;
        this.#next();
      },
      (error: unknown) => {
        this.#isStarting = false;
        const hasReason = error instanceof DOMException && ["NotSupportedError", "NetworkError"].includes(error.name);
        const message = `The engine could not start. ${hasReason ? error.message : "This browser or site does not allow WebAssembly."}`;
        for (const task of this.#waiting.splice(0)) task.resolve({ failure: "engine", message });
      },
    );
  }

  #next(): void {
    this.#waiting = this.#waiting.filter((task) => !task.signal?.aborted);
    if (this.#running || this.#isStarting || this.#waiting.length === 0) return;
    if (!this.#runner) return this.#start();
    const urgent = this.#waiting.findIndex((task) => task.isForEditors);
    const task = (this.#running = this.#waiting.splice(Math.max(urgent, 0), 1)[0]);
    if (!task) return;
    this.#startedAt = Date.now();
    if (!this.#runner.stop && sizeOf(task.input) > largestInputWithoutWorker) return this.#finish(needsWorker);
    const { input, question, options, isForEditors } = task;
    this.#runner.run(
      { input: input === this.#loaded ? undefined : input, question, options, isForEditors },
      (report) => {
        clearTimeout(this.#silenceTimer);
        if (report.kind === "died") this.#finish({ failure: "engine", message: died });
        if (report.kind === "done") this.#finish(report.reply);
      },
    );
    this.#loaded = input;
    // The second timer lets a report that is already queued come first.
    this.#silenceTimer = setTimeout(() => {
      this.#silenceTimer = setTimeout(() => this.#finish({ failure: "engine", message: died }), patienceMs);
    }, silenceMs);
  }

  #interrupt(task: Task): void {
    if (this.#running === task && this.#runner?.stop) this.#finish(stopped);
  }

  /** A long run gives way to a question of the editors, and starts again after it. */
  #makeWayFor(task: Task): void {
    const running = this.#running;
    if (!this.#waiting.includes(task) || !running || running.isForEditors || !this.#runner?.stop) return;
    const patienceLeft = this.#startedAt + patienceMs - Date.now();
    if (patienceLeft > 0) return void setTimeout(() => this.#makeWayFor(task), patienceLeft);
    this.#waiting.unshift(running);
    this.#running = undefined;
    this.#finish(stopped);
  }

  #finish(outcome: Outcome<unknown>): void {
    clearTimeout(this.#silenceTimer);
    if ("failure" in outcome && outcome.failure !== "usage" && outcome.failure !== "limit") {
      this.#runner?.stop?.();
      this.#runner = this.#loaded = undefined;
    }
    // The editors will most likely hand the same text back, and a long one takes long to read again.
    if ("value" in outcome && this.#running?.question === "outline")
      this.#loaded = standIn(outcome.value as Outline) ?? this.#loaded;
    if (!this.#running?.signal?.aborted) this.#running?.resolve(outcome);
    this.#running = undefined;
    this.#next();
  }
}

export const client = new Client();
