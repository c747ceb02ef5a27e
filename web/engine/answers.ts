// What the page asks the engine, and the answers. tests/api/boundary.test.mjs checks real answers against these types.
// A system is named by its position, and the union comes after the last.
import type { Diagnostic, ExportOptions, MethodOptions, Verdict } from "../../wasm/api/types.js";

export interface ClassName {
  text: string;
  system: number;
  id: number;
  vertex: number;
}

/** Words, a formula, a system's name, or a class. */
export type Piece = string | { text: string } | { text: string; system: number } | ClassName;

export interface Span {
  pieces: Piece[];
  emphasis: "plain" | "strong" | "holds" | "fails" | "redex" | "witness" | "move";
  colour?: number;
  /** `option=value`: the span is a button that asks again with this option. */
  choice?: string;
  isChosen?: boolean;
}

export type Prose = (Piece | Span)[];

export interface DrawnNode {
  id: number;
  vertex: number;
  /** The first is its name. */
  lines: { text: string; colour?: number }[];
  tint?: number;
  isFailing: boolean;
  isCurrent: boolean;
}

export interface Drawing {
  showsTerms: boolean;
  nodes: DrawnNode[];
  arcs: { from: number; to: number; label: string; isOnPath: boolean }[];
}

export interface Paging {
  /** The option that sets the offset. */
  option: string;
  offset: number;
  limit: number;
  /** Null if it is too large to name. */
  count: number | null;
  noun: string;
}

/** core/explain/blocks.hpp says what each kind holds. */
export interface Block {
  kind:
    | "paragraph"
    | "aside"
    | "callout"
    | "list"
    | "formulas"
    | "table"
    | "box"
    | "chain"
    | "drawing"
    | "stepper"
    | "automaton";
  text: Prose;
  headings: Prose[];
  rows: Prose[][];
  paging?: Paging;
  drawing?: Drawing;
}

export interface Section {
  title: Prose;
  blocks: Block[];
  view?: string;
  /** The system that it belongs to, if it stands beside those of the others. */
  card?: number;
  /** The option that opens it. */
  fold?: string;
}

export interface Explanation {
  verdict: Verdict | null;
  headline: Prose;
  meaning: Prose;
  sections: Section[];
}

export interface Answer extends Explanation {
  notes: Diagnostic[];
  symbols: string[];
  symbolCount: number;
  systems: string[];
}

export interface Tables {
  /** The options of each public question. */
  methods: Record<string, string[]>;
  tabs: { view: string; title: string; question: string; fewestSystems: number; mostSystems: number }[];
  formats: { title: string; fileName: string; purpose: string; options: ExportOptions }[];
}

export type Choices = Record<string, string | number | undefined>;

/** For each question, its options and its answer. */
export interface Questions {
  read: [object, number];
  close: [object, number];
  answer: [MethodOptions | Choices, Answer];
  explain: [{ question: string } & Choices, Explanation];
  variant: [{ variant: string }, { text: string; message: string }];
  export: [ExportOptions & { classId?: string }, string];
}

export type Question = keyof Questions;
export type OptionsOf<Asked extends Question> = Questions[Asked][0];
export type AnswerTo<Asked extends Question> = Questions[Asked][1];
