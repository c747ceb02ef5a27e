// The option `exercise`: the page's own problem as a task, whose solution is the page's usual answer.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Progress } from "./progress.js";
import { Fixed } from "./help.js";
import { Markdown } from "./markdown.js";
import { TaskView } from "./task.js";
import { useQuery } from "../engine/use_query.js";

const progress = new Progress("sessionStorage");

export function Exercise({ onReveal }: { onReveal: () => void }): JSX.Element | null {
  const { value: task, outcome } = useQuery("exercise", {});
  const [, redraw] = useState({});
  const work = task && progress.get(task.key);
  // A problem with one system, or a formula too large for a task, has no question to hide the answer to.
  const isRefused = outcome && ("errors" in outcome || ("failure" in outcome && outcome.failure === "usage"));
  const isRevealed = work ? work.isSolved || work.solutionShown : isRefused;
  useLayoutEffect(() => void (isRevealed && onReveal()), [isRevealed]);
  if (!task) return null;
  return (
    <section class="exercise">
      {task.prose ? (
        <div class="prose">
          <Markdown of={task.prose} />
        </div>
      ) : (
        <Fixed of={task.statement} />
      )}
      <TaskView task={task} progress={progress} hasHints hasSolutions solution={false} onChange={() => redraw({})} />
    </section>
  );
}
