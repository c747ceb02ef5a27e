// The answer: the verdict, and under it the views of the problem.
import type { ComponentChildren, JSX } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import type { LinkOptions } from "../wasm/api/link.js";
import type { Answer, Section } from "./engine/answers.js";
import { SolvedContext, useQuery } from "./engine/use_query.js";
import { client } from "./engine/client.js";
import type { AnswerState } from "./engine/use_answer.js";
import { colourOf, numeral, type Chooser } from "./ui/prose.js";
import { Exercise } from "./course/exercise.js";
import { Sections, useChoices } from "./views/explanation.js";
import { RunProgress, Verdict } from "./views/status.js";
import { Tabs } from "./views/tabs.js";
import { BriefSystems, budgets, LoneView } from "./views/view.js";
import type { Workbench } from "./state/workbench.js";

interface Props {
  bench: Workbench;
  state: AnswerState;
  budget: number;
  onBudget: (budget: number) => void;
  mistakeCount: number;
  /** The mistakes and notes, where there is no editor for them to stand under. */
  diagnostics: ComponentChildren;
}

function Question({ names }: { names: string[] }): JSX.Element | null {
  if (names.length < 2) return null;
  const listed = (conjunction: string, ending = ""): ComponentChildren =>
    names.map((name, index) => [
      index === 0 ? "" : index + 1 === names.length ? ` ${conjunction} ` : ", ",
      <span class={`system ${colourOf(index)}`}>{name}</span>,
      ending,
    ]);
  return (
    <p class="question">
      The <em>union</em> holds each equation that {names.length > 3 ? "one system alone" : listed("or", " alone")}{" "}
      proves. Is it a congruence?
    </p>
  );
}

/** The box of a class. One system has a table of its classes in that place. */
const isPicture = ({ view }: Section): boolean => view === "picture" || view === "classes";

/** The text asks a question of its own, so the union has only a section further down. */
const hasOwnQuestion = ({ sections }: Answer): boolean => sections.some(({ view }) => view === "union");

/** The answer came without choices, so once the reader has made some it is asked for again. */
function Reasons({ answer, bench, isBoxOnly }: { answer: Answer; bench: Workbench; isBoxOnly?: boolean }): JSX.Element {
  const { asked, isCurrent, isStale } = useContext(SolvedContext);
  const own = useChoices();
  const vary = async (variant: string): Promise<void> => {
    const work = bench.work;
    const outcome = await client.ask(asked.text, "variant", { variant });
    if ("value" in outcome && bench.work === work) await bench.openVariant(outcome.value.text, outcome.value.message);
  };
  const chooser: Chooser = {
    choices: own.choices,
    choose: (option, value) =>
      option === "variant" ? void (isCurrent && !isStale && vary(String(value))) : own.choose(option, value),
  };
  const query = useQuery("answer", Object.keys(chooser.choices).length > 0 ? chooser.choices : undefined);
  const whole = query.value ?? answer;
  const shown = useMemo(
    () => (isBoxOnly ? { ...whole, sections: whole.sections.filter(isPicture) } : whole),
    [whole, isBoxOnly],
  );
  return (
    <div class="reasons" aria-busy={query.outcome !== undefined && !query.isCurrent}>
      <Sections of={shown} chooser={chooser} />
    </div>
  );
}

/** The budget to offer after a MAYBE, with its name. A formula's search needs little memory, so it has no greatest. */
function largerBudget(budget: number, isFormula: boolean): readonly [number, string] | undefined {
  return isFormula
    ? [10 * budget, `${numeral(budget / 1e8)} billion steps`]
    : budgets.find(([steps]) => steps > budget);
}

export function AnswerPane({ bench, state, budget, onBudget, mistakeCount, diagnostics }: Props): JSX.Element {
  const { shown, isCurrent } = state;
  const answer = shown?.answer;
  const [revealedText, reveal] = useState<string>();
  const isHidden = bench.options.exercise === true && answer !== undefined && revealedText !== shown?.asked.text;
  const isFormula = shown?.asked.options.formula === true;
  const hasViews = isFormula ? !!answer?.verdict : !!answer?.symbolCount;
  const larger = largerBudget(budget, isFormula);
  const { only, embed, exercise, view } = bench.options;
  const viewProps = {
    options: bench.options,
    systemCount: (answer?.systems.length ?? 1) - 1,
    isFormula,
    budget,
    onOptions: (options: LinkOptions): void => bench.setOptions(options),
    onBudget,
  };
  // Where the view has nothing to show, the verdict says why. Notes stay, since they tell how the text was read.
  const isLone = view === "box" ? answer?.sections.some(isPicture) : view && view !== "solve";
  if (only && !exercise && answer && hasViews && isLone) {
    return (
      <section class="answer" aria-label="Answer" aria-busy={!isCurrent}>
        <RunProgress state={state} />
        {diagnostics}
        {view === "box" ? <Reasons answer={answer} bench={bench} isBoxOnly /> : <LoneView {...viewProps} />}
      </section>
    );
  }
  const reasons = answer && <Reasons answer={answer} bench={bench} />;
  return (
    <section class={exercise ? "answer is-exercise" : "answer"} aria-label="Answer">
      <RunProgress state={state} />
      <div class={shown?.isStale ? "dimmed" : ""} data-stale={shown?.isStale ? "" : undefined} hidden={state.isStopped}>
        {answer?.verdict !== null && !(answer && hasOwnQuestion(answer)) && (
          <Question names={answer?.systems.slice(0, -1) ?? bench.work?.parts?.systems.map(({ name }) => name) ?? []} />
        )}
        {exercise && answer && <Exercise key={shown.asked.text} onReveal={() => reveal(shown.asked.text)} />}
        <div class={isCurrent ? "" : "pending"}>
          {!isHidden && <Verdict state={state} mistakeCount={mistakeCount} isFixed={exercise === true} />}
          {diagnostics}
          {answer?.verdict === "MAYBE" && !isHidden && larger && (
            <p>
              <button type="button" class="primary" onClick={() => onBudget(larger[0])}>
                Search again with {larger[1]}
              </button>
            </p>
          )}
          {isHidden ? null : only || !hasViews ? (
            reasons
          ) : (
            <Tabs {...viewProps}>
              {reasons}
              {!embed && !isFormula && <BriefSystems options={bench.options} />}
            </Tabs>
          )}
        </div>
      </div>
    </section>
  );
}
