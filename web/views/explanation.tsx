// Sets any explanation. A fold, a pager or a button only adds an option, and the engine explains again.
import type { ComponentChildren, JSX } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Block, Choices, Explanation, Paging, Prose, Section } from "../engine/answers.js";
import { SolvedContext, useQuery } from "../engine/use_query.js";
import { Disclosure, Result, Scroller, StepButton } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";
import { ChoiceContext, numeral, Text, useColours, type Chooser } from "../ui/prose.js";
import { BandedBox, hasBands } from "./box.js";
import { DrawingFigure, useLayoutScript } from "./drawing.js";
import { Stepper } from "./stepper.js";
import { SubtermFigure } from "./subterm_graph.js";

/** The reader's choices. Folds stay open as the problem or the key changes; all else starts afresh. */
export function useChoices(key = "", first: Choices = {}): Chooser {
  const { asked } = useContext(SolvedContext);
  const [state, setState] = useState<{ asked: unknown; key: string; choices: Choices }>({ asked, key, choices: first });
  return useMemo(() => {
    const isFresh = state.asked === asked && state.key === key;
    const choices = Object.fromEntries(
      Object.entries(state.choices).filter(
        ([option, value]) => value !== "" && (isFresh || option.startsWith("open:")),
      ),
    );
    return { choices, choose: (option, value) => setState({ asked, key, choices: { ...choices, [option]: value } }) };
  }, [state, asked, key]);
}

/** It stands above its list, so it stays in place however long a page is. */
function Pager({ option, offset, limit, count, noun }: Paging): JSX.Element | null {
  const { choose } = useContext(ChoiceContext);
  if (count !== null && count <= limit) return null;
  const end = Math.min(offset + limit, count ?? Infinity);
  const last = count === null ? offset : Math.floor((count - 1) / limit) * limit;
  const button = (label: string, sign: string, target: number): JSX.Element => (
    <StepButton
      label={`${label} ${noun}`}
      sign={sign}
      isOff={target === offset}
      onClick={() => choose(option, target)}
    />
  );
  const isLong = count === null || count > 4 * limit;
  return (
    <div class="pager">
      <span class="buttons">
        {isLong && button("First", "«", 0)}
        {button("Previous", "‹", Math.max(offset - limit, 0))}
        {button("Next", "›", end === count ? offset : end)}
        {isLong && button("Last", "»", last)}
      </span>
      <span>
        {limit > 1 && `${numeral(offset + 1)}–`}
        {numeral(end)} of {count === null ? "over 9 quadrillion" : numeral(count)} {noun}
      </span>
    </div>
  );
}

function Timbuk({ classId }: { classId: string }): JSX.Element {
  return (
    <Result of={useQuery("export", { to: "timbuk", classId })}>
      {(text) => <Copyable label="The automaton in Timbuk format" text={text} rows={8} fileName="automaton.timbuk" />}
    </Result>
  );
}

function Table({ kind, headings, rows }: Block): JSX.Element {
  const heading = (cell: Prose, scope: "col" | "row"): JSX.Element =>
    cell.length === 0 ? (
      <td class="corner" />
    ) : (
      <th scope={scope}>
        <Text of={cell} />
      </th>
    );
  return (
    <Scroller label={kind === "box" ? "The box" : "Table"}>
      <table class={kind} data-view={kind === "box" ? "box" : undefined}>
        {headings.length > 0 && (
          <thead>
            <tr>{headings.map((cell) => heading(cell, "col"))}</tr>
          </thead>
        )}
        <tbody>
          {rows.map(([first = [], ...cells]) => (
            <tr>
              {heading(first, "row")}
              {cells.map((cell) => (
                <td>
                  <Text of={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function contentOf(block: Block): ComponentChildren {
  const { kind, text, rows, drawing } = block;
  const cellNames = ["sign", "term", "reason"];
  const items = rows.map((row) => (
    <li>
      {row.map((cell, index) => (
        <span class={kind === "chain" ? cellNames[index] : undefined}>
          <Text of={cell} />
        </span>
      ))}
    </li>
  ));
  if (block.graph) return <SubtermFigure graph={block.graph} />;
  if (drawing) return <DrawingFigure drawing={drawing} isSelectable={text.length > 0} />;
  if (hasBands(block)) return <BandedBox {...block} />;
  if (kind === "table" || kind === "box") return <Table {...block} />;
  if (kind === "chain") return <ol class="chain">{items}</ol>;
  if (kind === "list" || kind === "formulas") return rows.length > 0 && <ul class={kind}>{items}</ul>;
  if (kind !== "automaton") {
    return (
      <p class={kind}>
        <Text of={text} />
      </p>
    );
  }
  return (
    <Disclosure summary="In Timbuk format">
      <Timbuk classId={text[0] as string} />
    </Disclosure>
  );
}

function SectionView({ title, blocks, view, card, fold }: Section): JSX.Element {
  const { choices, choose } = useContext(ChoiceContext);
  const colour = useColours();
  const content = blocks.map(({ paging, ...block }) =>
    block.kind === "stepper" ? (
      <Stepper {...block} paging={paging} />
    ) : (
      <>
        {paging && <Pager {...paging} />}
        {block.kind === "box" ? <div class="box-frame">{contentOf(block)}</div> : contentOf(block)}
      </>
    ),
  );
  if (fold !== undefined) {
    const onToggle = (isOpen: boolean): void => void (isOpen !== fold in choices && choose(fold, isOpen ? "1" : ""));
    return (
      <details class="fold" open={fold in choices} onToggle={(event) => onToggle(event.currentTarget.open)}>
        <summary>
          <Text of={title} />
        </summary>
        {content}
      </details>
    );
  }
  return (
    <section class={card === undefined ? view : `card ${colour(card)}`} data-view={view === "rules" ? view : undefined}>
      {title.length > 0 && (
        <h2>
          <Text of={title} />
        </h2>
      )}
      {content}
    </section>
  );
}

/** An explanation waits for the script that lays out its drawings, since a late drawing would push the rest aside. */
function useDrawable(wanted: Explanation): Explanation | undefined {
  const hasDrawing = wanted.sections.some(({ blocks }) => blocks.some(({ drawing }) => drawing));
  const { script, hasFailed } = useLayoutScript(hasDrawing);
  const drawable = useRef<Explanation>();
  if (!hasDrawing || script || hasFailed) drawable.current = wanted;
  return drawable.current;
}

export function Sections({ of: wanted, chooser }: { of: Explanation; chooser: Chooser }): JSX.Element {
  const of = useDrawable(wanted);
  const container = useRef<HTMLDivElement>(null);
  // A shorter page would shorten the document, and the browser would scroll the pager away from the pointer.
  const keepHeight = ({ target }: Event): void => {
    const isPager = target instanceof Element && target.closest(".pager, .stepper");
    container.current?.style.setProperty("--held", isPager ? `${container.current.offsetHeight}px` : "");
  };
  const { asked } = useContext(SolvedContext);
  useLayoutEffect(() => void container.current?.style.removeProperty("--held"), [asked]);
  const hadFocus = container.current?.contains(document.activeElement);
  // A choice may take its own button away. The keyboard then goes on from here, and not from the top of the page.
  useLayoutEffect(() => {
    if (hadFocus && !container.current?.contains(document.activeElement))
      container.current?.focus({ preventScroll: true });
  }, [of]);
  // Kept until the explanation changes, since redrawing it would delay each verdict.
  const sections = useMemo(
    () => of?.sections.map((each, index) => <SectionView key={each.fold ?? index} {...each} />),
    [of],
  );
  return (
    <ChoiceContext.Provider value={chooser}>
      <div class="sections" ref={container} tabIndex={-1} aria-busy={of !== wanted} onClickCapture={keepHeight}>
        {sections}
      </div>
    </ChoiceContext.Provider>
  );
}

/** The engine's explanation of a question about the current problem. It opens with the choices `first`. */
export function Explained({
  question,
  options,
  first,
}: {
  question: string;
  options?: Choices;
  first?: Choices;
}): JSX.Element {
  const chooser = useChoices(JSON.stringify(options), first);
  return (
    <Result of={useQuery("explain", { question, ...options, ...chooser.choices })}>
      {(explanation) => (
        <>
          <p class="finding" aria-live="polite">
            <strong>
              <Text of={explanation.headline} />
            </strong>{" "}
            <Text of={explanation.meaning} />
          </p>
          <Sections of={explanation} chooser={chooser} />
        </>
      )}
    </Result>
  );
}
