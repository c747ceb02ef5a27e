// Exported proofs, checked by Coq.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  checker,
  checkTogether,
  claimOf,
  coqc,
  doubling,
  noAxioms,
  proofOf,
  statement,
  withClaim,
} from "../support/coq.mjs";
import { cases, example, gtes, quoted, root } from "../support/project.mjs";

const claimed = ({ problem, verdict }, ...flags) => withClaim(proofOf(problem, ...flags), verdict);
const cover = (name) => cases("covers").find((each) => each.name === name);
const triangle = "E: a = b\nF: b = c\nG: a = c";
const owned = example("example-3.1");
const refuted = "E: a = b\nF: g(a) = c";

function reasonOf(proof) {
  const kind = /reason := Checker\.(\w+)/.exec(proof)[1];
  if (kind !== "Covered") return kind;
  const isUnary = !/%string, [2-9]\)/.test(proof);
  return `${/Listing \[\d+;/.test(proof) ? "cover" : "owners"}, ${isUnary ? "unary" : "total"}`;
}

test("coqc accepts a whole file for each verdict, without an axiom or a warning", () => {
  for (const [problem, verdict] of Object.entries({ [triangle]: "YES", [refuted]: "NO" })) {
    const proof = proofOf(problem);
    assert.ok(proof.startsWith(statement) && proof.endsWith("\nQed.\n"));
    const { status, stdout, stderr } = coqc(`${withClaim(proof, verdict)}Print Assumptions verdict.\n`);
    assert.deepEqual([status, stdout, stderr], [0, noAxioms, ""]);
  }
});

test("each example has a proof", () => {
  const folder = join(root, "web/examples");
  const examples = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".gtes"))
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .map((problem) => ({ problem, verdict: gtes(["decide", "-"], problem).stdout.split("\n", 1)[0] }))
    .filter(({ verdict }) => verdict !== "");
  assert.ok(examples.length > 10);
  checkTogether([...cases("paper"), ...examples].map((each) => claimed(each)));
});

test("a sample of the cases has proofs, with each main case, verdict, method and kind of reason", () => {
  const groups = new Map();
  for (const each of [...cases("two"), ...cases("many")]) {
    const kind = `${each.mainCase} ${each.verdict} ${each.total.at(-1)}`;
    groups.set(kind, [...(groups.get(kind) ?? []), each]);
  }
  const methods = ["linear", "search", "automata", "pairs", "cover"];
  const sample = [...groups.values()].flatMap((group) =>
    methods.map((method, index) => [group[(index * 7919) % group.length], "--method", method]),
  );
  assert.equal(new Set(sample.map(([{ mainCase, verdict }]) => `${mainCase} ${verdict}`)).size, 10);
  const covers = ["automata-2x10-apart-1", "automata-3x10-meet-1", "plane-2-3x4-1"].map((name) => [cover(name)]);
  const files = [...sample, ...covers].map((words) => claimed(...words));
  const reasons = ["Implies", "Witness", "cover, total", "cover, unary", "owners, total", "owners, unary"];
  assert.deepEqual([...new Set(files.map(reasonOf))].sort(), reasons);
  checkTogether(files);
});

test("the edges have proofs", () => {
  const constants = Array.from({ length: 210 }, (_, index) => `c${index}`);
  const edges = [
    ["signature: f/2, g/1\nE:\nF:", "YES"],
    ["signature: a/0, f/2\nE:\nF:\nG:", "YES"],
    ["E: a = a\nF:", "YES"],
    ["E: a = b\nF:\nG: c = d", "YES"],
    ["signature: e/0, g/1\nE: a = b\nF: c = d", "YES"],
    ["signature: f/2\nE: a = b\nF: c = d", "NO"],
    ["signature: f/300\nE: a = b\nF: c = d", "NO"],
    [`signature: g/1\n${triangle}\nH: d = e`, "YES"],
    [`signature: f/3\n${triangle}`, "NO"],
    [`${triangle}\nf(f(a)) = z?`, "YES"],
    [`${triangle}\nf(a,a) = z?`, "YES"],
    ["E: f^120(a) = a\nF: f^60(a) = a", "YES"],
    [`E: ${constants.join(" = ")}\nF: a = b`, "YES"],
  ].map(([problem, verdict]) => claimed({ problem, verdict }));
  checkTogether([...edges, claimed({ problem: triangle, verdict: "YES" }, "--method", "pairs")]);
});

test("the file states the problem as it was written, and each name stays text", () => {
  const names = [...cases("names"), '". Axiom no : False. (*', "*)", "(*", '""', "Checker.check"];
  const bytesOf = (name) => `[${[...Buffer.from(name)].join("; ")}]`;
  const problem = `E: ${names.map(quoted).join(" = ")}\nF: g(${quoted(names[0])}) = ${quoted(names[1])}`;
  const signature = JSON.parse(gtes(["decide", "-", "--json"], problem).stdout).signature;
  assert.ok(names.every((name) => signature.some((symbol) => symbol.name === name)));
  const spelt = `Goal map (fun '(f, n) => (map Ascii.nat_of_ascii (list_ascii_of_string f), n)) signature =
    [${signature.map(({ name, arity }) => `(${bytesOf(name)}, ${arity})`).join("; ")}]. reflexivity. Qed.\n`;
  const written = `Goal let a := App "a" [] in let b := App "b" [] in
    systems = [[(App "h" [b; a], a); (a, a)]; []; [(Nat.iter 120 (fun t => App "f" [t]) a, b)]]. reflexivity. Qed.\n`;
  checkTogether([
    claimed({ problem, verdict: "NO" }) + spelt,
    claimed({ problem: "E: h(b,a) = a, a = a\nF:\nG: f^120(a) = b", verdict: "NO" }) + written,
  ]);
});

test("a proof of 2²⁰⁰ steps stays small", () => {
  const file = claimed(doubling);
  assert.ok(file.length - checker.length < 100_000);
  checkTogether([file]);
});

function changed(problem, from, to) {
  const proof = proofOf(problem);
  const [before, after] = proof.split(checker).map((part) => part.replace(from, to));
  assert.notEqual(before + checker + after, proof, String(from));
  return before + checker + after;
}

test("Coq rejects tampered data, and data for another problem", () => {
  const tampered = [
    changed(refuted, /Witness (\d+) \d+/, "Witness $1 $1"),
    changed(refuted, /Witness \d+ \d+/, "Witness 1 2"),
    changed(refuted, /Witness \d+ \d+/, "Witness 1 4"),
    changed(refuted, /Witness \d+ \d+/, "Implies 0"),
    changed(refuted, /Witness \d+ \d+/, "Covered []"),
    changed(refuted, /(union_merges.*:= \[)/, "$1(1, 4); "),
    changed(refuted, /(merges.*:= \[\s*)\[.*\]/, "$1[]"),
    changed(refuted, '("g"%string, 1)', '("g"%string, 2)'),
    changed(refuted, '(App "a" [], App "b" [])', '(App "a" [], App "a" [])'),
    changed("E: a = b\nF: f(a) = f(b)", "Implies 0", "Implies 1"),
    changed(owned, /(Listing \[0\] \[)\s*\[.*\];/, "$1"),
    changed(owned, "Listing [0]", "Listing [1]"),
    changed(owned, /(signature : .*:= \[)/, '$1("h"%string, 2);'),
    changed(example("example-3.6-completed"), /(signature : .*:= \[)/, '$1("z"%string, 0);'),
    changed(triangle, /(Listing \[0; 1; 2\] \[)\s*\[.*\];/, "$1"),
    changed(triangle, /\[1; [\d; ]*\]\]\]\./, "[1; 0; 0; 0]]]."),
    changed(triangle, /;\s*\[1; [\d; ]*\]\]\]\./, "]]."),
  ];
  // The checker says false, so it is not some slip in the text that Coq objects to.
  const refusal = `Goal Checker.check signature systems Certificate.nodes Certificate.merges Certificate.union_merges
    Certificate.reason = false. vm_compute. reflexivity. Qed. Definition claimed := tt.\n`;
  checkTogether(tampered.map((file) => file.slice(0, file.indexOf("Theorem verdict")) + refusal));
  assert.match(coqc(tampered[1]).stderr, /true = true/);
});

test("Coq rejects a verdict that is turned round", () => {
  for (const [problem, from, to] of [
    [triangle, "YES", "NO"],
    [refuted, "NO", "YES"],
  ]) {
    const { status, stderr } = coqc(changed(problem, `verdict : ${claimOf(from)}`, `verdict : ${claimOf(to)}`));
    assert.equal(status, 1);
    assert.match(stderr, /Unable to unify/);
  }
});

test("what has no proof is refused with its cause", () => {
  for (const [problem, cause, ...flags] of [
    [cover("automata-2x30-apart-1").problem, /The verdict is MAYBE/, "--budget", "10"],
    ["E: a = b", /two systems/],
    ["E: f(a = b\nF:", /^-:1:|^<stdin>:1:/],
    ["E: f^20000(a) = a\nF:", /limit for a Coq proof, which is 20,000 symbols/],
    ["signature: f/20000\nE: a = b\nF:", /20,000 symbols/],
    [Array.from({ length: 31 }, (_, index) => `E${index}: f(a) = a\n`).join("") + "F: f^9000(a) = b", /2 MB/],
    [`E: ${"a".repeat(1001)} = b\nF:`, /1,000 bytes/],
    [cover("automata-2x300-apart-1").problem, /The cover behind this YES is past the limit for a Coq proof/],
  ]) {
    const { status, stdout, stderr } = gtes(["export", "-", "--to", "coq", ...flags], problem);
    assert.deepEqual([status === 0, stdout], [false, ""]);
    assert.match(stderr, cause);
  }
});
