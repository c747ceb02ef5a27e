// SCORM 1.2: the course site names the student, keeps the work, and gets the mark.
// Stored form: `cmi.suspend_data` is a link's fragment, whose text is `Stored` as JSON. Version 1 has only the tasks.
import { decodeLink, encodeLink } from "../../wasm/api/link.js";
import type { SetTask } from "../engine/answers.js";
import { Progress, type TaskWork } from "./progress.js";
import { creditOf, earnedOf, fullCredit, isOver, totalOf } from "./standing.js";

interface Stored {
  version: 1 | 2;
  /** What follows the student's id in this attempt, and so makes its problems new. */
  draw?: string;
  isClosed?: boolean;
  tasks: Record<string, TaskWork>;
}

type Api = Record<
  `LMS${"Initialize" | "GetValue" | "SetValue" | "Commit" | "Finish"}`,
  (...texts: string[]) => unknown
>;

const longestSuspendData = 4096;
const longestResponse = 255;
const longestId = 255;
const retryMs = 10_000;

function apiAbove(start: Window | null | undefined): Api | undefined {
  for (let each = start; each; each = each.parent === each ? null : each.parent) {
    try {
      if ("API" in each && each.API) return each.API as Api;
    } catch {
      // A window of another origin; one above it may still be ours.
    }
  }
  return undefined;
}

function unpacked(suspendData: string): Stored | undefined {
  try {
    const stored = JSON.parse(decodeLink(suspendData).text ?? "") as Stored;
    return stored.tasks ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** Where room is short, answers are left out: first those that are marked already, and the longest first. */
function packed(stored: Stored): string {
  const pack = (): string => encodeLink(JSON.stringify(stored));
  const rank = ([, work]: [string, TaskWork]): number => JSON.stringify(work).length + (work.isSolved ? 1e6 : 0);
  for (const [key, work] of Object.entries(stored.tasks).sort((first, second) => rank(second) - rank(first))) {
    if (pack().length < longestSuspendData) break; // Its stand-in needs one more character.
    // The first verdict decides what later ones earn.
    const checked = work.checked?.slice(0, 1).map(({ verdict = "" }) => ({ verdict }));
    stored.tasks[key] = { ...work, answer: {}, isUnchecked: undefined, checked };
  }
  return pack();
}

/** A value that the site accepts, that differs from this one, and that does no harm if it stays. */
function standIn(name: string, value: string): string {
  if (/score|weighting/.test(name)) return Math.abs(Number(value) - 0.01).toFixed(2);
  if (name.endsWith("status")) return "incomplete";
  if (name.endsWith("result")) return value === "neutral" ? "unanticipated" : "neutral";
  if (name.endsWith("type")) return "performance";
  if (name === "suspend_data") return `${value}&`;
  return name.endsWith("id") ? `${value}_` : name.endsWith("time") ? value : "";
}

function timespan(milliseconds: number): string {
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(4, "0");
  return hours + new Date(milliseconds).toISOString().slice(13, 22);
}

export class CourseSite extends Progress {
  /** In a preview and a review, nothing that the student does reaches the site. */
  readonly mode: "normal" | "preview" | "review";
  readonly student: string;
  readonly #api: Api;
  readonly #draw: string;
  /** The values that the site has not confirmed, by name. */
  readonly #unsent = new Map<string, string>();
  #retry: number | undefined;

  /** Undefined if no course site answers. */
  static connect(): CourseSite | undefined {
    const api = apiAbove(window) ?? apiAbove(window.top?.opener as Window | null);
    return api && String(api.LMSInitialize("")) === "true" ? new CourseSite(api) : undefined;
  }

  private constructor(api: Api) {
    super();
    this.#api = api;
    const mode = this.#get("core.lesson_mode");
    const isForCredit = mode !== "browse" && this.#get("core.credit") !== "no-credit";
    this.mode = mode === "review" ? mode : isForCredit ? "normal" : "preview";
    const stored = this.mode === "preview" ? undefined : unpacked(this.#get("suspend_data"));
    for (const [key, work] of Object.entries(stored?.tasks ?? {})) this.works.set(key, work);
    this.isClosed = this.mode === "review" || stored?.isClosed === true;
    // An attempt that began without a draw keeps its problems.
    const hasBegun = stored !== undefined || (this.mode !== "preview" && this.#get("core.entry") === "resume");
    this.#draw = stored?.draw ?? (hasBegun ? "" : `#${Math.floor(1e5 + Math.random() * 9e5)}`);
    this.student = this.#get("core.student_id").slice(0, longestId - this.#draw.length) + this.#draw;

    // Otherwise LMSFinish would turn a look at the set into "completed".
    const status = this.#get("core.lesson_status");
    if (this.mode !== "normal" && status === "not attempted") api.LMSSetValue("cmi.core.lesson_status", "browsed");
    if (status === "not attempted" || status === "browsed") this.#put("core.lesson_status", "incomplete");
    this.#put("core.exit", "suspend");
    this.#put("core.lesson_location", this.student);
    this.#keep();
    window.addEventListener("online", () => this.commit());
    window.addEventListener("pagehide", () => this.#finish(), { once: true });
  }

  override set(key: string, work: TaskWork): void {
    this.works.set(key, work);
    this.#keep();
  }

  /** Within an attempt a mark never falls, even if the site has lost the work. */
  override report(tasks: SetTask[]): void {
    const works = tasks.map(({ key }) => this.get(key));
    if (this.isClosed || works.some((work) => work.attempts > 0 || work.solutionShown)) {
      const total = totalOf(tasks);
      const share = total ? earnedOf(tasks, this) / total : works.filter((work) => work.isSolved).length / works.length;
      const mark = Math.max(Math.round(share * 10_000) / 100, Number(this.#get("core.score.raw")) || 0);
      this.#put("core.score.min", "0");
      this.#put("core.score.max", "100");
      this.#put("core.score.raw", String(mark));
      if (this.isClosed || tasks.every((task) => isOver(task, this.get(task.key))))
        this.#put("core.lesson_status", "completed");
      tasks.forEach((task, index) => this.#putInteraction(task, index));
    }
    this.commit();
  }

  /** Ends the attempt, though some tries are left. */
  close(tasks: SetTask[]): void {
    this.isClosed = true;
    this.#keep();
    this.report(tasks);
  }

  /** Moodle sends only what has changed, and takes a value for sent even if that failed. So it must change twice. */
  commit(): void {
    if (this.mode !== "normal") return;
    this.#put("core.session_time", timespan(performance.now()));
    if (this.isAtRisk) this.#send(standIn);
    this.isAtRisk = !this.#send((_name, value) => value);
    clearTimeout(this.#retry);
    if (this.isAtRisk) this.#retry = window.setTimeout(() => this.commit(), retryMs);
    else this.#unsent.clear();
    this.onChange?.();
  }

  #finish(): void {
    this.commit();
    clearTimeout(this.#retry);
    this.#api.LMSFinish("");
  }

  #send(spelling: (name: string, value: string) => string): boolean {
    try {
      let isTaken = true;
      for (const [name, value] of this.#unsent) {
        const reply = String(this.#api.LMSSetValue(`cmi.${name}`, spelling(name, value)));
        // SCORM lets a site do without interactions.
        if (reply !== "true" && /^(suspend_data|core.score.raw)$/.test(name)) isTaken = false;
      }
      return String(this.#api.LMSCommit("")) === "true" && isTaken;
    } catch {
      return false;
    }
  }

  /** Each task has the same place for all students, so that the site's report has a column for it. */
  #putInteraction(task: SetTask, index: number): void {
    const work = this.get(task.key);
    const share = creditOf(task, work) / fullCredit;
    const put = (name: string, value: string): void => this.#put(`interactions.${index}.${name}`, value);
    put("id", task.id);
    put("type", "fill-in");
    put("weighting", String(Math.min(task.points, 100)));
    const fields = Object.values(work.checked?.at(-1) ?? (work.isUnchecked ? {} : work.answer));
    const response = fields
      .join("; ")
      .trim()
      .replace(/\s*\n\s*/g, " | ");
    if (response && Object.keys(work.answer).length > 0) put("student_response", response.slice(0, longestResponse));
    const failure = share > 0 ? share.toFixed(2) : work.attempts > 0 ? "wrong" : "neutral";
    put("result", share === 1 ? "correct" : failure);
  }

  #keep(): void {
    const tasks = Object.fromEntries(this.works);
    this.#put("suspend_data", packed({ version: 2, draw: this.#draw, isClosed: this.isClosed, tasks }));
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(`cmi.${name}`));
  }

  #put(name: string, value: string): void {
    if (this.mode !== "normal") return;
    this.#unsent.set(name, value);
    this.#api.LMSSetValue(`cmi.${name}`, value);
  }
}
