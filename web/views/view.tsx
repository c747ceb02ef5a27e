// One view of the problem: the fields that it needs, and under them the engine's explanation.
import { defaultBudget, tabs as allViews } from "built:tables";
import type { ComponentChildren, JSX } from "preact";
import type { LinkOptions } from "../../wasm/api/link.js";
import type { Method } from "../../wasm/api/types.js";
import type { Choices } from "../engine/answers.js";
import { Disclosure, Select } from "../ui/controls.js";
import { TermInputs } from "../ui/term_inputs.js";
import { Explained } from "./explanation.js";
import { OrderedSystems, orderIn } from "./ordered_systems.js";

const methods = [
  ["linear", "Linear marking"],
  ["search", "The paper’s searches"],
  ["automata", "Tree automata"],
  ["pairs", "Pair search"],
  ["cover", "Cover method"],
] as const;

export const budgets = [
  [1e3, "1,000 steps"],
  [1e5, "100,000 steps"],
  [defaultBudget, `${defaultBudget / 1e6} million steps`],
  [1e8, "100 million steps"],
  [1e9, "1 billion steps"],
] as const;

export interface ViewProps {
  options: LinkOptions;
  systemCount: number;
  isFormula: boolean;
  budget: number;
  onOptions: (options: LinkOptions) => void;
  onBudget: (budget: number) => void;
}

function MethodFields({
  options: { method = "linear" },
  systemCount,
  budget,
  onOptions,
  onBudget,
}: ViewProps): JSX.Element {
  return (
    <div class="buttons method">
      For the paper’s stages:
      <Select<Method> label="Check by" value={method} choices={methods} onChange={(method) => onOptions({ method })} />
      {(method !== "linear" || systemCount > 2) && (
        <Select label="Give up after" value={budget} choices={budgets} onChange={onBudget} />
      )}
    </div>
  );
}

/** In brief they are only the reduced systems, which need no class names. */
export function BriefSystems({ options }: { options: LinkOptions }): JSX.Element {
  return <Explained question="rules" options={{ brief: 1, ...orderIn(options) }} />;
}

interface ChosenView extends ViewProps {
  question: string;
  /** Steps opens on "Let me try". */
  startsByHand?: boolean;
  /** Stands above the steps. */
  stepsLink?: ComponentChildren;
}

/** The option `try` names a system by its number. Any larger number stands for all equations together. */
const byHand = (systemCount: number): Choices => ({ try: String(systemCount) });

export function View({ question, startsByHand, stepsLink, ...props }: ChosenView): JSX.Element {
  const { left = "", right = "" } = props.options;
  const termInputs = <TermInputs pair={{ left, right }} onChange={props.onOptions} />;
  switch (question) {
    case "rules":
      return <OrderedSystems {...props} />;
    case "equal":
      return (
        <>
          {termInputs}
          {left.trim() && right.trim() ? (
            <Explained question={question} options={{ left, right }} />
          ) : (
            <p class="aside">Are two terms equal? Type any two, also ones that occur nowhere in the equations.</p>
          )}
        </>
      );
    case "byHand":
      return (
        <>
          <Disclosure summary="Choose your own start and goal">{termInputs}</Disclosure>
          <Explained question={question} options={{ left: left.trim(), right: right.trim() }} />
        </>
      );
    case "steps":
      return (
        <>
          <div class="buttons above-steps">
            {stepsLink}
            {props.systemCount > 1 && <MethodFields {...props} />}
          </div>
          <Explained question={question} first={startsByHand ? byHand(props.systemCount) : {}} />
        </>
      );
    default:
      return <Explained question={question} />;
  }
}

const formulaViews = [{ view: "search", title: "Steps", question: "search" }];

export const viewsFor = ({
  systemCount,
  isFormula,
}: Pick<ViewProps, "systemCount" | "isFormula">): typeof formulaViews =>
  isFormula
    ? formulaViews
    : allViews.filter((view) => view.fewestSystems <= systemCount && systemCount <= view.mostSystems);

/** The view that the link names, without the tabs. */
export function LoneView(props: ViewProps): JSX.Element {
  const views = viewsFor(props);
  const open = views.find(({ view }) => view === props.options.view);
  if (open) return <View key={open.view} question={open.question} {...props} />;
  return (
    <p class="mistake" role="alert">
      This problem has no view “{props.options.view}”. It has box, {views.map(({ view }) => view).join(", ")}.
    </p>
  );
}
