// The field of the task `classes`: clicks in the subterm graph write its text, and typing redraws the graph.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { useQuery } from "../engine/use_query.js";
import { Disclosure, Result } from "../ui/controls.js";
import { Sections } from "../views/explanation.js";

const noMoves = "0";

interface Props {
  value: string;
  /** Whether each merge is told right or wrong. */
  isJudged: boolean;
  isLocked: boolean;
  onChange: (value: string) => void;
  onHint: () => void;
  /** The field for typing. */
  children: ComponentChildren;
}

export function ClassPicking({ value, isJudged, isLocked, onChange, onHint, children }: Props): JSX.Element {
  // The moves lead from `start` to `result`. Any other value was typed, and is a new start.
  const fresh = { start: value, moves: noMoves, result: value };
  const [kept, setWork] = useState(fresh);
  const work = kept.result === value && !isLocked ? kept : fresh;
  const query = useQuery("explain", {
    question: "picking",
    classes: work.start,
    try: work.moves,
    judged: Number(isJudged),
    locked: Number(isLocked),
  });
  const result = query.isCurrent ? query.value?.sections[0]?.blocks.at(-1)?.graph?.answer : undefined;
  useLayoutEffect(() => {
    if (result === undefined || result === value) return;
    setWork({ ...work, result });
    onChange(result);
  }, [result]);

  const choose = (_option: string, moves: string | number): void => {
    setWork({ ...work, moves: String(moves) });
    if (String(moves).endsWith("hint")) onHint();
  };
  return (
    <div class="picking">
      <Result of={query}>
        {(picture) => <Sections of={picture} chooser={{ choices: { try: work.moves }, choose }} />}
      </Result>
      <Disclosure summary={isLocked ? "The classes as text" : "Type the classes instead"}>{children}</Disclosure>
    </div>
  );
}
