// A student's work on each task, and where it is kept.
// Stored form, version 1: the key `gtes.task.KEY` holds the fields of `TaskWork`, and `"version": 1`.

export interface TaskWork {
  /** By field. */
  answer: Record<string, string>;
  attempts: number;
  hints: number;
  /** Whether the solution was shown before the task was solved. */
  solutionShown: boolean;
  /** For display only: marking judges the answer again. */
  isSolved: boolean;
}

const untouched: TaskWork = { answer: {}, attempts: 0, hints: 0, solutionShown: false, isSolved: false };

type Store = "localStorage" | "sessionStorage";

/** Undefined if the storage is blocked, or holds something else. */
export function readStored<Value>(store: Store, key: string): Value | undefined {
  try {
    const { version, ...value } = JSON.parse(globalThis[store].getItem(key) ?? "") as { version: unknown };
    return version === 1 ? (value as Value) : undefined;
  } catch {
    return undefined;
  }
}

export function writeStored(store: Store, key: string, value: object): boolean {
  try {
    globalThis[store].setItem(key, JSON.stringify({ version: 1, ...value }));
    return true;
  } catch {
    return false;
  }
}

/** Keeps the work for this visit, and in the store if there is one. */
export class Progress {
  /** Whether some work could not be stored. */
  isAtRisk = false;
  protected readonly works = new Map<string, TaskWork>();
  readonly #store: Store | undefined;

  constructor(store?: Store) {
    this.#store = store;
  }

  get(key: string): TaskWork {
    return { ...untouched, ...(this.works.get(key) ?? (this.#store && readStored(this.#store, `gtes.task.${key}`))) };
  }

  /** What was stored is read again each time, so that another tab's work is not overwritten. */
  set(key: string, work: TaskWork): void {
    const isStored = this.#store !== undefined && writeStored(this.#store, `gtes.task.${key}`, work);
    if (isStored) this.works.delete(key);
    else this.works.set(key, work);
    this.isAtRisk = this.#store !== undefined && this.works.size > 0;
  }

  /** The share of the points, from 0 to 1, after an answer, a hint or a solution. */
  report?(share: number, isFinished: boolean): void;
}
