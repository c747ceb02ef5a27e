// The verdict, and the progress of a long run.
import type { JSX } from "preact";
import { stages, type AnswerState } from "../engine/use_answer.js";
import { counted, Text } from "../ui/prose.js";

/** The live region. It has `data-verdict` only while the answer is for the current text. */
export function Verdict({
  state: { latest, isCurrent },
  isFixed,
}: {
  state: AnswerState;
  isFixed: boolean;
}): JSX.Element {
  const outcome = latest?.outcome;
  const verdict = outcome && ("value" in outcome ? (outcome.value.verdict ?? "NONE") : "ERROR");
  const [headline, meaning] = !outcome
    ? ["Working…", ""]
    : "value" in outcome
      ? [<Text of={outcome.value.headline} />, <Text of={outcome.value.meaning} />]
      : "errors" in outcome
        ? [
            `The problem has ${counted(outcome.errors.length, "mistake")}.`,
            isFixed
              ? "It cannot be changed here. Please tell whoever set this exercise."
              : "The answer returns as soon as the text can be read.",
          ]
        : ["There is no answer.", outcome.message];
  return (
    <div
      class={`verdict is-${verdict?.toLowerCase() ?? "pending"}`}
      role="status"
      aria-live="polite"
      aria-busy={!isCurrent}
      data-verdict={isCurrent ? verdict : undefined}
    >
      <p class="headline">{headline}</p>
      <p>{meaning}</p>
    </div>
  );
}

export function RunProgress({ state }: { state: AnswerState }): JSX.Element | null {
  const hasFailed = state.isCurrent && state.latest !== undefined && "failure" in state.latest.outcome;
  if (state.stage === undefined && !state.isStopped && !hasFailed) return null;
  return (
    <div class="progress buttons">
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
