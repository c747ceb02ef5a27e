// What the page shows instead of the playground: a problem set, the lessons, or the editor for sets.
import lessons from "built:lessons";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { encodeLink, type Link } from "../../wasm/api/link.js";
import { reportHeight } from "../embed/host.js";
import type { ProblemSet, SetTask } from "../engine/answers.js";
import { goTo, renameEntry } from "../state/address.js";
import { Disclosure } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";
import { download } from "../ui/download.js";
import { Mistakes, PlaygroundLink, SetEditor } from "./editor.js";
import { Fixed } from "./help.js";
import { Progress, readStored, writeStored } from "./progress.js";
import { CourseSite } from "./scorm.js";
import { pagesOf, SetView, tasksOf, totalOf, useSet } from "./set_view.js";

function handInOf(set: ProblemSet, progress: Progress): string {
  const tasks = tasksOf(set.parts).map(({ id, key }) => {
    const { answer, attempts, hints, solutionShown } = progress.get(key);
    // A text this long is never right, and could take the whole file past its limit.
    const fields = Object.entries(answer).map(([name, text]) => [name, [...text].slice(0, 4001).join("")] as const);
    return [id, { key, answer: Object.fromEntries(fields), attempts, hints, solutionShown }] as const;
  });
  return `${JSON.stringify({ gtesHandIn: 1, set: set.name, student: set.student, tasks: Object.fromEntries(tasks) }, null, 1)}\n`;
}

function HandIn({
  set,
  progress,
  onLeave,
}: {
  set: ProblemSet;
  progress: Progress;
  onLeave?: () => void;
}): JSX.Element {
  const text = handInOf(set, progress);
  const fileName = `${set.name}-${set.student.replace(/[^\p{L}\p{N}]+/gu, "-")}.json`;
  return (
    <section class="hand-in">
      <h2>Hand in</h2>
      <p>Your work is only in this browser. When you are done, save it as a file, and send that to your lecturer.</p>
      <div class="buttons">
        <button type="button" class="primary" onClick={() => download(fileName, text, "application/json")}>
          Save my hand-in
        </button>
        {onLeave && (
          <button type="button" class="quiet" onClick={onLeave}>
            I am not {set.student}
          </button>
        )}
      </div>
      <Disclosure summary="If no file is saved, copy its text">
        <Copyable label="Hand-in" text={text} rows={6} />
      </Disclosure>
    </section>
  );
}

function StudentGate({ set, onStart }: { set: ProblemSet; onStart: (student: string) => void }): JSX.Element {
  const [id, setId] = useState("");
  return (
    <>
      <div class="prose">{set.parts[0] && <Fixed of={set.parts[0].prose} />}</div>
      <p>Type your student id to begin. Your work is kept under it, and your problems may depend on it.</p>
      <div class="buttons gate" onKeyDown={(event) => event.key === "Enter" && onStart(id.trim())}>
        <label class="field">
          Student id
          <input
            value={id}
            maxLength={255}
            autocapitalize="off"
            onInput={(event) => setId(event.currentTarget.value)}
          />
        </label>
        <button type="button" class="primary" onClick={() => onStart(id.trim())}>
          Begin
        </button>
      </div>
    </>
  );
}

/** A lesson goes by the id of a task in it, which stays when lessons are added. */
const lessonIds = (parts: ProblemSet["parts"]): string[] =>
  tasksOf(parts)[0] ? tasksOf(parts).map(({ id }) => id) : ["end"];

/** A stored place without an id counts these lessons. */
const tenLessons = "step two-steps closure normal-form completion apart witness implies binary shared".split(" ");

function lessonFragment(set: ProblemSet, page: number): string {
  const others = location.hash
    .slice(1)
    .split("&")
    .filter((option) => option && !option.startsWith("lesson="));
  return `#${[...others, `lesson=${lessonIds(pagesOf(set)[page] ?? [])[0]}`].join("&")}`;
}

function openInPlayground({ problem, kind, order }: SetTask): void {
  const view = kind === "classes" ? "steps" : kind === "reduced" || kind === "normal-form" ? "rules" : undefined;
  goTo(encodeLink(problem, { view, ...order }));
}

function StudentPage({ link }: { link: Link }): JSX.Element {
  const [site] = useState(() => (link.scorm ? CourseSite.connect() : undefined));
  const [progress] = useState(() => site ?? new Progress("localStorage"));
  const given = link.learn ? "" : (site?.student ?? (link.student || undefined));
  const [typed, setTyped] = useState(() => readStored<{ id: string }>("localStorage", "gtes.student")?.id ?? "");
  const { outcome, isCurrent } = useSet(link.learn ? lessons : (link.text ?? ""), given ?? typed);
  const set = outcome && "value" in outcome ? outcome.value.set : undefined;
  const title = set?.title ?? "Problem set";
  useLayoutEffect(() => void (document.title = title), [title]);

  const becomes = (id: string): void => {
    writeStored("localStorage", "gtes.student", { id });
    setTyped(id);
  };
  const content = (set: ProblemSet): JSX.Element => {
    const tasks = tasksOf(set.parts);
    const isHandedIn = !site && totalOf(tasks) > 0;
    if (!set.student && (isHandedIn || tasks.some((task) => task.isPersonal)) && given === undefined)
      return <StudentGate set={set} onStart={becomes} />;
    const pageKey = `gtes.page.${set.name}`;
    const stored = readStored<{ page: number; lesson?: string }>("localStorage", pageKey);
    const lesson = link.lesson ?? stored?.lesson ?? tenLessons[stored?.page ?? 0] ?? "";
    const named = pagesOf(set).findIndex((parts) => lessonIds(parts).includes(lesson));
    const first = link.learn ? Math.max(named, 0) : (stored?.page ?? 0);
    const onPage = (page: number): void => {
      writeStored("localStorage", pageKey, { page, lesson: lessonIds(pagesOf(set)[page] ?? [])[0] });
      if (!link.learn) return;
      renameEntry(lessonFragment(set, first));
      goTo(lessonFragment(set, page));
    };
    return (
      <SetView
        set={set}
        progress={progress}
        page={first}
        onPage={onPage}
        areLessons={link.learn}
        onOpen={link.learn && !link.embed ? openInPlayground : undefined}
        ending={() =>
          isHandedIn && <HandIn set={set} progress={progress} onLeave={given ? undefined : (): void => becomes("")} />
        }
      />
    );
  };
  return (
    <div class="set">
      <header>
        <h1>{title}</h1>
        {link.learn && !link.embed && (
          <nav aria-label="Actions">
            <PlaygroundLink />
          </nav>
        )}
      </header>
      <main aria-busy={!isCurrent}>
        {link.scorm && !site && <p class="notice">No course site answers, so your mark is not reported to one.</p>}
        {set && isCurrent ? content(set) : outcome && <Mistakes of={outcome} />}
      </main>
    </div>
  );
}

export function Course({ link }: { link: Link }): JSX.Element {
  useLayoutEffect(() => {
    const { title, documentElement } = document;
    documentElement.dataset.theme = link.theme ?? "";
    documentElement.classList.toggle("embed", link.embed === true);
    const stopReporting = link.embed ? reportHeight() : undefined;
    return () => {
      stopReporting?.();
      document.title = title;
    };
  }, []);
  return link.teach ? <SetEditor link={link} /> : <StudentPage link={link} />;
}
