import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { DraftsDialog, ExamplesDialog } from "./dialogs/choosers.js";
import { Dialog } from "./dialogs/dialog.js";
import { ExportDialog } from "./dialogs/export.js";
import { HelpDialog } from "./dialogs/help.js";
import { EmbedDialog } from "./dialogs/embedding.js";
import { ShareDialog } from "./dialogs/sharing.js";
import type { Workbench } from "./state/workbench.js";

type DialogName = "Examples" | "Drafts" | "Export" | "Share" | "Embed" | "Help";

/** A button that opens a list of actions, with the keys of a desktop menu. */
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

/** An exercise has only the help: its problem is fixed, and an export would give the answer away. */
export function Toolbar({ bench }: { bench: Workbench }): JSX.Element {
  const [dialog, setDialog] = useState<DialogName>();
  const fileInput = useRef<HTMLInputElement>(null);
  const { work, options } = bench;

  const open = (text: string, view?: string): void => {
    setDialog(undefined);
    void bench.openText(text, view);
  };
  const openFiles = (input: HTMLInputElement): void => {
    if (input.files?.length) void bench.openFiles([...input.files]);
    input.value = "";
  };
  const button = (name: DialogName): JSX.Element => (
    <button type="button" aria-haspopup="dialog" onClick={() => setDialog(name)}>
      {name}
    </button>
  );
  const item = (name: DialogName): [string, () => void] => [name, () => setDialog(name)];
  const fileItems: [string, () => void][] = [
    ["New", () => open("E:\nF:\n")],
    ["Open", () => fileInput.current?.click()],
    item("Drafts"),
    ...(work ? [item("Export"), item("Embed")] : []),
    ["Write a problem set", () => (location.hash = "teach=1")],
  ];

  return (
    <header>
      <h1>
        gtes <span>Unions of congruences on ground terms</span>
      </h1>
      <nav class="buttons" aria-label="Actions">
        {!options.exercise && (
          <>
            <button type="button" onClick={() => (location.hash = "learn=1")}>
              Learn
            </button>
            {button("Examples")}
            <Menu label="File" items={fileItems} />
            <input type="file" multiple hidden ref={fileInput} onChange={(event) => openFiles(event.currentTarget)} />
            {work && button("Share")}
          </>
        )}
        {button("Help")}
      </nav>
      {dialog && (
        <Dialog title={dialog} onClose={() => setDialog(undefined)}>
          {dialog === "Examples" && <ExamplesDialog onOpen={open} />}
          {dialog === "Drafts" && <DraftsDialog onOpen={open} />}
          {dialog === "Help" && <HelpDialog />}
          {work && dialog === "Export" && <ExportDialog text={work.text} />}
          {work && dialog === "Share" && <ShareDialog text={work.text} options={options} />}
          {work && dialog === "Embed" && <EmbedDialog text={work.text} options={options} />}
        </Dialog>
      )}
    </header>
  );
}
