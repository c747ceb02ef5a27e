// What a student has earned on a set's tasks, and which of them are still open.
import type { ProblemSet, SetTask } from "../engine/answers.js";
import type { Progress, TaskWork } from "./progress.js";

/** Without the worked examples. */
export const tasksOf = (parts: ProblemSet["parts"]): SetTask[] => parts.flatMap(({ task }) => (task?.id ? [task] : []));

export const totalOf = (tasks: SetTask[]): number => tasks.reduce((sum, task) => sum + task.points, 0);

/** As in the engine, a task's credit is in millionths of its points. */
export const fullCredit = 1_000_000;

/** A graded task ends when its solution is shown, so it keeps what it has earned. */
export function creditOf({ tries }: SetTask, work: TaskWork): number {
  return tries ? (work.credit ?? 0) : work.isSolved && !work.solutionShown ? fullCredit : 0;
}

export function earnedOf(tasks: SetTask[], progress: Progress): number {
  const hundredths = (task: SetTask): number =>
    Math.round((100 * task.points * creditOf(task, progress.get(task.key))) / fullCredit);
  return tasks.reduce((sum, task) => sum + hundredths(task), 0) / 100;
}

/** Whether no try can earn more. */
export function isOver({ tries = Infinity }: { tries?: number }, work: TaskWork): boolean {
  return work.isSolved || work.solutionShown || work.attempts >= tries;
}

/** Whether the date of the solutions has come, which closes each task. */
export const isDue = ({ solutionsFrom }: ProblemSet): boolean =>
  solutionsFrom !== "" && new Date(solutionsFrom) <= new Date();
