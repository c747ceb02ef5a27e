// The dialog Marks, a late script: hand-ins and a roster in, grades out.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { FilledRoster, Gradebook, ProblemSet } from "../engine/answers.js";
import { client, type Outcome } from "../engine/client.js";
import { Select } from "../ui/controls.js";
import { download } from "../ui/download.js";
import { counted, Message } from "../ui/prose.js";
import { handInFilesOf, type HandInFile } from "./hand_in_files.js";
import { Review } from "./review.js";

/** One byte past the limit is enough for the engine to refuse a roster. */
const rosterBytes = 2 ** 24 + 1;

/** The engine takes and gives a roster with one character for each byte, whatever its encoding. */
async function rosterOf(file: File): Promise<{ name: string; bytes: string }> {
  const bytes = new Uint8Array(await file.slice(0, rosterBytes).arrayBuffer());
  return { name: file.name, bytes: new TextDecoder("utf-16le").decode(Uint16Array.from(bytes)) };
}

interface Marking {
  done: number;
  outcome?: Outcome<Gradebook>;
}

/** The engine keeps its marks while the files stay the same, so another roster or column costs no second marking. */
function useMarking(text: string, files: HandInFile[] | undefined, roster?: string, column?: string): Marking {
  const input = useMemo(() => files && [{ name: "", content: text }, ...files], [text, files]);
  const [marking, setMarking] = useState<Marking>({ done: 0 });
  useLayoutEffect(() => {
    const work = new AbortController();
    const mark = async (): Promise<void> => {
      for (let done = 0; input && done < input.length - 1;) {
        const step = await client.askOfSet(input, "marking", {}, work.signal);
        if (!("value" in step)) return setMarking({ done, outcome: step });
        setMarking({ done: (done = step.value) });
      }
      if (!input) return;
      const options = { roster, column, hasDecimalComma: (0.5).toLocaleString().includes(",") };
      setMarking({ done: input.length - 1, outcome: await client.askOfSet(input, "gradebook", options, work.signal) });
    };
    setMarking({ done: 0 });
    void mark();
    return () => work.abort();
  }, [input, roster, column]);
  return marking;
}

function Report({ of }: { of: FilledRoster }): JSX.Element {
  const lists = {
    "Students who got no grade": of.ungradedStudents,
    "Files that gave no grade": of.unusedFiles,
    "Grades to check": of.doubts,
  };
  return (
    <div class="roster-report">
      <p role="status">
        <Message text={of.summary} />
      </p>
      {Object.entries(lists).map(
        ([heading, entries]) =>
          entries.length > 0 && (
            <details open={entries.length <= 10}>
              <summary>
                {heading}: {entries.length}
              </summary>
              <ul>
                {entries.map((entry) => (
                  <li>
                    <Message text={entry} />
                  </li>
                ))}
              </ul>
            </details>
          ),
      )}
    </div>
  );
}

function Mistake({ text }: { text: string | undefined }): JSX.Element | null {
  return text ? (
    <p class="mistake" role="alert">
      <Message text={text} />
    </p>
  ) : null;
}

/** The editor holds them, so that they outlast the dialog. */
export interface Picks {
  handIns?: { picked: File[]; files?: HandInFile[]; refusal?: string };
  roster?: { name: string; bytes: string };
}

export interface MarksProps {
  text: string;
  set: ProblemSet;
  picks: Picks;
  setPicks: (change: (latest: Picks) => Picks) => void;
}

/** The file inputs start empty at each opening, so this names what is still in use from an earlier one. */
function KeptFiles({ picks, setPicks }: Pick<MarksProps, "picks" | "setPicks">): JSX.Element | null {
  const [atOpening] = useState(picks);
  const files = picks.handIns?.picked === atOpening.handIns?.picked ? picks.handIns?.picked : undefined;
  const roster = picks.roster === atOpening.roster ? picks.roster : undefined;
  if (!files && !roster) return null;
  const names = [files && (files.length > 1 ? counted(files.length, "file") : files[0]?.name), roster?.name];
  const forget = (): void =>
    setPicks((latest) => ({ handIns: files ? undefined : latest.handIns, roster: roster ? undefined : latest.roster }));
  return (
    <p class="aside kept-files">
      Still in use: {names.filter(Boolean).join(" and ")}.{" "}
      <button type="button" class="quiet" onClick={forget}>
        Clear
      </button>
    </p>
  );
}

export function Marks({ text, set, picks, setPicks }: MarksProps): JSX.Element {
  const { handIns, roster } = picks;
  const [column, setColumn] = useState("");
  const { done, outcome } = useMarking(text, handIns?.files, roster?.bytes, column);
  const book = outcome && "value" in outcome ? outcome.value : undefined;
  const filled = book?.filled;
  // The choice stays in sight while the engine works, so that it keeps the keyboard.
  const columns = useRef<string[]>();
  if (book) columns.current = book.columns;

  const pickHandIns = async ({ currentTarget }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const picked = [...(currentTarget.files ?? [])];
    setPicks((latest) => ({ ...latest, handIns: picked.length > 0 ? { picked } : undefined }));
    const result = await handInFilesOf(picked).then(
      (files) => (files.length > 0 ? { files } : { refusal: "There is no file in it." }),
      (error: Error) => ({ refusal: error.message }),
    );
    setPicks((latest) => (latest.handIns?.picked === picked ? { ...latest, handIns: { picked, ...result } } : latest));
  };
  const pickRoster = async ({ currentTarget }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const file = currentTarget.files?.[0];
    const read = file && (await rosterOf(file).catch(() => ({ name: file.name, bytes: "" })));
    setPicks((latest) => ({ ...latest, roster: read }));
    setColumn("");
    columns.current = undefined;
  };
  const saveRoster = ({ bytes }: FilledRoster): void => {
    const name = `${roster?.name.replace(/\.\w+$/, "")}-graded.csv`;
    download(
      name,
      Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
      "text/csv",
    );
  };

  return (
    <div class="marking">
      <p>Choose the hand-ins for {set.name}. Each answer is checked again, and no file leaves your computer.</p>
      <div class="buttons">
        <label class="field">
          Zip or files <input type="file" multiple onChange={(event) => void pickHandIns(event)} />
        </label>
        <label class="field">
          Or a folder <input type="file" {...{ webkitdirectory: true }} onChange={(event) => void pickHandIns(event)} />
        </label>
      </div>
      <p>To get the grades into Moodle or Canvas, add its grading worksheet or its exported gradebook.</p>
      <div class="buttons">
        <label class="field">
          Roster <input type="file" accept=".csv,.tsv,.txt" onChange={(event) => void pickRoster(event)} />
        </label>
        {columns.current && (!filled || columns.current.length > 1) && (
          <Select
            label="Column for the grades"
            value={book?.column ?? column}
            choices={["", ...columns.current].map((each) => [each, each || "Choose one"])}
            onChange={setColumn}
          />
        )}
      </div>
      <KeptFiles picks={picks} setPicks={setPicks} />
      <Mistake text={handIns?.refusal ?? book?.mistake ?? (outcome && "failure" in outcome ? outcome.message : "")} />
      {handIns && !handIns.refusal && !outcome && (
        <label class="field">
          {handIns.files ? `Marked ${done} of ${counted(handIns.files.length, "file")}` : "Reading"}
          <progress value={done} max={handIns.files?.length} />
        </label>
      )}
      {book && (
        <>
          {filled && <Report of={filled} />}
          {book.column === "" && <p class="notice">Choose the column for the grades.</p>}
          <div class="buttons">
            {filled && (
              <button type="button" class="primary" onClick={() => saveRoster(filled)}>
                Save the roster with grades
              </button>
            )}
            <button
              type="button"
              class={roster ? "" : "primary"}
              onClick={() => download(`${set.name}-marks.csv`, book.csv, "text/csv")}
            >
              Save the table of marks
            </button>
          </div>
          <Review set={set} marks={book.marks} />
        </>
      )}
    </div>
  );
}
