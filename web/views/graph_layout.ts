// Places the boxes and arrows of a drawing. dagre puts the boxes in ranks; arrows bend only in the gaps between those,
// so they never run through a box. This is a late script, so other files may import only its types.
import { Graph, layout as runDagre } from "@dagrejs/dagre";

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Sketch {
  boxes: Size[];
  arrows: { from: number; to: number; labelWidth: number }[];
}

interface Arrow {
  path: string;
  label: Point & Size;
}

export interface Layout extends Size {
  /** By top left corner. */
  boxes: (Point & Size)[];
  arrows: Arrow[];
}

/** A box or a label by its centre, with the extent of its rank in the direction of flow. */
interface Stop extends Point, Size {
  rankExtent: number;
}

const directions = {
  TB: { along: "y", across: "x", length: "height", breadth: "width" },
  LR: { along: "x", across: "y", length: "width", breadth: "height" },
} as const;

type Direction = keyof typeof directions;

const labelHeight = 16;
const loopReach = 26;
const headLength = 9;
const gap = 56;
const widestGap = 220;

function labelAt({ x, y }: Point, width: number): Arrow["label"] {
  return { x: x - width / 2, y: y - labelHeight / 2, width, height: labelHeight };
}

function loop(box: Stop, labelWidth: number): Arrow {
  const [x, y] = [box.x + box.width / 2, box.y];
  const bend = x + loopReach * 1.25;
  return {
    path: `M${x} ${y - 9}C${bend} ${y - 22} ${bend} ${y + 22} ${x} ${y + 9}`,
    label: labelAt({ x: x + loopReach + 2 + labelWidth / 2, y }, labelWidth),
  };
}

/** Straight across each stop's rank, and in an S from one to the next. */
function pathThrough(stops: Stop[], direction: Direction): string {
  const { along, across, length, breadth } = directions[direction];
  const [first, last] = [stops[0], stops.at(-1)] as [Stop, Stop];
  const sign = Math.sign(last[along] - first[along]);
  const at = (onAlong: number, onAcross: number): string =>
    (along === "x" ? [onAlong, onAcross] : [onAcross, onAlong]).map((value) => value.toFixed(1)).join(" ");
  // An arrow meets a box on the side of its label, so that opposite arrows stay apart.
  const lanes = stops.map((stop, index) => {
    const neighbour = stop === first ? stops[1] : stop === last ? stops[index - 1] : undefined;
    const reach = stop[breadth] / 2 - 8;
    return (
      stop[across] +
      (neighbour?.[breadth] === 0 || stops.length === 2 || !neighbour
        ? 0
        : Math.max(-reach, Math.min(reach, neighbour[across] - stop[across])))
    );
  });
  let path = `M${at(first[along] + (sign * first[length]) / 2, lanes[0] ?? 0)}`;
  for (let index = 1; index < stops.length; index++) {
    const [before, after, lane, nextLane] = [stops[index - 1], stops[index], lanes[index - 1], lanes[index]] as [
      Stop,
      Stop,
      number,
      number,
    ];
    const start = before[along] + (sign * before.rankExtent) / 2;
    const end = after[along] - sign * (after.rankExtent / 2 + (after === last ? headLength : 0));
    const middle = (start + end) / 2;
    path += `L${at(start, lane)}C${at(middle, lane)} ${at(middle, nextLane)} ${at(end, nextLane)}`;
  }
  return `${path}L${at(last[along] - (sign * last[length]) / 2, lanes.at(-1) ?? 0)}`;
}

function arrange({ boxes, arrows }: Sketch, direction: Direction, rankGap: number): Layout & { rankCount: number } {
  const { along, length } = directions[direction];
  const graph = new Graph();
  graph.setGraph({
    rankdir: direction,
    nodesep: direction === "TB" ? 16 : 8,
    edgesep: 8,
    ranksep: rankGap,
    marginx: 6,
    marginy: 6,
  });
  // dagre draws loops poorly, so each gets room to the right of its box and is drawn here.
  const widths = boxes.map((box) => box.width);
  for (const { from, to, labelWidth } of arrows)
    if (from === to) widths[from] = (widths[from] ?? 0) + loopReach + labelWidth + 4;
  boxes.forEach(({ height }, index) => graph.setNode(String(index), { width: widths[index], height }));
  for (const { from, to, labelWidth } of arrows) {
    if (from !== to)
      graph.setEdge(String(from), String(to), { width: labelWidth, height: labelWidth && labelHeight, labelpos: "c" });
  }
  runDagre(graph);

  const placed = boxes.map((_, index) => graph.node(String(index)) as Point & Size);
  const extents = new Map<number, number>();
  const rankOf = (point: Point): number => Math.round(point[along]);
  for (const node of placed) extents.set(rankOf(node), Math.max(extents.get(rankOf(node)) ?? 0, node[length]));
  const stops = placed.map((node, index): Stop => {
    const shift = (node.width - (boxes[index]?.width ?? 0)) / 2;
    const rankExtent = (extents.get(rankOf(node)) ?? 0) + (along === "x" ? 2 * shift : 0);
    return { ...node, ...boxes[index], x: node.x - shift, rankExtent };
  });

  const route = ({ from, to, labelWidth }: Sketch["arrows"][number]): Arrow => {
    const [start, end] = [stops[from], stops[to]] as [Stop, Stop];
    if (from === to) return loop(start, labelWidth);
    const edge = graph.edge(String(from), String(to)) as Partial<Point> & { points: Point[] };
    const label = labelAt({ x: edge.x ?? 0, y: edge.y ?? 0 }, labelWidth);
    const between = edge.points.slice(1, -1).flatMap((point): Stop[] => {
      const isLabel = labelWidth > 0 && point.x === edge.x && point.y === edge.y;
      const rankExtent = extents.get(rankOf(point)) ?? (isLabel ? label[length] : undefined);
      return rankExtent === undefined
        ? []
        : [{ ...point, width: labelWidth, height: labelWidth && labelHeight, rankExtent }];
    });
    return { path: pathThrough([start, ...between, end], direction), label };
  };
  const { width = 0, height = 0 } = graph.graph() as Partial<Size>;
  const corners = stops.map((stop) => ({
    x: stop.x - stop.width / 2,
    y: stop.y - stop.height / 2,
    width: stop.width,
    height: stop.height,
  }));
  return { width, height, boxes: corners, arrows: arrows.map(route), rankCount: extents.size };
}

/** Top to bottom if that fits the width, and else whichever way is narrower. */
export function layOut(sketch: Sketch, availableWidth: number): Layout {
  if (sketch.boxes.length === 0) return { width: 0, height: 0, boxes: [], arrows: [] };
  const upright = arrange(sketch, "TB", gap);
  if (upright.width <= availableWidth * 1.1) return upright;
  const sideways = arrange(sketch, "LR", gap);
  if (sideways.width >= upright.width) return upright;
  // Spare width goes to the gaps, where it untangles the arrows.
  const spare = (availableWidth - sideways.width) / (sideways.rankCount - 1);
  return spare > 0 && sideways.rankCount > 1 ? arrange(sketch, "LR", Math.min(gap + spare, widestGap)) : sideways;
}
