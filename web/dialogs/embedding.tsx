// The Embed dialog: a snippet for a kind of site, with a preview.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { hosts } from "../embed/snippets.js";
import { client } from "../engine/client.js";
import type { Parts } from "../engine/protocol.js";
import { addressWith } from "../state/address.js";
import { joinParts } from "../state/parts.js";
import { showsFormula } from "../state/work.js";
import { Select } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";
import { viewsFor } from "../views/view.js";
import { asExercise, Checkbox, LocalWarning, NoLink, SavePage, useFragment, type Props } from "./sharing.js";

const previewName = "gtes-preview";
const firstHeight = 560;
// A host's column may be narrower than the preview, and the page then grows.
const spareHeight = 1.15;

/** Keys that are pressed in the preview do not reach the dialog around it, so the preview reports Escape. */
export function passEscapeFromPreview(): void {
  if (window.name !== previewName) return;
  window.addEventListener("keydown", (event) => event.key === "Escape" && window.parent.postMessage("Escape", "*"));
}

function Preview({ address, onHeight }: { address: string; onHeight: (height: number) => void }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  useLayoutEffect(() => {
    const onMessage = ({ source, data }: MessageEvent<"Escape" | { height?: number }>): void => {
      if (source !== frame.current?.contentWindow) return;
      if (data === "Escape") frame.current.closest("dialog")?.close();
      else if (data.height) onHeight(Math.ceil((data.height * spareHeight) / 20) * 20);
    };
    window.addEventListener("message", onMessage);
    return () => window.removeEventListener("message", onMessage);
  }, []);
  return <iframe ref={frame} class="preview" name={previewName} src={address} title="Preview of the embed" />;
}

function useParts(text: string): Parts | null {
  const [parts, setParts] = useState<Parts | null>(null);
  useLayoutEffect(() => {
    const work = new AbortController();
    void client
      .askFirst(text, "outline", {}, work.signal)
      .then((outcome) => setParts("value" in outcome ? outcome.value.parts : null));
    return () => work.abort();
  }, [text]);
  return parts;
}

const themes = [
  ["", "The reader’s own"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

type Host = keyof typeof hosts;
const hostChoices = (Object.keys(hosts) as Host[]).map((name) => [name, name] as const);

export function EmbedDialog({ text: whole, options }: Props): JSX.Element {
  const [host, setHost] = useState<Host>("HTML");
  const [page, setPage] = useState(addressWith("") ?? "");
  const [isExercise, setExercise] = useState(options.exercise ?? false);
  const [wantedView, setView] = useState("");
  const [only, setOnly] = useState(false);
  const [system, setSystem] = useState(-1);
  const [theme, setTheme] = useState<(typeof themes)[number][0]>("");
  const [height, setHeight] = useState(firstHeight);

  const parts = useParts(whole);
  const isFormula = showsFormula(options);
  const systems = (!isFormula && parts?.systems) || [];
  const chosen = isExercise ? undefined : systems[system];
  const text = parts && chosen ? joinParts({ ...parts, systems: [chosen] }) : whole;
  const count = chosen ? 1 : systems.length || 2;
  const answerView = isFormula ? "solve" : "";
  const views: [string, string][] = [
    [answerView, "The answer"],
    ...(isFormula ? [] : [["box", "The picture"] as [string, string]]),
    ...viewsFor({ systemCount: count, isFormula }).map(({ view, title }): [string, string] => [view, title]),
  ];
  const view = views.some(([name]) => name === wantedView) ? wantedView : answerView;
  const shown = { ...(view ? options : { method: options.method }), view, only, theme: theme || undefined };
  const fragment = useFragment(text, asExercise({ ...shown, embed: true }, isExercise));
  const address = typeof fragment === "string" && addressWith(fragment);
  if (!address) return <NoLink text={text} fragment={fragment} />;
  return (
    <>
      <div class="buttons">
        <Select label="For" value={host} choices={hostChoices} onChange={setHost} />
        <Select label="Theme" value={theme} choices={themes} onChange={setTheme} />
        <Checkbox label="As an exercise" isChecked={isExercise} onChange={setExercise} />
      </div>
      {!isExercise && (
        <p class="buttons">
          {systems.length > 1 && (
            <Select<number>
              label="Systems"
              value={system}
              choices={[[-1, "All"], ...systems.map(({ name }, index) => [index, `${name} alone`] as const)]}
              onChange={setSystem}
            />
          )}
          <Select label="View" value={view} choices={views} onChange={setView} />
          <Checkbox label="Show nothing else" isChecked={only} onChange={setOnly} />
        </p>
      )}
      <label class="field embed-address">
        Address of gtes
        <input value={page} spellcheck={false} onInput={(event) => setPage(event.currentTarget.value)} />
      </label>
      <p>{hosts[host].advice}</p>
      <Copyable label="Snippet" rows={5} text={hosts[host].write({ page: page.trim(), fragment, height })}>
        <SavePage fragment={fragment} />
      </Copyable>
      {page === addressWith("") && <LocalWarning />}
      <Preview key={address} address={address} onHeight={setHeight} />
    </>
  );
}
