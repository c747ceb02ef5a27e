// Follows the text with its answer, and reports the progress of a long run.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Answer, AnswerOptions } from "./answers.js";
import { client, type Outcome } from "./client.js";

export interface Asked {
  text: string;
  options: AnswerOptions;
}

export interface AnswerState {
  /** The last outcome, which may be for an earlier text. */
  latest: { asked: Asked; outcome: Outcome<Answer> } | undefined;
  isCurrent: boolean;
  /** The answer to show. While the text has a mistake, it is the last one that this problem had. */
  shown: { asked: Asked; answer: Answer; isStale: boolean } | undefined;
  /** Set once the work has taken long enough to show. */
  stage: number | undefined;
  isStopped: boolean;
  stop(): void;
  retry(): void;
}

export const stages = ["Reading the equations", "Building the congruence closures", "Deciding"] as const;

const longRunMs = 300;
// Typing in a text this long waits for a pause, since each run copies the whole text. It is solved in stages.
const longText = 100_000;
const pauseMs = 200;

interface Run extends Asked {
  work: AbortController;
  stage: () => number;
  outcome: Promise<Outcome<Answer>>;
}

function start(text: string, options: AnswerOptions, isEdit: boolean): Run {
  const work = new AbortController();
  let stage = 0;
  const solve = async (): Promise<Outcome<Answer>> => {
    if (text.length > longText) {
      if (isEdit) await new Promise((resolve) => setTimeout(resolve, pauseMs));
      for (const question of options.formula ? [] : (["read", "close"] as const)) {
        const outcome = await client.ask(text, question, {}, work.signal);
        if (!("value" in outcome)) return outcome;
        stage++;
      }
    }
    stage = stages.length - 1;
    return client.ask(text, "answer", options, work.signal);
  };
  return { text, options, work, stage: () => stage, outcome: solve() };
}

/** With no text, nothing is asked. `problemId` changes when another problem replaces the text, and not with an edit. */
export function useAnswer(
  text: string | undefined,
  problemId: string | undefined,
  { method, budget, formula }: AnswerOptions,
): AnswerState {
  const [attempt, setAttempt] = useState(0);
  const lastId = useRef<string>();
  // Started before the page is redrawn, so that the engine works meanwhile.
  const run = useMemo(
    () => (text === undefined ? undefined : start(text, { method, budget, formula }, problemId === lastId.current)),
    [text, method, budget, formula, attempt],
  );
  lastId.current = problemId;
  const [latest, setLatest] = useState<AnswerState["latest"]>();
  const [progress, setProgress] = useState<{ asked: Asked; stage: number }>();
  const [stopped, setStopped] = useState<Asked>();

  useLayoutEffect(() => {
    if (!run) return;
    const showProgress = setInterval(() => setProgress({ asked: run, stage: run.stage() }), longRunMs);
    run.work.signal.addEventListener("abort", () => clearInterval(showProgress));
    void run.outcome.then((outcome) => {
      clearInterval(showProgress);
      setLatest({ asked: run, outcome });
    });
    return () => run.work.abort();
  }, [run]);

  const isCurrent = run !== undefined && latest?.asked === run;
  const isStopped = !isCurrent && run !== undefined && stopped === run;
  const answered = useRef<{ asked: Asked; answer: Answer; problemId: string | undefined }>();
  if (latest && "value" in latest.outcome) {
    const ownId = isCurrent ? problemId : (answered.current?.problemId ?? problemId);
    answered.current = { asked: latest.asked, answer: latest.outcome.value, problemId: ownId };
  } else if (latest && ("failure" in latest.outcome || answered.current?.problemId !== problemId)) {
    answered.current = undefined;
  }
  return {
    latest,
    shown: answered.current && { ...answered.current, isStale: answered.current.asked !== latest?.asked },
    isCurrent,
    isStopped,
    stage: !isCurrent && !isStopped && progress?.asked === run ? progress?.stage : undefined,
    stop: (): void => {
      run?.work.abort();
      setStopped(run);
    },
    retry: (): void => setAttempt(attempt + 1),
  };
}
