// A text to copy or download.
import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { download } from "./download.js";

const longestShown = 100_000;

interface Props {
  label: string;
  text: string;
  rows?: number;
  /** With it, there is a download button. */
  fileName?: string;
  children?: ComponentChildren;
}

/** Text to take away. It can always be selected, since an embed may have neither clipboard nor downloads. */
export function Copyable({ label, text, rows = 3, fileName, children }: Props): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const [status, setStatus] = useState({ text: "", message: "" });
  const isCut = text.length > longestShown;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setStatus({ text, message: "Copied." });
    } catch {
      if (!isCut) area.current?.select();
      setStatus({
        text,
        message: `Copying is blocked here. ${isCut ? "Use a file." : "The text is selected: copy it with your keyboard."}`,
      });
    }
  };
  return (
    <div class="copyable">
      <textarea
        ref={area}
        aria-label={label}
        readOnly
        rows={rows}
        value={text.slice(0, longestShown)}
        spellcheck={false}
      />
      {isCut && <p class="aside">Only the start is shown here. Copy and Download give all of it.</p>}
      <div class="buttons">
        <button type="button" class="primary" onClick={() => void copy()}>
          Copy
        </button>
        {fileName && (
          <button type="button" onClick={() => download(fileName, text)}>
            Download
          </button>
        )}
        {children}
        <span class="aside" aria-live="polite">
          {status.text === text && status.message}
        </span>
      </div>
    </div>
  );
}
