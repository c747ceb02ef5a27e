// Answers by clicking: the reader rewrites a term step by step, and the steps fill in the fields of the task.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Explanation, Prose, TaskForm } from "../engine/answers.js";
import { Help } from "./help.js";

function plain(prose: Prose): string {
  return prose
    .map((each) => (typeof each === "string" ? each : "pieces" in each ? plain(each.pieces) : each.text))
    .join("");
}

interface Props {
  task: TaskForm;
  fill: (fields: Record<string, string>) => void;
}

export function Clicking({ task: { kind, goal, starts: smallTerms }, fill }: Props): JSX.Element {
  const [start, setStart] = useState(goal?.left);
  const [state, setState] = useState<"untouched" | "open" | "done">("untouched");
  const starts = goal?.right === undefined ? smallTerms : [...new Set([goal.left, goal.right])];
  const isFromLeft = start === goal?.left;
  const takeSteps = ({ verdict, sections }: Explanation): void => {
    const rows = sections[0]?.blocks.find((block) => block.kind === "chain")?.rows;
    // Until the first step, the fields keep what was typed or stored.
    if (start === undefined || (!rows && state === "untouched")) return;
    const terms = rows?.map((row) => plain(row[1] ?? [])) ?? [start];
    const last = terms.at(-1) ?? start;
    setState(verdict === "YES" ? "done" : "open");
    if (kind !== "equal") return fill(kind === "union" ? { left: start, right: last } : { term: last });
    fill({ proof: terms.join(" = "), [isFromLeft ? "left" : "right"]: last, ...(verdict === "YES" && { verdict }) });
  };
  const pick = (term: string): void => {
    setState("untouched");
    setStart(term);
  };
  return (
    <div class="clicking">
      {starts && (
        <div class="buttons" role="group" aria-label="The term to start from">
          <span class="aside">Start from</span>
          {starts.map((term) => (
            <button type="button" aria-pressed={term === start} onClick={() => pick(term)}>
              <code>{term}</code>
            </button>
          ))}
        </div>
      )}
      {start !== undefined && (
        <>
          <p class="aside" aria-live="polite">
            {state === "done"
              ? "You have reached the other side. Now choose Check."
              : "Select a symbol to rewrite the subterm that starts there, or type your answer."}
          </p>
          <Help
            key={start}
            options={{ question: "byHand", ...goal, left: start, right: isFromLeft ? goal?.right : goal?.left }}
            onValue={takeSteps}
          />
        </>
      )}
    </div>
  );
}
