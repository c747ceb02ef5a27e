// The rewrite systems in full, under a row of fields that choose the order of completion.
import type { JSX } from "preact";
import { useId, useRef } from "preact/hooks";
import type { LinkOptions } from "../../wasm/api/link.js";
import type { OrderOptions } from "../../wasm/api/types.js";
import type { Explanation } from "../engine/answers.js";
import { useQuery } from "../engine/use_query.js";
import { Result, Select, verbatimInput } from "../ui/controls.js";
import { Message } from "../ui/prose.js";
import { Sections, useChoices } from "./explanation.js";

const orders = [
  ["", "By size"],
  ["lpo", "LPO"],
  ["kbo", "KBO"],
] as const;

/** What the engine is to get of a link's options. */
export function orderIn({ order, precedence, weights }: LinkOptions): OrderOptions | undefined {
  return order ? { order: order as OrderOptions["order"], precedence, weights } : undefined;
}

interface Props {
  options: LinkOptions;
  onOptions: (options: LinkOptions) => void;
}

export function OrderedSystems({ options, onOptions }: Props): JSX.Element {
  const id = useId();
  const order = options.order?.toLowerCase() ?? "";
  const chooser = useChoices(JSON.stringify(orderIn(options)));
  const query = useQuery("explain", { question: "rules", ...orderIn(options), ...chooser.choices });
  const error = query.outcome && "errors" in query.outcome ? query.outcome.errors[0] : undefined;
  // Most keystrokes leave a mistake, so the last systems stay in sight.
  const last = useRef<Explanation>();
  last.current = query.value ?? last.current;

  // A field that the order does not use is shown only while it holds a text, and then says so.
  const field = (
    name: "precedence" | "weights",
    label: string,
    example: string,
    whyIdle: string,
  ): JSX.Element | null => {
    if (whyIdle && !options[name]) return null;
    const mistake = error?.file === name ? error.message : "";
    return (
      <div>
        <label>
          {label}
          <input
            value={options[name] ?? ""}
            placeholder={`as in ${example}`}
            {...verbatimInput}
            aria-invalid={mistake !== ""}
            aria-describedby={id + name}
            onInput={(event) => onOptions({ [name]: event.currentTarget.value })}
          />
        </label>
        <p id={id + name} class={mistake ? "mistake" : "aside"} aria-live="polite">
          <Message text={mistake || whyIdle} />
        </p>
      </div>
    );
  };
  return (
    <>
      <div class="term-inputs order-fields">
        <Select<string> label="Order" value={order} choices={orders} onChange={(order) => onOptions({ order })} />
        {!order && <p class="aside">Choose LPO or KBO to see completion, step by step.</p>}
        {field("precedence", "Precedence", "f > a > b", order ? "" : "Only LPO and KBO use this.")}
        {field("weights", "Weights", "a=2, f=0", order === "kbo" ? "" : "Only KBO uses this.")}
      </div>
      <div class={error ? "dimmed" : ""}>
        {(!error || last.current) && (
          <Result of={error && last.current ? { ...query, outcome: { value: last.current } } : query}>
            {(explanation) => <Sections of={explanation} chooser={chooser} />}
          </Result>
        )}
      </div>
    </>
  );
}
