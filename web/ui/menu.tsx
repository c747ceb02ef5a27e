// A button that opens a list of actions, with the keys of a desktop menu.
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

export function Menu({ label, items }: { label: string; items: [string, () => void][] }): JSX.Element {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  /** The item that has the focus, while the menu is open. */
  const [current, setCurrent] = useState<number>();
  const isOpen = current !== undefined;
  useLayoutEffect(() => list.current?.querySelectorAll("button")[current ?? 0]?.focus(), [current]);

  // The button takes the focus first, so that a dialog gives it back there.
  const close = (): void => {
    button.current?.focus();
    setCurrent(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const moves: Record<string, number> = { ArrowDown: (current ?? -1) + 1, ArrowUp: (current ?? 0) - 1 };
    const byLetter = items.findIndex(([name]) => name[0]?.toUpperCase() === key.toUpperCase());
    const next =
      moves[key] ?? (isOpen ? ({ Home: 0, End: -1 }[key] ?? (byLetter < 0 ? undefined : byLetter)) : undefined);
    if (isOpen && (key === "Escape" || key === "Tab")) close();
    if (next === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    setCurrent((next + items.length) % items.length);
  };

  return (
    // Safari gives no focus to a button that is clicked, so a press inside must leave the focus where it is.
    <div
      class="menu"
      onKeyDown={onKeyDown}
      onMouseDown={(event) => event.preventDefault()}
      onFocusOut={(event) => event.currentTarget.contains(event.relatedTarget as Node) || setCurrent(undefined)}
    >
      <button
        type="button"
        id={id}
        ref={button}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => (isOpen ? close() : setCurrent(0))}
      >
        {label}
      </button>
      {isOpen && (
        <div role="menu" aria-labelledby={id} ref={list}>
          {items.map(([name, action], index) => (
            <button
              type="button"
              role="menuitem"
              tabIndex={-1}
              onMouseMove={() => setCurrent(index)}
              onClick={() => {
                close();
                action();
              }}
            >
              {name}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
