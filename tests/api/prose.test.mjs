// Formulas and mistakes in a lecturer's prose.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gtes } from "../support/project.mjs";
import { engine, setOf, sheetOf } from "../support/sheets.mjs";

test("a dollar sign opens a formula, unless it belongs to a price", () => {
  const formulasIn = (prose) => sheetOf(setOf(prose)).latex.match(/\$[2x]?x\$|\\\[x/g)?.length ?? 0;
  for (const prose of [
    "$x$",
    "$ x $",
    "$2x$",
    "\\(x\\)",
    "\\[ x \\]",
    "$$x$$",
    "$5 for $x$",
    "1. ```\n   $x$\n   ```\n$x$",
  ])
    assert.equal(formulasIn(prose), 1, prose);
  for (const prose of ["$5 or $6", "$5-$6", "5 $ or 6 $", "\\$x\\$", "\\[x\\]"])
    assert.doesNotMatch(sheetOf(setOf(prose)).latex.replace(/\$(\\\$\{\}|[[\]])\$/g, ""), /\$|\\\[/, prose);
});

test("a mistake in the prose gets its line", () => {
  for (const [prose, cause] of [
    ["$\\input{secret}$", "does not know `\\input`"],
    ["$^^5cinput x$", "lacks an argument"],
    ["$\\text{\\input x}$", "plain words"],
    ["$\\begin{document}x\\end{document}$", "only the environments"],
    ["$\\frac{a}$", "`\\frac` lacks an argument"],
    ["$a^b^c$", "twice"],
    ["${a$", "lacks `}`"],
    ["$a}$", "closes nothing"],
    ["$\\left( a$", "lacks `\\right`"],
    ["$$a \\\\ b$$", "aligned"],
    ["$5% of x$", "bare `%`"],
    [`${"> ".repeat(30_000)}a`, "nests too many"],
    ["*a ".repeat(20_000), "too many stars"],
    ["```union\nE: a = b\n```", "A block starts with"],
  ]) {
    const set = setOf(`$a$ and\n<!-- b\nc -->\n\n\`\`\`\nd\n\`\`\`\n${prose}`);
    const { status, stderr } = gtes(["sheet", "-"], set);
    assert.ok(
      status === 2 && stderr.startsWith("-:12:") && stderr.includes(cause),
      `${prose}: ${stderr.slice(0, 200)}`,
    );
    assert.throws(
      () => engine.sheet(set),
      ({ errors }) => errors[0].line === 12,
    );
  }
  for (const [prose, cause] of [
    ["$a = b is open", "opens no formula"],
    ["[a](javascript:alert(1))", "shown as text"],
    ["&frobnicate;", "Type the character"],
  ])
    assert.match(sheetOf(setOf(`a\nb\n${prose}`)).notes, new RegExp(`^-:7:1: note: .*${cause}`));
});
