// The playground: the editors beside the answer.
import { defaultBudget } from "built:tables";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { AnswerPane } from "./answer_pane.js";
import { useFragment } from "./dialogs/sharing.js";
import { editorAt, Editors, type LiveEditors } from "./editors/editors.js";
import { reportHeight } from "./embed/host.js";
import { useAnswer } from "./engine/use_answer.js";
import { NamesContext, SolvedContext } from "./engine/use_query.js";
import { Toolbar } from "./toolbar.js";
import { Message } from "./ui/prose.js";
import { VerdictLine } from "./views/status.js";
import { DiagnosticList, underlinesOf, useDiagnostics } from "./editors/diagnostics.js";
import { PasteReport } from "./editors/paste_report.js";
import { useAfterPause } from "./editors/typing_pause.js";
import { exampleWith, firstExample } from "./state/examples.js";
import { addressWith } from "./state/address.js";
import { joinedText, type Work } from "./state/work.js";
import type { Workbench } from "./state/workbench.js";

// A tenth of the program's, since a page without a worker cannot be stopped.
const firstSearchBudget = 1e8;

/** It floats over the work, so that nothing moves when it comes or goes. */
function NoticeBar({ bench }: { bench: Workbench }): JSX.Element {
  const { message = "", isError, wayBack } = bench.notice ?? {};
  return (
    <div aria-live="polite">
      {bench.notice && (
        <div
          class={`notice buttons ${isError ? "is-error" : ""} ${bench.work ? "is-floating" : ""}`}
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
            <button type="button" class="quiet" onClick={() => bench.dismiss()}>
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

function ExampleNote({ text }: { text: string }): JSX.Element | null {
  const example = text !== firstExample && exampleWith(text);
  if (!example) return null;
  return (
    <p class="aside example-note">
      <strong>{example.title}.</strong> {example.description} {example.departure}
    </p>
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
  const budgets = { ofSystems: useState(defaultBudget), ofFormula: useState(firstSearchBudget) };
  const [budget, setBudget] = work?.isFormula ? budgets.ofFormula : budgets.ofSystems;
  const [editors] = useState<LiveEditors>(new Map());

  const engineText = useMemo(() => work && joinedText(work), [work]);
  const state = useAnswer(engineText, work?.id, {
    method: options.method,
    budget,
    formula: work?.isFormula || undefined,
  });
  const { shown, isCurrent } = state;
  const answer = shown?.answer;
  const solved = useMemo(
    () => ({
      asked: shown?.asked ?? { text: "", options: {} },
      isCurrent: isCurrent && !!shown,
      isStale: shown?.isStale,
    }),
    [shown?.asked, shown?.isStale, isCurrent],
  );
  const names = useMemo(() => answer?.systems ?? [], [JSON.stringify(answer?.systems)]);

  const diagnostics = useAfterPause(work, useDiagnostics(bench, state));
  const notes = diagnostics.list.filter(({ isNote }) => isNote);
  const mistakes = diagnostics.list.filter(({ isNote }) => !isNote);
  const listOf = (list: typeof notes): JSX.Element => (
    <DiagnosticList bench={bench} diagnostics={{ ...diagnostics, list }} editors={editors} />
  );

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
                <section class="problem" aria-label={work.isFormula ? "Input" : "Equations"}>
                  {!options.exercise && (
                    <VerdictLine state={state} mistakeCount={mistakes.length} noteCount={notes.length} />
                  )}
                  <Editors
                    bench={bench}
                    work={work}
                    editors={editors}
                    underlines={underlinesOf(diagnostics, shown?.isStale || options.exercise ? [] : answer?.core)}
                    answer={answer}
                    messagesFor={(id) => listOf(mistakes.filter(({ editor }) => editor === id))}
                  />
                  <div aria-busy={diagnostics.isWaiting}>
                    <PasteReport bench={bench} />
                    {listOf(notes)}
                  </div>
                  {!options.embed && !options.exercise && <ExampleNote text={work.text} />}
                </section>
              )}
              <AnswerPane
                bench={bench}
                state={state}
                budget={budget}
                onBudget={setBudget}
                mistakeCount={mistakes.length}
                diagnostics={options.only && listOf(diagnostics.list)}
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
