// Seeded random scripts over all of QF_UF, with push and pop.

export const declarations = `(declare-sort U 0) (declare-sort V 0)
(declare-const a U) (declare-const b U) (declare-const c U) (declare-const d U) (declare-const v V) (declare-const w V)
(declare-const r Bool) (declare-const s Bool) (declare-fun f (U) U) (declare-fun h (U U) U) (declare-fun g (Bool U) V)
(declare-fun k (Bool) U) (declare-fun p (U) Bool) (declare-fun q (U Bool) Bool)
(define-fun m ((x U) (y Bool)) U (ite y (f x) x))\n`;

/** The commands of one script, which leave no level pushed. */
export function randomCommands(seed) {
  let state = Math.imul(seed, 2654435761);
  const below = (count) => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 8) % count;
  };
  const pick = (list) => list[below(list.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make).join(" ");
  const constants = ["a", "b", "c", "d"].slice(0, 2 + below(3));
  const tower = (height) => "(f ".repeat(height) + pick(constants) + ")".repeat(height);

  function term(depth) {
    const kind = depth > 0 ? below(16) : 0;
    if (kind < 8) return pick(constants);
    if (kind < 12) return `(f ${term(depth - 1)})`;
    if (kind === 12) return `(h ${term(depth - 1)} ${term(depth - 1)})`;
    if (kind === 13) return `(ite ${formula(depth - 1)} ${term(depth - 1)} ${term(depth - 1)})`;
    return kind === 14 ? `(k ${formula(depth - 1)})` : `(m ${term(depth - 1)} ${formula(depth - 1)})`;
  }
  function atom(depth) {
    const kind = below(24);
    if (kind < 12) return `(= ${some(2, kind === 0 ? 3 : 2, () => term(depth))})`;
    if (kind < 15) return `(distinct ${some(2, 3, () => term(depth))})`;
    if (kind < 19) return `(p ${term(depth)})`;
    if (kind < 21 || depth === 0) return pick(["r", "s", "r", "s", "true", "false"]);
    if (kind === 21) return `(q ${term(depth - 1)} ${formula(depth - 1)})`;
    return `(= ${pick(["v", "w", "(g r a)"])} (g ${formula(depth - 1)} ${term(depth - 1)}))`;
  }
  function formula(depth) {
    const kind = depth > 0 ? below(16) : 0;
    const parts = (least, most) => some(least, most, () => formula(depth - 1));
    if (kind < 4) return atom(Math.min(depth, 2));
    if (kind < 7) return `(not ${parts(1, 1)})`;
    if (kind < 13) return `(${pick(["and", "or"])} ${parts(2, 3)})`;
    if (kind === 13) return `(${pick(["=>", "xor", "=", "distinct"])} ${parts(2, 3)})`;
    return kind === 14 ? `(ite ${parts(3, 3)})` : `(let ((r ${parts(1, 1)}) (a ${term(1)})) ${parts(1, 1)})`;
  }
  // These three reach what the search does before it starts, and its long `distinct`.
  function diamond() {
    const [from, to] = [term(1), term(1)];
    const branch = (middle) => `(and (= ${from} ${middle}) (= ${middle} ${below(6) > 0 ? to : term(1)}))`;
    return `(or ${some(2, 3, () => branch(term(1)))})`;
  }
  function finiteModel() {
    const values = ["a", "b", "c"];
    const shape = () => pick(["x", "y", "d", "(f x)", "(f y)", "(f d)", "(f (f x))", "(h x y)", "(h y x)", "(h x x)"]);
    const literal = () => pick([`(= ${shape()} ${shape()})`, `(not (= ${shape()} ${shape()}))`]);
    const law = `(and ${some(1, 2, () => `(or ${some(2, 2, literal)})`)})`;
    const pairs = values.flatMap((x) => values.map((y) => [x, y]));
    const cells = ["d", ...values.map((x) => `(f ${x})`), ...pairs.map(([x, y]) => `(h ${x} ${y})`)];
    const ranges = cells.map((cell) => `(or ${values.map((value) => `(= ${cell} ${value})`).join(" ")})`);
    const laws = pairs.map(([x, y]) => `(let ((x ${x}) (y ${y})) ${law})`).filter(() => below(60) > 0);
    return `(and (distinct a b c) ${ranges.join(" ")} ${laws.join(" ")})`;
  }
  function longDistinct() {
    const members = Array.from({ length: 17 }, (_, height) => tower(height)).join(" ");
    return `(or ${formula(1)} ${pick([`(distinct ${members})`, `(not (distinct ${members}))`])})`;
  }

  const assertion = () => `(assert ${below(200) === 0 ? longDistinct() : below(8) === 0 ? diamond() : formula(3)})`;
  const commands = below(20) === 0 ? [`(assert ${finiteModel()})`, "(check-sat)"] : [];
  let depth = 0;
  for (let round = 2 + below(2); round > 0; round--) {
    if (below(3) > 0) commands.push("(push 1)");
    if (commands.at(-1) === "(push 1)") depth++;
    commands.push(some(2, 4, assertion), below(6) > 0 ? "(check-sat)" : `(check-sat-assuming (r (not s)))`);
    if (depth > 0 && below(3) > 0) commands.push("(pop 1)");
    if (commands.at(-1) === "(pop 1)") depth--;
  }
  return [...commands, `(pop ${depth})`].join("\n");
}

/** The scripts of these seeds as one text, each on a level of its own. */
export function randomScripts(firstSeed, count) {
  const scripts = Array.from(
    { length: count },
    (_, index) => `(push 1)\n${randomCommands(firstSeed + index)}\n(pop 1)\n`,
  );
  return `(set-logic QF_UF)\n${declarations}${scripts.join("")}`;
}
