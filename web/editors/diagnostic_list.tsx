import type { JSX } from "preact";
import { placeName, type Place, type Remark } from "../state/parts.js";
import { Message } from "../ui/prose.js";

export function Remarks(props: {
  remarks: Remark[];
  areNotes: boolean;
  onGoTo: (place: Place) => void;
}): JSX.Element | null {
  if (props.remarks.length === 0) return null;
  return (
    <ul class={`remarks ${props.areNotes ? "notes" : "mistakes"}`} aria-label={props.areNotes ? "Notes" : "Mistakes"}>
      {props.remarks.map((remark) => (
        <li>
          <button type="button" class="quiet" onClick={() => props.onGoTo(remark)}>
            {placeName(remark)}
          </button>{" "}
          <Message text={remark.message} />
        </li>
      ))}
    </ul>
  );
}
