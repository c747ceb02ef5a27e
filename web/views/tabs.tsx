// The tabs under the verdict. A link names a view, and the tab that holds that view is the open one.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { LinkOptions } from "../../wasm/api/link.js";
import { View, viewsFor, type ViewProps } from "./view.js";

const allTabs = ["Why", "Try", "Steps", "More"] as const;
type Tab = (typeof allTabs)[number];

const homes: Record<string, Tab> = { terms: "Try", hand: "Try", steps: "Steps", search: "Steps" };
const tabOf = (view: string): Tab => homes[view] ?? "More";

/** The children are what Why shows. It is open unless the link names a view that this problem has. */
export function Tabs({ children, ...props }: ViewProps & { children: ComponentChildren }): JSX.Element {
  const { options, onOptions } = props;
  const views = viewsFor(props);
  const viewsIn = (tab: Tab): typeof views => views.filter(({ view }) => tabOf(view) === tab);
  const tabs = allTabs.filter((tab) => tab === "Why" || viewsIn(tab).length > 0);
  const open = views.find(({ view }) => view === options.view);
  const openTab = open ? tabOf(open.view) : "Why";
  const [startsByHand, setStartsByHand] = useState(false);
  const select = (tab: Tab = "Why"): void => {
    if (tab === openTab) return;
    setStartsByHand(false);
    onOptions({ view: viewsIn(tab)[0]?.view });
  };
  // A link goes away with its tab, so the keyboard goes on from the tab that it opens.
  const link = (label: string, tab: Tab, target: LinkOptions): JSX.Element => (
    <button
      type="button"
      class="quiet"
      onClick={() => {
        setStartsByHand(tab === "Steps");
        onOptions(target);
        document.getElementById(`tab-${tab}`)?.focus();
      }}
    >
      {label}
    </button>
  );
  const toCompletion = link("Completion, step by step", "More", { view: "rules", order: options.order || "lpo" });

  const onKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }): void => {
    const index = tabs.indexOf(openTab);
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + tabs.length) % tabs.length;
    select(tabs[next]);
    event.currentTarget.querySelectorAll("button")[next]?.focus();
  };
  return (
    <section class="details">
      <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            type="button"
            role="tab"
            id={`tab-${tab}`}
            aria-selected={tab === openTab}
            aria-controls={tab === openTab ? "view" : undefined}
            tabIndex={tab === openTab ? 0 : -1}
            onClick={() => select(tab)}
          >
            {tab}
          </button>
        ))}
      </div>
      <div role="tabpanel" id="view" aria-labelledby={`tab-${openTab}`}>
        {viewsIn(openTab).length > 1 && (
          <p class="view-choices buttons">
            {viewsIn(openTab).map(({ view, title }) => (
              <button type="button" aria-pressed={view === open?.view} onClick={() => onOptions({ view })}>
                {title}
              </button>
            ))}
            {openTab === "Try" && link("Congruence closure by hand", "Steps", { view: "steps" })}
          </p>
        )}
        {open ? (
          <View
            key={open.view}
            question={open.question}
            startsByHand={startsByHand}
            stepsLink={toCompletion}
            {...props}
          />
        ) : (
          children
        )}
      </div>
    </section>
  );
}
