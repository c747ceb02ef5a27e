import type { ComponentChildren, JSX } from "preact";
import { useContext, useState } from "preact/hooks";
import { postToHost } from "../embed/host.js";
import type { Answer } from "../engine/answers.js";
import { client } from "../engine/client.js";
import { SolvedContext } from "../engine/use_query.js";
import { Text } from "../ui/prose.js";
import { Result } from "../ui/controls.js";
import { TermInputs } from "../ui/term_inputs.js";
import { Explained } from "./explanation.js";

const hintButtons = ["Hint: the main case", "Hint: the classes", "Show the solution"];

interface Props {
  answer: Answer;
  isRevealed: boolean;
  onReveal: () => void;
}

export function Exercise({ answer, isRevealed, onReveal }: Props): JSX.Element {
  const { asked } = useContext(SolvedContext);
  const [choice, setChoice] = useState<"YES" | "NO">();
  const [pair, setPair] = useState({ left: "", right: "" });
  const [attempts, setAttempts] = useState(0);
  const [hints, setHints] = useState(0);
  const [feedback, setFeedback] = useState<ComponentChildren>();

  const judge = (correct: boolean, message: ComponentChildren): void => {
    postToHost({
      subject: "gtes.outcome",
      correct,
      answer: choice,
      witness: choice === "NO" ? pair : null,
      attempts: attempts + 1,
      hints,
    });
    setAttempts(attempts + 1);
    setFeedback(
      <p class={`feedback ${correct ? "right" : "wrong"}`}>
        <strong>{correct ? "Correct." : "Not yet."}</strong> {message}
      </p>,
    );
    if (correct) onReveal();
  };

  const check = async (): Promise<void> => {
    if (choice === undefined) return setFeedback(<p>Choose YES or NO first.</p>);
    if (choice === "YES" && answer.verdict === "MAYBE")
      return setFeedback(<p>This problem is too hard for the engine to judge a YES.</p>);
    if (choice === "YES")
      return judge(
        answer.verdict === "YES",
        answer.verdict === "NO" && "Look for two terms whose proof needs more than one system.",
      );
    if (!pair.left.trim() || !pair.right.trim()) return setFeedback(<p>A NO needs a witness: type both terms.</p>);
    const outcome = await client.ask(asked.text, "explain", { question: "checkWitness", ...pair });
    if ("value" in outcome) return judge(outcome.value.verdict === "YES", <Text of={outcome.value.meaning} />);
    setFeedback(<Result of={{ outcome, value: undefined, isCurrent: true }}>{() => null}</Result>);
  };

  const option = (value: "YES" | "NO", meaning: string): JSX.Element => (
    <label>
      <input
        type="radio"
        name="answer"
        checked={choice === value}
        onChange={() => (setChoice(value), setFeedback(undefined))}
      />
      <span>
        <strong>{value}</strong>, {meaning}
      </span>
    </label>
  );

  // Not a form, since a sandbox may forbid submitting one.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) void check();
  };
  return (
    <section class="exercise" onKeyDown={onKeyDown}>
      <fieldset>
        <legend>Your answer</legend>
        {option("YES", "whatever they prove equal together, one of them proves alone.")}
        {option("NO", "and I can give two terms that only the union equates.")}
      </fieldset>
      {choice === "NO" && <TermInputs pair={pair} onChange={(typed) => (setPair(typed), setFeedback(undefined))} />}
      <div class="buttons">
        <button type="button" class="primary" onClick={() => void check()}>
          Check
        </button>
        {!isRevealed && (
          <button type="button" onClick={() => (setHints(hints + 1), hints + 1 === hintButtons.length && onReveal())}>
            {hintButtons[hints]}
          </button>
        )}
      </div>
      <div aria-live="polite">
        {feedback}
        {!isRevealed && hints > 0 && (
          <div class="callout">
            <Explained question="hint" options={{ hints }} />
          </div>
        )}
      </div>
    </section>
  );
}
