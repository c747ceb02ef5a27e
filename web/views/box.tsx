// The box of two systems: each class of the first is a band across, and each class of the second a band down.
import type { JSX } from "preact";
import type { Block, Prose } from "../engine/answers.js";
import { Scroller } from "../ui/controls.js";
import { Text } from "../ui/prose.js";

/** With one system, or with more than two, a box is a plain table. */
export const hasBands = ({ kind, headings }: Block): boolean => kind === "box" && headings[0]?.length === 0;

/** Each term is a choice. Any other cell is empty, or has only dots. */
const hasTerms = (cell: Prose): boolean => cell.some((piece) => typeof piece === "object" && "pieces" in piece);

/** A band runs from its first term to its last, or on into the dots if its line ends in some. */
function Band({ kind, cells, at }: { kind: string; cells: Prose[]; at: number }): JSX.Element | null {
  const isFilled = cells.map(hasTerms);
  const runsOn = cells.at(-1)?.length !== 0 && !isFilled.at(-1);
  const [first, last] = [isFilled.indexOf(true), runsOn ? cells.length - 1 : isFilled.lastIndexOf(true)];
  if (first < 0 || at < first || at > last) return null;
  return <span class={`band ${kind} ${at === first ? "starts" : ""} ${at === last && !runsOn ? "ends" : ""}`} />;
}

/** The headings are only for screen readers. A last row or column without terms stands for all that is left out. */
export function BandedBox({ headings, rows }: Block): JSX.Element {
  const across = rows.map((row) => row.slice(1));
  const down = headings.slice(1).map((_, column) => across.map((cells) => cells[column] ?? []));
  const heading = (text: Prose, scope: "col" | "row"): JSX.Element => (
    <th scope={scope}>
      <span class="unseen">
        <Text of={text} />
      </span>
    </th>
  );
  return (
    <Scroller label="The box">
      <table class="bands" data-view="box">
        <thead>
          <tr>
            <td />
            {headings.slice(1).map((text) => heading(text, "col"))}
          </tr>
        </thead>
        <tbody>
          {across.map((cells, row) => (
            <tr>
              {heading(rows[row]?.[0] ?? [], "row")}
              {cells.map((cell, column) => (
                <td>
                  <Band kind="across of-0" cells={cells} at={column} />
                  <Band kind="down of-1" cells={down[column] ?? []} at={row} />
                  <span class="terms">
                    <Text of={cell} />
                  </span>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
