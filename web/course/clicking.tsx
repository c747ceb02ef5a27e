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
  task: TaskForm & { kind?: string };
  fill: (fields: Record<string, string>) => void;
}

export function Clicking({ task: { kind, goal, starts }, fill }: Props): JSX.Element {
  const [start, setStart] = useState(goal?.left);
  const takeSteps = ({ verdict, sections }: Explanation): void => {
    const terms = sections[0]?.blocks.find((block) => block.kind === "chain")?.rows.map((row) => plain(row[1] ?? []));
    const last = terms?.at(-1);
    if (!terms || last === undefined) return;
    if (kind === "equal") fill({ proof: terms.join(" = "), ...(verdict === "YES" && { verdict }) });
    else fill(kind === "union" ? { left: terms[0] ?? "", right: last } : { term: last });
  };
  return (
    <div class="clicking">
      {starts && (
        <div class="buttons" role="group" aria-label="The term to start from">
          <span class="aside">Start from</span>
          {starts.map((term) => (
            <button type="button" aria-pressed={term === start} onClick={() => setStart(term)}>
              <code>{term}</code>
            </button>
          ))}
        </div>
      )}
      {start !== undefined && (
        <>
          <p class="aside">Select a symbol to rewrite the subterm that starts there, or type your answer.</p>
          <Help key={start} options={{ question: "byHand", left: start, right: goal?.right }} onValue={takeSteps} />
        </>
      )}
    </div>
  );
}
