// The form of any task. The engine says which fields it has, judges the answer, and gives hints and the solution.
import type { ComponentChildren, JSX } from "preact";
import { useContext, useEffect, useId, useRef, useState } from "preact/hooks";
import { postToHost } from "../embed/host.js";
import type { Choices, Explanation, Field, Prose, TaskForm } from "../engine/answers.js";
import { client, type Outcome } from "../engine/client.js";
import { SolvedContext, useQuery } from "../engine/use_query.js";
import { Disclosure, Palette, Result } from "../ui/controls.js";
import { Message, Text } from "../ui/prose.js";
import { Sections, useChoices } from "../views/explanation.js";
import { ClassPicking } from "./class_picking.js";
import type { Progress, TaskWork } from "./progress.js";

const hintCount = 2;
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

function plain(prose: Prose): string {
  return prose
    .map((each) => (typeof each === "string" ? each : "pieces" in each ? plain(each.pieces) : each.text))
    .join("");
}

function Input(props: {
  field: Field;
  value: string;
  isLocked: boolean;
  onChange: (value: string) => void;
}): JSX.Element {
  const { field, value, isLocked, onChange } = props;
  const group = useId();
  if (field.choices.length > 0) {
    return (
      <fieldset class={field.name === "verdict" || field.name === "reason" ? "" : "short"} disabled={isLocked}>
        <legend>
          <Text of={field.label} />
        </legend>
        {field.choices.map((choice) => (
          <label>
            <input type="radio" name={group} checked={value === choice.value} onChange={() => onChange(choice.value)} />
            <span>
              <Text of={choice.label} />
            </span>
          </label>
        ))}
      </fieldset>
    );
  }
  const shared = {
    value,
    readOnly: isLocked,
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
    onInput: (event: { currentTarget: { value: string } }): void => onChange(event.currentTarget.value),
  } as const;
  return (
    <label class={field.lines === undefined ? "typed" : "typed wide"}>
      <span>
        <Text of={field.label} />
      </span>
      {field.lines === undefined ? (
        <input {...shared} />
      ) : (
        <textarea rows={Math.min(Math.max(value.split("\n").length, 3), 14)} {...shared} />
      )}
    </label>
  );
}

function Feedback({ of, isSolved }: { of: Outcome<Explanation> | undefined; isSolved: boolean }): JSX.Element | null {
  if (of && !("value" in of)) return <p class="mistake">{"message" in of ? of.message : of.errors[0]?.message}</p>;
  const { verdict = isSolved ? "YES" : null, meaning = [] } = of?.value ?? {};
  if (!verdict) return null;
  return (
    <p class={`feedback ${verdict === "YES" ? "right" : "wrong"}`}>
      {verdict !== "MAYBE" && <strong>{verdict === "YES" ? "Correct. " : "Not yet. "}</strong>}
      {meaning.map((each) => (typeof each === "string" ? <Message text={each} /> : <Text of={[each]} />))}
    </p>
  );
}

interface Props {
  /** An exercise has no kind, no id and no points. */
  task: TaskForm & { kind?: string; order?: object; id?: string; points?: number };
  progress: Progress;
  hasHints: boolean;
  hasSolutions: boolean;
  /** More fields for each outcome. */
  origin?: object;
  /** `isEvent` is false for typing. */
  onChange: (isEvent: boolean) => void;
  /** What stands for the solution; by default, the engine's. */
  solution?: ComponentChildren;
}

export function TaskView({ task, progress, hasHints, hasSolutions, origin, onChange, solution }: Props): JSX.Element {
  const { asked } = useContext(SolvedContext);
  const { key, kind, order, fields, goal } = task;
  const work = progress.get(key);
  const [feedback, setFeedback] = useState<Outcome<Explanation>>();
  const [wantsSolution, setWantsSolution] = useState(false);
  const lastTyped = useRef<HTMLInputElement>();

  const answerOf = ({ answer }: TaskWork): Record<string, string> => {
    const given: Record<string, string> = {};
    for (const { name, when, lines } of fields) {
      const [other = "", value] = when.split("=");
      if (!when || given[other] === value) given[name] = answer[name] ?? lines ?? "";
    }
    return given;
  };
  const answer = answerOf(work);

  const type = (name: string, value: string): void => {
    const current = progress.get(key);
    progress.set(key, { ...current, answer: { ...current.answer, [name]: value } });
    setFeedback(undefined);
    onChange(false);
  };

  const record = (event: "answer" | "hint" | "solution", change: Partial<TaskWork>): void => {
    const next = { ...progress.get(key), ...change };
    progress.set(key, next);
    const { verdict = "", left, right } = answerOf(next);
    postToHost({
      subject: "gtes.outcome",
      correct: next.isSolved,
      answer: verdict || null,
      witness: verdict === "NO" && !goal ? { left, right } : null,
      attempts: next.attempts,
      hints: next.hints + Number(next.solutionShown),
      solutionShown: next.solutionShown,
      event,
      task: task.id ?? null,
      ...origin,
    });
    onChange(true);
  };

  const check = async (): Promise<void> => {
    const judged = answerOf(progress.get(key));
    const outcome = await client.ask(asked.text, "explain", { ...judged, question: "judgement", kind, ...order });
    const current = progress.get(key);
    if (current.isSolved || JSON.stringify(answerOf(current)) !== JSON.stringify(judged)) return;
    setFeedback(outcome);
    if (!("value" in outcome) || outcome.value.verdict === "MAYBE") return;
    const isSolved = outcome.value.verdict === "YES";
    record("answer", { answer: { ...current.answer, ...judged }, attempts: current.attempts + 1, isSolved });
  };

  const takeProof = ({ sections }: Explanation): void => {
    const rows = sections[0]?.blocks.find((block) => block.kind === "chain")?.rows;
    if (rows) type("proof", rows.map((row) => plain(row[1] ?? [])).join(" = "));
  };

  const insert = (sign: string): void => {
    const input = lastTyped.current;
    input?.setRangeText(sign, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
    input?.dispatchEvent(new Event("input"));
    input?.focus();
  };
  const signs = [
    ...new Set(
      asked.text
        .slice(0, 10_000)
        .replace(/%.*/g, "")
        .match(/[^ -~\s→≐≈≟≠]/gu),
    ),
  ]
    .slice(0, 12)
    .join("");
  const isTyped = fields.some(({ name, choices }) => name in answer && choices.length === 0);
  const showsSolution = hasSolutions && (work.solutionShown || wantsSolution);

  const fieldView = (field: Field): JSX.Element => {
    const state = {
      value: answer[field.name] ?? "",
      isLocked: work.isSolved,
      onChange: (value: string): void => type(field.name, value),
    };
    const input = <Input key={field.name} field={field} {...state} />;
    if (!field.isDrawn) return input;
    // A merge that is shown is a hint too.
    const onHint = (): void => record("hint", { hints: Math.max(work.hints, 1) });
    return (
      <ClassPicking key={key} {...state} isJudged={hasHints} onHint={onHint}>
        {input}
      </ClassPicking>
    );
  };

  // Not a form, since a sandbox may forbid submitting one.
  return (
    <div class="task-form">
      <div
        class="fields"
        onKeyDown={(event) => event.key === "Enter" && event.target instanceof HTMLInputElement && void check()}
        onFocusIn={({ target }) =>
          (target as Element).matches(".typed *") && (lastTyped.current = target as HTMLInputElement)
        }
      >
        {fields.filter(({ name }) => name in answer).map(fieldView)}
      </div>
      {goal && "proof" in answer && !work.isSolved && (
        <Disclosure summary="Find the steps by clicking">
          <p class="aside">
            Select a symbol to pick the subterm that starts there. Your steps fill in the field above.
          </p>
          <Help options={{ question: "byHand", ...goal }} onValue={takeProof} />
        </Disclosure>
      )}
      <div aria-live="polite">
        <Feedback of={feedback} isSolved={work.isSolved} />
      </div>
      <div class="buttons">
        {!work.isSolved && (
          <button type="button" class="primary" onClick={() => void check()}>
            Check
          </button>
        )}
        {!work.isSolved && hasHints && work.hints < hintCount && !showsSolution && (
          <button type="button" onClick={() => record("hint", { hints: work.hints + 1 })}>
            {work.hints === 0 ? "Hint" : "Another hint"}
          </button>
        )}
        {!work.isSolved && isTyped && signs && <Palette signs={signs} onInsert={insert} />}
        {hasSolutions && !showsSolution && !(work.isSolved && solution !== undefined) && (
          <button
            type="button"
            class="quiet"
            onClick={() => (work.isSolved ? setWantsSolution(true) : record("solution", { solutionShown: true }))}
          >
            Show the solution{!work.isSolved && !!task.points && ", for no points"}
          </button>
        )}
      </div>
      <div aria-live="polite">
        {!showsSolution && !work.isSolved && hasHints && work.hints > 0 && (
          <div class="help">
            <Help options={{ question: "hint", kind, ...order, hints: work.hints }} />
          </div>
        )}
      </div>
      {showsSolution &&
        (solution ?? (
          <div class="help">
            <Help options={{ question: "solution", kind, ...order }} />
          </div>
        ))}
    </div>
  );
}
