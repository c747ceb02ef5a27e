// The engine's errors and notes, at their places in the editors.
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Diagnostic } from "../../wasm/api/types.js";
import { client } from "../engine/client.js";
import type { EditorAnswers } from "../engine/protocol.js";
import type { AnswerState } from "../engine/use_answer.js";
import { placeName, placesIn, type Place, type EditorId } from "../state/parts.js";
import { joinedText } from "../state/work.js";
import type { Workbench } from "../state/workbench.js";
import { Message } from "../ui/prose.js";
import type { Underline } from "./code_mirror.js";
import type { LiveEditors } from "./editors.js";

interface PlacedDiagnostic extends Underline {
  related?: Place;
  /** Its locations are in the whole text. */
  mend: Diagnostic["mend"];
  code: Diagnostic["code"];
}

/** The text is a formula, or may be meant as one. */
const formulaCodes: Diagnostic["code"][] = [
  "formula",
  "disjunction",
  "conditional",
  "entailment",
  "negation",
  "arrow-rule",
];

export interface Diagnostics {
  list: PlacedDiagnostic[];
  /** False once the text has moved on, and the places may no longer fit the editors. */
  isCurrent: boolean;
}

export function useDiagnostics(bench: Workbench, { latest, isCurrent, stage, isStopped }: AnswerState): Diagnostics {
  const [placed, setPlaced] = useState<{ from: typeof latest; list: PlacedDiagnostic[] }>();
  // They belong to an earlier text, so they go once the answer to the current one takes long.
  const outcome = stage === undefined && !isStopped ? latest?.outcome : undefined;
  const isNote = outcome !== undefined && "value" in outcome;
  const found: Diagnostic[] = isNote ? outcome.value.notes : outcome && "errors" in outcome ? outcome.errors : [];
  const parts = bench.work?.parts ?? null;

  useLayoutEffect(() => {
    if (!latest || !isCurrent) return;
    if (found.length === 0) return placed && setPlaced(undefined);
    const show = ({ clashes, typedHeaders }: EditorAnswers["diagnosis"]): void => {
      if (bench.acceptHeaders(typedHeaders)) return;
      const place = placesIn(parts, bench.work?.isFormula);
      const list = found.map((diagnostic) => {
        const related = diagnostic.related && place(diagnostic.related);
        const opening = clashes.find(({ message }) => message === diagnostic.message)?.opening;
        const message = related && opening ? `${opening} in ${placeName(related)}.` : diagnostic.message;
        return { ...place(diagnostic), message, related, isNote, mend: diagnostic.mend, code: diagnostic.code };
      });
      setPlaced({ from: latest, list: list.filter(({ isInHeader }) => !(isNote && isInHeader)) });
    };
    const work = new AbortController();
    void client
      .diagnose(latest.asked.text, work.signal)
      .then((reply) => show("value" in reply ? reply.value : { clashes: [], typedHeaders: [] }));
    return () => work.abort();
  }, [latest, isCurrent, parts]);

  const list = (found.length > 0 && placed?.list.filter((each) => each.isNote === isNote)) || [];
  return { list, isCurrent: isCurrent && (found.length === 0 || placed?.from === latest) };
}

/** Undefined while they are out of date. */
export function underlinesOf({ list, isCurrent }: Diagnostics, core: Diagnostic[] = []): Underline[] | undefined {
  if (!isCurrent) return undefined;
  return [
    ...list.flatMap((each) => (each.related && !each.isNote ? [each, { ...each, ...each.related }] : [each])),
    ...core.map((each) => ({ ...placesIn(null)(each), message: each.message, isNote: true, isCore: true })),
  ];
}

/** A mend within one editor is an edit there. Any other replaces the problem, so one undo takes back either. */
async function applyMend(
  bench: Workbench,
  editors: LiveEditors,
  { label, edits }: NonNullable<Diagnostic["mend"]>,
): Promise<void> {
  const { work } = bench;
  if (!work) return;
  const place = placesIn(work.parts);
  const placed = edits.map((edit) => ({ ...place(edit), text: edit.text }));
  const editor = placed[0]?.editor ?? "whole";
  const live = placed.every((edit) => edit.editor === editor && !edit.isInHeader) ? editors.get(editor) : undefined;
  if (live) return live.apply(placed);
  const { withEdits } = await import("./code_mirror.js");
  if (bench.work === work)
    await bench.openVariant(withEdits(joinedText(work), edits), `The problem was mended: ${label}.`);
}

interface Props {
  bench: Workbench;
  diagnostics: Diagnostics;
  editors: LiveEditors;
}

/** If other systems have text too, only the reader knows whether that belongs to the formula. */
function FormulaButtons({ bench, editor }: { bench: Workbench; editor: EditorId }): JSX.Element {
  const systems = bench.work?.parts?.systems ?? [];
  const button = (label: string, onlySystem?: number): JSX.Element => (
    <button type="button" class="mend" onClick={() => bench.moveToFormula(onlySystem)}>
      {label}
    </button>
  );
  if (typeof editor !== "number" || systems.filter(({ body }) => body.trim()).length < 2)
    return button("Solve it as a formula");
  return (
    <>
      {button(`Solve ${systems[editor]?.name} as a formula`, editor)} {button("Solve all systems as one formula")}
    </>
  );
}

export function DiagnosticList({ bench, diagnostics: { list, isCurrent }, editors }: Props): JSX.Element | null {
  if (!list[0]) return null;
  return (
    <ul class={`diagnostics ${list[0].isNote ? "notes" : ""}`} aria-label={list[0].isNote ? "Notes" : "Mistakes"}>
      {list.map(({ mend, ...diagnostic }) => (
        <li>
          <button type="button" class="quiet place" onClick={() => editors.get(diagnostic.editor)?.goTo(diagnostic)}>
            {placeName(diagnostic)}
          </button>{" "}
          <Message text={diagnostic.message} />{" "}
          {formulaCodes.includes(diagnostic.code) && !bench.options.exercise && !bench.work?.isFormula && (
            <FormulaButtons bench={bench} editor={diagnostic.editor} />
          )}
          {mend && !bench.options.exercise && (
            <button
              type="button"
              class="mend"
              onClick={() => isCurrent && !bench.isOpening && void applyMend(bench, editors, mend)}
            >
              <Message text={mend.label} />
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
