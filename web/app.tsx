// The playground: the editors beside the answer.
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { AnswerPane } from "./answer_pane.js";
import { useFragment } from "./dialogs/sharing.js";
import { editorAt, Editors, type LiveEditors } from "./editors/editors.js";
import { reportHeight } from "./embed/host.js";
import { useAnswer, type AnswerState } from "./engine/use_answer.js";
import { NamesContext, SolvedContext } from "./engine/use_query.js";
import { Toolbar } from "./toolbar.js";
import { counted, Message } from "./ui/prose.js";
import type { Budget } from "./views/tabs.js";
import { DiagnosticList, underlinesOf, useDiagnostics } from "./editors/diagnostics.js";
import { addressWith } from "./state/address.js";
import { joinedText, type Work, type Workbench } from "./state/workbench.js";

function NoticeBar({ bench }: { bench: Workbench }): JSX.Element {
  const { message = "", isError, wayBack } = bench.notice ?? {};
  return (
    <div aria-live="polite">
      {bench.notice && (
        <div
          class={`notice buttons ${isError ? "is-error" : ""}`}
          role={isError ? "alert" : undefined}
          data-verdict={bench.work ? undefined : "ERROR"}
        >
          <span>
            <Message text={message} />
          </span>
          {wayBack && (
            <button type="button" onClick={() => bench.bringBack(wayBack)}>
              Bring back my text
            </button>
          )}
          {bench.work && (
            <button type="button" class="quiet" onClick={() => bench.tell(undefined)}>
              Dismiss
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function FullPageLink({ bench, work }: { bench: Workbench; work: Work }): JSX.Element | null {
  const fragment = useFragment(work.text, { ...bench.options, embed: false });
  const address = typeof fragment === "string" && addressWith(fragment);
  if (!address) return null;
  return (
    <a href={address} target="_blank" rel="noopener">
      Open in the full gtes page
    </a>
  );
}

const verdictLines = {
  YES: "The union is a congruence.",
  NO: "The union is not a congruence.",
  MAYBE: "The search did not finish.",
};

/** On a narrow screen the answer is below the editors, so this line stays above them. The answer itself is announced. */
function VerdictLine({
  state: { latest, isCurrent },
  noteCount,
}: {
  state: AnswerState;
  noteCount: number;
}): JSX.Element {
  const outcome = latest?.outcome;
  const verdict = outcome && ("value" in outcome ? outcome.value.verdict : "ERROR");
  const errorCount = outcome && "errors" in outcome && outcome.errors.length;
  const failure = errorCount ? `The problem has ${counted(errorCount, "mistake")}.` : "There is no answer.";
  return (
    <button
      type="button"
      class={`verdict-line is-${verdict?.toLowerCase() ?? "open"}`}
      onClick={() => document.querySelector(".answer")?.scrollIntoView()}
    >
      <span class={isCurrent ? "" : "stale"}>
        {verdict === "ERROR"
          ? failure
          : verdict
            ? [<strong>{verdict}</strong>, " ", verdictLines[verdict]]
            : "The answer is below."}
        {noteCount > 0 && <span class="aside"> {counted(noteCount, "note")}</span>}
      </span>
    </button>
  );
}

function useFileDrops(bench: Workbench, editors: LiveEditors): void {
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop" && !bench.options.exercise && !bench.options.only)
        void bench.openFiles([...event.dataTransfer.files], editorAt(editors, event.target));
    };
    document.addEventListener("dragover", onDrag);
    document.addEventListener("drop", onDrag);
    return () => {
      document.removeEventListener("dragover", onDrag);
      document.removeEventListener("drop", onDrag);
    };
  }, []);
}

export function App({ bench }: { bench: Workbench }): JSX.Element {
  const [, redraw] = useState({});
  bench.onChange = (): void => redraw({});
  const { work, options } = bench;
  const isBare = options.embed === true || options.only === true;
  const [budget, setBudget] = useState<Budget>("default");
  const [editors] = useState<LiveEditors>(new Map());

  const engineText = useMemo(() => work && joinedText(work), [work]);
  const state = useAnswer(engineText, { method: options.method, budget: budget === "default" ? undefined : budget });
  const { latest, isCurrent } = state;
  const answer = latest && "value" in latest.outcome ? latest.outcome.value : undefined;
  const solved = useMemo(
    () => ({
      asked: latest?.asked ?? { text: "", options: {} },
      isCurrent: isCurrent && !!answer,
    }),
    [latest, isCurrent],
  );
  const names = useMemo(() => answer?.systems ?? [], [JSON.stringify(answer?.systems)]);
  const diagnostics = useDiagnostics(bench, state);

  useFileDrops(bench, editors);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = options.theme ?? "";
    document.documentElement.classList.toggle("embed", isBare);
    return isBare ? reportHeight() : undefined;
  }, [options.theme, isBare]);

  return (
    <SolvedContext.Provider value={solved}>
      <NamesContext.Provider value={names}>
        {!isBare && <Toolbar bench={bench} />}
        <main>
          {isBare && <h1 class="unseen">Ground term equation systems</h1>}
          <NoticeBar bench={bench} />
          {work && (
            <div class="columns">
              {!options.only && (
                <section class="problem" aria-label="Equations">
                  {!options.exercise && (
                    <VerdictLine state={state} noteCount={diagnostics.list.filter(({ isNote }) => isNote).length} />
                  )}
                  <Editors
                    bench={bench}
                    work={work}
                    editors={editors}
                    underlines={underlinesOf(diagnostics)}
                    answer={answer}
                  />
                </section>
              )}
              <AnswerPane
                bench={bench}
                state={state}
                budget={budget}
                onBudget={setBudget}
                diagnostics={<DiagnosticList bench={bench} diagnostics={diagnostics} editors={editors} />}
              />
            </div>
          )}
        </main>
        {!options.only && (
          <footer>
            {options.embed ? (
              work && <FullPageLink bench={bench} work={work} />
            ) : (
              <>
                After S. Vágvölgyi, <cite>Union of Finitely Generated Congruences on Ground Term Algebra</cite>,{" "}
                <a href="https://arxiv.org/abs/2411.14559">arXiv:2411.14559</a>. Everything runs in your browser.
              </>
            )}
          </footer>
        )}
      </NamesContext.Provider>
    </SolvedContext.Provider>
  );
}
