import type { JSX } from "preact";
import { useContext, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Drawing, DrawnNode } from "../engine/answers.js";
import { NamesContext } from "../engine/use_query.js";
import { Disclosure, Scroller } from "../ui/controls.js";
import { Copyable } from "../ui/copyable.js";
import { classAttributes, useColours } from "../ui/prose.js";
import { layOut, type Point, type Size, type Sketch } from "./graph_layout.js";
import { spoken, termLines, vertexLines, type Line } from "./node_text.js";
import { svgFile } from "./svg_file.js";

export const firstNodeLimit = 30;
const greatestNodeLimit = 120;
const smallestScale = 0.72;
const largestScale = 1.15;

// These agree with drawing.css.
const fontSizes = { title: 14, caption: 11.5, row: 12, verdict: 12, lack: 12, arc: 12 };
const padding = { x: 9, y: 5 };
const lineHeight = 17;

let ruler: CanvasRenderingContext2D | null = null;

function widthOf(text: string, style: keyof typeof fontSizes): number {
  if (!ruler) return text.length * fontSizes[style];
  return Math.ceil((ruler.measureText(text).width * fontSizes[style]) / 100);
}

function sketchOf(drawing: Drawing, texts: Line[][]): Sketch {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = `bold 100px ${getComputedStyle(document.documentElement).getPropertyValue("--mono")}`;
  const boxes = texts.map((lines) => ({
    width:
      Math.max(...lines.flatMap(({ text, room = "", style }) => [widthOf(text, style), widthOf(room, style)])) +
      2 * padding.x,
    height: lines.length * lineHeight + 2 * padding.y,
  }));
  // A term's own text shows the positions of its arguments.
  const labelWidth = (label: string): number => (drawing.showsTerms ? 0 : widthOf(label, "arc") + 4);
  return { boxes, arrows: drawing.arcs.map(({ from, to, label }) => ({ from, to, labelWidth: labelWidth(label) })) };
}

interface BoxProps {
  node: DrawnNode;
  lines: Line[];
  place: Point & Size;
  isTerm: boolean;
  isSelected: boolean;
  onSelect: (() => void) | undefined;
}

function Box({ node, lines, place, isTerm, isSelected, onSelect }: BoxProps): JSX.Element {
  const colour = useColours();
  const union = useContext(NamesContext).length - 1;
  const states = {
    failing: node.isFailing,
    current: node.isCurrent,
    visited: node.isVisited,
    tinted: node.tint !== null,
    selected: isSelected,
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onSelect?.();
  };
  const asButton = {
    role: "button",
    tabindex: 0,
    "aria-pressed": isSelected,
    onClick: onSelect,
    onKeyDown,
  } as const;
  return (
    <g
      class={["box", ...Object.entries(states).flatMap(([state, holds]) => (holds ? [state] : []))].join(" ")}
      style={{ "--hue": ((node.tint ?? 0) * 137.5 + 50) % 360 }}
      transform={`translate(${place.x} ${place.y})`}
      {...classAttributes({
        system: isTerm ? -1 : union,
        id: isTerm ? (node.tint ?? -node.id - 1) : node.id,
        vertex: node.vertex,
      })}
      {...(onSelect && asButton)}
    >
      <title>{spoken(lines)}</title>
      <rect width={place.width} height={place.height} rx={6} />
      {lines.map(({ text, style, system }, index) => (
        <text
          class={`line-${style} ${system === undefined ? "" : colour(system)}`}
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

function InWords({ drawing, texts }: { drawing: Drawing; texts: Line[][] }): JSX.Element {
  const arrows = (index: number): string[] =>
    drawing.arcs
      .filter(({ from }) => from === index)
      .map(
        ({ to, label, isOnPath }) =>
          `${drawing.nodes[to]?.label}${label && ` (${label})`}${isOnPath ? ", on the way to a missing rule" : ""}`,
      );
  return (
    <ul class="in-words">
      {texts.map((lines, index) => (
        <li>
          {spoken(lines)}. {arrows(index).length > 0 ? `Arrows to: ${arrows(index).join("; ")}.` : "No arrows."}
        </li>
      ))}
    </ul>
  );
}

interface Props {
  drawing: Drawing;
  limit: number;
  onLimit: (limit: number) => void;
  selected?: number;
  onSelect?: (id: number) => void;
}

export function DrawingFigure({ drawing, limit, onLimit, selected, onSelect }: Props): JSX.Element {
  const names = useContext(NamesContext);
  const id = useId();
  const figure = useRef<HTMLElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const [availableWidth, setAvailableWidth] = useState<number>();
  const [file, setFile] = useState<{ drawing: Drawing; text: string }>();
  useLayoutEffect(() => setAvailableWidth(figure.current?.clientWidth));

  const texts = drawing.nodes.map((node) => (drawing.showsTerms ? termLines(node) : vertexLines(node, names)));
  const sketch = sketchOf(drawing, texts);
  const layout = useMemo(
    () => (availableWidth === undefined ? undefined : layOut(sketch, availableWidth)),
    [JSON.stringify(sketch), availableWidth],
  );
  const title = drawing.showsTerms ? "The subterms and their classes" : "The auxiliary graph";

  const picture = layout && (
    <svg
      ref={svg}
      viewBox={`0 0 ${layout.width} ${layout.height}`}
      width={layout.width}
      height={layout.height}
      style={{ minWidth: layout.width * smallestScale, width: layout.width * largestScale }}
      role={onSelect ? "group" : "img"}
      aria-label={title}
    >
      <rect class="paper" width={layout.width} height={layout.height} />
      {["plain", "on-path"].map((kind) => (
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
          lines={texts[index] ?? []}
          place={layout.boxes[index] as Point & Size}
          isTerm={drawing.showsTerms}
          isSelected={node.id === selected}
          onSelect={onSelect && ((): void => onSelect(node.id))}
        />
      ))}
    </svg>
  );

  return (
    <figure class="drawing" ref={figure}>
      {drawing.count === 0 ? (
        <p>There are no equations, so there is nothing to draw.</p>
      ) : (
        <Scroller label={`${title}, scrollable`}>{picture}</Scroller>
      )}
      {drawing.cutNote && (
        <p class="pager">
          {drawing.cutNote}
          {limit < greatestNodeLimit ? (
            <button type="button" onClick={() => onLimit(limit * 2)}>
              Draw more
            </button>
          ) : (
            " For a larger drawing, export it as DOT."
          )}
        </p>
      )}
      <div class="drawing-extras">
        <Disclosure summary="In words">
          <InWords drawing={drawing} texts={texts} />
        </Disclosure>
        <button
          type="button"
          class="quiet"
          aria-expanded={file?.drawing === drawing}
          onClick={() =>
            setFile(svg.current && file?.drawing !== drawing ? { drawing, text: svgFile(svg.current) } : undefined)
          }
        >
          Export SVG
        </button>
      </div>
      {file?.drawing === drawing && (
        <Copyable
          label="The drawing as SVG"
          text={file.text}
          fileName={drawing.showsTerms ? "subterms.svg" : "graph.svg"}
        />
      )}
    </figure>
  );
}
