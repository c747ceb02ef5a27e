// One try on a task: the engine judges the answer, and the work records it.
import type { Explanation, TaskForm } from "../engine/answers.js";
import { client, type Outcome } from "../engine/client.js";
import type { Answer, Progress, TaskWork } from "./progress.js";
import { isOver } from "./standing.js";

/** An exercise has no kind, no id and no points. */
export type AnyTask = TaskForm & { order?: object; id?: string; points?: number; tries?: number };

/** Only a graded task has the credit. */
export type Judgement = Explanation & { credit?: number };

/** Only the fields that are asked for, given the earlier ones. */
export function answerOf({ fields }: AnyTask, { answer }: TaskWork): Answer {
  const given: Answer = {};
  for (const { name, when, lines } of fields) {
    const [other = "", value] = when.split("=");
    if (!when || given[other] === value) given[name] = answer[name] ?? lines ?? "";
  }
  return given;
}

/** Without a limit on tries, a student can go on after the solution. */
export const takesNoAnswer = (task: AnyTask, work: TaskWork): boolean =>
  task.tries ? isOver(task, work) : work.isSolved;

/** Nothing if the work has moved on meanwhile. An answer that is incomplete or cannot be read is no try. */
export async function check(
  task: AnyTask,
  problem: string,
  progress: Progress,
): Promise<{ outcome: Outcome<Judgement>; isRecorded: boolean } | undefined> {
  const { key, kind, order, tries } = task;
  const judged = answerOf(task, progress.get(key));
  const firstVerdict = (progress.get(key).checked?.[0] ?? judged).verdict;
  const outcome: Outcome<Judgement> = await (tries
    ? client.ask(problem, "grade", { ...judged, firstVerdict, kind, ...order })
    : client.ask(problem, "explain", { ...judged, question: "judgement", kind, ...order }));
  const work = progress.get(key);
  const isJudged = (other: Answer): boolean => JSON.stringify(other) === JSON.stringify(judged);
  if (progress.isClosed || takesNoAnswer(task, work) || !isJudged(answerOf(task, work))) return undefined;
  if (!("value" in outcome) || outcome.value.verdict === "MAYBE") return { outcome, isRecorded: false };
  const { verdict, credit = 0 } = outcome.value;
  const { checked = [] } = work;
  const isNew = !checked.some(isJudged); // On a graded task, the same answer costs no second try.
  progress.set(key, {
    ...work,
    answer: { ...work.answer, ...judged },
    attempts: work.attempts + Number(isNew),
    isSolved: verdict === "YES",
    isUnchecked: undefined,
    ...(tries && isNew && { checked: [...checked, judged], credit: Math.max(credit, work.credit ?? 0) }),
  });
  return { outcome, isRecorded: true };
}
