export type Verdict = "YES" | "NO" | "MAYBE";
export type Method = "linear" | "search" | "automata" | "pairs" | "cover";
export type ExportFormat = "gtes" | "ari" | "cops" | "smt2" | "coq" | "timbuk" | "latex" | "tikz" | "dot";

export interface SourceFile {
  /** What error messages call the file. */
  name: string;
  content: string | Uint8Array;
}

/** A text, the bytes of a file, or several files with one system each. */
export type Problem = string | Uint8Array | readonly SourceFile[];

/** Lines and columns count from 1. Columns and lengths count code points. */
export interface Location {
  file: string;
  line: number;
  column: number;
  length: number;
}

export interface Diagnostic extends Location {
  message: string;
  /** The other place of a clash. */
  related?: Location;
  /** Names the kind, where a program may want to tell it from others. */
  code?: string;
  /** A change to the text that removes the cause. Each edit replaces a part of one line. */
  mend?: { label: string; edits: (Location & { text: string })[] };
}

/** A part of each list in a result. By default, the first 200 entries. */
export interface Page {
  offset?: number;
  /** `Infinity` gives the whole list. */
  limit?: number;
}

export interface ProofPage extends Page {
  /** The id of a lemma that an earlier result for the same question cites. The result then proves that lemma. */
  lemma?: string;
}

export interface MethodOptions {
  method?: Method;
  /** The steps that a search may take; 10 million by default. `search` and `automata` have none unless it is given. */
  budget?: number;
}

export interface DecideOptions extends MethodOptions, ProofPage {
  /** Adds the proof of the witness. */
  proof?: boolean;
}

export interface TermPair {
  left: string;
  right: string;
}

export interface EqualOptions extends TermPair, ProofPage {
  /** The system to ask, instead of the union. */
  system?: string;
}

/** The order that turns equations into rules. Without one, the side with more symbols is the greater. */
export interface OrderOptions {
  order?: "lpo" | "kbo";
  /** As in `f > a > b`. The symbols that it omits lie below those that it lists. */
  precedence?: string;
  /** For `kbo`, as in `a=2, f=0`. A weight is 1 unless given. */
  weights?: string;
}

export interface ExportOptions extends MethodOptions, OrderOptions {
  to: ExportFormat;
  /** Reads the text as a formula, even if it is a problem too. */
  formula?: boolean;
  /** For `dot`; `auxiliary` by default. */
  graph?: "auxiliary" | "terms";
  /** For `timbuk` and the term graph: whose classes, instead of the union's. */
  system?: string;
  /** For `timbuk`: a term of the class, instead of the first class. */
  class?: string;
  /** For `latex`: views of the page to add, as in `classes,counters,steps`. */
  show?: string;
  /** For `dot` and `latex`: the most nodes, or entries in each list. */
  limit?: number;
}

/** Something for each system, and the same for their union. */
export interface PerSystem<Entry> {
  systems: (Entry & { name: string })[];
  union: Entry;
}

export interface Counts {
  total: boolean;
  classCount: number;
  ruleCount: number;
}

export interface WrittenPair extends TermPair {
  /** Present if a term has over 10,000 symbols. Each may use those before it. */
  abbreviations?: { name: string; term: string }[];
}

/** Turns `before + from + after` into `before + to + after`. */
export interface Step {
  before: string;
  from: string;
  to: string;
  after: string;
}

export type ProofStep = Step & ({ system: string; equation: string } | { lemma: string });

export interface Lemma extends TermPair {
  id: string;
  stepCount: number;
  steps: ProofStep[];
}

export interface Proof extends Lemma {
  /** The nearest lemmas, as far as `limit` more steps go. */
  lemmas: Lemma[];
}

export interface Reduction {
  /** Null from 2^53 on. */
  stepCount: number | null;
  steps: Step[];
}

export interface Decision extends PerSystem<Counts> {
  version: 1;
  verdict: Verdict;
  /** Null beyond two systems. */
  mainCase: 1 | 2 | 3 | 4 | null;
  /** The first 1,000 of `symbolCount` symbols. */
  signature: { name: string; arity: number }[];
  symbolCount: number;
  witness: (WrittenPair & { smallest: boolean }) | null;
  proof?: Proof;
  /** A YES that one more binary symbol would turn into NO. */
  dependsOnSignature: boolean;
  notes: Diagnostic[];
}

export interface Equality extends WrittenPair, PerSystem<{ equal: boolean; normalForms: TermPair }> {
  version: 1;
  verdict: "YES" | "NO";
  proof: Proof | null;
  reductions: { left: Reduction; right: Reduction } | null;
  notes: Diagnostic[];
}

export interface RewriteSystem extends Counts {
  classes: {
    id: number;
    name: string;
    unionClass: number;
    /** Among the subterms of the equations. `members` has the 20 smallest. */
    memberCount: number;
    members: string[];
    finite: boolean;
    /** Among all terms. Null for an infinite class, and from 2^53 on. */
    size: number | null;
  }[];
  /** The reduced rewrite system over the signature itself. */
  reduced: TermPair[];
  reducedCount: number;
  /** Whether all terms fall into finitely many classes. */
  finite: boolean;
  /** The numbers are ids of classes. */
  rules: { symbol: string; arguments: number[]; result: number; text: string }[];
}

export interface Completion extends PerSystem<RewriteSystem> {
  version: 1;
  /** Only if one was named. The precedence is the total one that was used: its 1,000 highest symbols, from the top. */
  order?: { name: "lpo" | "kbo"; precedence: { name: string; weight?: number }[] };
  notes: Diagnostic[];
}

export interface Inclusion {
  system: string;
  in: string;
  holds: boolean;
  /** An equation of `system` that `in` does not prove. */
  missing: TermPair | null;
  /** On request, if it holds: for a page of the equations of `system`, their proofs from `in`. */
  proofs?: Proof[];
}

export interface Comparison {
  version: 1;
  /** YES means that all systems have the same congruence. */
  verdict: "YES" | "NO";
  inclusions: Inclusion[];
  notes: Diagnostic[];
}

export interface Intersection {
  version: 1;
  /** YES means finitely generated. */
  verdict: Verdict;
  /** These two are null unless the verdict is YES and the budget sufficed to list the equations. */
  equationCount: number | null;
  equations: TermPair[] | null;
  /** For a NO: the first three members of an endless family. */
  family: TermPair[] | null;
  notes: Diagnostic[];
}

export interface Vertex {
  /** The id of a class of the union. */
  id: number;
  name: string;
  successors: number[];
  systems: { name: string; equal: boolean; keeps: boolean; owns: boolean }[];
}

export interface Graph {
  version: 1;
  vertexCount: number;
  vertices: Vertex[];
}

export interface WitnessCheck {
  version: 1;
  isWitness: boolean;
  message: string;
}

export interface Check {
  version: 1;
  /** One for each `check-sat`, or for each question. YES means that the terms are equal, also for a disequation. */
  answers: (
    | { verdict: "sat" | "unsat" | "unknown" }
    /** `system` is there if an index, as in `s =_E t?`, asks one system alone. */
    | (TermPair & { verdict: "YES" | "NO"; isDisequation: boolean; system?: string })
  )[];
  notes: Diagnostic[];
}

/** The elements count from 0. A predicate's values are `true` and `false`. */
export interface Structure {
  size: number;
  /** One for each symbol. `otherwise` is the value for all arguments that no entry has. */
  tables: { symbol: string; entries: { args: number[]; value: number | boolean }[]; otherwise: number | boolean }[];
}

export interface Solution {
  version: 1;
  /** SATISFIABLE means "and not valid". */
  verdict: "VALID" | "SATISFIABLE" | "UNSATISFIABLE" | "MAYBE";
  /** Makes the formula true. */
  model: Structure | null;
  /** Makes the formula false. */
  countermodel: Structure | null;
  /** The positions of conjuncts that contradict each other, or of the premises that a valid implication needs. */
  core: number[] | null;
  notes: Diagnostic[];
}

export interface GenerateOptions {
  seed: number;
  task?: "union" | "equal" | "classes" | "normal-form" | "reduced" | "change" | "satisfiable";
  level?: 1 | 2 | 3;
  mainCase?: 1 | 2 | 3 | 4;
  verdict?: "YES" | "NO";
}

/** Bad input throws an `InputError`, a bad option a `TypeError`, and a lack of room a `RangeError`. */
export interface Engine {
  /** Is the union of the systems' congruences a congruence? */
  decide(problem: Problem, options?: DecideOptions): Decision;
  /** Are two terms equal? */
  equal(problem: Problem, options: EqualOptions): Equality;
  /** The classes and the reduced rewrite systems. */
  complete(problem: Problem, options?: Page & OrderOptions): Completion;
  /** The answers to the questions in the text, or to the checks of an SMT-LIB script. */
  check(problem: Problem): Check;
  /** Is the text, read as one formula, valid, satisfiable or unsatisfiable? The budget is 1,000 million by default. */
  solve(problem: Problem, options?: { budget?: number }): Solution;
  /** Is each system's congruence included in each other's? */
  compare(problem: Problem, options?: Page & { proof?: boolean }): Comparison;
  /** Is the intersection of two congruences finitely generated? */
  intersect(problem: Problem, options?: Page & { budget?: number }): Intersection;
  /** A problem for a task, in the text format. The same options always give the same problem. */
  generate(options: GenerateOptions): string;
  /** A problem set as a LaTeX document. */
  sheet(set: string | Uint8Array, options?: { student?: string; solutions?: boolean }): string;
  /** CSV, with a row for each hand-in. */
  mark(set: string | Uint8Array, handIns: readonly SourceFile[]): string;
  /** The auxiliary graph. */
  graph(problem: Problem, page?: Page): Graph;
  /** Are two terms a witness, and if not, why not? */
  checkWitness(problem: Problem, pair: TermPair): WitnessCheck;
  export(problem: Problem, options: ExportOptions): string;
}
