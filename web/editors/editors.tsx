// The editors of a problem: one for each system, the signature and the comment. A formula has just one.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { frameNames } from "../embed/messages.js";
import type { Answer } from "../engine/answers.js";
import type { Parts } from "../engine/protocol.js";
import { Palette } from "../ui/controls.js";
import { colourOf, numeral } from "../ui/prose.js";
import type { EditorId } from "../state/parts.js";
import { textIn, type Work } from "../state/work.js";
import type { Workbench } from "../state/workbench.js";
import { CodeEditor } from "./code_editor.js";
import type { Editor, Underline } from "./code_mirror.js";
import { SystemHeading } from "./system_heading.js";

const maxSystems = 32;
const signs = "£♭≐";
const connectives = "¬∧∨→↔≠⊨";
// The signs of the paper. A problem that has one near its start is likely to need the others.
const oddSign = /[£♭≐#$]/;
const searchedLength = 5000;
const longestWaitMs = 200;

export type LiveEditors = Map<EditorId, Editor>;

/** The editor that an event happened in. */
export function editorAt(editors: LiveEditors, target: EventTarget | null): EditorId | undefined {
  return [...editors].find(
    ([, live]) => target instanceof Node && live.element.closest(".editor")?.contains(target),
  )?.[0];
}

interface Props {
  bench: Workbench;
  work: Work;
  editors: LiveEditors;
  underlines: Underline[] | undefined;
  answer: Answer | undefined;
  /** What stands under each editor. */
  messagesFor: (editor: EditorId) => ComponentChildren;
}

function Symbols({ answer }: { answer: Answer | undefined }): JSX.Element {
  const rest = answer ? answer.symbolCount - answer.symbols.length : 0;
  return (
    <p class="aside symbols">
      {!!answer?.symbolCount && ["The systems’ symbols: ", <code>{answer.symbols.join(", ")}</code>]}
      {rest > 0 && ` and ${numeral(rest)} more`}
    </p>
  );
}

/** The first answer is painted before the editors start, unless it takes long. */
function useTurnAfter(isAnswered: boolean): boolean {
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    if (isDue) return;
    const timer = setTimeout(setDue, isAnswered ? 0 : longestWaitMs, true);
    return () => clearTimeout(timer);
  }, [isAnswered]);
  return isDue;
}

export function Editors({ bench, work, editors, underlines, answer, messagesFor }: Props): JSX.Element {
  const { parts } = work;
  const { exercise: isFixed = false, embed: isEmbed } = bench.options;
  const isOnlyRead = isFixed || window.name === frameNames.snapshots;
  const areDue = useTurnAfter(underlines !== undefined);
  const lastFocused = useRef<EditorId>(0);
  const [wantsSigns, setWantsSigns] = useState(false);
  const shown = useRef({ id: "", editors: new Set<EditorId>(), hadFocus: false, hasSigns: false });
  if (shown.current.id !== work.id) {
    const hadFocus = document.hasFocus() && !!document.activeElement?.closest(".cm-editor");
    shown.current = { id: work.id, editors: new Set(), hadFocus, hasSigns: false };
  }
  shown.current.hasSigns ||= oddSign.test(work.text.slice(0, searchedLength));
  const lastFocusedEditor = (): Editor | undefined =>
    [lastFocused.current, 0, "whole" as const].map((id) => editors.get(id)).find((each) => each?.element.isConnected);
  // Each problem gets new editors.
  useLayoutEffect(() => {
    if (shown.current.hadFocus) lastFocusedEditor()?.focus();
  }, [work.id]);

  const editor = (id: EditorId, label: string, hint: string, heading: ComponentChildren, colour = ""): JSX.Element => (
    <div class={`editor ${colour}`} key={`${work.id} ${id}`}>
      {heading}
      <CodeEditor
        label={label}
        hint={isFixed ? "none" : hint}
        value={textIn(work, id)}
        hasLineNumbers={id !== "signature" && id !== "comment"}
        isFixed={isFixed || bench.isOpening}
        underlines={underlines?.filter((underline) => underline.editor === id)}
        onChange={(text) => bench.edit(id, text)}
        onPaste={(paste) => void bench.notePaste({ ...paste, editor: id })}
        need={isOnlyRead ? "reading" : areDue ? "now" : "soon"}
        onEditor={(live) => editors.set(id, live)}
        onFocus={() => (lastFocused.current = id)}
      />
      {messagesFor(id)}
    </div>
  );

  // Once it has had text it stays, so that it does not vanish under the cursor.
  const optionalEditor = (
    id: "comment" | "signature",
    label: string,
    hint: string,
    isWanted: boolean,
  ): JSX.Element | false => {
    if (isWanted || parts?.[id]) shown.current.editors.add(id);
    return shown.current.editors.has(id) && editor(id, label, hint, <div class="editor-heading aside">{label}</div>);
  };

  const systemEditor = (all: Parts, name: string, index: number): JSX.Element => {
    const others = all.systems.filter((_, other) => other !== index);
    const rename = (newName: string): void => void bench.rename(index, newName);
    const remove = (): void => bench.restructure({ ...all, systems: others }, `${name} was removed.`);
    const heading = (
      <SystemHeading
        name={name}
        otherNames={others.map((system) => system.name)}
        onRename={isFixed || isEmbed ? undefined : rename}
        onRemove={isFixed || isEmbed || others.length === 0 ? undefined : remove}
      />
    );
    return editor(index, name, "One equation a line, as in f(a) = b", heading, `of-system ${colourOf(index)}`);
  };

  const addSystem = async (): Promise<void> => {
    const added = parts?.systems.length ?? 0;
    await bench.addSystem();
    requestAnimationFrame(() => editors.get(added)?.focus());
  };

  const wholeEditor = (label: string, hint: string, heading: string): JSX.Element =>
    editor("whole", label, hint, <div class="editor-heading aside">{heading}</div>);
  const insert = (sign: string): void => lastFocusedEditor()?.insert(sign);

  const hasUncutSystems = underlines && answer && Math.max(answer.systems.length - 1, 1) !== parts?.systems.length;
  return (
    <div class={`editors ${bench.isOpening ? "pending" : ""}`} aria-busy={bench.isOpening}>
      {isFixed ? messagesFor("comment") : optionalEditor("comment", "Comment", "% A comment", false)}
      {parts
        ? parts.systems.map(({ name }, index) => systemEditor(parts, name, index))
        : work.isFormula
          ? wholeEditor("Formula", "As in a = b -> f(a) = f(b)", "Formula")
          : wholeEditor("Problem", "", "The whole problem")}
      {parts &&
        optionalEditor("signature", "Signature", "Symbols that no equation uses, as in f/2", !isFixed && !isEmbed)}
      {!work.isFormula && <Symbols answer={answer} />}
      {!isFixed && (
        <div class="buttons editor-tools">
          {parts && !isEmbed && parts.systems.length < maxSystems && (
            <button type="button" class="quiet" onClick={() => void addSystem()}>
              Add a system
            </button>
          )}
          {hasUncutSystems && !work.isFormula && (
            <button type="button" onClick={() => void bench.cutIntoParts()}>
              Give each system its own editor
            </button>
          )}
          {wantsSigns || shown.current.hasSigns || work.isFormula ? (
            <Palette signs={work.isFormula ? connectives : signs} onInsert={insert} />
          ) : (
            !isEmbed && (
              <button
                type="button"
                class="quiet"
                onClick={() => {
                  setWantsSigns(true);
                  lastFocusedEditor()?.focus();
                }}
              >
                Special signs
              </button>
            )
          )}
        </div>
      )}
    </div>
  );
}
