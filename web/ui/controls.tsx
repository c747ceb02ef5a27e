// The small controls that several views share.
import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import type { Query } from "../engine/use_query.js";
import { Message } from "./prose.js";

/** For a field that holds terms or symbols, which the browser must not correct or complete. */
export const verbatimInput = { spellcheck: false, autocapitalize: "off", autocomplete: "off" } as const;

export function Select<Value extends string | number>(props: {
  label: string;
  value: Value;
  choices: readonly (readonly [Value, string])[];
  onChange: (value: Value) => void;
}): JSX.Element {
  const id = useId();
  const choose = (index: number): void => {
    const choice = props.choices[index];
    if (choice) props.onChange(choice[0]);
  };
  return (
    <span class="field">
      <label for={id}>{props.label}</label>
      <select id={id} value={props.value} onChange={(event) => choose(event.currentTarget.selectedIndex)}>
        {props.choices.map(([value, text]) => (
          <option value={value}>{text}</option>
        ))}
      </select>
    </span>
  );
}

/** Its content exists only while it is open, so that nothing is computed for a closed one. */
export function Disclosure({
  summary,
  children,
}: {
  summary: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}

export function Palette({ signs, onInsert }: { signs: string; onInsert: (sign: string) => void }): JSX.Element {
  return (
    <span class="palette buttons" role="group" aria-label="Signs">
      {[...signs].map((sign) => (
        <button
          type="button"
          class="square"
          aria-label={`Insert ${sign}`}
          title={`Insert ${sign}`}
          onClick={() => onInsert(sign)}
        >
          {sign}
        </button>
      ))}
    </span>
  );
}

/** Wide content scrolls sideways, also from the keyboard. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroller" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

/** A button that stays focusable when it has nothing to do, so that the keyboard keeps its place. */
export function StepButton(props: { label: string; sign: string; isOff: boolean; onClick: () => void }): JSX.Element {
  return (
    <button
      type="button"
      class="square"
      aria-label={props.label}
      title={props.label}
      aria-disabled={props.isOff}
      onClick={props.isOff ? undefined : props.onClick}
    >
      {props.sign}
    </button>
  );
}

/** A query's value. While a newer one is on its way, the old one fades. */
export function Result<Value>({
  of,
  children,
}: {
  of: Query<Value>;
  children: (value: Value) => ComponentChildren;
}): JSX.Element {
  const { outcome, isCurrent } = of;
  const content = (): ComponentChildren => {
    if (!outcome) return <p class="working">Working…</p>;
    if ("value" in outcome) return children(outcome.value);
    if ("failure" in outcome) return <p class="mistake">{outcome.message}</p>;
    return outcome.errors.map(({ file, column, message }) => (
      <p class="mistake">
        <strong>
          {{ left: "First term", right: "Second term" }[file] ?? `The ${file}`}, column {column}:
        </strong>{" "}
        <Message text={message} />
      </p>
    ));
  };
  return (
    <div class="result" aria-busy={!isCurrent}>
      {content()}
    </div>
  );
}
