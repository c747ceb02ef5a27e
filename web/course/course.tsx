// What the page shows instead of the playground: a problem set, the lessons, or the editor for sets.
import lessons from "built:lessons";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { encodeLink, type Link } from "../../wasm/api/link.js";
import { reportHeight } from "../embed/host.js";
import type { ProblemSet, SetTask } from "../engine/answers.js";
import { goTo, renameEntry } from "../state/address.js";
import { Mistakes, PlaygroundLink, SetEditor } from "./editor.js";
import { EndOfAttempt, HandIn } from "./hand_in.js";
import { LoadHandIn } from "./hand_in_loading.js";
import { Markdown } from "./markdown.js";
import { Progress, readStored, writeStored } from "./progress.js";
import { CourseSite } from "./scorm.js";
import { pagesOf, SetView, useSet } from "./set_view.js";
import { tasksOf, totalOf } from "./standing.js";

function StudentGate(props: {
  set: ProblemSet;
  loader: ComponentChildren;
  onStart: (student: string) => void;
}): JSX.Element {
  const { set, loader, onStart } = props;
  const [id, setId] = useState("");
  return (
    <>
      <div class="prose">{set.parts[0] && <Markdown of={set.parts[0].prose} />}</div>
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
      {loader && <p>Or go on from a file that you saved earlier: {loader}</p>}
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
  const view = { classes: "steps", reduced: "rules", "normal-form": "rules", satisfiable: "solve" }[kind];
  goTo(encodeLink(problem, { view, ...order }));
}

const modeNotices = {
  preview: "This is a preview. It is not an attempt: nothing is kept, and no mark is reported.",
  review: "This is a review of your attempt. You can no longer change it.",
};

function StudentPage({ link }: { link: Link }): JSX.Element {
  const [site] = useState(() => (link.scorm ? CourseSite.connect() : undefined));
  const [progress] = useState(() => site ?? new Progress("localStorage"));
  const given = link.learn ? "" : (site?.student ?? (link.student || undefined));
  const [typed, setTyped] = useState(() => readStored<{ id: string }>("localStorage", "gtes.student")?.id ?? "");
  const { outcome, isCurrent } = useSet(link.learn ? lessons : (link.text ?? ""), given ?? typed);
  const set = outcome && "value" in outcome ? outcome.value.set : undefined;
  const title = set?.title ?? "Problem set";
  useLayoutEffect(() => void (document.title = title), [title]);
  const [loading, setLoading] = useState<{ message: string }>();
  const loadingNotice = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => loadingNotice.current?.focus(), [loading]);

  const becomes = (id: string): void => {
    setLoading(undefined);
    writeStored("localStorage", "gtes.student", { id });
    setTyped(id);
  };
  const content = (set: ProblemSet): JSX.Element => {
    const tasks = tasksOf(set.parts);
    const isHandedIn = !site && totalOf(tasks) > 0;
    const onLoaded = (message: string, student?: string): void => {
      if (student && !set.student && given === undefined) becomes(student);
      setLoading({ message });
    };
    const loader = isHandedIn && (
      <LoadHandIn text={link.text ?? ""} student={set.student} progress={progress} onDone={onLoaded} />
    );
    if (!set.student && (isHandedIn || tasks.some((task) => task.isPersonal)) && given === undefined)
      return <StudentGate set={set} loader={loader} onStart={becomes} />;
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
        isPreview={site?.mode === "preview"}
        onOpen={link.learn && !link.embed ? openInPlayground : undefined}
        ending={() =>
          site ? (
            <EndOfAttempt set={set} site={site} />
          ) : (
            isHandedIn && (
              <HandIn
                set={set}
                progress={progress}
                loader={loader}
                onLeave={given ? undefined : (): void => becomes("")}
              />
            )
          )
        }
      />
    );
  };
  return (
    <div class="set">
      <header>
        <h1>{set ? <Markdown of={set.heading} /> : title}</h1>
        {link.learn && !link.embed && (
          <nav aria-label="Actions">
            <PlaygroundLink />
          </nav>
        )}
      </header>
      <main aria-busy={!isCurrent}>
        {link.scorm && !site && <p class="notice">No course site answers, so your mark is not reported to one.</p>}
        {site && site.mode !== "normal" && <p class="notice">{modeNotices[site.mode]}</p>}
        {loading && (
          <p class="notice" role="status" tabIndex={-1} ref={loadingNotice}>
            {loading.message}
          </p>
        )}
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
