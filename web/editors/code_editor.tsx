import type { Text } from "@codemirror/state";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useLateScript, type LateScripts } from "../ui/late_scripts.js";
import type { Editor, Listeners, Settings } from "./code_mirror.js";

export interface CodeEditorProps extends Settings, Listeners {
  value: string;
  /** Until the editor's script runs, plain text stands in. A text that is only read may never need more. */
  need?: "now" | "soon" | "reading";
  onEditor: (editor: Editor) => void;
}

type Script = LateScripts["editor"];

const sliceLength = 300_000;
const longestPlainText = 2000;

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

function LiveEditor({ script, ...props }: CodeEditorProps & { script: Script }): JSX.Element {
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

/** It has the editor's classes and measures, so nothing moves when the editor takes its place. */
function PlainText({ value, label, hint, hasLineNumbers, isBusy }: CodeEditorProps & { isBusy: boolean }): JSX.Element {
  const lines = value.slice(0, longestPlainText).split(/\r\n?|\n/);
  const asField = {
    role: "textbox",
    "aria-label": label,
    "aria-multiline": true,
    "aria-readonly": true,
    tabIndex: 0,
  } as const;
  return (
    <div class="code-editor" aria-busy={isBusy}>
      <div class={`cm-editor is-plain ${hasLineNumbers ? "is-numbered" : ""}`}>
        <div class="cm-scroller">
          <div class="cm-content" {...(!isBusy && asField)}>
            {lines.map((line) => (
              <div class="cm-line">{value ? line : <span class="cm-placeholder">{hint}</span>}</div>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}

export function CodeEditor(props: CodeEditorProps): JSX.Element {
  const { need = "now", value, underlines = [] } = props;
  const isTooMuch = value.length > longestPlainText || underlines.length > 0;
  const isWanted = need === "now" || (need === "reading" && isTooMuch);
  const { script, hasFailed } = useLateScript("editor", isWanted);
  if (script) return <LiveEditor {...props} script={script} />;
  return <PlainText {...props} isBusy={!hasFailed && (isWanted || need === "soon")} />;
}
