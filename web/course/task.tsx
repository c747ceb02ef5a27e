// The form of any task. The engine says which fields it has, judges the answer, and gives hints and the solution.
import type { ComponentChildren, JSX } from "preact";
import { useContext, useId, useRef, useState } from "preact/hooks";
import { postToHost } from "../embed/host.js";
import type { Field } from "../engine/answers.js";
import type { Outcome } from "../engine/client.js";
import { SolvedContext } from "../engine/use_query.js";
import { Palette, verbatimInput } from "../ui/controls.js";
import { counted, Message, Text } from "../ui/prose.js";
import { answerOf, check, takesNoAnswer, type AnyTask, type Judgement } from "./checking.js";
import { ClassPicking } from "./class_picking.js";
import { Clicking } from "./clicking.js";
import { Help } from "./help.js";
import type { Answer, Progress, TaskWork } from "./progress.js";
import { fullCredit, isOver } from "./standing.js";

const hintCount = 2;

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
    ...verbatimInput,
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

function Feedback(props: {
  of: Outcome<Judgement> | undefined;
  isSolved: boolean;
  isGraded: boolean;
  bestCredit: number;
}): JSX.Element | null {
  const { of, isSolved, isGraded, bestCredit } = props;
  if (of && !("value" in of)) return <p class="mistake">{"message" in of ? of.message : of.errors[0]?.message}</p>;
  const { verdict = isSolved ? "YES" : null, meaning = [], credit = 0 } = of?.value ?? {};
  if (!verdict) return null;
  const percent = Math.floor((100 * credit) / fullCredit);
  const failure = !isGraded ? "Not yet. " : percent > 0 ? `Partly right, for ${percent}%. ` : "Not right. ";
  return (
    <p class={`feedback ${verdict === "YES" ? "right" : "wrong"}`}>
      {verdict !== "MAYBE" && <strong>{verdict === "YES" ? "Correct. " : failure}</strong>}
      {meaning.map((each) => (typeof each === "string" ? <Message text={each} /> : <Text of={[each]} />))}
      {verdict === "NO" && credit < bestCredit && " An earlier try was better, and your best try counts."}
    </p>
  );
}

interface Props {
  task: AnyTask;
  progress: Progress;
  hasHints: boolean;
  hasSolutions: boolean;
  /** Whether it takes no answer, whatever tries are left. */
  isClosed?: boolean;
  /** More fields for each outcome. With null, the host hears of none. */
  origin?: object | null;
  /** `isEvent` is false for typing. */
  onChange: (isEvent: boolean) => void;
  /** What stands for the solution; by default, the engine's. */
  solution?: ComponentChildren;
  /** Offered once the task is over. */
  onRetry?: () => void;
}

export function TaskView(props: Props): JSX.Element {
  const { task, progress, hasHints, hasSolutions, isClosed, origin, onChange, solution, onRetry } = props;
  const { asked } = useContext(SolvedContext);
  const { key, kind, order, fields, goal, tries } = task;
  const work = progress.get(key);
  const isLocked = !!isClosed || takesNoAnswer(task, work);
  const [feedback, setFeedback] = useState<Outcome<Judgement>>();
  const [wantsSolution, setWantsSolution] = useState(false);
  const lastTyped = useRef<HTMLInputElement>();

  const answer = answerOf(task, work);

  const fill = (given: Answer): void => {
    const current = progress.get(key);
    if (takesNoAnswer(task, current)) return onChange(false);
    progress.set(key, { ...current, answer: { ...current.answer, ...given }, isUnchecked: true });
    setFeedback(undefined);
    onChange(false);
  };

  const record = (event: "answer" | "hint" | "solution", change: Partial<TaskWork> = {}): void => {
    const next = { ...progress.get(key), ...change };
    progress.set(key, next);
    const { verdict = "", left, right } = answerOf(task, next);
    if (origin !== null)
      postToHost({
        subject: "gtes.outcome",
        correct: next.isSolved,
        answer: verdict || null,
        witness: verdict === "NO" && !goal && kind !== "satisfiable" ? { left, right } : null,
        attempts: next.attempts,
        hints: next.hints + Number(next.solutionShown),
        solutionShown: next.solutionShown,
        event,
        task: task.id ?? null,
        ...origin,
      });
    onChange(true);
  };

  const tryAnswer = async (): Promise<void> => {
    const result = isClosed ? undefined : await check(task, asked.text, progress);
    if (!result) return onChange(false);
    setFeedback(result.outcome);
    if (result.isRecorded) record("answer");
  };

  // What was typed before the task closed is its last try, so it must be in before the solution is.
  const showSolution = async (): Promise<void> => {
    if (isClosed && work.isUnchecked && (await check(task, asked.text, progress))?.isRecorded) record("answer");
    if (isOver(task, progress.get(key))) setWantsSolution(true);
    else record("solution", { solutionShown: true });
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
      isLocked,
      onChange: (value: string): void => fill({ [field.name]: value }),
    };
    const input = <Input key={field.name} field={field} {...state} />;
    if (!field.isDrawn) return input;
    // A merge that is shown is a hint too.
    const onHint = (): void => record("hint", { hints: Math.max(work.hints, 1) });
    return (
      <ClassPicking key={key} {...state} isJudged={hasHints && !tries} onHint={onHint}>
        {input}
      </ClassPicking>
    );
  };

  // Not a form, since a sandbox may forbid submitting one.
  return (
    <div class="task-form">
      {goal && !isLocked && <Clicking task={task} fill={fill} />}
      <div
        class="fields"
        onKeyDown={(event) => event.key === "Enter" && event.target instanceof HTMLInputElement && void tryAnswer()}
        onFocusIn={({ target }) =>
          (target as Element).matches(".typed *") && (lastTyped.current = target as HTMLInputElement)
        }
      >
        {fields.filter(({ name }) => name in answer).map(fieldView)}
      </div>
      {kind === "union" && "left" in answer && !isLocked && <Clicking task={task} fill={fill} />}
      <div aria-live="polite">
        <Feedback of={feedback} isSolved={work.isSolved} isGraded={!!tries} bestCredit={work.credit ?? 0} />
      </div>
      <div class="buttons">
        {!isLocked && (
          <button type="button" class="primary" onClick={() => void tryAnswer()}>
            Check
          </button>
        )}
        {tries && !work.isSolved && (
          <span class="aside" role="status" data-tries>
            {isClosed ? "Closed" : `${isLocked ? "No tries" : counted(tries - work.attempts, "try", "tries")} left`}
          </span>
        )}
        {!isLocked && hasHints && work.hints < hintCount && !showsSolution && (
          <button type="button" onClick={() => record("hint", { hints: work.hints + 1 })}>
            {work.hints === 0 ? "Hint" : "Another hint"}
          </button>
        )}
        {onRetry && (work.isSolved || work.solutionShown) && (
          <button type="button" onClick={onRetry}>
            Try it again
          </button>
        )}
        {!isLocked && isTyped && signs && <Palette signs={signs} onInsert={insert} />}
        {hasSolutions && !showsSolution && !(work.isSolved && solution !== undefined) && (
          <button type="button" class="quiet" onClick={() => void showSolution()}>
            Show the solution{!isLocked && !!task.points && ", for no points"}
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
