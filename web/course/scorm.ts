// SCORM 1.2: the course site names the student, keeps the work, and gets the mark.
// Stored form, version 1: `cmi.suspend_data` is a link's fragment, whose text is {"version": 1, "tasks": {KEY: TaskWork}}.
import { decodeLink, encodeLink } from "../../wasm/api/link.js";
import { Progress, type TaskWork } from "./progress.js";

type Api = Record<
  `LMS${"Initialize" | "GetValue" | "SetValue" | "Commit" | "Finish"}`,
  (...texts: string[]) => unknown
>;

const longestSuspendData = 4096;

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

export class CourseSite extends Progress {
  readonly student: string;
  readonly #api: Api;

  /** Undefined if no course site answers. */
  static connect(): CourseSite | undefined {
    const api = apiAbove(window) ?? apiAbove(window.top?.opener as Window | null);
    return api && String(api.LMSInitialize("")) === "true" ? new CourseSite(api) : undefined;
  }

  private constructor(api: Api) {
    super();
    this.#api = api;
    this.student = this.#get("core.student_id");
    try {
      const { tasks } = JSON.parse(decodeLink(this.#get("suspend_data")).text ?? "") as {
        tasks: Record<string, TaskWork>;
      };
      for (const [key, work] of Object.entries(tasks)) this.works.set(key, work);
    } catch {
      // Nothing was kept.
    }
    // Otherwise a look at the set would count as completing it.
    if (this.#get("core.lesson_status") === "not attempted") this.#put("core.lesson_status", "incomplete");
    this.#put("core.exit", "suspend");
    window.addEventListener("pagehide", () => (api.LMSCommit(""), api.LMSFinish("")), { once: true });
  }

  /** Where room is short, answers are left out: first those that are marked already, and the longest first. */
  override set(key: string, work: TaskWork): void {
    this.works.set(key, work);
    const tasks = Object.fromEntries(this.works);
    const rank = ([, each]: [string, TaskWork]): number =>
      JSON.stringify(each.answer).length + (each.isSolved ? 1e6 : 0);
    const pack = (): string => encodeLink(JSON.stringify({ version: 1, tasks }));
    for (const [name, each] of [...this.works].sort((first, second) => rank(second) - rank(first))) {
      if (pack().length <= longestSuspendData) break;
      tasks[name] = { ...each, answer: {} };
    }
    this.#put("suspend_data", pack());
  }

  /** A mark never falls, even if the site has lost the work. */
  override report(share: number, isFinished: boolean): void {
    const mark = Math.max(Math.round(share * 10_000) / 100, Number(this.#get("core.score.raw")) || 0);
    this.#put("core.score.min", "0");
    this.#put("core.score.max", "100");
    this.#put("core.score.raw", String(mark));
    if (isFinished) this.#put("core.lesson_status", "completed");
    this.isAtRisk = String(this.#api.LMSCommit("")) !== "true";
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(`cmi.${name}`));
  }

  #put(name: string, value: string): void {
    this.#api.LMSSetValue(`cmi.${name}`, value);
  }
}
