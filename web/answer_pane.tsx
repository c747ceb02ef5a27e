import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { AnswerState } from "./engine/use_answer.js";
import { colourOf } from "./ui/prose.js";
import { Exercise } from "./views/exercise.js";
import { LargerBudget, MethodChoice } from "./views/method.js";
import { Reasons } from "./views/reasons.js";
import { Progress, Verdict } from "./views/status.js";
import { Tabs } from "./views/tabs.js";
import { exampleWith } from "./state/examples.js";
import type { Workbench } from "./state/workbench.js";

const largeText = 100_000;

interface Props {
  bench: Workbench;
  state: AnswerState;
  budget: number;
  onBudget: (budget: number) => void;
  /** The list of errors and notes, which stands beside the verdict. */
  diagnostics: ComponentChildren;
}

function Question({ names }: { names: string[] }): JSX.Element {
  const separator = (index: number): string => (index === 0 ? "" : index + 1 === names.length ? " and " : ", ");
  const listed = names.map((name, index) => [
    separator(index),
    <span class={`system ${colourOf(index)}`}>{name}</span>,
  ]);
  return (
    <p class="question">
      Is the union of the congruences of {names.length > 1 ? listed : "the systems"} again a congruence?
    </p>
  );
}

function ExampleNote({ text }: { text: string }): JSX.Element | null {
  const example = exampleWith(text);
  if (!example) return null;
  return (
    <p class="callout example-note">
      <strong>{example.title}.</strong> {example.description} <em>{example.departure}</em>
    </p>
  );
}

export function AnswerPane({ bench, state, budget, onBudget, diagnostics }: Props): JSX.Element {
  const { latest, isCurrent } = state;
  const answer = latest && "value" in latest.outcome ? latest.outcome.value : undefined;
  const [revealedText, reveal] = useState<string>();
  const isHidden = bench.options.exercise === true && answer !== undefined && revealedText !== latest?.asked.text;
  return (
    <section class="answer" aria-label="Answer">
      <Question names={answer?.systems.slice(0, -1) ?? bench.work?.parts?.systems.map(({ name }) => name) ?? []} />
      <Progress state={state} />
      {bench.options.exercise && answer && (
        <Exercise
          key={latest?.asked.text}
          answer={answer}
          isRevealed={!isHidden}
          onReveal={() => reveal(latest?.asked.text)}
        />
      )}
      <div class={isCurrent ? "" : "stale"}>
        {!isHidden && <Verdict state={state} />}
        {diagnostics}
        {answer && !isHidden && (
          <>
            {!bench.options.embed && <ExampleNote text={bench.work?.text ?? ""} />}
            {answer.verdict === "MAYBE" && <LargerBudget budget={budget} onBudget={onBudget} />}
            <Reasons
              answer={answer}
              isLarge={(latest?.asked.text.length ?? 0) > largeText}
              isCompact={bench.options.embed === true}
            />
            <Tabs
              options={bench.options}
              isNo={answer.verdict === "NO"}
              onOptions={(options) => bench.setOptions(options)}
            />
          </>
        )}
      </div>
      {!bench.options.exercise && !bench.options.embed && (
        <MethodChoice
          method={bench.options.method ?? "linear"}
          budget={budget}
          onMethod={(method) => bench.setOptions({ method })}
          onBudget={onBudget}
        />
      )}
    </section>
  );
}
