// Sets the engine's prose: words, formulas, names in their systems' colours, and choices.
import { createContext, type ComponentChildren, type JSX } from "preact";
import { useContext } from "preact/hooks";
import type { Choices, ClassName, Piece, Prose, Span } from "../engine/answers.js";
import { NamesContext } from "../engine/use_query.js";

const colourCount = 6;

/** The CSS class that carries a system's colour. */
export function colourOf(system: number, systemCount = Infinity): string {
  return system >= systemCount ? "of-union" : `of-${system % colourCount}`;
}

export function useColours(): (system: number) => string {
  const names = useContext(NamesContext);
  return (system) => colourOf(system, names.length - 1);
}

/** The attributes by which a class is found when another mention of it is pointed at. */
export function classAttributes({ system, id, vertex }: Omit<ClassName, "text">): Record<string, string | number> {
  return { "data-class": `${system}:${id}`, "data-vertex": vertex };
}

export interface Chooser {
  choices: Choices;
  choose: (option: string, value: string | number) => void;
}

export const ChoiceContext = createContext<Chooser>({ choices: {}, choose: () => {} });

function Choice({ choice = "", isChosen, emphasis, children }: Span & { children: ComponentChildren }): JSX.Element {
  const { choose } = useContext(ChoiceContext);
  const [option = ""] = choice.split("=", 1);
  return (
    <button
      type="button"
      class={`choice ${emphasis}`}
      aria-pressed={isChosen}
      data-option={option}
      data-witness={emphasis === "witness" ? "" : undefined}
      onClick={() => choose(option, choice.slice(option.length + 1))}
    >
      {children}
    </button>
  );
}

export function Text({ of }: { of: Prose }): JSX.Element {
  const colour = useColours();
  const show = (piece: Piece): ComponentChildren => {
    if (typeof piece === "string") return piece;
    if (!("system" in piece)) return <code>{piece.text}</code>;
    if (!("id" in piece)) return <span class={`system ${colour(piece.system)}`}>{piece.text}</span>;
    return (
      <code class={`class ${colour(piece.system)}`} {...classAttributes(piece)}>
        {piece.text}
      </code>
    );
  };
  const decorate = (span: Span): JSX.Element => {
    const content = span.pieces.map(show);
    if (span.choice) return <Choice {...span}>{content}</Choice>;
    if (span.emphasis === "redex") return <mark class={colour(span.colour ?? Infinity)}>{content}</mark>;
    return <span class={`${span.emphasis} ${span.colour === undefined ? "" : colour(span.colour)}`}>{content}</span>;
  };
  return <>{of.map((each) => (typeof each === "object" && "pieces" in each ? decorate(each) : show(each)))}</>;
}

/** A message in which `backquotes` mark what the user typed. */
export function Message({ text }: { text: string }): JSX.Element {
  return <>{text.split(/`(`|[^`]+)`/).map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</>;
}

// Not `toLocaleString`, whose first call would slow the page's start.
export function numeral(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(value: number, one: string, many = `${one}s`): string {
  return `${numeral(value)} ${value === 1 ? one : many}`;
}
