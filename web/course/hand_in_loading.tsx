// A student's hand-in, loaded back as work in this browser.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { LoadedWork } from "../engine/answers.js";
import { client } from "../engine/client.js";
import { bytesOf } from "./dialogs.js";
import type { Progress, TaskWork } from "./progress.js";
import { setFile } from "./set_view.js";
import { fullCredit } from "./standing.js";

const worthOf = ({ credit, isSolved, solutionShown }: TaskWork): number =>
  credit ?? (isSolved && !solutionShown ? fullCredit : 0);

/** False if the browser's own answer stays. A load loses no points and no typing, and gives no try back. */
function takeOver({ key, answer, checked, ...counts }: LoadedWork, progress: Progress): boolean {
  const own = progress.get(key);
  const work: TaskWork = {
    ...counts,
    answer: Object.fromEntries(answer),
    checked: checked?.map((each) => Object.fromEntries(each)),
  };
  const isSame = (other = {}): boolean => Object.entries(other).every(([name, text]) => work.answer[name] === text);
  const gain = worthOf(work) - worthOf(own);
  if (own.isSolved || own.solutionShown || gain < 0 || (gain === 0 && own.attempts > work.attempts))
    return isSame(own.answer);
  const keepsTyping = own.isUnchecked && !work.isSolved && !isSame(own.answer);
  const wasChecked = work.attempts > 0 && isSame(work.checked?.at(-1));
  progress.set(key, {
    ...work,
    answer: keepsTyping ? own.answer : work.answer,
    attempts: Math.max(own.attempts, work.attempts),
    hints: Math.max(own.hints, work.hints),
    isUnchecked: keepsTyping || (answer.length > 0 && !wasChecked) || undefined,
  });
  return !keepsTyping;
}

interface Props {
  text: string;
  /** Empty if the hand-in may say who the student is. */
  student: string;
  progress: Progress;
  /** The student is there if the hand-in was loaded. */
  onDone: (message: string, student?: string) => void;
}

export function LoadHandIn({ text, student, progress, onDone }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const load = async (picker: HTMLInputElement): Promise<void> => {
    const file = picker.files?.[0];
    if (!file) return;
    const outcome = await client.askOfSet([...setFile(text), ...setFile(await bytesOf(file))], "handIn", {});
    picker.value = "";
    if (!("value" in outcome)) return onDone(`Nothing was loaded. ${"message" in outcome ? outcome.message : ""}`);
    const { student: author, works } = outcome.value;
    if (student && student !== author)
      return onDone(`Nothing was loaded. This hand-in is by ${author}, not by ${student}.`);
    const remarks = works.map((work, index) => {
      if (!work) return ` Task ${index + 1} has changed since, so its answer was left out.`;
      return takeOver(work, progress) ? "" : ` Task ${index + 1} keeps the work that this browser already had.`;
    });
    onDone(`Your hand-in is loaded.${remarks.join("")}`, author);
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        Load a hand-in
      </button>
      <input type="file" hidden ref={input} onChange={(event) => void load(event.currentTarget)} />
    </>
  );
}
