// One state of the problem: its text, and the parts that the editors show of it.
import type { LinkOptions } from "../../wasm/api/link.js";
import type { Outcome } from "../engine/client.js";
import type { Outline, Parts } from "../engine/protocol.js";
import { newDraftId } from "./drafts.js";
import { joinParts, textOf, type EditorId } from "./parts.js";

export interface Work {
  /** What links and files carry: the text exactly as it was opened, until it is edited. */
  text: string;
  /** Null if the text is edited as a whole. */
  parts: Parts | null;
  /** Changes when one problem replaces another. It also names the draft, which no other tab writes. */
  id: string;
  isEdited: boolean;
  /** Whether the text is read as one formula. It then has no parts. This never changes under one id. */
  isFormula?: boolean;
  /** Until the next edit: the paste assistant's notes on what it left out, and the work without its help. */
  cleaning?: { skipped: string[]; before: Work };
}

export const newWork = (text: string, parts: Parts | null, isEdited: boolean): Work => ({
  text,
  parts,
  id: newDraftId(),
  isEdited,
});

export const formulaWork = (text: string, isEdited: boolean): Work => ({
  ...newWork(text, null, isEdited),
  isFormula: true,
});

/** A link says by its view that its text is a formula: `solve` is the answer, and `search` its steps. */
export const showsFormula = ({ view }: LinkOptions = {}): boolean => view === "solve" || view === "search";

/** The options, with a view that fits the work. */
export const fitted = (options: LinkOptions, { isFormula = false }: Work): LinkOptions =>
  showsFormula(options) === isFormula ? options : { ...options, view: isFormula ? "solve" : undefined };

/** All the editors' texts as one formula. It has no signature, so that becomes a comment. */
export function asFormula({ text, parts }: Work, onlySystem?: number): Work {
  if (!parts) return formulaWork(text, true);
  const systems = parts.systems.filter((_, index) => (onlySystem ?? index) === index);
  const pieces = [parts.comment, parts.signature.replace(/^(?=.)/gm, "% "), ...systems.map(({ body }) => body)];
  return formulaWork(pieces.filter((piece) => piece.trim()).join("\n"), true);
}

export function withCleaning(work: Work, outline: Outline | undefined, before: Work): Work {
  if (!work.parts || !outline?.notes.some(({ code }) => code === "read-as")) return work;
  const skipped = outline.notes.filter(({ code }) => code?.startsWith("skipped-")).map(({ message }) => message);
  return { ...work, cleaning: { skipped, before } };
}

export function openedWork(text: string, outline: Outcome<Outline>, isEdited: boolean, isFormula = false): Work {
  if (isFormula) return formulaWork(text, isEdited);
  const whole = newWork(text, null, isEdited);
  return "value" in outline ? withCleaning({ ...whole, parts: outline.value.parts }, outline.value, whole) : whole;
}

/** What the engine reads. Unlike `text`, it is the same again after an edit that was undone. */
export const joinedText = (work: Work): string => (work.parts ? joinParts(work.parts) : work.text);

export const textIn = (work: Work, editor: EditorId): string => (work.parts ? textOf(work.parts, editor) : work.text);
