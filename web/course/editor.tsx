// The editor for a problem set, with its preview. The text is a draft like any other, and the address follows it.
import starter from "built:starter";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Link } from "../../wasm/api/link.js";
import type { Diagnostic } from "../../wasm/api/types.js";
import { Dialog } from "../dialogs/dialog.js";
import { CodeEditor } from "../editors/code_editor.js";
import type { Editor } from "../editors/code_mirror.js";
import type { ProblemSet, SetReading } from "../engine/answers.js";
import { client, type Outcome } from "../engine/client.js";
import { addressHolds, followInAddress, goTo, isSet } from "../state/address.js";
import { listDrafts, newDraftId, saveDraft } from "../state/drafts.js";
import { placesIn } from "../state/parts.js";
import { Select } from "../ui/controls.js";
import { download } from "../ui/download.js";
import { Menu } from "../ui/menu.js";
import { Message } from "../ui/prose.js";
import { bytesOf, GiveOut, Marks } from "./dialogs.js";
import { Markdown } from "./markdown.js";
import type { Picks } from "./marks.js";
import { Progress } from "./progress.js";
import { setFile, SetView, useSet } from "./set_view.js";

const kinds = ["union", "equal", "classes", "normal-form", "reduced", "change", "satisfiable"];
const previews = [
  ["form", "The student’s page"],
  ["tasks", "A sheet"],
  ["solutions", "A sheet with solutions"],
] as const;

export function PlaygroundLink(): JSX.Element {
  const onClick = (event: Event): void => {
    event.preventDefault();
    goTo("#");
  };
  return (
    <a href="#" onClick={onClick}>
      Playground
    </a>
  );
}

/** With `onPick`, the notes are there too, and each place is a button. */
export function Mistakes({ of, onPick }: { of: Outcome<SetReading>; onPick?: (at: Diagnostic) => void }): JSX.Element {
  if ("failure" in of) return <p class="mistake">{of.message}</p>;
  const { errors, notes = [] } = "value" in of ? of.value : { errors: of.errors };
  return (
    <>
      {[...errors, ...(onPick ? notes : [])].map((each, index) => (
        <p class={index < errors.length ? "mistake" : "aside"}>
          {onPick ? (
            <button type="button" class="quiet" onClick={() => onPick(each)}>
              Line {each.line}:
            </button>
          ) : (
            `Line ${each.line} of this set:`
          )}{" "}
          <Message text={each.message} />
        </p>
      ))}
    </>
  );
}

export function SetEditor({ link }: { link: Link }): JSX.Element {
  const [draft, setDraft] = useState(() => ({
    id: newDraftId(),
    text: link.text ?? listDrafts().find(({ text }) => isSet(text))?.text ?? starter,
    isStored: true,
  }));
  const { text } = draft;
  const [replaced, setReplaced] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const [student, setStudent] = useState("");
  const [preview, setPreview] = useState<(typeof previews)[number][0]>("form");
  const [dialog, setDialog] = useState<"Give out" | "Marks">();
  const [picks, setPicks] = useState<Picks>({});
  const [progress] = useState(() => new Progress());
  const editor = useRef<Editor>();
  const fileInput = useRef<HTMLInputElement>(null);
  const lastGood = useRef<ProblemSet>();

  const { outcome, isCurrent } = useSet(text, student);
  const reading = outcome && "value" in outcome ? outcome.value : undefined;
  const set = (lastGood.current = reading?.set ?? lastGood.current);
  const underlines = [...(reading?.errors ?? []), ...(reading?.notes ?? [])].map((each) => ({
    ...placesIn(null)(each),
    message: each.message,
    isNote: !reading?.errors.includes(each),
  }));

  const change = (next: string, id = draft.id): void => {
    const isStored = saveDraft(id, next);
    setDraft({ id, text: next, isStored });
    if (!link.embed) followInAddress(next, { teach: true, theme: link.theme }, isStored ? id : undefined);
  };
  const replace = (next: string): void => {
    setReplaced(text);
    setFailure(undefined);
    change(next, newDraftId());
  };
  const open = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    const opened = file && (await client.askOfSet(setFile(await bytesOf(file)), "set", {}));
    input.value = "";
    if (!opened || !("value" in opened)) return;
    if (opened.value.text) replace(opened.value.text);
    else setFailure(`The file was not opened. ${opened.value.errors[0]?.message}`);
  };
  // The id keeps the students' work with the task, wherever it moves.
  const addTask = (kind: string): void => {
    let number = 1;
    while (text.includes(`${kind}-${number}`)) number++;
    editor.current?.append(`\n\`\`\`task ${kind} id=${kind}-${number} points=1\n`, "\n```\n");
  };
  useLayoutEffect(() => {
    const warn = (event: Event): void => void (draft.isStored || addressHolds(text) || event.preventDefault());
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [draft]);

  return (
    <div class="teach">
      <header>
        <h1>
          gtes <span>Write a problem set</span>
        </h1>
        <nav class="buttons" aria-label="Actions">
          <Menu
            label="File"
            items={[
              ["New", (): void => replace(starter)],
              ["Open", (): void => fileInput.current?.click()],
              ["Save", (): void => download(`${set?.name ?? "set"}.md`, text, "text/markdown")],
            ]}
          />
          <input type="file" hidden ref={fileInput} onChange={(event) => void open(event.currentTarget)} />
          <Menu label="Add a task" items={kinds.map((kind) => [kind, (): void => addTask(kind)])} />
          {(["Give out", "Marks"] as const).map((name) => (
            <button type="button" aria-haspopup="dialog" onClick={() => setDialog(name)}>
              {name}
            </button>
          ))}
          <PlaygroundLink />
        </nav>
      </header>
      <main class="columns">
        <section class="source" aria-label="Source">
          <div aria-live="polite">
            {failure && <p class="mistake">{failure}</p>}
            {replaced !== undefined && replaced !== text && (
              <p class="aside">
                Your previous set was replaced.{" "}
                <button type="button" class="quiet" onClick={() => replace(replaced)}>
                  Bring back my text
                </button>
              </p>
            )}
          </div>
          <CodeEditor
            key={draft.id}
            label="Problem set"
            value={text}
            hint=""
            hasLineNumbers
            isFixed={false}
            underlines={isCurrent ? underlines : undefined}
            onChange={change}
            onPaste={() => {}}
            onEditor={(made) => (editor.current = made)}
            onFocus={() => {}}
          />
          <div aria-live="polite">{outcome && <Mistakes of={outcome} onPick={(at) => editor.current?.goTo(at)} />}</div>
        </section>
        <section class="set" aria-label="Preview" aria-busy={!isCurrent}>
          <div class="buttons preview-tools">
            <Select label="Preview" value={preview} choices={previews} onChange={setPreview} />
            <label class="field">
              Student id
              <input
                size={8}
                maxLength={255}
                value={student}
                onInput={(event) => setStudent(event.currentTarget.value)}
              />
            </label>
            {preview !== "form" && (
              <button type="button" onClick={() => print()}>
                Print
              </button>
            )}
          </div>
          {set && isCurrent && !reading?.set && (
            <p class="aside">The set has a mistake, so this preview shows the last version that had none.</p>
          )}
          {set && (
            <h2 class="title">
              <Markdown of={set.heading} />
            </h2>
          )}
          {set && <SetView set={set} progress={progress} sheet={preview === "form" ? undefined : preview} />}
        </section>
      </main>
      {dialog && (
        <Dialog title={dialog} onClose={() => setDialog(undefined)}>
          {!isCurrent ? (
            <p>Working…</p>
          ) : !reading?.set ? (
            <p>Mend the set’s mistakes first. They are listed under its text.</p>
          ) : dialog === "Marks" ? (
            <Marks text={text} set={reading.set} picks={picks} setPicks={setPicks} />
          ) : (
            <>
              {reading.notes.length > 0 && (
                <p class="notice">Read the notes under the set’s text before you give it out.</p>
              )}
              <GiveOut text={text} set={reading.set} onSheet={() => (setPreview("tasks"), setDialog(undefined))} />
            </>
          )}
        </Dialog>
      )}
    </div>
  );
}
