// Runs the named parts of the benchmark, or all of them. A wrong verdict ends it.
import { cpus } from "node:os";
import { output } from "../support/project.mjs";
import { coq, coqCases } from "./coq.mjs";
import { embeds } from "./embeds.mjs";
import { growth, methods, phases, release, solvers, views } from "./engine.mjs";
import { diamonds, formulas } from "./formulas.mjs";
import { page } from "./page.mjs";
import { covers, intersections, orders } from "./questions.mjs";

const parts = {
  solvers,
  release,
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
  page,
  embeds,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
if (!chosen.every((name) => Object.hasOwn(parts, name))) {
  console.error(`Usage: scripts/bench [${Object.keys(parts).join("] [")}]`);
  process.exit(2);
}

const versions = ["z3", "chromium"].map((tool) => `${tool} ${/\d[\d.]+\d/.exec(output(tool, ["--version"]))}`);
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}, ${versions.join(", ")}`);
for (const name of chosen) await parts[name]();
