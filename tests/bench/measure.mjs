import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { families, output, root, run, temporaryFile, workload } from "../support/project.mjs";

export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
export const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString("en-US") : value.toPrecision(value < 1 ? 2 : 3);

export function seconds(action) {
  const start = performance.now();
  action();
  return (performance.now() - start) / 1000;
}

export const medianSeconds = (runs, action) => median(Array.from({ length: runs }, () => seconds(action)));

/** The median of what each measure returns. They take turns, so that a slow spell of the machine hits them all. */
export function alternately(roundCount, measures) {
  const rounds = Array.from({ length: roundCount }, () => measures.map((measure) => measure()));
  return measures.map((_, column) => median(rounds.map((round) => round[column])));
}

export function expectVerdict(found, { verdict, path }) {
  if (found !== verdict) throw new Error(`${path} gave ${found}, and not ${verdict}.`);
}

/** The folders of the builds to measure: this one, and perhaps an earlier one. */
export const builds = [root];

/** Builds a commit of the project's history when it is first needed. */
export function measureBeside(commit) {
  const hash = output("git", ["rev-parse", "--short", commit], { cwd: root }).trim();
  const folder = join(root, "build/beside", hash);
  if (!existsSync(join(folder, "dist/site/index.html"))) {
    mkdirSync(folder, { recursive: true });
    output("bash", ["-c", 'git archive "$1" | tar -x -C "$0" && "$0"/scripts/build', folder, hash], { cwd: root });
  }
  builds.push(folder);
}

/** A figure for each build, as one cell of a table. */
export const beside = ([own, other]) =>
  other === undefined ? figure(own) : `${figure(own)} ÷ ${figure(other)} = ${figure(own / other)}`;

const problems = new Map();

export function problemOf(family, size) {
  const name = `${family}-${size}.gtes`;
  if (!problems.has(name)) {
    const { text, verdict } = workload(family, size);
    problems.set(name, { path: temporaryFile(name, text), verdict });
  }
  return problems.get(name);
}

/** The time of the whole process, and its peak memory in bytes. */
export function decideNatively(problem, { build = root, flags = [] } = {}) {
  let result;
  const words = ["-f", "%M", join(build, "build/native/gtes"), "decide", problem.path, ...flags];
  const time = seconds(() => (result = run("time", words)));
  expectVerdict(result.stdout.split("\n", 1)[0], problem);
  return { time, memory: 1024 * Number(result.stderr.trimEnd().split("\n").at(-1)) };
}

/** Prints a Markdown table, each row as soon as it is measured. */
export async function printTable(title, headings, rowOf, names = families) {
  console.log(
    `\n## ${title}\n\n| ${headings.join(" | ")} |\n|${headings.map((_, index) => (index ? "--:|" : "---|")).join("")}`,
  );
  for (const name of names) console.log(`| ${[name, ...(await rowOf(name))].join(" | ")} |`);
}
