// `gtes check` on questions in a text, and in a solver's place.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cases, example, gtes, jsonLines, output, publicFolder, withPublicFolder } from "../support/project.mjs";

const linesOf = (text) => text.split("\n").slice(0, -1);

test("each question in a text gets a line, and changes no other answer", () => {
  for (const { name, problem, answers } of cases("pasted").filter((each) => each.answers)) {
    const { stdout, stderr } = gtes(["check", "-"], problem);
    assert.deepEqual([linesOf(stdout).map((line) => line.split(" ")[0]), stderr], [answers, ""], name);
    assert.deepEqual(
      JSON.parse(gtes(["check", "-", "--json"], problem).stdout).answers.map((each) => each.verdict),
      answers,
      name,
    );
  }
  assert.match(gtes(["check", "-"], "a = b, f(a) != f(b)").stdout, /^YES .*unsatisfiable/);
  assert.match(gtes(["check", "-"], "a = b").stderr, /asks no question/);

  const problem = example("example-3.8-without-f");
  const asking = gtes(["decide", "-"], `${problem}f(#,£) = f($,♭)?`);
  assert.equal(asking.stdout, gtes(["decide", "-"], problem).stdout);
  assert.match(asking.stderr, /change no other answer/);
});

test("the exported script gets the answers that it expects", () => {
  const script = gtes(["export", "-", "--to", "smt2"], example("example-3.8")).stdout;
  assert.equal(gtes(["check", "-"], script).stdout, "unsat\nsat\nsat\n");
});

test("public scripts are answered or refused as listed", withPublicFolder, () => {
  const listed = ["solvers", "formulas"].flatMap((name) => jsonLines(join(publicFolder, `${name}.jsonl`)));
  for (const { file, answers, cause } of listed) {
    const { status, stdout, stderr } = gtes(["check", "-"], readFileSync(join(publicFolder, file)));
    assert.deepEqual([status, linesOf(stdout)], answers ? [0, answers] : [2, []], file);
    if (!answers) assert.ok(stderr.split("\n")[0].includes(`\`${cause}\``), `${file}: ${stderr}`);
    for (const note of answers ? (stderr.match(/note: .*/g) ?? []) : []) assert.match(note, /smt` answers|no effect/);
  }
});

test("a command that check does not answer gets a note", () => {
  const script = '(set-option :produce-models true)(set-option :picky 1)(check-sat)(get-model)(get-model)(echo "a")';
  const { status, stdout, stderr } = gtes(["check", "-"], script);
  assert.deepEqual([status, stdout], [0, "sat\n"]);
  assert.deepEqual(stderr.match(/note: .*/g), [
    "note: The option `:picky` has no effect here.",
    "note: Only the checks are answered here. `gtes smt` answers `get-model` too.",
    "note: Only the checks are answered here. `gtes smt` answers `echo` too.",
  ]);
});

test("a spent budget gives unknown, and the exit status of MAYBE", () => {
  const script = "(declare-const p Bool)(declare-const q Bool)(check-sat)(assert (xor p q))(check-sat)";
  for (const command of ["check", "smt"]) {
    const { status, stdout } = gtes([command, "-", "--budget", "20"], script);
    assert.deepEqual([status, stdout], [1, "sat\nunknown\n"], command);
  }
  const { status, stdout } = gtes(["check", "-", "--budget", "20", "--json"], script);
  assert.deepEqual([status, JSON.parse(stdout).answers], [1, [{ verdict: "sat" }, { verdict: "unknown" }]]);
});

function randomScript(seed) {
  let state = seed * 2654435761;
  const below = (count) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (list) => list[below(list.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make).join(" ");
  const scopes = [{ constants: ["a", "b", "c"], binary: ["h"], formulas: [] }];
  const scope = () => scopes.at(-1);

  // A `let` may hide a constant or an outer name.
  function withLet(depth, names, body) {
    const bound = [...new Set([pick(["x", "y", "a"]), pick(["x", "y", "b"])])];
    const bindings = bound.map((name) => `(${name} ${term(depth - 1, names)})`).join(" ");
    return `(let (${bindings}) ${body(depth - 1, [...names, ...bound])})`;
  }
  function term(depth, names) {
    const kind = depth > 0 ? below(8) : 0;
    if (kind < 4) return pick([...scope().constants, ...names]);
    if (kind < 6) return `(f ${term(depth - 1, names)})`;
    return kind < 7
      ? `(${pick(scope().binary)} ${some(2, 2, () => term(depth - 1, names))})`
      : withLet(depth, names, term);
  }
  function formula(depth, names) {
    const terms = (least, most) => some(least, most, () => term(2, names));
    const kind = below(depth > 0 ? 14 : 10);
    if (kind < 4) return `(= ${terms(2, kind === 0 ? 3 : 2)})`;
    if (kind === 4) return `(distinct ${terms(2, 3)})`;
    if (kind < 7) return `(not (${pick(["=", "=", "distinct"])} ${terms(2, 2)}))`;
    if (kind < 10)
      return pick([
        `(p ${terms(1, 1)})`,
        `(not (p ${terms(1, 1)}))`,
        `(not (not (q ${terms(2, 2)})))`,
        `(not (q ${terms(2, 2)}))`,
      ]);
    if (kind === 10) return `(and ${some(2, 3, () => formula(depth - 1, names))})`;
    if (kind === 11 && scope().formulas.length > 0) return `(${pick(scope().formulas)} ${terms(1, 1)})`;
    return withLet(depth, names, formula);
  }
  function command(_, index) {
    const kind = below(16);
    if (kind < 5) return `(assert ${formula(2, [])})`;
    if (kind < 8) return `(check-sat)`;
    if (kind === 8) return `(push 1) (assert ${formula(1, [])}) (check-sat) (pop 1)`;
    if (kind < 11 || (kind < 13 && scopes.length === 1)) {
      const levels = 1 + below(2);
      for (let level = 0; level < levels; level++) scopes.push(structuredClone(scope()));
      return `(push ${levels})`;
    }
    if (kind < 13) return `(pop ${scopes.splice(1 + below(scopes.length - 1)).length})`;
    const [list, text] = pick([
      ["constants", `(declare-const n${index} U)`],
      ["binary", `(define-fun n${index} ((x U) (a U)) U ${term(3, ["x", "x"])})`],
      ["formulas", `(define-fun n${index} ((y U)) Bool ${formula(1, ["y", "y"])})`],
    ]);
    scope()[list].push(`n${index}`);
    return text;
  }
  return `(set-logic QF_UF) (declare-sort U 0) ${scope()
    .constants.map((name) => `(declare-const ${name} U)`)
    .join(" ")}
    (declare-fun f (U) U) (declare-fun h (U U) U) (declare-fun p (U) Bool) (declare-fun q (U U) Bool)
    ${some(40, 90, command)}\n`;
}

test("seeded random conjunctions get the answers of z3", () => {
  const count = Number(process.env.GTES_SCRIPTS ?? 300);
  const script = Array.from({ length: count }, (_, seed) => randomScript(seed + 1)).join("(reset)\n");
  const expected = linesOf(output("z3", ["-in"], { input: script }));
  for (const answer of ["sat", "unsat"])
    assert.ok(expected.filter((each) => each === answer).length > expected.length / 5, answer);
  const { stdout, stderr } = gtes(["check", "-"], script);
  assert.equal(stderr, "");
  assert.deepEqual(linesOf(stdout), expected);
});

test("--show steps prints each merge with its classes, and then the answer with its model", () => {
  const { stdout } = gtes(["check", "-", "--show", "steps"], "a = b, f(a) != c, f(b) != c");
  const text = stdout.replace(/\s+/g, " ");
  assert.match(text, /^NO .* by equation 1 of E\. Classes: \{a, b\} \{c\} \{f\(a\)\} \{f\(b\)\} /);
  assert.match(
    text,
    /by congruence, since a and b are now in one class\. .* is satisfiable\. .*f\(\[a\]\) = \[f\(a\)\]/,
  );
  assert.equal(text.split("A model of").length, 2);
});

test("the steps and their picture spell a run in one way, and a cut model names the option that helps", () => {
  const text = "f^5(a) = a, f(a) != a";
  for (const options of [
    ["check", "-", "--show", "steps"],
    ["export", "-", "--to", "tikz"],
  ])
    assert.doesNotMatch(gtes(options, text).stdout, /f\(f\(|f\}\(\\\w+\{f\}\(/);
  const { stdout } = gtes(["check", "-", "--show", "steps", "--limit", "3", "--offset", "2"], text);
  assert.match(stdout, /Shown: 1 to 3 of 6 values\. Use --limit for more\./);
});
