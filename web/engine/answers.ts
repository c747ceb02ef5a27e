// What the page asks the engine, and the answers. tests/api/boundary.test.mjs checks real answers against these types.
// A system is named by its position, and the union comes after the last.
import type { Diagnostic, ExportOptions, MethodOptions, OrderOptions, Verdict } from "../../wasm/api/types.js";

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

/** Nodes are placed by their centres, and arcs by their labels. A group is an index of `classes`. */
export interface SubtermGraph {
  width: number;
  height: number;
  nodes: {
    id: number;
    term: string;
    label: string;
    group: number;
    role: "plain" | "focus" | "reason";
    x: number;
    y: number;
    width: number;
  }[];
  arcs: { path: string; label: string; x: number; y: number; isReason: boolean }[];
  links: { path: string; group: number; isNew: boolean }[];
  /** A class with one member has no hue. */
  classes: { members: Prose; hue: number | null }[];
  cutNote: string;
  isPickable: boolean;
  tikz: string;
  /** In a task, the text of its field. */
  answer?: string;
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
    | "automaton"
    | "subterms";
  text: Prose;
  headings: Prose[];
  rows: Prose[][];
  paging?: Paging;
  drawing?: Drawing;
  graph?: SubtermGraph;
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
  verdict: Verdict | "VALID" | "SATISFIABLE" | "UNSATISFIABLE" | null;
  headline: Prose;
  meaning: Prose;
  sections: Section[];
}

export interface Answer extends Explanation {
  notes: Diagnostic[];
  symbols: string[];
  symbolCount: number;
  systems: string[];
  /** Of a formula: the places of the conjuncts or premises that its proof needs. */
  core?: Diagnostic[];
}

export interface Field {
  name: string;
  label: Prose;
  /** `name=value` of an earlier field, if it is asked only then. */
  when: string;
  choices: { value: string; label: Prose }[];
  /** The text that it starts with, if it has several lines. */
  lines?: string;
  /** Whether clicks in the subterm graph can fill it. */
  isDrawn?: boolean;
}

/** A piece of a lecturer's prose, as core/course/markdown.hpp describes it. */
export type Markup = [tag: string, value: string];

export interface TaskForm {
  /** Names the student's work on it. */
  key: string;
  /** Absent for the union question of an exercise. */
  kind?: string;
  statement: Explanation;
  systemCount: number;
  fields: Field[];
  /** The terms of a proof to find. */
  goal?: { left: string; right?: string; forward?: 1 };
  /** Small terms from which a witness may be found by clicking. */
  starts?: string[];
}

export interface SetTask extends TaskForm {
  /** Empty for a worked example. */
  id: string;
  kind: string;
  order?: OrderOptions;
  points: number;
  problem: string;
  isPersonal: boolean;
  /** Under these, work on the same problem may have been kept. */
  formerKeys: string[];
  /** The limit, if the set is graded. */
  tries?: number;
}

export interface ProblemSet {
  name: string;
  title: string;
  student: string;
  /** The title as it is set. */
  heading: Markup[];
  author: string;
  isGraded: boolean;
  /** A local time, or empty. From then on the tasks are closed, and their solutions are shown. */
  solutionsFrom: string;
  hasHints: boolean;
  hasSolutions: boolean;
  manifest: string;
  /** A part that starts a page has its title. */
  parts: { prose: Markup[]; page?: string; task?: SetTask }[];
}

export interface SetReading {
  /** Decoded; empty if the file is not text, or too large. */
  text: string;
  errors: Diagnostic[];
  notes: Diagnostic[];
  set?: ProblemSet;
}

export interface TaskReview {
  points: string;
  problem: string;
  tries: { answer: string; reason: string; isUnchecked: boolean; counts: boolean }[];
}

export interface Mark {
  file: string;
  student: string;
  /** The roster's student, or empty. */
  owner: string;
  status: string;
  counts: boolean;
  note: string;
  /** Empty unless the file is marked. */
  points: string;
  tasks: TaskReview[];
}

export interface FilledRoster {
  /** A character for each. */
  bytes: string;
  summary: string;
  ungradedStudents: string[];
  unusedFiles: string[];
  doubts: string[];
}

export interface Gradebook {
  marks: Mark[];
  csv: string;
  /** The rest is about the roster. Its column is empty while the lecturer has to choose one. */
  mistake?: string;
  columns?: string[];
  column?: string;
  filled?: FilledRoster;
}

/** An answer is a list of its fields and their texts. Only a graded task has `checked` and `credit`. */
export interface LoadedWork {
  key: string;
  answer: [string, string][];
  attempts: number;
  hints: number;
  solutionShown: boolean;
  isSolved: boolean;
  checked?: [string, string][][];
  credit?: number;
}

export interface SetAnswers {
  set: SetReading;
  sheet: string;
  /** Marks a few more hand-ins, and says how many are done. */
  marking: number;
  gradebook: Gradebook;
  /** A task has null if the hand-in was made for another problem. */
  handIn: { student: string; works: (LoadedWork | null)[] };
}

export interface Tables {
  /** The options of each public question. */
  methods: Record<string, string[]>;
  tabs: { view: string; title: string; question: string; fewestSystems: number; mostSystems: number }[];
  formats: { title: string; fileName: string; purpose: string; options: ExportOptions }[];
  defaultBudget: number;
}

/** With `formula`, the text is read as one. */
export type AnswerOptions = MethodOptions & { formula?: boolean };

export type Choices = Record<string, string | number | undefined>;

/** For each question, its options and its answer. */
export interface Questions {
  read: [object, number];
  close: [object, number];
  exercise: [object, TaskForm & { prose?: Markup[] }];
  answer: [AnswerOptions | Choices, Answer];
  explain: [{ question: string } & Choices, Explanation];
  /** The judgement on a try, with the millionths of its points that it earns in a graded set. */
  grade: [Choices, Explanation & { credit: number }];
  variant: [{ variant: string }, { text: string; message: string }];
  export: [ExportOptions & { classId?: string }, string];
}

export type Question = keyof Questions;
export type OptionsOf<Asked extends Question> = Questions[Asked][0];
export type AnswerTo<Asked extends Question> = Questions[Asked][1];
