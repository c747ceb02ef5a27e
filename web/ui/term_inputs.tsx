// The fields for a pair of terms.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { TermPair } from "../../wasm/api/types.js";
import { Palette, verbatimInput } from "./controls.js";

export function TermInputs({ pair, onChange }: { pair: TermPair; onChange: (pair: TermPair) => void }): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const lastFocused = useRef<HTMLInputElement>();
  const insert = (sign: string): void => {
    const input = lastFocused.current ?? container.current?.querySelector("input");
    input?.setRangeText(sign, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
    input?.focus();
    if (input) onChange({ ...pair, [input.name]: input.value });
  };
  const field = (side: keyof TermPair, label: string): JSX.Element => (
    <label>
      {label}
      <input
        name={side}
        value={pair[side]}
        {...verbatimInput}
        onFocus={(event) => (lastFocused.current = event.currentTarget)}
        onInput={(event) => onChange({ ...pair, [side]: event.currentTarget.value })}
      />
    </label>
  );
  return (
    <div class="term-inputs" ref={container}>
      {field("left", "First term")}
      {field("right", "Second term")}
      <Palette signs="£♭" onInsert={insert} />
    </div>
  );
}
