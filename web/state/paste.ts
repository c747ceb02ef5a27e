// Where pasted text belongs. Text that stays as it was pasted is read like typing, so that is the choice in doubt.
import { client } from "../engine/client.js";
import type { Outline, Parts } from "../engine/protocol.js";
import { textOf, withExtras, withText, type EditorId } from "./parts.js";
import type { Work } from "./work.js";

export interface Paste {
  editor: EditorId;
  text: string;
  /** The editor's text on either side of it. */
  before: string;
  after: string;
}

export type Placement =
  | { kind: "link" }
  /** The text replaces the problem. It may be a formula. */
  | { kind: "problem"; text: string; outline: Outline }
  /** The editors' new texts; with a message if the text went elsewhere than one might think. */
  | { kind: "edit"; parts: Parts; message?: string; outline?: Outline };

async function outlineOf(text: string): Promise<Outline | undefined> {
  const outcome = await client.askFirst(text, "outline");
  return "value" in outcome ? outcome.value : undefined;
}

// A body that was cut out or written anew has lost the separators at its ends.
function onOwnLines(body: string, { text, before, after }: Omit<Paste, "editor">): string {
  const opening = /[^\n]$/.test(before) ? "\n" : "";
  const closing = (after ? !after.startsWith("\n") : /[\s,;]$/.test(text)) ? "\n" : "";
  return body ? before + opening + body + closing + after : before + (after && opening) + after;
}

function placeSystem(current: Parts, paste: Paste, pasted: Parts, isNamed: boolean): Placement | undefined {
  const { editor, before, after } = paste;
  const { name = "", header = "", body = "" } = pasted.systems[0] ?? {};
  const rest = withText(current, editor, onOwnLines("", paste));
  const aside = pasted.signature && editor !== "signature" ? "The paste also added to the signature." : undefined;
  const edit = (parts: Parts, message = aside): Placement => ({
    kind: "edit",
    parts: withExtras(parts, pasted),
    message,
  });
  if (!isNamed && body === "") return edit(rest);

  const ownName = typeof editor === "number" ? current.systems[editor]?.name : undefined;
  if (ownName !== undefined && (!isNamed || name === ownName || (before + after).trim() === "")) {
    const message = isNamed && name !== ownName ? `The pasted system ${name} went into ${ownName}.` : undefined;
    return edit(withText(current, editor, onOwnLines(body, paste)), message);
  }
  if (!isNamed) return undefined;
  const namesake = rest.systems.findIndex((system) => system.name === name);
  if (namesake < 0)
    return edit({ ...rest, systems: [...rest.systems, { name, header, body }] }, `The system ${name} was added.`);
  const longer = onOwnLines(body, { text: "", before: textOf(rest, namesake), after: "" });
  return edit(withText(rest, namesake, longer), `The pasted equations went into ${name}.`);
}

/** In an editor that holds all. A formula gives way only to several systems that take its whole place. */
async function placeInWhole({ text, before, after }: Paste, isFormula = false): Promise<Placement | undefined> {
  if (isFormula && (before + after).trim() !== "") return undefined;
  const whole = before + text + after;
  const outline = await outlineOf(whole);
  const hasSystems = outline?.errors.length === 0 && (outline.parts?.systems.length ?? 0) > 1;
  if (outline && (isFormula ? hasSystems : outline.isFormula)) return { kind: "problem", text: whole, outline };
  const message = "Each system now has its own editor.";
  return outline?.parts && !isFormula ? { kind: "edit", parts: outline.parts, message, outline } : undefined;
}

/** The work has the text in it already. Undefined if the text stays as it is. */
export async function placePaste({ parts: current, isFormula }: Work, paste: Paste): Promise<Placement | undefined> {
  const { editor, text, before, after } = paste;
  const lineStart = /^[ \t]*\n/.test(text) ? "" : before.slice(before.lastIndexOf("\n") + 1);
  const isInComment = lineStart !== "" && (await outlineOf(lineStart))?.endsInComment;
  if (!isInComment && /^\s*(https?|file):\S*#(v\d+|problem)=\S*\s*$/.test(text)) return { kind: "link" };
  if (!current) return placeInWhole(paste, isFormula);
  if (isInComment) return undefined;

  let outline = await outlineOf(text);
  if (!outline) return undefined;
  const { parts, namesSystems, isOtherFormat } = outline;
  // Equations with their question are a whole exercise, which the other editors' equations would change.
  const hasOthers = current.systems.some(({ body }, index) => index !== editor && body.trim() !== "");
  const fillsEditor = typeof editor === "number" && (before + after).trim() === "";
  const isExercise = outline.isExercise && hasOthers && fillsEditor;
  if (outline.isWholeFormula || (outline.isFormula && fillsEditor)) return { kind: "problem", text, outline };
  if (parts ? parts.systems.length > 1 || isExercise : namesSystems || isOtherFormat)
    return { kind: "problem", text, outline };

  if (outline.errors.length > 0 && editor !== "comment") {
    // It may be a set or a list in LaTeX, which makes sense only under its editor's header.
    outline = await outlineOf(
      `${editor === "signature" ? current.signatureHeader : current.systems[0]?.header}${text}`,
    );
    const isProse = outline?.notes.some(({ code }) => code === "skipped-title");
    if (!outline?.isConverted || namesSystems || isProse) return undefined;
  }
  const pasted = outline.parts;
  if (!pasted || outline.errors.length > 0) return undefined;
  const staysPlain = !namesSystems && !outline.isConverted && pasted.signature === "";
  const placement = staysPlain ? undefined : placeSystem(current, paste, pasted, namesSystems);
  return placement?.kind === "edit" ? { ...placement, outline } : placement;
}
