// All that touches CodeMirror. It is a late script, so other files may import only its types.
import { history, historyKeymap, isolateHistory, standardKeymap } from "@codemirror/commands";
import {
  Annotation,
  ChangeSet,
  Compartment,
  EditorState,
  StateEffect,
  StateField,
  Text,
  Transaction,
  type Extension,
} from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type DecorationSet,
  type ViewUpdate,
} from "@codemirror/view";
import type { Location } from "../../wasm/api/types.js";
import type { Place } from "../state/parts.js";
import type { Paste } from "../state/paste.js";

export interface Underline extends Place {
  message: string;
  isNote: boolean;
  /** Whether such a note marks a part of a formula that its proof needs. */
  isCore?: boolean;
}

export interface Cursor {
  anchor: number;
  head: number;
}

type Stretch = Omit<Location, "file">;
type Edit = Stretch & { text: string };

export interface Settings {
  label: string;
  hint: string;
  hasLineNumbers: boolean;
  isFixed: boolean;
  /** Undefined while the answer is out of date; the old ones then move with the text. */
  underlines: Underline[] | undefined;
}

export interface Listeners {
  onChange: (text: string) => void;
  onPaste: (paste: Omit<Paste, "editor">) => void;
  onFocus: () => void;
}

/** The engine counts code points, and the editor UTF-16 units. */
function rangeOf(text: Text, { line, column, length }: Stretch): { from: number; to: number } {
  const found = text.line(Math.min(line, text.lines));
  const advance = (at: number, characters: number): number => {
    for (; characters > 0 && at < found.length; characters--) at += (found.text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return at;
  };
  const start = line > text.lines ? found.length : advance(0, column - 1);
  return { from: found.from + start, to: found.from + advance(start, length) };
}

const setUnderlines = StateEffect.define<Underline[]>();

function decorate(text: Text, underlines: Underline[]): DecorationSet {
  const marks = underlines.flatMap((underline) => {
    const range = rangeOf(text, underline);
    // Where something is missing, the character beside the gap is marked.
    if (range.from === range.to && range.to < text.lineAt(range.to).to) range.to++;
    if (range.from === range.to && range.from > text.lineAt(range.to).from) range.from--;
    const attributes = { title: underline.message.replaceAll("`", "") };
    const kind = underline.isCore ? "core" : underline.isNote ? "note" : "error";
    const mark = Decoration.mark({ class: `underlined-${kind}`, attributes });
    return range.from < range.to ? [mark.range(range.from, range.to)] : [];
  });
  return Decoration.set(marks, true);
}

const underlineField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, transaction) {
    for (const effect of transaction.effects)
      if (effect.is(setUnderlines)) return decorate(transaction.newDoc, effect.value);
    return decorations.map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const documentOf = (text: string): Text => Text.of(text.split(/\r\n?|\n/));

function changesOf(doc: Text, edits: Edit[]): ChangeSet {
  return ChangeSet.of(
    edits.map((edit) => ({ ...rangeOf(doc, edit), insert: edit.text })),
    doc.length,
  );
}

export function withEdits(text: string, edits: Edit[]): string {
  const doc = documentOf(text);
  return changesOf(doc, edits).apply(doc).toString();
}

const fromOutside = Annotation.define<boolean>();
const changing = new Compartment();

function settingsFor({ label, isFixed, underlines }: Settings): Extension {
  const isInvalid = underlines?.some((underline) => !underline.isNote) ?? false;
  return [
    EditorState.readOnly.of(isFixed),
    EditorView.contentAttributes.of({ "aria-label": label, "aria-invalid": String(isInvalid), tabindex: "0" }),
  ];
}

function report(update: ViewUpdate, listeners: Listeners): void {
  if (!update.docChanged || update.transactions.some((each) => each.annotation(fromOutside))) return;
  const text = update.state.doc.toString();
  listeners.onChange(text);
  const event = update.transactions[0]?.annotation(Transaction.userEvent) ?? "";
  update.changes.iterChanges((_oldFrom, _oldTo, from, to, inserted) => {
    // Some keyboards insert the clipboard as if it were typed.
    const isPaste =
      event === "input.paste" || event === "input.drop" || (event.startsWith("input") && inserted.length > 8);
    if (isPaste && to > from)
      listeners.onPaste({ text: text.slice(from, to), before: text.slice(0, from), after: text.slice(to) });
  });
}

/** Tab is left to the browser, so the keyboard is never trapped. */
export class Editor {
  readonly #view: EditorView;

  constructor(parent: Element, doc: Text, settings: Settings, listeners: Listeners) {
    this.#view = new EditorView({
      parent,
      doc,
      extensions: [
        history(),
        keymap.of([...standardKeymap, ...historyKeymap]),
        settings.hasLineNumbers ? lineNumbers() : [],
        highlightSpecialChars(),
        placeholder(settings.hint),
        EditorView.lineWrapping,
        EditorView.updateListener.of((update) => report(update, listeners)),
        // Dropped files are the page's to open, in any encoding.
        EditorView.domEventHandlers({
          focus: () => listeners.onFocus(),
          drop: (event) => !!event.dataTransfer?.files.length,
        }),
        underlineField,
        changing.of(settingsFor(settings)),
      ],
    });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  configure(settings: Settings): void {
    const marks = settings.underlines ? [setUnderlines.of(settings.underlines)] : [];
    this.#view.dispatch({ effects: [changing.reconfigure(settingsFor(settings)), ...marks] });
  }

  /** Such a change rewrites a paste, so the cursor stays before what followed it. The listeners are not told. */
  setText(text: string): void {
    const { doc, selection } = this.#view.state;
    this.#view.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      selection: { anchor: Math.max(text.length - (doc.length - selection.main.head), 0) },
      annotations: fromOutside.of(true),
    });
  }

  focus(): void {
    this.#view.focus();
  }

  select(cursor: Cursor): void {
    this.#view.dispatch({ selection: cursor, scrollIntoView: true });
    this.focus();
  }

  goTo(place: Stretch): void {
    const { from } = rangeOf(this.#view.state.doc, place);
    this.select({ anchor: from, head: from });
  }

  insert(text: string): void {
    this.#view.dispatch(this.#view.state.replaceSelection(text));
    this.focus();
  }

  /** Adds both texts at the end, with the cursor between them. */
  append(before: string, after: string): void {
    const from = this.#view.state.doc.length;
    const selection = { anchor: from + before.length };
    this.#view.dispatch({ changes: { from, insert: before + after }, selection, scrollIntoView: true });
    this.focus();
  }

  /** One undo takes them all back. */
  apply(edits: Edit[]): void {
    const changes = changesOf(this.#view.state.doc, edits);
    let anchor = 0;
    changes.iterChangedRanges((_oldFrom, _oldTo, _from, to) => (anchor = to));
    this.#view.dispatch({
      changes,
      selection: { anchor },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
    this.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}
