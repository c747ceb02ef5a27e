// The four tabs under the verdict. A link names a view, and the tab that holds that view is the open one.
import type { ComponentChildren, JSX } from "preact";
import { View, viewsFor, type ViewProps } from "./view.js";

const tabs = ["Why", "Try", "Steps", "More"] as const;
type Tab = (typeof tabs)[number];

const homes: Record<string, Tab> = { terms: "Try", hand: "Try", steps: "Steps" };
const tabOf = (view: string): Tab => homes[view] ?? "More";

/** The children are what Why shows. It is open unless the link names a view that this problem has. */
export function Tabs({ children, ...props }: ViewProps & { children: ComponentChildren }): JSX.Element {
  const { options, systemCount, onOptions } = props;
  const views = viewsFor(systemCount);
  const viewsIn = (tab: Tab): typeof views => views.filter(({ view }) => tabOf(view) === tab);
  const open = views.find(({ view }) => view === options.view);
  const openTab = open ? tabOf(open.view) : "Why";
  const select = (tab: Tab = "Why"): void => void (tab !== openTab && onOptions({ view: viewsIn(tab)[0]?.view }));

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
          </p>
        )}
        {open ? <View key={open.view} question={open.question} {...props} /> : children}
      </div>
    </section>
  );
}
