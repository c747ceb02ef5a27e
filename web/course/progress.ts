// A student's work on each task, and where it is kept.
// Stored form, version 1: the key `gtes.task.KEY` holds the fields of `TaskWork`, and `"version": 1`.
// Work on a graded task has version 2, which adds `checked` and `credit`.
import type { SetTask } from "../engine/answers.js";

/** By field. */
export type Answer = Record<string, string>;

export interface TaskWork {
  answer: Answer;
  attempts: number;
  hints: number;
  /** Whether the solution was shown before the task was solved. */
  solutionShown: boolean;
  /** For display only: marking judges the answer again. */
  isSolved: boolean;
  /** Whether the answer has changed since the last try. */
  isUnchecked?: boolean;
  /** Each try on a graded task, and the best credit that one of them earned, in millionths. */
  checked?: Answer[];
  credit?: number;
}

const untouched: TaskWork = { answer: {}, attempts: 0, hints: 0, solutionShown: false, isSolved: false };

type Store = "localStorage" | "sessionStorage";

/** Undefined if the storage is blocked, or holds something else. */
export function readStored<Value>(store: Store, key: string): Value | undefined {
  try {
    const { version, ...value } = JSON.parse(globalThis[store].getItem(key) ?? "") as { version: unknown };
    return version === 1 || version === 2 ? (value as Value) : undefined;
  } catch {
    return undefined;
  }
}

export function writeStored(store: Store, key: string, value: object, version = 1): boolean {
  try {
    globalThis[store].setItem(key, JSON.stringify({ version, ...value }));
    return true;
  } catch {
    return false;
  }
}

/** Keeps the work for this visit, and in the store if there is one. */
export class Progress {
  /** Whether some work could not be stored. */
  isAtRisk = false;
  /** Whether no task takes any more answers. */
  isClosed = false;
  /** Called when one of these changes by itself. */
  onChange?: () => void;
  protected readonly works = new Map<string, TaskWork>();
  readonly #store: Store | undefined;

  constructor(store?: Store) {
    this.#store = store;
  }

  get(key: string): TaskWork {
    return { ...untouched, ...this.#kept(key) };
  }

  /** Takes over the work that was kept under a task's former keys. */
  adopt(tasks: SetTask[]): void {
    for (const { key, formerKeys } of tasks) {
      const former = this.#kept(key) ? undefined : formerKeys.find((each) => this.#kept(each));
      if (former === undefined) continue;
      const work = this.get(former);
      this.works.delete(former);
      this.set(key, work);
    }
  }

  /** What was stored is read again each time, so that another tab's work is not overwritten. */
  set(key: string, work: TaskWork): void {
    const isStored =
      this.#store !== undefined && writeStored(this.#store, `gtes.task.${key}`, work, work.checked ? 2 : 1);
    if (isStored) this.works.delete(key);
    else this.works.set(key, work);
    this.isAtRisk = this.#store !== undefined && this.works.size > 0;
  }

  /** Called when the set opens, and after each answer, hint and solution. */
  report?(tasks: SetTask[]): void;

  #kept(key: string): TaskWork | undefined {
    return this.works.get(key) ?? (this.#store && readStored(this.#store, `gtes.task.${key}`));
  }
}
