// The verdict, and the progress of a long run.
import type { ComponentChildren, JSX } from "preact";
import { stages, type AnswerState } from "../engine/use_answer.js";
import { counted, Text } from "../ui/prose.js";

interface Props {
  state: AnswerState;
  /** The mistakes that are pointed out, which are none while the reader is still typing. */
  mistakeCount: number;
}

const mistakes = (count: number): string => `The problem has ${counted(count, "mistake")}.`;

function wording(
  { shown, latest, isStopped }: AnswerState,
  isFixed = false,
): [headline: ComponentChildren, ComponentChildren] {
  const outcome = latest?.outcome;
  if (isStopped) return ["There is no answer.", ""];
  if (shown) return [<Text of={shown.answer.headline} />, <Text of={shown.answer.meaning} />];
  if (!outcome || "value" in outcome) return ["Working…", ""];
  if ("failure" in outcome) return ["There is no answer.", outcome.message];
  return [
    mistakes(outcome.errors.length),
    isFixed
      ? "It cannot be changed here. Please tell whoever set this exercise."
      : "The answer comes as soon as the text can be read.",
  ];
}

/** The live region. It has `data-verdict` only while the engine has answered for the current text. */
export function Verdict({ state, mistakeCount, isFixed }: Props & { isFixed: boolean }): JSX.Element {
  const { latest, isCurrent, shown } = state;
  const outcome = latest?.outcome;
  const verdict = outcome && ("value" in outcome ? (outcome.value.verdict ?? "NONE") : "ERROR");
  const [headline, meaning] = wording(state, isFixed);
  return (
    <div role="status" aria-live="polite" aria-busy={!isCurrent} data-verdict={isCurrent ? verdict : undefined}>
      {shown?.isStale && mistakeCount > 0 && (
        <p class="unseen">{mistakes(mistakeCount)} What follows is the last answer that it had.</p>
      )}
      <div key="verdict" class="verdict">
        <p class="headline">{headline}</p>
        <p>{meaning}</p>
      </div>
    </div>
  );
}

/** On a narrow screen the answer is below the editors, so this line stays above them. */
export function VerdictLine({ state, mistakeCount, noteCount }: Props & { noteCount: number }): JSX.Element {
  const isDimmed = !state.isCurrent || (state.shown?.isStale && mistakeCount === 0);
  return (
    <button type="button" class="verdict-line" onClick={() => document.querySelector(".answer")?.scrollIntoView()}>
      <span class={isDimmed ? "dimmed" : ""}>
        {mistakeCount > 0 ? <span class="mistake">{mistakes(mistakeCount)}</span> : wording(state)[0]}
      </span>
      {noteCount > 0 && <span class="aside">{counted(noteCount, "note")}</span>}
    </button>
  );
}

/** While the engine works, this lies over the top of the old answer, so that nothing moves. */
export function RunProgress({ state }: { state: AnswerState }): JSX.Element | null {
  const hasFailed = state.isCurrent && state.latest !== undefined && "failure" in state.latest.outcome;
  if (state.stage === undefined && !state.isStopped && !hasFailed) return null;
  return (
    <div class={`progress buttons ${hasFailed || state.isStopped ? "" : "is-over"}`}>
      {state.stage !== undefined && <progress aria-label="Progress" max={stages.length} value={state.stage + 0.5} />}
      <span>
        {state.stage !== undefined
          ? `${stages[state.stage]}…`
          : state.isStopped && "Stopped. There is no answer for the current text."}
      </span>
      <button type="button" onClick={() => (state.stage === undefined ? state.retry() : state.stop())}>
        {state.stage === undefined ? "Run again" : "Stop"}
      </button>
    </div>
  );
}
