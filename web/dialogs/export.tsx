// The Export dialog: the problem or its answer in another format.
import { formats } from "built:tables";
import type { JSX } from "preact";
import { useContext, useState } from "preact/hooks";
import type { ExportOptions, OrderOptions } from "../../wasm/api/types.js";
import { SolvedContext, useQuery } from "../engine/use_query.js";
import { Result, Select } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";

interface Target {
  title: string;
  fileName: string;
  purpose: string;
  /** Absent for the text as it was typed, which needs no engine. */
  options?: ExportOptions;
}

const asTyped: Target = {
  title: "As typed (.gtes)",
  fileName: "problem.gtes",
  purpose: "Your own text, comments included.",
};

const purposesForFormula: Record<string, string> = {
  gtes: "The formula in its plainest form.",
  smt2: "Lets any SMT solver confirm the verdict.",
  latex: "The formula, the verdict with its model or proof, and the steps of the search.",
};

const problemTargets: Target[] = [asTyped, ...formats];
const formulaTargets: Target[] = [
  asTyped,
  ...formats.flatMap((format) => {
    const purpose = purposesForFormula[format.options.to];
    return purpose ? [{ ...format, purpose }] : [];
  }),
];

interface Props {
  text: string;
  isFormula?: boolean;
  order?: OrderOptions;
}

export function ExportDialog({ text, isFormula, order }: Props): JSX.Element {
  const { isCurrent, isStale } = useContext(SolvedContext);
  const [index, setIndex] = useState(0);
  const targets = isFormula ? formulaTargets : problemTargets;
  const { fileName, purpose, options } = targets[index] ?? asTyped;
  const hasSteps = options?.to === "latex" && (isFormula || order);
  const query = useQuery("export", hasSteps ? { ...options, ...order, show: "steps" } : options);
  const show = (content: string): JSX.Element => (
    <Copyable label="Exported text" text={content} rows={14} fileName={fileName} />
  );
  return (
    <>
      <Select
        label="Format"
        value={index}
        choices={targets.map(({ title }, at) => [at, title] as const)}
        onChange={setIndex}
      />
      <p class="aside">{purpose}</p>
      {!options ? (
        show(text)
      ) : isCurrent && !isStale ? (
        <Result of={query.isCurrent ? query : { ...query, outcome: undefined }}>{show}</Result>
      ) : (
        <p>This format needs a problem that has an answer.</p>
      )}
    </>
  );
}
