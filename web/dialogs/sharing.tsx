// The Share dialog, and the links and saved pages that other dialogs offer too.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { encodeLink, LinkError, type LinkOptions } from "../../wasm/api/link.js";
import { wholePage } from "../engine/protocol.js";
import { Copyable } from "../ui/copyable.js";
import { download } from "../ui/download.js";
import { numeral } from "../ui/prose.js";
import { addressWith, isFramed } from "../state/address.js";
import { showsFormula } from "../state/work.js";

const longestChatLink = 2000;

// Taken before anything is rendered. It lacks only the late parts, which follow this script.
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

/** This page with a problem in it. The problem goes in as a link's fragment, which has no character that HTML reads. */
export async function savedPage(fragment: string): Promise<string> {
  await wholePage();
  const page = pristine.cloneNode(true) as HTMLElement;
  page
    .querySelector("body")
    ?.append(...[...document.querySelectorAll("[data-late]")].map((part) => part.cloneNode(true)));
  page.querySelector("meta[name=gtes-link]")?.setAttribute("content", fragment);
  return `<!doctype html>\n${page.outerHTML}\n`;
}

export interface Props {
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

export function Checkbox({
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

export function SavePage({ fragment, name = "gtes-problem" }: { fragment: string; name?: string }): JSX.Element {
  const [failure, setFailure] = useState<Error>();
  const save = (): void =>
    void savedPage(fragment).then((page) => download(`${name}.html`, page, "text/html"), setFailure);
  return (
    <>
      <button type="button" onClick={save}>
        Save as a page
      </button>
      {failure && (
        <span class="mistake" role="alert">
          {failure.message}
        </span>
      )}
    </>
  );
}

function SaveFile({ text }: { text: string }): JSX.Element {
  return (
    <button type="button" onClick={() => download("problem.gtes", text)}>
      Download the file
    </button>
  );
}

/** A frame cannot tell whether its host lets it download. */
function DownloadWarning(): JSX.Element | false {
  return isFramed() && <p class="aside">If this site saves no file, File → Export has the text to copy.</p>;
}

/** What remains for a problem that no link can carry. A saved page is not bound by the length of an address. */
export function NoLink({ text, fragment }: { text: string; fragment: string | LinkError }): JSX.Element {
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
      <DownloadWarning />
    </>
  );
}

export function LocalWarning(): JSX.Element | null {
  const isLocal = location.protocol === "file:" || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  if (!isLocal) return null;
  return (
    <p class="aside">
      This copy of gtes is on your own computer, so its address works only there. A saved page works anywhere.
    </p>
  );
}

// The terms that the author tried could give an exercise away.
export function asExercise(options: LinkOptions, isExercise: boolean): LinkOptions {
  if (!isExercise) return { ...options, exercise: false };
  return { theme: options.theme, embed: options.embed, exercise: true, view: showsFormula(options) ? "solve" : "" };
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
      <DownloadWarning />
      <LocalWarning />
    </>
  );
}
