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

const targets: Target[] = [asTyped, ...formats];

export function ExportDialog({ text, order }: { text: string; order?: OrderOptions }): JSX.Element {
  const { isCurrent, isStale } = useContext(SolvedContext);
  const [index, setIndex] = useState(0);
  const { fileName, purpose, options } = targets[index] ?? asTyped;
  const query = useQuery(
    "export",
    options?.to === "latex" && order ? { ...options, ...order, show: "steps" } : options,
  );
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
