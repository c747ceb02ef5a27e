// Lets a view ask a further question about the problem that has been answered.
import { createContext } from "preact";
import { useContext, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { AnswerTo, OptionsOf, Question } from "./answers.js";
import { client, type Outcome } from "./client.js";
import type { Asked } from "./use_answer.js";

/** The problem that the views are about. */
export interface Solved {
  asked: Asked;
  /** False while the engine works on a newer text; the views then ask nothing more. */
  isCurrent: boolean;
  /** Whether the editors hold a newer text, which has a mistake. */
  isStale?: boolean;
}

export const SolvedContext = createContext<Solved>({ asked: { text: "", options: {} }, isCurrent: false });

/** The systems' names, then the union's. It changes seldom, so typing does not redraw each term. */
export const NamesContext = createContext<string[]>([]);

export interface Query<Value> {
  /** The last outcome, kept while a newer one is on its way so that the view does not flicker. */
  outcome: Outcome<Value> | undefined;
  value: Value | undefined;
  isCurrent: boolean;
}

/** Asks about the solved problem, and again whenever it or the options change. With no options, asks nothing. */
export function useQuery<Name extends Question>(
  question: Name,
  options: OptionsOf<Name> | undefined,
): Query<AnswerTo<Name>> {
  const { asked, isCurrent } = useContext(SolvedContext);
  const optionsKey = JSON.stringify(options);
  const request = useMemo(() => options && { ...asked.options, ...options }, [asked, question, optionsKey]);
  const [latest, setLatest] = useState<{ request: object; outcome: Outcome<AnswerTo<Name>> }>();

  useLayoutEffect(() => {
    if (!request || !isCurrent || latest?.request === request) return;
    const work = new AbortController();
    void client.ask(asked.text, question, request, work.signal).then((outcome) => setLatest({ request, outcome }));
    return () => work.abort();
  }, [request, isCurrent]);

  const outcome = request && latest?.outcome;
  return {
    outcome,
    value: outcome && "value" in outcome ? outcome.value : undefined,
    isCurrent: latest?.request === request,
  };
}
