// Stands in for an editor. It has the editor's classes and measures, so nothing moves when the editor takes its place.
import type { JSX, Ref } from "preact";
import type { Cursor, Listeners, Settings } from "./code_mirror.js";

interface Props extends Settings, Listeners {
  value: string;
  /** An unseen text area that lies over the lines and takes the keys. A text that is cut short must have none. */
  field: Ref<HTMLTextAreaElement> | undefined;
  isBusy: boolean;
}

/** Undefined unless the field has the focus. */
export function cursorIn(field: HTMLTextAreaElement | null): Cursor | undefined {
  if (!field || field !== document.activeElement) return undefined;
  const { selectionStart: start, selectionEnd: end } = field;
  return field.selectionDirection === "backward" ? { anchor: end, head: start } : { anchor: start, head: end };
}

export function PlainText({ value, field, isBusy, ...props }: Props): JSX.Element {
  const lines = value.split(/\r\n?|\n/);
  return (
    <div class="code-editor" aria-busy={isBusy}>
      <div class={`cm-editor is-plain ${props.hasLineNumbers ? "is-numbered" : ""}`}>
        <div class="cm-scroller">
          <div class="cm-content" style={{ "--digits": String(lines.length).length }}>
            {lines.map((line) => (
              <div class="cm-line" aria-hidden="true">
                {value ? line : <span class="cm-placeholder">{props.hint}</span>}
              </div>
            ))}
            {field && (
              <textarea
                ref={field}
                aria-label={props.label}
                value={lines.join("\n")}
                readOnly={props.isFixed}
                spellcheck={false}
                autocapitalize="off"
                autocorrect="off"
                onInput={(event) => props.onChange(event.currentTarget.value)}
                onFocus={props.onFocus}
              />
            )}
          </div>
        </div>
      </div>
    </div>
  );
}
