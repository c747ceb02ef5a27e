// Fills a folder with first inputs for the fuzzer, in each format and some encodings.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cases, gtes } from "../support/project.mjs";

const texts = [...cases("typed"), ...cases("pasted"), ...cases("paper")].map(({ problem }) => problem);
const exported = texts.flatMap((text) =>
  ["ari", "cops", "smt2"].map((format) => gtes(["export", "-", "--to", format], text).stdout),
);
const encoded = texts
  .slice(0, 3)
  .flatMap((text) => [Buffer.from(`\uFEFF${text}`, "utf16le"), Buffer.from(text, "latin1")]);
const scripts = [
  "(assert (let ((x (f a)) (a b)) (and (= x a) (not (p x)))))(check-sat)(assert (! (p b) :named n))(check-sat)",
  "(define-fun m ((x U)) U (f (f x)))(push 2)(assert (distinct a (m b) b))(check-sat-assuming ((= (m b) a)))(pop 1)",
].map(
  (commands) =>
    `(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-fun f (U) U)(declare-fun p (U) Bool)${commands}`,
);
mkdirSync(process.argv[2], { recursive: true });
[...texts, ...cases("formulas").map(({ problem }) => problem), ...exported, ...encoded, ...scripts].forEach(
  (input, index) => writeFileSync(join(process.argv[2], `seed-${index}`), input),
);
