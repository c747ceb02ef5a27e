// The engine's explanations inside a task: its statement, hints and solution.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Choices, Explanation } from "../engine/answers.js";
import { useQuery } from "../engine/use_query.js";
import { Result } from "../ui/controls.js";
import { Sections, useChoices } from "../views/explanation.js";

const noChoices = { choices: {}, choose: (): void => {} };

export function Fixed({ of }: { of: Explanation }): JSX.Element {
  return <Sections of={of} chooser={noChoices} />;
}

/** An explanation's sections. `onValue` sees each new one. */
export function Help(props: {
  options: { question: string } & Choices;
  onValue?: (value: Explanation) => void;
}): JSX.Element {
  const chooser = useChoices();
  const query = useQuery("explain", { ...props.options, ...chooser.choices });
  useEffect(() => query.value && props.onValue?.(query.value), [query.value]);
  const result = <Result of={query}>{(value) => <Sections of={value} chooser={chooser} />}</Result>;
  // Its style keeps room for the picture.
  const hasPicture = props.options.question === "solution" && props.options.kind === "classes";
  return hasPicture ? <div class="worked-closure">{result}</div> : result;
}
