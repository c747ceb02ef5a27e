import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { AnswerPane } from "./answer_pane.js";
import { useFragment } from "./dialogs/sharing.js";
import { editorAt, Editors, goToPlace, type EditorViews } from "./editors/editors.js";
import { reportHeight } from "./embed/host.js";
import { useAnswer, type AnswerState } from "./engine/use_answer.js";
import { NamesContext, SolvedContext } from "./engine/use_query.js";
import { Toolbar } from "./toolbar.js";
import { Message } from "./ui/prose.js";
import { defaultBudget } from "./views/method.js";
import { Remarks } from "./editors/diagnostic_list.js";
import { pageAddress } from "./state/address.js";
import { joinParts, placeRemarks, type Place, type Remark } from "./state/parts.js";
import type { Work, Workbench } from "./state/workbench.js";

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
  if (typeof fragment !== "string") return null;
  return (
    <a href={pageAddress() + fragment} target="_blank" rel="noopener">
      Open in the full gtes page
    </a>
  );
}

/** Placed when the answer arrives, since after a further edit they would no longer fit the editors. */
function useRemarks(
  { latest, isCurrent }: AnswerState,
  work: Work | undefined,
): { mistakes: Remark[]; notes: Remark[] } {
  const placed = useRef({ mistakes: [] as Remark[], notes: [] as Remark[] });
  useMemo(() => {
    if (!isCurrent || !latest) return;
    const { outcome } = latest;
    placed.current = {
      mistakes: placeRemarks("errors" in outcome ? outcome.errors : [], work?.parts ?? null),
      // A note without a length is about a header that the page wrote, and the user did not.
      notes: placeRemarks("value" in outcome ? outcome.value.notes : [], work?.parts ?? null).filter(
        ({ length }) => length > 0,
      ),
    };
  }, [latest, isCurrent]);
  return placed.current;
}

function useFileDrops(bench: Workbench, views: EditorViews): void {
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop" && !bench.options.exercise)
        void bench.openFiles([...event.dataTransfer.files], editorAt(views, event.target));
    };
    document.addEventListener("dragover", onDrag);
    document.addEventListener("drop", onDrag);
  }, []);
}

export function App({ bench }: { bench: Workbench }): JSX.Element {
  const [, redraw] = useState({});
  bench.onChange = (): void => redraw({});
  const { work, options } = bench;
  const [budget, setBudget] = useState(defaultBudget);
  const [views] = useState<EditorViews>(new Map());

  const engineText = useMemo(() => (work?.parts ? joinParts(work.parts) : work?.text), [work]);
  const state = useAnswer(engineText, { method: options.method, budget });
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
  const { mistakes, notes } = useRemarks(state, work);
  const underlines = [
    ...mistakes.flatMap((mistake) =>
      [mistake, mistake.related ?? []].flat().map((place) => ({ ...place, message: mistake.message, isNote: false })),
    ),
    ...notes.map((note) => ({ ...note, isNote: true })),
  ];
  const goTo = (place: Place): void => goToPlace(views, place);

  useFileDrops(bench, views);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = options.theme ?? "";
    document.documentElement.classList.toggle("embed", options.embed === true);
    return options.embed ? reportHeight() : undefined;
  }, [options.theme, options.embed]);

  return (
    <SolvedContext.Provider value={solved}>
      <NamesContext.Provider value={names}>
        {!options.embed && <Toolbar bench={bench} />}
        <main>
          {options.embed && <h1 class="unseen">Ground term equation systems</h1>}
          <NoticeBar bench={bench} />
          {work && (
            <div class="columns">
              <section class="problem" aria-label="Equations">
                <Editors
                  bench={bench}
                  work={work}
                  views={views}
                  underlines={isCurrent ? underlines : undefined}
                  answer={answer}
                />
              </section>
              <AnswerPane
                bench={bench}
                state={state}
                budget={budget}
                onBudget={setBudget}
                diagnostics={
                  <>
                    <Remarks remarks={mistakes} areNotes={false} onGoTo={goTo} />
                    <Remarks remarks={notes} areNotes onGoTo={goTo} />
                  </>
                }
              />
            </div>
          )}
        </main>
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
      </NamesContext.Provider>
    </SolvedContext.Provider>
  );
}
