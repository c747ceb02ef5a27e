// The questions beyond the union of two systems.
import { cases, output, program, quoted, run, temporaryFile } from "../support/project.mjs";
import { decideNatively, expectVerdict, figure, medianSeconds, printTable, problemOf } from "./measure.mjs";

export function covers() {
  const problems = new Map(cases("covers").map((each) => [each.name, each]));
  const rowOf = (name) => {
    const { problem, verdict } = problems.get(name);
    const file = { path: temporaryFile(`${name}.gtes`, problem), verdict };
    const { memory } = decideNatively(file);
    const time = medianSeconds(3, () => decideNatively(file));
    return [verdict, figure(time), figure(memory / 1e6)];
  };
  return printTable("Three or more systems", ["case", "verdict", "time (s)", "peak MB"], rowOf, [...problems.keys()]);
}

/** Each order gets the default precedence upside down, as far as JSON lists it, and KBO gets uneven weights. */
export function orders() {
  const rowOf = (family) => {
    const complete = (...flags) => output(program, ["complete", problemOf(family, 1e6).path, ...flags]);
    const symbols = JSON.parse(complete("--json", "--order", "lpo", "--limit", "0")).order.precedence;
    const names = symbols.map(({ name }) => quoted(name));
    const precedence = ["--precedence", names.join(" < ")];
    const weights = ["--weights", names.map((name, index) => `${name}=${1 + (index % 3)}`).join(",")];
    const [plain, ...ordered] = [
      [],
      ["--order", "lpo", ...precedence],
      ["--order", "kbo", ...precedence, ...weights],
    ].map((flags) => medianSeconds(3, () => complete(...flags)));
    return [figure(plain), ...ordered.flatMap((time) => [figure(time), figure(time / plain)])];
  };
  return printTable("complete, at 10⁶ symbols", ["family", "plain (s)", "LPO (s)", "ratio", "KBO (s)", "ratio"], rowOf);
}

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** Each gives the equations of E and F, with about `size` symbols, and whether the intersection is finitely generated. */
export const intersectionFamilies = {
  // The intersection is one cycle, whose length is the product.
  cycles: (size) => [[`f^${size / 2}(a) = a`], [`f^${size / 2 + 1}(a) = a`], "YES"],
  // Addition modulo two neighbouring numbers.
  sums(size) {
    const order = Math.floor(Math.sqrt(size / 8));
    const table = (modulus) =>
      upTo(modulus).flatMap((left) =>
        upTo(modulus).map((right) => `h(c${left},c${right}) = c${(left + right) % modulus}`),
      );
    return [[...table(order), `c${order} = c0`], table(order + 1), "YES"];
  },
  // Both systems equate g(kⁿ(a)) with g(kⁿ(f(a))), for each n. Long cycles give the search its work.
  rings(size) {
    const length = size / 2;
    return [
      [`f^${length}(a) = a`, "k(a) = a", "g(a) = g(f(a))", "k(f(a)) = f(a)"],
      [`f^${length}(b) = b`, "f(a) = a"],
      "NO",
    ];
  },
};

export function intersections() {
  const cellsAt = (family, size) => {
    const [first, second, verdict] = intersectionFamilies[family](size);
    const path = temporaryFile(`${family}-${size}.gtes`, ["E:", ...first, "F:", ...second, ""].join("\n"));
    let answer;
    const once = () => (answer = JSON.parse(run(program, ["intersect", path, "--json"]).stdout));
    const time = medianSeconds(3, once);
    expectVerdict(answer.verdict, { verdict, path });
    return [figure(time), verdict === "NO" ? "endless" : (answer.equationCount ?? "past the budget")];
  };
  return printTable(
    "The intersection",
    ["family", "10³ symbols (s)", "equations", "10⁴ symbols (s)", "equations"],
    (family) => [1e3, 1e4].flatMap((size) => cellsAt(family, size)),
    Object.keys(intersectionFamilies),
  );
}
