// The tabs under the verdict, and the view that each shows.
import { tabs as allTabs } from "built:tables";
import type { JSX } from "preact";
import type { LinkOptions } from "../../wasm/api/link.js";
import type { Method } from "../../wasm/api/types.js";
import { Disclosure, Select } from "../ui/controls.js";
import { TermInputs } from "../ui/term_inputs.js";
import { Explained } from "./explanation.js";

/** Without a number, the engine takes its own default. */
export type Budget = number | "default";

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
  ["default", "the usual number of steps"],
  [1e8, "100 million steps"],
  [1e9, "1 billion steps"],
] as const;

interface Props {
  options: LinkOptions;
  systemCount: number;
  budget: Budget;
  onOptions: (options: LinkOptions) => void;
  onBudget: (budget: Budget) => void;
}

/** A question's explanation, under the fields that it needs. */
function View({
  question,
  options,
  systemCount,
  budget,
  onOptions,
  onBudget,
}: Props & { question: string }): JSX.Element {
  const { left = "", right = "", method = "linear" } = options;
  if (question === "equal") {
    return (
      <>
        <TermInputs pair={{ left, right }} onChange={onOptions} />
        {left.trim() && right.trim() ? (
          <Explained question={question} options={{ left, right }} />
        ) : (
          <p class="aside">Are two terms equal? Type any two, also ones that occur nowhere in the equations.</p>
        )}
      </>
    );
  }
  if (question === "byHand") {
    return (
      <>
        <Explained question={question} options={{ left: left.trim(), right: right.trim() }} />
        <Disclosure summary="Choose your own start and goal">
          <TermInputs pair={{ left, right }} onChange={onOptions} />
        </Disclosure>
      </>
    );
  }
  return (
    <>
      <Explained question={question} />
      {question === "steps" && systemCount > 1 && (
        <div class="buttons method">
          <Select<Method>
            label="Check by"
            value={method}
            choices={methods}
            onChange={(method) => onOptions({ method })}
          />
          {(method !== "linear" || systemCount > 2) && (
            <Select<Budget> label="Give up after" value={budget} choices={budgets} onChange={onBudget} />
          )}
        </div>
      )}
    </>
  );
}

const tabsFor = (systemCount: number): typeof allTabs =>
  allTabs.filter((tab) => tab.fewestSystems <= systemCount && systemCount <= tab.mostSystems);

/** The view that the link names, without the tabs. */
export function LoneView(props: Props): JSX.Element {
  const tabs = tabsFor(props.systemCount);
  const open = tabs.find(({ view }) => view === props.options.view);
  if (open) return <View key={open.view} question={open.question} {...props} />;
  return (
    <p class="mistake" role="alert">
      This problem has no view “{props.options.view}”. It has box, {tabs.map(({ view }) => view).join(", ")}.
    </p>
  );
}

/** An embed starts with no view open, unless its link names one. */
export function Tabs(props: Props): JSX.Element {
  const { options, systemCount, onOptions } = props;
  const tabs = tabsFor(systemCount);
  const open = tabs.find(({ view }) => view === options.view) ?? (options.embed ? undefined : tabs[0]);
  const view = open?.view;
  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void => {
    const moves: Record<string, number> = {
      ArrowLeft: index + tabs.length - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: tabs.length - 1,
    };
    const target = moves[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onOptions({ view: tabs[target % tabs.length]?.view });
    (event.currentTarget.parentElement?.children[target % tabs.length] as HTMLElement).focus();
  };
  return (
    <section class="details">
      <div role="tablist" aria-label="Views">
        {tabs.map(({ view: name, title }, index) => (
          <button
            type="button"
            role="tab"
            id={`tab-${name}`}
            aria-selected={name === view}
            aria-controls={name === view ? "view" : undefined}
            tabIndex={name === (view ?? "rules") ? 0 : -1}
            onClick={() => onOptions({ view: options.embed && name === view ? undefined : name })}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {title}
          </button>
        ))}
      </div>
      {open && (
        <div role="tabpanel" id="view" aria-labelledby={`tab-${view}`}>
          <View key={view} question={open.question} {...props} />
        </div>
      )}
    </section>
  );
}
