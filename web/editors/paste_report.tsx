// What the paste assistant left out of the text in the editors, with the way back to the text as it came.
import type { JSX } from "preact";
import type { Workbench } from "../state/workbench.js";
import { Message } from "../ui/prose.js";

export function PasteReport({ bench }: { bench: Workbench }): JSX.Element | null {
  const cleaning = bench.work?.cleaning;
  if (!cleaning || bench.options.exercise) return null;
  return (
    <ul class="diagnostics notes" aria-label="How the text was read">
      <li>
        The editors above show how your text was read.{" "}
        <button type="button" class="mend" onClick={() => bench.undoCleaning()}>
          Show it as it came
        </button>
      </li>
      {cleaning.skipped.map((message) => (
        <li>
          <Message text={message} />
        </li>
      ))}
    </ul>
  );
}
