import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Answer } from "./engine/answers.js";
import { useQuery } from "./engine/use_query.js";
import type { AnswerState } from "./engine/use_answer.js";
import { colourOf } from "./ui/prose.js";
import { Exercise } from "./views/exercise.js";
import { Sections, useChoices } from "./views/explanation.js";
import { Progress, Verdict } from "./views/status.js";
import { budgets, Tabs } from "./views/tabs.js";
import { exampleWith } from "./state/examples.js";
import type { Workbench } from "./state/workbench.js";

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

/** The answer came without choices, so once the reader has made some it is asked for again. */
function Reasons({ answer }: { answer: Answer }): JSX.Element {
  const chooser = useChoices();
  const query = useQuery("answer", Object.keys(chooser.choices).length > 0 ? chooser.choices : undefined);
  return (
    <div class="reasons" aria-busy={query.outcome !== undefined && !query.isCurrent}>
      <Sections of={query.value ?? answer} chooser={chooser} />
    </div>
  );
}

export function AnswerPane({ bench, state, budget, onBudget, diagnostics }: Props): JSX.Element {
  const { latest, isCurrent } = state;
  const answer = latest && "value" in latest.outcome ? latest.outcome.value : undefined;
  const [revealedText, reveal] = useState<string>();
  const isHidden = bench.options.exercise === true && answer !== undefined && revealedText !== latest?.asked.text;
  const larger = budgets.find(([steps]) => steps > budget);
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
            {answer.verdict === "MAYBE" && larger && (
              <p>
                <button type="button" class="primary" onClick={() => onBudget(larger[0])}>
                  Search again with {larger[1]}
                </button>
              </p>
            )}
            <Reasons answer={answer} />
            {answer.symbolCount > 0 && (
              <Tabs
                options={bench.options}
                systemCount={answer.systems.length - 1}
                budget={budget}
                onOptions={(options) => bench.setOptions(options)}
                onBudget={onBudget}
              />
            )}
          </>
        )}
      </div>
    </section>
  );
}
