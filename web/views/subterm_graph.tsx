// Draws the closure's picture, whose places come from the engine, and lets the reader pick two terms in it.
import type { JSX } from "preact";
import { useContext, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SubtermGraph } from "../engine/answers.js";
import { Scroller } from "../ui/controls.js";
import { ChoiceContext, Text } from "../ui/prose.js";
import { ArrowHead, asButton, DrawingExports } from "./drawing.js";

// A smaller node would be too small a target for a finger.
const smallestScale = 0.8;
const largestScale = 1.2;
const nodeHeight = 30;

export function SubtermFigure({ graph }: { graph: SubtermGraph }): JSX.Element {
  const { width, height, nodes, arcs, links, classes, cutNote, isPickable } = graph;
  const { choices, choose } = useContext(ChoiceContext);
  const id = useId();
  const svg = useRef<SVGSVGElement>(null);
  const [picked, setPicked] = useState<number>();
  const moves = choices.try ?? "";
  useLayoutEffect(() => setPicked(undefined), [moves, isPickable, nodes.map(({ term }) => term).join()]);

  const pick = (term: number): void => {
    setPicked(picked === undefined ? term : undefined);
    if (picked !== undefined && picked !== term) choose("try", `${moves},${picked}-${term}`);
  };
  const inClass = (group: number, names: string): { class: string; style: Record<string, number> } => {
    const hue = classes[group]?.hue ?? null;
    return { class: hue === null ? names : `${names} tinted`, style: { "--hue": hue ?? 0 } };
  };

  return (
    <figure class="drawing closure" onKeyDown={({ key }) => key === "Escape" && setPicked(undefined)}>
      <div class="beside" style={{ "--width": `${width}px` }}>
        <Scroller label="The subterm graph, scrollable">
          <svg
            ref={svg}
            data-view="dag"
            viewBox={`0 0 ${width} ${height}`}
            width={width}
            height={height}
            style={{ minWidth: width * smallestScale, width: width * largestScale }}
            role={isPickable ? "group" : "img"}
            aria-label="The subterms, with arrows to their arguments. Dashed links join each class."
          >
            <rect class="paper" width={width} height={height} />
            <ArrowHead id={id} kind="plain" />
            {links.map(({ path, group, isNew }) => (
              <path key={path} {...inClass(group, isNew ? "link new" : "link")} d={path} />
            ))}
            {arcs.map(({ path, isReason }) => (
              <path class={isReason ? "arc reason" : "arc"} d={path} marker-end={`url(#${id}-plain)`} />
            ))}
            {arcs.map(
              ({ x, y, label }) =>
                label && (
                  <g class="position" aria-hidden="true">
                    <rect class="paper" x={x - 4} y={y - 6} width={8} height={12} />
                    <text x={x} y={y + 4} text-anchor="middle">
                      {label}
                    </text>
                  </g>
                ),
            )}
            {nodes.map((node) => (
              <g
                key={node.id}
                {...inClass(node.group, `node ${node.role}`)}
                transform={`translate(${node.x - node.width / 2} ${node.y - nodeHeight / 2})`}
                data-term={node.term}
                data-class={node.group}
                {...(isPickable && { ...asButton(picked === node.id, () => pick(node.id)), "aria-label": node.term })}
              >
                <title>{node.term}</title>
                <rect class="halo" x={-5} y={-5} width={node.width + 10} height={nodeHeight + 10} rx={20} />
                <rect width={node.width} height={nodeHeight} rx={15} />
                <text x={node.width / 2} y={19} text-anchor="middle">
                  {node.label}
                </text>
              </g>
            ))}
          </svg>
        </Scroller>
        <ul class="class-list" aria-label="The classes">
          {classes.map(({ members }, group) => (
            <li {...inClass(group, "")}>
              <Text of={members} />
            </li>
          ))}
        </ul>
      </div>
      {cutNote && <p class="aside">{cutNote}</p>}
      <DrawingExports svg={svg} shown={graph} name="closure" tikz={graph.tikz}>
        <span class="aside">Arrows lead to arguments. Dashed links join a class.</span>
      </DrawingExports>
    </figure>
  );
}
