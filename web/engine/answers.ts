// The page's questions and their answers, as core/api/json/views.hpp writes them.
// A system is named by its position, and the union comes after the last.
import type { Diagnostic, ExportOptions, MethodOptions, Page, TermPair, Verdict } from "../../wasm/api/types.js";

export interface ClassName {
  text: string;
  system: number;
  id: number;
  vertex: number;
}

/** Words, a formula, a system's name, or a class. */
export type Piece = string | { text: string } | { text: string; system: number } | ClassName;
export type Prose = Piece[];

export interface Comparison {
  left: Prose;
  right: Prose;
  note: Prose;
  /** With the normal forms. */
  systems: { isEqual: boolean; left: Prose; right: Prose }[];
}

export interface Answer {
  verdict: Verdict;
  notes: Diagnostic[];
  headline: Prose;
  meaning: Prose;
  caseTitle: Prose;
  caseReason: Prose;
  finding: Prose;
  details: Prose[];
  caveat: Prose;
  symbols: string[];
  symbolCount: number;
  systems: string[];
  witness: (Comparison & { isSmallest: boolean }) | null;
}

export interface Step {
  before: Prose;
  from: Prose;
  to: Prose;
  after: Prose;
  reason: Prose;
  system?: number;
  lemma?: string;
}

export interface Steps {
  count: number | null;
  steps: Step[];
}

export interface Rule {
  left: Prose;
  right: Prose;
}

export interface Part {
  name: [ClassName];
  members: string[];
  memberCount: number;
}

export interface UnionClass {
  name: [ClassName];
  systems: { owns: boolean; partCount: number; parts: Part[] }[];
}

export interface Automaton {
  name: Prose;
  number: number;
  stateCount: number;
  count: number;
  rules: Rule[];
  accepted: string[];
  acceptsMore: boolean;
}

export interface DrawnNode {
  id: number;
  label: string;
  vertex: number;
  caption: string;
  tint: number | null;
  equal: number[];
  keeps: number[];
  owners: number[];
  marks: number[];
  missingRules: { system: number; rule: string }[];
  isFailing: boolean;
  isUnowned: boolean;
  isCurrent: boolean;
  isVisited: boolean;
}

export interface Drawing {
  showsTerms: boolean;
  count: number;
  cutNote: string;
  nodes: DrawnNode[];
  arcs: { from: number; to: number; label: string; isOnPath: boolean }[];
}

export interface VertexDetail {
  name: Prose;
  standings: Prose[];
  count: number;
  rules: { rule: Prose; systems: { counter: string; product: string; fallsShort: boolean }[] }[];
}

export interface Scene {
  step: number;
  count: number;
  sentence: Prose;
  chapters: { title: Prose; start: number }[];
  rulesOf: number | null;
  drawing: Drawing;
}

/** Without `left` and `right`, these questions are about the witness. */
export type DerivationOptions = Partial<TermPair> & { system: number; lemma?: string; isRight?: boolean };

/** For each question, its options and its answer. */
export interface Questions {
  read: [object, number];
  close: [object, number];
  answer: [MethodOptions, Answer];
  comparison: [TermPair, Comparison];
  proof: [DerivationOptions & Page, Steps];
  reduction: [DerivationOptions & Page, Steps];
  witnessCheck: [TermPair, { isWitness: boolean; message: Prose }];
  rules: [{ system: number } & Page, { count: number; classCount: number; totality: Prose; rules: Rule[] }];
  classes: [{ breadth: number } & Page, { count: number; classes: UnionClass[] }];
  automaton: [{ system: number; member: number } & Page, Automaton];
  drawing: [{ system?: number; limit: number }, Drawing];
  vertex: [{ member: number } & Page, VertexDetail];
  step: [{ step: number; limit: number }, Scene];
  export: [ExportOptions & { systemNumber?: number; classNumber?: number }, string];
}

export type Question = keyof Questions;
export type OptionsOf<Asked extends Question> = Questions[Asked][0];
export type AnswerTo<Asked extends Question> = Questions[Asked][1];
