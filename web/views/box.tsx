// The box of two systems: each class of the first is a band across, and each class of the second a band down.
import type { JSX } from "preact";
import type { Block, Prose } from "../engine/answers.js";
import { Scroller } from "../ui/controls.js";
import { Text } from "../ui/prose.js";

/** With one system, or with more than two, a box is a plain table. */
export const hasBands = ({ kind, headings }: Block): boolean => kind === "box" && headings[0]?.length === 0;

/** A band runs from its first term to its last. If it is the box's only one, it also runs on into the dots. */
function Band({
  kind,
  cells,
  at,
  runsOn,
}: {
  kind: string;
  cells: Prose[];
  at: number;
  runsOn: boolean;
}): JSX.Element | null {
  const isFilled = cells.map((cell) => cell.length > 0);
  const [first, last] = [isFilled.indexOf(true), runsOn ? cells.length - 1 : isFilled.lastIndexOf(true)];
  if (first < 0 || at < first || at > last) return null;
  return <span class={`band ${kind} ${at === first ? "starts" : ""} ${at === last && !runsOn ? "ends" : ""}`} />;
}

/** The headings are only for screen readers. A last row or column without terms stands for all that is left out. */
export function BandedBox({ headings, rows }: Block): JSX.Element {
  const across = rows.map((row) => row.slice(1));
  const down = headings.slice(1).map((_, column) => across.map((cells) => cells[column] ?? []));
  const isDots = (cells: Prose[] = []): boolean => cells.every((cell) => cell.length === 0);
  const runsOn = (lines: Prose[][], crossing: Prose[][]): boolean => lines.length === 1 && isDots(crossing.at(-1));
  const dots = (row: number, column: number): string =>
    row === 0 && isDots(down[column]) ? "…" : column === 0 && isDots(across[row]) ? "⋮" : "";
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
                  <Band kind="across of-0" cells={cells} at={column} runsOn={runsOn(across, down)} />
                  <Band kind="down of-1" cells={down[column] ?? []} at={row} runsOn={runsOn(down, across)} />
                  <span class="terms">
                    <Text of={cell} />
                    {dots(row, column)}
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
