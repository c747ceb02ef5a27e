// From the editors' texts to the one text that the engine reads, and from its places back to the editors.
import type { Location } from "../../wasm/api/types.js";
import type { Parts } from "../engine/protocol.js";

/** A system's position, or one of the other editors. `whole` edits a text that is not cut into parts. */
export type EditorId = number | "comment" | "signature" | "whole";

export interface Place {
  editor: EditorId;
  label: string;
  line: number;
  column: number;
  length: number;
  /** Whether it starts in a header that the page wrote. The place is then the start of that editor. */
  isInHeader: boolean;
}

interface Section {
  editor: EditorId;
  label: string;
  header: string;
  body: string;
}

type System = Parts["systems"][number];

/** One who knows the file format may type the system's header into its editor. It then stands for the page's. */
export function hasTypedHeader({ body, typed }: System): boolean {
  return typed !== undefined && `${body}\n`.startsWith(typed.start);
}

function sectionsOf({ comment, signatureHeader, signature, systems }: Parts): Section[] {
  const opening: Section[] = [
    { editor: "comment", label: "Comment", header: "", body: comment },
    { editor: "signature", label: "Signature", header: signatureHeader, body: signature },
  ];
  return [
    ...opening.filter((section) => section.body !== ""),
    ...systems.map((system, editor) => ({
      editor,
      label: system.name,
      header: hasTypedHeader(system) ? "" : system.header,
      body: system.body,
    })),
  ];
}

export function joinParts(parts: Parts): string {
  return sectionsOf(parts)
    .map(({ header, body }) => `${header}${body}\n`)
    .join("");
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** For locations in `joinParts(parts)`, or in the whole text if there are no parts. */
export function placesIn(parts: Parts | null, isFormula = false): (location: Location) => Place {
  const sections = parts ? sectionsOf(parts) : [];
  const lineCounts = sections.map(({ header, body }) => countLineEnds(header) + countLineEnds(body) + 1);
  return ({ line, column, length }) => {
    for (const [index, { editor, label, header }] of sections.entries()) {
      const lineCount = lineCounts[index] ?? 0;
      if (line > lineCount && index + 1 < sections.length) {
        line -= lineCount;
        continue;
      }
      if (header.endsWith("\n")) line--;
      else if (line === 1) column -= header.length;
      return line < 1 || column < 1
        ? { editor, label, line: 1, column: 1, length: 0, isInHeader: true }
        : { editor, label, line, column, length, isInHeader: false };
    }
    return { editor: "whole", label: isFormula ? "Formula" : "Problem", line, column, length, isInHeader: false };
  };
}

export function placeName({ label, line, column }: Place): string {
  return `${label}, line ${line}, column ${column}`;
}

export function textOf(parts: Parts, editor: EditorId): string {
  if (typeof editor === "number") return parts.systems[editor]?.body ?? "";
  return editor === "whole" ? "" : parts[editor];
}

export function withText(parts: Parts, editor: EditorId, text: string): Parts {
  if (typeof editor !== "number") return { ...parts, [editor]: text };
  return {
    ...parts,
    systems: parts.systems.map((system, index) => (index === editor ? { ...system, body: text } : system)),
  };
}

/** Adds what came with a system from elsewhere. Its unused symbols can change the verdict. */
export function withExtras(parts: Parts, { comment, signature }: Parts): Parts {
  const merged = (old: string, added: string): string =>
    added === old ? old : [old, added].filter(Boolean).join("\n");
  return { ...parts, comment: merged(parts.comment, comment), signature: merged(parts.signature, signature) };
}

export function withName(parts: Parts, index: number, name: string, header: string): Parts {
  const renamed = (system: System): System => {
    const { body, typed } = system;
    if (!typed || !hasTypedHeader(system)) return { name, header, body };
    return { name, header, body: `${typed.without}${`${body}\n`.slice(typed.start.length)}`.slice(0, -1) };
  };
  return { ...parts, systems: parts.systems.map((system, at) => (at === index ? renamed(system) : system)) };
}

export function freeName({ systems }: Parts): string {
  const isFree = (name: string): boolean => systems.every((system) => system.name !== name);
  let name = [..."EFGHIJKLMNOPQRSTUVWXYZ"].find(isFree);
  for (let number = systems.length + 1; name === undefined; number++) name = [`E${number}`].find(isFree);
  return name;
}
