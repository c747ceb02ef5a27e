// One editor: plain text at first, and CodeMirror once its script has run.
import type { Text } from "@codemirror/state";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useLateScript } from "../ui/late_scripts.js";
import type { Cursor, Editor, Listeners, Settings } from "./code_mirror.js";
import { cursorIn, PlainText } from "./plain_text.js";

export interface CodeEditorProps extends Settings, Listeners {
  value: string;
  /** Until the editor's script runs, plain text stands in. A text that is only read may never need more. */
  need?: "now" | "soon" | "reading";
  onEditor: (editor: Editor) => void;
}

type Script = typeof import("./code_mirror.js");

const loadScript = (): Promise<Script> => import("./code_mirror.js");

const sliceLength = 300_000;
const longestPlainText = 2000;
const unseenCharacter = /(?![\t\n\r])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;

/** An editor's first document. A long one is built a slice at a time, so that the page stays responsive. */
function useDocument(text: string, { documentOf }: Script): Text | undefined {
  const [whole, setWhole] = useState(() => (text.length > sliceLength ? undefined : documentOf(text)));
  useLayoutEffect(() => {
    if (whole) return;
    const goOn = (built: Text, start: number): void => {
      if (start >= text.length) return setWhole(built);
      const end = start + sliceLength + (text.startsWith("\r\n", start + sliceLength - 1) ? 1 : 0);
      timer = window.setTimeout(goOn, 0, built.append(documentOf(text.slice(start, end))), end);
    };
    let timer = window.setTimeout(goOn, 0, documentOf(""), 0);
    return () => clearTimeout(timer);
  }, []);
  return whole;
}

interface LiveEditorProps extends CodeEditorProps {
  script: Script;
  /** Where the user was in the plain text, if it had the focus. */
  cursor: Cursor | undefined;
}

function LiveEditor({ script, cursor, ...props }: LiveEditorProps): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>();
  const shown = useRef(props.value);
  const hasUnderlines = useRef(false);
  const latest = useRef(props);
  latest.current = props;
  const doc = useDocument(props.value, script);

  useLayoutEffect(() => {
    if (!doc || !container.current) return;
    const created = new script.Editor(container.current, doc, props, {
      onChange: (text) => latest.current.onChange((shown.current = text)),
      onPaste: (paste) => latest.current.onPaste(paste),
      onFocus: () => latest.current.onFocus(),
    });
    props.onEditor((editor.current = created));
    if (cursor) created.select(cursor);
    return () => created.destroy();
  }, [doc]);

  useLayoutEffect(() => {
    if (editor.current && props.value !== shown.current) editor.current.setText((shown.current = props.value));
  }, [props.value, doc]);

  // An update can undo a selection that the editor has not read yet, so an editor without underlines is left alone.
  if (props.underlines) hasUnderlines.current = props.underlines.length > 0;
  useLayoutEffect(
    () => editor.current?.configure(props),
    [props.label, props.isFixed, hasUnderlines.current && JSON.stringify(props.underlines), doc],
  );

  return <div class="code-editor" ref={container} />;
}

export function CodeEditor(props: CodeEditorProps): JSX.Element {
  const { need = "now", value, underlines = [] } = props;
  const isLong = value.length > longestPlainText;
  const hasMarks = (): boolean => underlines.length > 0 || unseenCharacter.test(value);
  const isWanted = need === "now" || isLong || (need === "reading" && hasMarks());
  const { script, hasFailed } = useLateScript(loadScript, isWanted);
  const field = useRef<HTMLTextAreaElement>(null);
  if (script) return <LiveEditor {...props} script={script} cursor={cursorIn(field.current)} />;
  const isCut = isLong && !hasFailed;
  return (
    <PlainText
      {...props}
      value={isCut ? value.slice(0, longestPlainText) : value}
      field={isCut ? undefined : field}
      isBusy={!hasFailed && (isWanted || need === "soon")}
    />
  );
}
