// Giving a set out, and marking what comes back.
import { strToU8, zipSync } from "fflate";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { encodeLink, type LinkOptions } from "../../wasm/api/link.js";
import { LocalWarning, savedPage, SavePage } from "../dialogs/sharing.js";
import { hosts } from "../embed/snippets.js";
import type { ProblemSet } from "../engine/answers.js";
import { client } from "../engine/client.js";
import { addressWith } from "../state/address.js";
import { Disclosure, Select } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";
import { download } from "../ui/download.js";
import { useLateScript } from "../ui/late_scripts.js";
import type { MarksProps } from "./marks.js";
import { setFile } from "./set_view.js";

/** One byte past the limit on sets and hand-ins is enough for the engine to refuse a file. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(
    await file
      .slice(0, 2 ** 18 + 1)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0)),
  );
}

interface Props {
  text: string;
  set: ProblemSet;
}

export function GiveOut({ text, set, onSheet }: Props & { onSheet: () => void }): JSX.Element {
  const [failure, setFailure] = useState("");
  const [host, setHost] = useState<keyof typeof hosts>("HTML");
  const fragment = (options?: LinkOptions): string => encodeLink(text, { set: true, ...options });
  const link = addressWith(fragment()) ?? "";
  const savePackage = async (): Promise<void> => {
    const files = {
      "imsmanifest.xml": strToU8(set.manifest),
      "index.html": strToU8(await savedPage(fragment({ scorm: true }))),
    };
    download(`${set.name}-scorm.zip`, zipSync(files), "application/zip");
  };
  const saveLatex = async (solutions: boolean): Promise<void> => {
    const sheet = await client.askOfSet(setFile(text), "sheet", { student: set.student, solutions });
    if ("value" in sheet) download(`${set.name}${solutions ? "-solutions" : ""}.tex`, sheet.value);
    if ("failure" in sheet) setFailure(sheet.message);
  };
  const way = (title: string, purpose: string, actions: Record<string, () => unknown>): ComponentChildren => (
    <>
      <h3>{title}</h3>
      <p>{purpose}</p>
      <div class="buttons">
        {Object.entries(actions).map(([name, action]) => (
          <button type="button" onClick={action}>
            {name}
          </button>
        ))}
      </div>
    </>
  );
  return (
    <div class="ways">
      {way("In a course site", "Upload the package to Moodle or Canvas. It reports each student’s mark there.", {
        "Save a SCORM package": savePackage,
      })}
      <h3>As a link or a file</h3>
      <p>Each student saves a hand-in file and sends it to you. Marks turns these into grades.</p>
      <Copyable label="Link" text={link} rows={2}>
        <SavePage fragment={fragment()} name={set.name} />
      </Copyable>
      <LocalWarning />
      <Disclosure summary="Embed it in a page of yours">
        <Select
          label="For"
          value={host}
          choices={Object.keys(hosts).map((name) => [name as typeof host, name] as const)}
          onChange={setHost}
        />
        <p>{hosts[host].advice}</p>
        <Copyable
          label="Snippet"
          text={hosts[host].write({ page: addressWith("") ?? "", fragment: fragment({ embed: true }), height: 700 })}
        />
      </Disclosure>
      {way(
        "On paper",
        set.student
          ? `Generated problems are those of ${set.student}, the student id in the preview.`
          : "All who get this sheet have the same problems. For a student’s own, type the id in the preview.",
        {
          "Show the sheet to print": onSheet,
          "Save LaTeX": () => saveLatex(false),
          "Save LaTeX with solutions": () => saveLatex(true),
        },
      )}
      {failure && <p class="mistake">{failure}</p>}
    </div>
  );
}

const loadMarks = (): Promise<typeof import("./marks.js")> => import("./marks.js");

export function Marks(props: MarksProps): JSX.Element {
  const { script, hasFailed } = useLateScript(loadMarks);
  if (hasFailed) return <p class="mistake">This site does not allow the script that marks. Use the full page.</p>;
  return script ? <script.Marks {...props} /> : <p class="working">Working…</p>;
}
