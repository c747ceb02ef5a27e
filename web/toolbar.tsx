// The playground's header, and the dialogs that it opens.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { LinkOptions } from "../wasm/api/link.js";
import { DraftsDialog, ExamplesDialog } from "./dialogs/choosers.js";
import { Dialog } from "./dialogs/dialog.js";
import { ExportDialog } from "./dialogs/export.js";
import { HelpDialog } from "./dialogs/help.js";
import { EmbedDialog } from "./dialogs/embedding.js";
import { ShareDialog } from "./dialogs/sharing.js";
import { goTo } from "./state/address.js";
import { emptyProblem } from "./state/examples.js";
import type { Workbench } from "./state/workbench.js";
import { Menu } from "./ui/menu.js";
import { orderIn } from "./views/ordered_systems.js";

type DialogName = "Examples" | "Drafts" | "Export" | "Share" | "Embed" | "Help";

/** An exercise has only the help: its problem is fixed, and an export would give the answer away. */
export function Toolbar({ bench }: { bench: Workbench }): JSX.Element {
  const [dialog, setDialog] = useState<DialogName>();
  const fileInput = useRef<HTMLInputElement>(null);
  const { work, options } = bench;

  const open = (text: string, shown?: LinkOptions): void => {
    setDialog(undefined);
    void bench.openText(text, shown);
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
    ["New", () => open(emptyProblem)],
    ["New formula", () => open("", { view: "solve" })],
    ["Open", () => fileInput.current?.click()],
    item("Drafts"),
    ...(work ? [item("Export"), item("Embed")] : []),
    ["Write a problem set", () => goTo("#teach=1")],
  ];

  return (
    <header>
      <h1>
        gtes <span>Unions of congruences on ground terms</span>
      </h1>
      <nav class="buttons" aria-label="Actions">
        {!options.exercise && (
          <>
            <button type="button" onClick={() => goTo("#learn=1")}>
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
          {work && dialog === "Export" && (
            <ExportDialog text={work.text} isFormula={work.isFormula} order={orderIn(options)} />
          )}
          {work && dialog === "Share" && <ShareDialog text={work.text} options={options} />}
          {work && dialog === "Embed" && <EmbedDialog text={work.text} options={options} />}
        </Dialog>
      )}
    </header>
  );
}
