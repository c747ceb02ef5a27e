// The end of a set: the hand-in file, or the end of an attempt in a course site.
// Stored form: version 1 has the last answer to each task. A graded set needs version 2, which has each try too.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ProblemSet, SetTask } from "../engine/answers.js";
import { Disclosure } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";
import { download } from "../ui/download.js";
import { check } from "./checking.js";
import type { Answer, Progress } from "./progress.js";
import type { CourseSite } from "./scorm.js";
import { isDue, isOver, tasksOf } from "./standing.js";

/** A text this long is never right, and could take the whole file past its limit. */
const cut = (answer: Answer): Answer =>
  Object.fromEntries(Object.entries(answer).map(([name, text]) => [name, [...text].slice(0, 4001).join("")]));

/** It is all ASCII, so that no editor or mail program can change it by changing the encoding. */
function handInOf(set: ProblemSet, progress: Progress): string {
  const tasks = tasksOf(set.parts).map(({ id, key }) => {
    const { answer, attempts, hints, solutionShown, checked } = progress.get(key);
    const tries = checked && Object.fromEntries(checked.map((each, index) => [index + 1, each]));
    return [id, { key, answer: cut(answer), attempts, hints, solutionShown, checked: tries }] as const;
  });
  const head = { gtesHandIn: set.isGraded ? 2 : 1, set: set.name, student: set.student };
  const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify({ ...head, tasks: Object.fromEntries(tasks) }, null, 1).replace(/[^ -~\n]/g, escaped)}\n`;
}

interface Props {
  set: ProblemSet;
  progress: Progress;
}

/** The open tasks whose answers were typed and not checked. */
const uncheckedOf = (set: ProblemSet, progress: Progress): SetTask[] =>
  tasksOf(set.parts).filter((task) => progress.get(task.key).isUnchecked && !isOver(task, progress.get(task.key)));

function Unchecked({ set, progress, outcome }: Props & { outcome: string }): JSX.Element {
  const numbers = uncheckedOf(set, progress).map((task) => tasksOf(set.parts).indexOf(task) + 1);
  const which = numbers.length > 1 ? "answers to tasks" : "answer to task";
  return (
    <p data-unchecked>{numbers.length > 0 && `You have not checked your ${which} ${numbers.join(", ")}. ${outcome}`}</p>
  );
}

export function HandIn(props: Props & { loader: ComponentChildren; onLeave?: () => void }): JSX.Element {
  const { set, progress, loader, onLeave } = props;
  const fileName = `${set.name}-${set.student.replace(/[^\p{L}\p{N}]+/gu, "-")}.json`;
  // The text is made at the click, since another tab may have added to the work.
  const save = (): void => download(fileName, handInOf(set, progress), "application/json");
  return (
    <section class="hand-in">
      <h2>Hand in</h2>
      <p>Your work is only in this browser. When you are done, save it as a file, and send that to your lecturer.</p>
      <div class="buttons">
        <button type="button" class="primary" onClick={save}>
          Save my hand-in
        </button>
        {loader}
        {onLeave && (
          <button type="button" class="quiet" onClick={onLeave}>
            I am not {set.student}
          </button>
        )}
      </div>
      <Unchecked set={set} progress={progress} outcome="What you typed is handed in and marked all the same." />
      <Disclosure summary="If no file is saved, copy its text">
        <Copyable label="Hand-in" text={handInOf(set, progress)} rows={6} />
      </Disclosure>
    </section>
  );
}

export function EndOfAttempt({ set, site }: { set: ProblemSet; site: CourseSite }): JSX.Element | null {
  const [isAsking, setAsking] = useState(false);
  const finish = async (): Promise<void> => {
    for (const task of uncheckedOf(set, site)) await check(task, task.problem, site);
    site.close(tasksOf(set.parts));
  };
  // The date ends the attempt too, and what was typed before it counts.
  const isOverdue = site.mode === "normal" && !site.isClosed && isDue(set) && uncheckedOf(set, site).length > 0;
  useEffect(() => void (isOverdue && finish()), [isOverdue]);
  if (site.mode !== "normal" || isDue(set)) return null;
  const isEnded = site.isClosed || tasksOf(set.parts).every((task) => isOver(task, site.get(task.key)));
  if (isEnded) return set.isGraded ? <p role="status">This attempt is finished.</p> : null;
  const outcome = set.isGraded
    ? "What you typed is checked when you finish."
    : "Only a checked answer counts for your mark.";
  return (
    <section class="hand-in">
      <Unchecked set={set} progress={site} outcome={outcome} />
      {set.isGraded && (
        <div class="buttons">
          <button type="button" onClick={() => setAsking(!isAsking)}>
            {isAsking ? "No, go on working" : "Finish this attempt"}
          </button>
          {isAsking && (
            <button type="button" class="primary" onClick={() => void finish()}>
              Yes, give up the tries that are left
            </button>
          )}
        </div>
      )}
    </section>
  );
}
