import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { families, output, program, root, run, temporaryFile, workload } from "../support/project.mjs";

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

/** A file of the first release, which is built from the project's history when it is first needed. */
export function firstRelease(path) {
  const folder = join(root, "build/first-release");
  if (!existsSync(join(folder, path))) {
    mkdirSync(folder, { recursive: true });
    output("bash", ["-c", 'git archive 5872f0e | tar -x -C "$0" && "$0"/scripts/build', folder], { cwd: root });
  }
  return join(folder, path);
}

const problems = new Map();

export function problemOf(family, size) {
  const name = `${family}-${size}.gtes`;
  if (!problems.has(name)) {
    const { text, verdict } = workload(family, size);
    problems.set(name, { path: temporaryFile(name, text), verdict });
  }
  return problems.get(name);
}

/** The median time of the whole process, and its peak memory in bytes. */
export function decideNatively(problem, runs, ...flags) {
  let result;
  const once = () => {
    result = run("time", ["-f", "%M", program, "decide", problem.path, ...flags]);
    expectVerdict(result.stdout.split("\n", 1)[0], problem);
  };
  const time = medianSeconds(runs, once);
  return { time, memory: 1024 * Number(result.stderr.trimEnd().split("\n").at(-1)) };
}

/** Prints a Markdown table, each row as soon as it is measured. */
export async function printTable(title, headings, rowOf, names = families) {
  console.log(
    `\n## ${title}\n\n| ${headings.join(" | ")} |\n|${headings.map((_, index) => (index ? "--:|" : "---|")).join("")}`,
  );
  for (const name of names) console.log(`| ${[name, ...(await rowOf(name))].join(" | ")} |`);
}
