// Draws a graph of the engine's as SVG, with the same in words.
import type { ComponentChildren, JSX, RefObject } from "preact";
import { useContext, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Drawing, DrawnNode } from "../engine/answers.js";
import { NamesContext } from "../engine/use_query.js";
import { Disclosure, Scroller } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";
import { useLateScript, type LateScript } from "../ui/late_scripts.js";
import { ChoiceContext, classAttributes, useColours } from "../ui/prose.js";
import type { Point, Size, Sketch } from "./graph_layout.js";

const loadLayout = (): Promise<typeof import("./graph_layout.js")> => import("./graph_layout.js");

export function useLayoutScript(isWanted = true): LateScript<typeof import("./graph_layout.js")> {
  return useLateScript(loadLayout, isWanted);
}

const smallestScale = 0.72;
const largestScale = 1.15;

// These agree with drawing.css.
const fontSize = 13;
const padding = { x: 9, y: 5 };
const lineHeight = 17;

let ruler: CanvasRenderingContext2D | null = null;

function widthOf(text: string): number {
  return ruler ? Math.ceil(ruler.measureText(text).width) : text.length * fontSize;
}

const spoken = ({ lines }: DrawnNode): string => lines.map(({ text }) => text).join("; ");

/** The drawing as a file that needs no style sheet, in the colours that it has on the page. */
function svgFile(drawing: SVGSVGElement): string {
  const paintProperties = ["fill", "stroke", "stroke-width", "stroke-dasharray"];
  const textProperties = ["font-family", "font-size", "font-weight"];
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const originals = [drawing, ...drawing.querySelectorAll("*")];
  for (const [index, element] of [copy, ...copy.querySelectorAll("*")].entries()) {
    const style = getComputedStyle(originals[index] ?? drawing);
    for (const name of element.getAttributeNames())
      if (/^(class|style|role|tabindex|data-|aria-)/.test(name)) element.removeAttribute(name);
    if (!element.matches("rect, path, text")) continue;
    for (const property of element.matches("text") ? [...paintProperties, ...textProperties] : paintProperties) {
      element.setAttribute(property, style.getPropertyValue(property));
    }
  }
  return new XMLSerializer().serializeToString(copy);
}

function sketchOf(drawing: Drawing): Sketch {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = `${fontSize}px ${getComputedStyle(document.documentElement).getPropertyValue("--mono")}`;
  const boxes = drawing.nodes.map(({ lines }) => ({
    width: Math.max(...lines.map(({ text }) => widthOf(text))) + 2 * padding.x,
    height: lines.length * lineHeight + 2 * padding.y,
  }));
  // A term's own text shows the positions of its arguments.
  const labelWidth = (label: string): number => (drawing.showsTerms ? 0 : widthOf(label) + 4);
  return { boxes, arrows: drawing.arcs.map(({ from, to, label }) => ({ from, to, labelWidth: labelWidth(label) })) };
}

/** The attributes that make a node a button. */
export function asButton(isPressed: boolean, onClick: () => void): JSX.SVGAttributes<SVGGElement> {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onClick();
  };
  return { role: "button", tabindex: 0, "aria-pressed": isPressed, onClick, onKeyDown };
}

export function ArrowHead({ id, kind }: { id: string; kind: string }): JSX.Element {
  return (
    <marker
      id={`${id}-${kind}`}
      viewBox="0 0 10 8"
      refX={9}
      refY={4}
      markerWidth={10}
      markerHeight={8}
      markerUnits="userSpaceOnUse"
      orient="auto"
    >
      <path class={`head ${kind}`} d="M0 0L10 4L0 8z" />
    </marker>
  );
}

/** The line under a drawing. An open export closes when `shown` changes. */
export function DrawingExports(props: {
  svg: RefObject<SVGSVGElement>;
  shown: object;
  name: string;
  tikz?: string;
  children: ComponentChildren;
}): JSX.Element {
  const { svg, shown, name, tikz, children } = props;
  const [last, setFile] = useState<{ shown: object; format: string; ending: string; text: string }>();
  const file = last?.shown === shown ? last : undefined;
  const offer = (format: string, ending: string, write: () => string | null): JSX.Element => {
    const toggle = (): void => {
      const text = file?.format !== format && write();
      setFile(text ? { shown, format, ending, text } : undefined);
    };
    return (
      <button type="button" class="quiet" aria-expanded={file?.format === format} onClick={toggle}>
        Export {format}
      </button>
    );
  };
  return (
    <>
      <div class="drawing-extras">
        {children}
        {offer("SVG", "svg", () => svg.current && svgFile(svg.current))}
        {tikz && offer("TikZ", "tex", () => tikz)}
      </div>
      {file && (
        <Copyable label={`The drawing as ${file.format}`} text={file.text} fileName={`${name}.${file.ending}`} />
      )}
    </>
  );
}

interface BoxProps {
  node: DrawnNode;
  place: Point & Size;
  isTerm: boolean;
  onSelect: (() => void) | undefined;
}

function Box({ node, place, isTerm, onSelect }: BoxProps): JSX.Element {
  const colour = useColours();
  const union = useContext(NamesContext).length - 1;
  const states = {
    failing: node.isFailing,
    current: node.isCurrent,
    tinted: node.tint !== undefined,
  };
  return (
    <g
      class={["node", ...Object.entries(states).flatMap(([state, holds]) => (holds ? [state] : []))].join(" ")}
      style={{ "--hue": ((node.tint ?? 0) * 137.5 + 50) % 360 }}
      transform={`translate(${place.x} ${place.y})`}
      {...classAttributes({
        system: isTerm ? -1 : union,
        id: isTerm ? (node.tint ?? -node.id - 1) : node.id,
        vertex: node.vertex,
      })}
      {...(onSelect && asButton(node.isCurrent, onSelect))}
    >
      <title>{spoken(node)}</title>
      <rect width={place.width} height={place.height} rx={6} />
      {node.lines.map(({ text, colour: system }, index) => (
        <text
          class={index === 0 ? "name" : colour(system ?? Infinity)}
          x={place.width / 2}
          y={padding.y + index * lineHeight + 13}
          text-anchor="middle"
        >
          {text}
        </text>
      ))}
    </g>
  );
}

function InWords({ drawing }: { drawing: Drawing }): JSX.Element {
  const arrows = (index: number): string[] =>
    drawing.arcs
      .filter(({ from }) => from === index)
      .map(
        ({ to, label, isOnPath }) =>
          `${drawing.nodes[to]?.lines[0]?.text}${label && ` (${label})`}${isOnPath ? ", on the way to a missing rule" : ""}`,
      );
  return (
    <ul class="in-words">
      {drawing.nodes.map((node, index) => (
        <li>
          {spoken(node)}. {arrows(index).length > 0 ? `Arrows to: ${arrows(index).join("; ")}.` : "No arrows."}
        </li>
      ))}
    </ul>
  );
}

export function DrawingFigure({ drawing, isSelectable }: { drawing: Drawing; isSelectable: boolean }): JSX.Element {
  const { choose } = useContext(ChoiceContext);
  const id = useId();
  const figure = useRef<HTMLElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const [availableWidth, setAvailableWidth] = useState<number>();
  useLayoutEffect(() => setAvailableWidth(figure.current?.clientWidth));

  const { script, hasFailed } = useLayoutScript();
  const sketch = sketchOf(drawing);
  const layout = useMemo(
    () => (availableWidth === undefined ? undefined : script?.layOut(sketch, availableWidth)),
    [JSON.stringify(sketch), availableWidth, script],
  );
  const title = drawing.showsTerms ? "The subterms and their classes" : "The auxiliary graph";

  const picture = layout && (
    <svg
      ref={svg}
      viewBox={`0 0 ${layout.width} ${layout.height}`}
      width={layout.width}
      height={layout.height}
      style={{ minWidth: layout.width * smallestScale, width: layout.width * largestScale }}
      role={isSelectable ? "group" : "img"}
      aria-label={title}
    >
      <rect class="paper" width={layout.width} height={layout.height} />
      {["plain", "on-path"].map((kind) => (
        <ArrowHead id={id} kind={kind} />
      ))}
      {layout.arrows.map(({ path }, index) => {
        const kind = drawing.arcs[index]?.isOnPath ? "on-path" : "plain";
        return <path class={`arc ${kind}`} d={path} marker-end={`url(#${id}-${kind})`} />;
      })}
      {layout.arrows.map(
        ({ label }, index) =>
          label.width > 0 && (
            <g aria-hidden="true">
              <rect class="paper" {...label} />
              <text x={label.x + label.width / 2} y={label.y + 12} text-anchor="middle">
                {drawing.arcs[index]?.label}
              </text>
            </g>
          ),
      )}
      {drawing.nodes.map((node, index) => (
        <Box
          node={node}
          place={layout.boxes[index] as Point & Size}
          isTerm={drawing.showsTerms}
          onSelect={isSelectable ? (): void => choose("member", node.id) : undefined}
        />
      ))}
    </svg>
  );

  return (
    <figure class="drawing" ref={figure} aria-busy={!script && !hasFailed}>
      {hasFailed && <p class="aside">This site does not allow the script that draws the graph.</p>}
      <Scroller label={`${title}, scrollable`}>{picture}</Scroller>
      <DrawingExports svg={svg} shown={drawing} name={drawing.showsTerms ? "subterms" : "graph"}>
        <Disclosure summary="In words">
          <InWords drawing={drawing} />
        </Disclosure>
      </DrawingExports>
    </figure>
  );
}
