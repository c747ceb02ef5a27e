import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { encodeLink, LinkError, type LinkOptions } from "../../wasm/api/link.js";
import { Select } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";
import { download } from "../ui/download.js";
import { numeral } from "../ui/prose.js";
import { addressWith } from "../state/address.js";

const longestChatLink = 2000;
const previewName = "gtes-preview";

// Taken before anything is rendered. This script is the document's last element, so the copy is whole.
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/** This page with a problem in it. The problem goes in as a link's fragment, which has no character that HTML reads. */
function savedPage(fragment: string): string {
  const page = pristine.cloneNode(true) as HTMLElement;
  page.querySelector("meta[name=gtes-link]")?.setAttribute("content", fragment);
  return `<!doctype html>\n${page.outerHTML}\n`;
}

interface Props {
  text: string;
  options: LinkOptions;
}

export function useFragment(text: string, options: LinkOptions): string | LinkError {
  return useMemo(() => {
    try {
      return encodeLink(text, options);
    } catch (error) {
      if (error instanceof LinkError) return error;
      throw error;
    }
  }, [text, JSON.stringify(options)]);
}

function Checkbox({
  label,
  isChecked,
  onChange,
}: {
  label: string;
  isChecked: boolean;
  onChange: (isChecked: boolean) => void;
}): JSX.Element {
  return (
    <label class="field">
      <input type="checkbox" checked={isChecked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

function SavePage({ fragment }: { fragment: string }): JSX.Element {
  return (
    <button type="button" onClick={() => download("gtes-problem.html", savedPage(fragment), "text/html")}>
      Save as a page
    </button>
  );
}

function SaveFile({ text }: { text: string }): JSX.Element {
  return (
    <button type="button" onClick={() => download("problem.gtes", text)}>
      Download the file
    </button>
  );
}

/** What remains for a problem that no link can carry. A saved page is not bound by the length of an address. */
function NoLink({ text, fragment }: { text: string; fragment: string | LinkError }): JSX.Element {
  return (
    <>
      <p class="callout">
        {fragment instanceof LinkError
          ? fragment.message
          : "A link to this problem would be longer than browsers open. Use a file instead."}
      </p>
      <div class="buttons">
        <SaveFile text={text} />
        {typeof fragment === "string" && <SavePage fragment={fragment} />}
      </div>
    </>
  );
}

function LocalWarning(): JSX.Element | null {
  const isLocal = location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  if (!isLocal) return null;
  return (
    <p class="aside">
      This copy of gtes is on your own computer, so its address works only there. A saved page works anywhere.
    </p>
  );
}

// The terms that the author tried could give an exercise away.
function asExercise(options: LinkOptions, isExercise: boolean): LinkOptions {
  return isExercise ? { theme: options.theme, embed: options.embed, exercise: true } : { ...options, exercise: false };
}

export function ShareDialog({ text, options }: Props): JSX.Element {
  const [isExercise, setExercise] = useState(options.exercise ?? false);
  const fragment = useFragment(text, asExercise(options, isExercise));
  const link = typeof fragment === "string" && addressWith(fragment);
  if (!link) return <NoLink text={text} fragment={fragment} />;
  return (
    <>
      <p>The link holds the whole problem and the current view. No server sees or stores it.</p>
      <Checkbox label="As an exercise, with the answer hidden" isChecked={isExercise} onChange={setExercise} />
      {link.length > longestChatLink && (
        <p class="callout">
          This link has {numeral(link.length)} characters, which is too long for many chat programs. The file is safer
          to send.
        </p>
      )}
      <Copyable label="Link" text={link}>
        <SaveFile text={text} />
        <SavePage fragment={fragment} />
      </Copyable>
      <LocalWarning />
    </>
  );
}

/** Keys that are pressed in the preview do not reach the dialog around it, so the preview reports Escape. */
export function passEscapeFromPreview(): void {
  if (window.name !== previewName) return;
  window.addEventListener("keydown", (event) => event.key === "Escape" && window.parent.postMessage("Escape", "*"));
}

function Preview({ address }: { address: string }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  useLayoutEffect(() => {
    const onMessage = ({ source, data }: MessageEvent): void => {
      if (source === frame.current?.contentWindow && data === "Escape") frame.current.closest("dialog")?.close();
    };
    window.addEventListener("message", onMessage);
    return () => window.removeEventListener("message", onMessage);
  }, []);
  return <iframe ref={frame} class="preview" name={previewName} src={address} title="Preview of the embed" />;
}

const themes = [
  ["", "The reader’s own"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

export function EmbedDialog({ text, options }: Props): JSX.Element {
  const [isExercise, setExercise] = useState(options.exercise ?? false);
  const [showsView, setShowsView] = useState(false);
  const [theme, setTheme] = useState<(typeof themes)[number][0]>("");
  const shown = showsView ? { view: "rules", ...options } : { method: options.method };
  const fragment = useFragment(text, asExercise({ ...shown, theme: theme || undefined, embed: true }, isExercise));
  const address = typeof fragment === "string" && addressWith(fragment);
  if (!address) return <NoLink text={text} fragment={fragment} />;
  const attribute = address.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const snippet = `<iframe src="${attribute}" title="Ground term equation systems" width="100%" height="560" style="border: 0" loading="lazy" allow="clipboard-write"></iframe>`;
  return (
    <>
      <p>
        Paste this into the HTML of a course page. Or save the problem as a page, upload that file, and put it in an
        iframe.
      </p>
      <div class="buttons">
        <Checkbox label="As an exercise" isChecked={isExercise} onChange={setExercise} />
        {!isExercise && <Checkbox label="With the current view open" isChecked={showsView} onChange={setShowsView} />}
        <Select label="Theme" value={theme} choices={themes} onChange={setTheme} />
      </div>
      <Copyable label="Snippet" text={snippet}>
        <SavePage fragment={fragment} />
      </Copyable>
      <LocalWarning />
      <Preview key={address} address={address} />
    </>
  );
}
