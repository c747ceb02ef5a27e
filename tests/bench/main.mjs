// Runs the named parts of the benchmark, or all of them. A wrong verdict ends it.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { output } from "../support/project.mjs";
import { coq, coqCases } from "./coq.mjs";
import { embeds } from "./embeds.mjs";
import { growth, methods, million, phases, solvers, views } from "./engine.mjs";
import { diamonds, formulas } from "./formulas.mjs";
import { measureBeside } from "./measure.mjs";
import { files, opening, typing } from "./page.mjs";
import { covers, intersections, orders } from "./questions.mjs";

const parts = {
  solvers,
  million,
  growth,
  methods,
  covers,
  intersections,
  orders,
  formulas,
  diamonds,
  coq,
  "coq-cases": coqCases,
  phases,
  views,
  opening,
  typing,
  files,
  embeds,
};
const { values, positionals } = parseArgs({ options: { beside: { type: "string" } }, allowPositionals: true });
const aliases = new Map([
  ["release", ["million"]],
  ["page", ["opening", "typing", "files"]],
]);
const chosen = positionals.length > 0 ? positionals.flatMap((name) => aliases.get(name) ?? name) : Object.keys(parts);
if (!chosen.every((name) => Object.hasOwn(parts, name))) {
  console.error(`Usage: scripts/bench [--beside COMMIT] [${Object.keys(parts).join("] [")}]`);
  process.exit(2);
}

if (values.beside) measureBeside(values.beside);
const versions = ["z3", "chromium"].map((tool) => `${tool} ${/\d[\d.]+\d/.exec(output(tool, ["--version"]))}`);
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}, ${versions.join(", ")}`);
for (const name of chosen) await parts[name]();
