// The search, beside z3 and on chains of diamonds.
import { basename, join } from "node:path";
import { jsonLines, output, program, publicFolder, run, temporaryFile } from "../support/project.mjs";
import { alternately, expectVerdict, figure, medianSeconds, printTable, seconds } from "./measure.mjs";

export async function formulas() {
  if (!publicFolder) return console.log("\nThe part `formulas` needs GTES_PUBLIC.");
  const files = jsonLines(join(publicFolder, "formulas.jsonl"));
  const timeOf = ({ file, answers }, ...command) => {
    const path = join(publicFolder, file);
    const verdicts = () => run(command[0], [...command.slice(1), path]).stdout.match(/^(un)?sat$/gm);
    return seconds(() => expectVerdict(verdicts()?.join(), { verdict: answers.join(), path }));
  };
  const timed = new Map(files.filter((each) => each.timed).map((each) => [basename(each.file), each]));
  const ratios = [];
  const rowOf = (name) => {
    const [own, other] = alternately(9, [
      () => timeOf(timed.get(name), program, "check"),
      () => timeOf(timed.get(name), "z3"),
    ]);
    ratios.push(own / other);
    return [figure(own), figure(other), figure(own / other)];
  };
  await printTable("Formulas, against z3", ["file", "check (s)", "z3 (s)", "ratio"], rowOf, [...timed.keys()]);
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const slowest = Math.max(...files.map((each) => timeOf(each, program, "check")));
  console.log(`\nGeometric mean ${figure(mean)}, worst ${figure(Math.max(...ratios))}.`);
  console.log(`The slowest of all ${files.length} files takes ${figure(slowest)} s.`);
}

export function diamonds() {
  const rowOf = (count) => {
    const through = (at, middle) => `x${at} = ${middle}${at} ∧ ${middle}${at} = x${at + 1}`;
    const links = Array.from({ length: count }, (_, at) => `(${through(at, "y")}) ∨ (${through(at, "z")})\n`);
    const text = temporaryFile("diamonds.gtes", `${links.join("")}x0 ≠ x${count}\n`);
    const script = temporaryFile("diamonds.smt2", output(program, ["export", text, "--to", "smt2"]));
    const timeOf = (verdict, ...words) =>
      medianSeconds(5, () => expectVerdict(output(program, words).match(verdict)?.[0], { verdict, path: words[1] }));
    return [timeOf("unsat", "check", script), timeOf("UNSATISFIABLE", "solve", text, "--json")].map(figure);
  };
  return printTable(
    "Chains of diamonds",
    ["diamonds", "check (s)", "solve, with its core (s)"],
    rowOf,
    [10, 100, 1000],
  );
}
