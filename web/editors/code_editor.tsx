import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import {
  Annotation,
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
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Location } from "../../wasm/api/types.js";
import type { Place } from "../state/parts.js";
import type { Paste } from "../state/paste.js";

export interface Underline extends Place {
  message: string;
  isNote: boolean;
}

/** The engine counts code points, and the editor UTF-16 units. */
export function rangeOf(text: Text, { line, column, length }: Omit<Location, "file">): { from: number; to: number } {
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
    const mark = Decoration.mark({ class: underline.isNote ? "underlined-note" : "underlined-error", attributes });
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

const sliceLength = 300_000;

export const documentOf = (text: string): Text => Text.of(text.split(/\r\n?|\n/));

/** An editor's first document. A long one is built a slice at a time, so that the page stays responsive. */
function useDocument(text: string): Text | undefined {
  const [whole, setWhole] = useState(() => (text.length > sliceLength ? undefined : documentOf(text)));
  useLayoutEffect(() => {
    if (whole) return;
    const goOn = (built: Text, start: number): void => {
      if (start >= text.length) return setWhole(built);
      const end = start + sliceLength + (text.startsWith("\r\n", start + sliceLength - 1) ? 1 : 0);
      timer = window.setTimeout(goOn, 0, built.append(documentOf(text.slice(start, end))), end);
    };
    let timer = window.setTimeout(goOn, 0, Text.empty, 0);
    return () => clearTimeout(timer);
  }, []);
  return whole;
}

export interface CodeEditorProps {
  label: string;
  value: string;
  hint: string;
  hasLineNumbers: boolean;
  isFixed: boolean;
  /** Undefined while the answer is out of date; the old ones then move with the text. */
  underlines: Underline[] | undefined;
  onChange: (text: string) => void;
  onPaste: (paste: Omit<Paste, "editor">) => void;
  onView: (view: EditorView) => void;
  onFocus: () => void;
}

const fromOutside = Annotation.define<boolean>();
const settings = new Compartment();

function settingsFor({ label, isFixed, underlines }: CodeEditorProps): Extension {
  const isInvalid = underlines?.some((underline) => !underline.isNote) ?? false;
  return [
    EditorState.readOnly.of(isFixed),
    EditorView.contentAttributes.of({ "aria-label": label, "aria-invalid": String(isInvalid), tabindex: "0" }),
  ];
}

/** Tab is left to the browser, so the keyboard is never trapped. */
export function CodeEditor(props: CodeEditorProps): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const shown = useRef(props.value);
  const hasUnderlines = useRef(false);
  const latest = useRef(props);
  latest.current = props;
  const doc = useDocument(props.value);

  useLayoutEffect(() => {
    if (!doc) return;
    const listen = (update: ViewUpdate): void => {
      if (!update.docChanged || update.transactions.some((each) => each.annotation(fromOutside))) return;
      const text = (shown.current = update.state.doc.toString());
      latest.current.onChange(text);
      const event = update.transactions[0]?.annotation(Transaction.userEvent) ?? "";
      update.changes.iterChanges((_oldFrom, _oldTo, from, to, inserted) => {
        // Some keyboards insert the clipboard as if it were typed.
        const isPaste =
          event === "input.paste" || event === "input.drop" || (event.startsWith("input") && inserted.length > 8);
        if (isPaste && to > from)
          latest.current.onPaste({ text: text.slice(from, to), before: text.slice(0, from), after: text.slice(to) });
      });
    };
    const created = new EditorView({
      parent: container.current ?? undefined,
      doc,
      extensions: [
        history(),
        keymap.of([...standardKeymap, ...historyKeymap]),
        props.hasLineNumbers ? lineNumbers() : [],
        highlightSpecialChars(),
        placeholder(props.hint),
        EditorView.lineWrapping,
        EditorView.updateListener.of(listen),
        // Dropped files are the page's to open, in any encoding.
        EditorView.domEventHandlers({
          focus: () => latest.current.onFocus(),
          drop: (event) => !!event.dataTransfer?.files.length,
        }),
        underlineField,
        settings.of(settingsFor(props)),
      ],
    });
    view.current = created;
    props.onView(created);
    return () => created.destroy();
  }, [doc]);

  useLayoutEffect(() => {
    if (!view.current || props.value === shown.current) return;
    shown.current = props.value;
    // Such a change rewrites a paste, so the cursor stays before what followed it.
    const { doc: old, selection } = view.current.state;
    const anchor = Math.max(props.value.length - (old.length - selection.main.head), 0);
    view.current.dispatch({
      changes: { from: 0, to: old.length, insert: props.value },
      selection: { anchor },
      annotations: fromOutside.of(true),
    });
  }, [props.value, doc]);

  // An update can undo a selection that the editor has not read yet, so an editor without underlines is left alone.
  if (props.underlines) hasUnderlines.current = props.underlines.length > 0;
  useLayoutEffect(() => {
    const marks = props.underlines ? [setUnderlines.of(props.underlines)] : [];
    view.current?.dispatch({ effects: [settings.reconfigure(settingsFor(props)), ...marks] });
  }, [props.label, props.isFixed, hasUnderlines.current && JSON.stringify(props.underlines), doc]);

  return <div class="code-editor" ref={container} />;
}
