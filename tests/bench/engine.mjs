import { join } from "node:path";
import { output, program, root, run, temporaryFile, workload } from "../support/project.mjs";
import {
  alternately,
  beside,
  builds,
  decideNatively,
  expectVerdict,
  figure,
  median,
  medianSeconds,
  printTable,
  problemOf,
  seconds,
} from "./measure.mjs";

const solverLimit = 15;

const scriptOf = (family) => temporaryFile("query.smt2", workload(family, 1e6, "--smt2").text);

export function solvers() {
  const headings = ["family", "decide (s)", "check (s)", "z3 (s)", "z3 ÷ decide", "z3 ÷ check"];
  return printTable("Against z3, at 10⁶ symbols", headings, (family) => {
    const [problem, path] = [problemOf(family, 1e6), scriptOf(family)];
    const verdict = output(program, ["check", path]);
    const inZ3 = () => {
      const { status, stdout } = run("bash", ["-c", `ulimit -s unlimited; timeout ${solverLimit} z3 "$0"`, path]);
      if (status !== 124) expectVerdict(stdout, { verdict, path });
    };
    const [time, ...own] = alternately(3, [
      () => Math.min(seconds(inZ3), solverLimit),
      () => medianSeconds(5, () => decideNatively(problem)),
      () => medianSeconds(5, () => output(program, ["check", path])),
    ]);
    const bound = (value) => (time === solverLimit ? "> " : "") + figure(value);
    return [...own.map(figure), bound(time), ...own.map((each) => `${bound(time / each)}×`)];
  });
}

/** In a new process, since V8 keeps a module's optimised code for as long as its process lives. */
function firstCallInNode(problem, build) {
  const words = [join(root, "tests/bench/first_call.mjs"), join(build, "dist/api/index.js"), problem.path];
  const { verdict, time } = JSON.parse(output(process.execPath, words));
  expectVerdict(verdict, problem);
  return time;
}

export function million() {
  const headings = ["family", "decide (s)", "peak memory (MB)", "check ÷ decide", "first call in Node (s)"];
  return printTable("10⁶ symbols", headings, (family) => {
    const [problem, script] = [problemOf(family, 1e6), scriptOf(family)];
    const verdict = output(program, ["check", script]);
    const inEachBuild = (rounds, measure) =>
      alternately(
        rounds,
        builds.map((build) => () => measure(build)),
      );
    const checkOverDecide = (build) => {
      const check = () => output(join(build, "build/native/gtes"), ["check", script]);
      const time = seconds(() => expectVerdict(check(), { verdict, path: script }));
      return time / decideNatively(problem, { build }).time;
    };
    return [
      inEachBuild(21, (build) => decideNatively(problem, { build }).time),
      inEachBuild(9, (build) => decideNatively(problem, { build }).memory / 1e6),
      inEachBuild(9, checkOverDecide),
      inEachBuild(9, (build) => firstCallInNode(problem, build)),
    ].map(beside);
  });
}

export function growth() {
  const headings = ["family", "10⁶ (s)", "10⁷ (s)", "ratio", "peak bytes a symbol at 10⁷"];
  return printTable("Growth and memory", headings, (family) => {
    const timeAt = (size) => () => decideNatively(problemOf(family, size)).time;
    const [small, large] = alternately(7, [timeAt(1e6), timeAt(1e7)]);
    const { memory } = decideNatively(problemOf(family, 1e7));
    return [figure(small), figure(large), `${figure(large / small)}×`, figure(memory / 1e7)];
  });
}

export function methods() {
  const rowOf = (family) => {
    const problem = problemOf(family, 1e5);
    const linear = medianSeconds(7, () => decideNatively(problem));
    const search = decideNatively(problem, { flags: ["--method", "search"] }).time;
    return [figure(linear), figure(search), `${figure(search / linear)}×`];
  };
  return printTable(
    "Against the paper's nested search, at 10⁵ symbols",
    ["family", "linear (s)", "search (s)", "ratio"],
    rowOf,
    ["ladder"],
  );
}

/** Milliseconds for each of the questions, asked in turn. */
function timesOf(questions, family, size) {
  const words = questions.flatMap(([question, options = {}]) => [question, JSON.stringify(options)]);
  const once = () => output(join(root, "build/native/phases"), [problemOf(family, size).path, ...words]).split("\n");
  const runs = [once(), once(), once()];
  return questions.map((_, index) => median(runs.map((times) => Number(times[index]))));
}

export function phases() {
  const headings = ["family", "reading", "three closures", "graph and witness", "explanation"];
  const questions = [["read"], ["close"], ["decide"], ["answer"]];
  return printTable("Phases at 10⁶ symbols, in ms", headings, (family) => timesOf(questions, family, 1e6).map(figure));
}

export function views() {
  const firstPages = {
    rules: ["explain", { question: "rules" }],
    classes: ["explain", { question: "classes" }],
    graph: ["explain", { question: "graph" }],
    steps: ["explain", { question: "steps", "offset:steps": 1e15 }],
    proof: ["decide", { proof: true }],
    LaTeX: ["export", { to: "latex" }],
    "SMT-LIB": ["export", { to: "smt2" }],
  };
  const title = "The first page of each view and report, in ms at 10⁵ → 10⁶ symbols";
  return printTable(title, ["family", ...Object.keys(firstPages)], (family) => {
    const [small, large] = [1e5, 1e6].map((size) =>
      timesOf([["answer"], ...Object.values(firstPages)], family, size).slice(1),
    );
    return small.map((time, index) => `${Math.ceil(time)} → ${Math.ceil(large[index])}`);
  });
}
