// The Help dialog: what can be typed.
import type { JSX } from "preact";
import { savedLink } from "../state/address.js";
import { Message } from "../ui/prose.js";

const entries = [
  [
    "f(a, b) = c",
    "An equation. Write one a line, or part them with `,` or `;`. `≐`, `≈` and arrows mean the same as `=`.",
  ],
  ["f(a) = b?", "A question: do the equations prove this?"],
  ["f(a) ≠ b", "A disequation: can it hold together with the equations? You can type `!=`."],
  ["a = b ∧ c = d", "Both equations. You can type `&`."],
  ["a = b = c", "A chain of equations."],
  ["f^3(a)", "Short for `f(f(f(a)))`."],
  ["a + b * c", "`+ - * /` work between terms."],
  ['#  $  £  x  "any name"', "Constants, all of them: ground equations have no variables."],
  ["f/2", "In the signature, a symbol with two arguments that no equation uses. It can change the answer."],
  ["% a comment", "Runs to the end of its line."],
];

const connectives = [
  ["¬", "Not. You can type `not` or `!`."],
  ["∧", "And. You can type `and` or `&`. A new line or a comma means the same."],
  ["∨", "Or. You can type `or` or `||`."],
  ["→", "Implies. You can type `implies` or `->`."],
  ["↔", "If and only if. You can type `iff` or `<->`."],
  ["p(a)", "A predicate, which is true or false."],
  ["a = b ⊨ b = a", "Does the right side follow from the left? You can type `|=`."],
];

function Glossary({ of }: { of: string[][] }): JSX.Element {
  return (
    <dl class="glossary">
      {of.map(([sample = "", meaning = ""]) => (
        <>
          <dt>
            <code>{sample}</code>
          </dt>
          <dd>
            <Message text={meaning} />
          </dd>
        </>
      ))}
    </dl>
  );
}

export function HelpDialog(): JSX.Element {
  return (
    <>
      {/* A saved page has no file beside it. */}
      {!savedLink() && (
        <p>
          New here?{" "}
          <a href="manual.html" target="_blank" rel="noopener">
            Read the manual
          </a>
          , which starts with a tutorial.
        </p>
      )}
      <p>
        A system is a list of equations between terms without variables. It proves two terms equal if one can be turned
        into the other by replacing one side of an equation by its other side, again and again. All that it proves is
        its congruence. gtes decides whether using two systems together proves anything that neither proves alone.
      </p>
      <Glossary of={entries} />
      <p>
        File → New formula opens one editor for a formula. gtes tells whether it is valid, satisfiable or unsatisfiable.
        The five connectives bind from the tightest to the loosest, and brackets work as usual.
      </p>
      <Glossary of={connectives} />
      <p>
        You can also paste a whole problem into any editor, or drop a file on the page: plain text, LaTeX source, ARI,
        COPS or SMT-LIB.
      </p>
    </>
  );
}
