// What Coq needs to check the exported proofs.
import assert from "node:assert/strict";
import { checkTogether, coqc, doubling, proofOf, withClaim } from "../support/coq.mjs";
import { cases, families, gtes, workload } from "../support/project.mjs";
import { figure, printTable } from "./measure.mjs";

function checked({ problem, verdict }) {
  const exported = gtes(["export", "-", "--to", "coq"], problem);
  if (exported.stderr.includes("limit for a Coq proof")) return [verdict, "refused", "", ""];
  const { status, stderr } = coqc(withClaim(exported.stdout, verdict), "Proof", ["time", "-f", "%U %S %M"]);
  assert.equal(status, 0, stderr);
  const [user, system, kilobytes] = stderr.trimEnd().split("\n").at(-1).split(" ").map(Number);
  return [verdict, figure(Buffer.byteLength(exported.stdout) / 1000), figure(user + system), figure(kilobytes / 1000)];
}

function printChecks(title, problems) {
  const byName = new Map(problems.map((each) => [each.name, each]));
  const headings = ["problem", "verdict", "file (kB)", "CPU time (s)", "peak MB"];
  return printTable(title, headings, (name) => checked(byName.get(name)), [...byName.keys()]);
}

export function coq() {
  const sized = families.map((family) => {
    const { text, verdict } = workload(family, 1000);
    return { name: `${family}-1000`, problem: text, verdict };
  });
  const examples = cases("paper").filter(({ name }) => name.startsWith("example"));
  return printChecks("Coq proofs", [...examples, ...sized, doubling]);
}

export async function coqCases() {
  console.log("\n## Coq proofs of the cases\n");
  for (const name of ["two", "many"]) {
    const files = cases(name).map(({ problem, verdict }) => withClaim(proofOf(problem), verdict));
    for (let start = 0; start < files.length; start += 100) checkTogether(files.slice(start, start + 100));
    console.log(`Coq accepts all ${files.length} proofs for ${name}.jsonl.`);
  }
  await printChecks("Coq proofs of the covers", cases("covers"));
}
