// A problem set, as a student works on it or as a sheet to print.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ProblemSet, SetReading, SetTask } from "../engine/answers.js";
import { client, type Outcome } from "../engine/client.js";
import { NamesContext, SolvedContext } from "../engine/use_query.js";
import { Select } from "../ui/controls.js";
import { counted } from "../ui/prose.js";
import type { Progress } from "./progress.js";
import { Fixed, Help, TaskView } from "./task.js";

export const setFile = (content: string | Uint8Array): { name: string; content: string | Uint8Array }[] => [
  { name: "", content },
];

/** The last reading, which may be of an earlier text. */
export function useSet(text: string, student: string): { outcome?: Outcome<SetReading>; isCurrent: boolean } {
  const [latest, setLatest] = useState<{ asked: string; outcome: Outcome<SetReading> }>();
  const asked = `${student}\n${text}`;
  useLayoutEffect(() => {
    const work = new AbortController();
    void client
      .askOfSet(setFile(text), "set", { student }, work.signal)
      .then((outcome) => setLatest({ asked, outcome }));
    return () => work.abort();
  }, [asked]);
  return { outcome: latest?.outcome, isCurrent: latest?.asked === asked };
}

/** Without the worked examples. */
export const tasksOf = (parts: ProblemSet["parts"]): SetTask[] => parts.flatMap(({ task }) => (task?.id ? [task] : []));

export const totalOf = (tasks: SetTask[]): number => tasks.reduce((sum, task) => sum + task.points, 0);

function About({ task, children }: { task: SetTask; children: ComponentChildren }): JSX.Element {
  const solved = useMemo(() => ({ asked: { text: task.problem, options: {} }, isCurrent: true }), [task.problem]);
  const names = useMemo(() => Array<string>(task.systemCount + 1).fill(""), [task.systemCount]);
  return (
    <SolvedContext.Provider value={solved}>
      <NamesContext.Provider value={names}>{children}</NamesContext.Provider>
    </SolvedContext.Provider>
  );
}

interface Props {
  set: ProblemSet;
  progress: Progress;
  /** A sheet has every page, and no forms. */
  sheet?: "tasks" | "solutions";
  /** The page to start on, and who hears of another. */
  page?: number;
  onPage?: (page: number) => void;
  /** What follows the tasks. It is made anew when the work changes. */
  ending?: () => ComponentChildren;
}

export function SetView({ set, progress, sheet, page: firstPage = 0, onPage, ending }: Props): JSX.Element {
  const [, redraw] = useState({});
  const [wantedPage, setPage] = useState(firstPage);
  const top = useRef<HTMLDivElement>(null);
  const tasks = tasksOf(set.parts);
  const solvedOf = (some: SetTask[]): SetTask[] => some.filter(({ key }) => progress.get(key).isSolved);
  const earned = (): number => totalOf(solvedOf(tasks).filter(({ key }) => !progress.get(key).solutionShown));
  const total = totalOf(tasks);

  // What comes before the first page's heading belongs to that page.
  const pages: ProblemSet["parts"][] = [[]];
  for (const part of set.parts) {
    if (part.page !== undefined && !sheet && pages.at(-1)?.some(({ page }) => page !== undefined)) pages.push([]);
    pages.at(-1)?.push(part);
  }
  const page = Math.min(wantedPage, pages.length - 1);
  const titles = pages.map((parts, index) => {
    const own = tasksOf(parts);
    const tick = own.length > 0 && solvedOf(own).length === own.length ? " ✓" : "";
    return [index, `${parts.find((part) => part.page !== undefined)?.page}${tick}`] as const;
  });
  const turnTo = (index: number): void => {
    setPage(index);
    onPage?.(index);
  };

  const onChange = (isEvent: boolean): void => {
    const isOver = ({ key }: SetTask): boolean => progress.get(key).isSolved || progress.get(key).solutionShown;
    if (isEvent)
      progress.report?.(total ? earned() / total : solvedOf(tasks).length / tasks.length, tasks.every(isOver));
    redraw({});
  };

  const taskView = (task: SetTask): JSX.Element => {
    const { isSolved, solutionShown } = progress.get(task.key);
    const points = counted(task.points, "point");
    const standing = sheet || !(isSolved || solutionShown) ? points : `${solutionShown ? 0 : task.points} of ${points}`;
    return (
      <section key={task.key} class={`task ${isSolved && !sheet ? "is-solved" : ""}`} data-task={task.id || undefined}>
        <h2>
          {task.id ? `Task ${tasks.indexOf(task) + 1}` : "Example"}{" "}
          {task.points > 0 && <span class="aside">{standing}</span>}
        </h2>
        <About task={task}>
          <Fixed of={task.statement} />
          {(!task.id || sheet === "solutions") && (
            <div class="help">
              <Help options={{ question: "solution", kind: task.kind, ...task.order, printed: sheet && 1 }} />
            </div>
          )}
          {task.id && !sheet && (
            <TaskView
              task={task}
              progress={progress}
              hasHints={set.hasHints}
              hasSolutions={set.hasSolutions}
              origin={{ set: set.name }}
              onChange={onChange}
            />
          )}
        </About>
      </section>
    );
  };

  return (
    <>
      <div class="standing buttons" ref={top} tabIndex={-1}>
        {pages.length > 1 && <Select label="Go to" value={page} choices={titles} onChange={turnTo} />}
        {set.student && <span>For {set.student}</span>}
        {!sheet && tasks.length > 0 && (
          <span role="status" data-score>
            {total > 0
              ? `${earned()} of ${counted(total, "point")}`
              : `${solvedOf(tasks).length} of ${counted(tasks.length, "task")} solved`}
          </span>
        )}
      </div>
      {pages[page]?.map(({ prose, task }) => (
        <>
          <div class="prose">
            <Fixed of={prose} />
          </div>
          {task && taskView(task)}
        </>
      ))}
      {progress.isAtRisk && (
        <p class="notice is-error" role="alert">
          Your work could not be saved here, so it will be gone when you leave this page.
        </p>
      )}
      {page + 1 < pages.length && (
        <p class="onward">
          <button type="button" onClick={() => (turnTo(page + 1), top.current?.focus())}>
            Next: {titles[page + 1]?.[1]}
          </button>
        </p>
      )}
      {ending?.()}
    </>
  );
}
