// A problem set, as a student works on it or as a sheet to print.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ProblemSet, SetReading, SetTask } from "../engine/answers.js";
import { client, type Outcome } from "../engine/client.js";
import { NamesContext, SolvedContext } from "../engine/use_query.js";
import { counted } from "../ui/prose.js";
import { Fixed, Help } from "./help.js";
import { Markdown } from "./markdown.js";
import { PageList, PageMap } from "./page_map.js";
import { Progress } from "./progress.js";
import { CourseSite } from "./scorm.js";
import { earnedOf, isDue, isOver, tasksOf, totalOf } from "./standing.js";
import { TaskView } from "./task.js";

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

/** What comes before the first page's heading belongs to that page. */
export function pagesOf(set: ProblemSet): ProblemSet["parts"][] {
  const pages: ProblemSet["parts"][] = [[]];
  for (const part of set.parts) {
    if (part.page !== undefined && pages.at(-1)?.some(({ page }) => page !== undefined)) pages.push([]);
    pages.at(-1)?.push(part);
  }
  return pages;
}

function About({ task, children }: { task: SetTask; children: ComponentChildren }): JSX.Element {
  const solved = useMemo(() => ({ asked: { text: task.problem, options: {} }, isCurrent: true }), [task.problem]);
  const names = useMemo(() => Array<string>(task.systemCount + 1).fill(""), [task.systemCount]);
  return (
    <SolvedContext.Provider value={solved}>
      <NamesContext.Provider value={names}>{children}</NamesContext.Provider>
    </SolvedContext.Provider>
  );
}

function Grading({ set }: { set: ProblemSet }): JSX.Element {
  const moment = <time dateTime={set.solutionsFrom}>{set.solutionsFrom.replace("T", " at ")}</time>;
  if (isDue(set))
    return <p class="aside">This set closed on {moment}. You can still read your answers and the solutions.</p>;
  return (
    <p class="aside">
      This set is graded. Each Check uses up a try, and your best try counts.
      {set.solutionsFrom && <> The set closes on {moment}, and then shows its solutions.</>}
    </p>
  );
}

function Unsaved({ progress }: { progress: Progress }): JSX.Element {
  return (
    <p class="notice is-error unsaved" role="alert">
      {progress instanceof CourseSite ? (
        <>
          The course site does not have your latest work and mark. Keep this page open until it does.{" "}
          <button type="button" onClick={() => progress.commit()}>
            Send again
          </button>
        </>
      ) : (
        "Your work could not be saved here, so it will be gone when you leave this page."
      )}
    </p>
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
  areLessons?: boolean;
  /** A course site's preview must not give away a problem that the attempt has too. */
  isPreview?: boolean;
  /** Only lessons have it, since the playground gives each answer away. */
  onOpen?: (task: SetTask) => void;
  /** What follows the tasks. It is made anew when the work changes. */
  ending?: () => ComponentChildren;
}

export function SetView({
  set,
  progress,
  sheet,
  page: firstPage = 0,
  onPage,
  areLessons,
  isPreview,
  onOpen,
  ending,
}: Props): JSX.Element {
  const [, redraw] = useState({});
  const [wantedPage, setPage] = useState(firstPage);
  // A second try is practice: it is not stored, and changes no mark.
  const [retries, setRetries] = useState<Record<string, { progress: Progress; count: number }>>({});
  const top = useRef<HTMLDivElement>(null);
  const tasks = tasksOf(set.parts);
  useMemo(() => progress.adopt(tasks), [set]);
  useLayoutEffect(() => {
    progress.onChange = (): void => redraw({});
    progress.report?.(tasks);
  }, [set]);
  const solvedOf = (some: SetTask[]): SetTask[] => some.filter(({ key }) => progress.get(key).isSolved);
  const total = totalOf(tasks);

  const pages = sheet ? [set.parts] : pagesOf(set);
  const page = Math.min(wantedPage, pages.length - 1);
  const entries = pages.map((parts) => ({
    title: parts.find((part) => part.page !== undefined)?.page ?? "",
    solved: solvedOf(tasksOf(parts)).length,
    tasks: tasksOf(parts).length,
  }));
  const turnTo = (index: number): void => {
    setPage(index);
    onPage?.(index);
    top.current?.focus();
  };

  const onChange = (isEvent: boolean): void => {
    if (isEvent) progress.report?.(tasks);
    redraw({});
  };

  const taskView = (task: SetTask): JSX.Element => {
    const work = progress.get(task.key);
    const { isSolved } = work;
    const retry = retries[task.key];
    const points = counted(task.points, "point");
    const standing =
      sheet || !(isOver(task, work) || work.credit) ? points : `${earnedOf([task], progress)} of ${points}`;
    const isWithheld = isPreview && task.points > 0 && !task.isPersonal;
    const isGradedAndOpen = set.isGraded && !isOver(task, work) && !progress.isClosed;
    const hasSolutions = set.solutionsFrom ? isDue(set) : set.hasSolutions && !isGradedAndOpen;
    return (
      <section key={task.key} class={`task ${isSolved && !sheet ? "is-solved" : ""}`} data-task={task.id || undefined}>
        <h2>
          {task.id ? `Task ${tasks.indexOf(task) + 1}` : "Example"}{" "}
          {task.points > 0 && <span class="aside">{standing}</span>}
          {onOpen && (
            <button type="button" class="quiet" onClick={() => onOpen(task)}>
              Open in the playground
            </button>
          )}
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
              key={retry?.count}
              task={task}
              progress={retry?.progress ?? progress}
              hasHints={set.hasHints}
              hasSolutions={hasSolutions && !isWithheld}
              isClosed={isDue(set) || progress.isClosed || (isWithheld && set.isGraded)}
              origin={retry ? null : { set: set.name }}
              onChange={onChange}
              onRetry={
                task.points === 0 && (retry || isSolved)
                  ? (): void =>
                      setRetries({
                        ...retries,
                        [task.key]: { progress: new Progress(), count: (retry?.count ?? 0) + 1 },
                      })
                  : undefined
              }
            />
          )}
        </About>
      </section>
    );
  };

  return (
    <>
      <div class="standing buttons" ref={top} tabIndex={-1}>
        {pages.length > 1 && (
          <PageMap label={areLessons ? "All lessons" : "All pages"} pages={entries} current={page} onPick={turnTo} />
        )}
        {set.author && <span>{set.author}</span>}
        {set.student && <span>For {set.student}</span>}
        {!sheet && tasks.length > 0 && (
          <span role="status" data-score>
            {total > 0
              ? `${earnedOf(tasks, progress)} of ${counted(total, "point")}`
              : `${solvedOf(tasks).length} of ${counted(tasks.length, "task")} solved`}
          </span>
        )}
      </div>
      {set.isGraded && !sheet && <Grading set={set} />}
      {pages[page]?.map(({ prose, task }) => (
        <>
          <div class="prose">
            <Markdown of={prose} />
          </div>
          {task && taskView(task)}
        </>
      ))}
      {progress.isAtRisk && <Unsaved progress={progress} />}
      {page + 1 < pages.length && (
        <p class="onward">
          <button type="button" onClick={() => turnTo(page + 1)}>
            Next: {entries[page + 1]?.title}
          </button>
        </p>
      )}
      {areLessons && page + 1 === pages.length && <PageList pages={entries.slice(0, -1)} onPick={turnTo} />}
      {ending?.()}
    </>
  );
}
