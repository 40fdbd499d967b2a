import { Placer } from "./placer.ts";
import type { Pair } from "../../../workers/plane.ts";
import { setKeys } from "../state/scene-store.ts";
import { usePicked } from "../state/view-store.ts";
import type { Board } from "./board.ts";
import { nearestTo, pixelsApart } from "./viewport.ts";

/** Starts a gesture at a pixel, picking what lies within `reach`, and gives what to do as the pointer moves on. */
export type Tool = (board: Board, pixel: Pair, reach: number) => ((pixel: Pair) => void) | undefined;

export const brushRadius = 22;
const snapReach = 8;
/** Nodes closer than this many pixels would only make the matrix singular. */
const closest = 1.5;

function setNodes(points: number[][], step: unknown): void {
  setKeys({ nodes: { type: "list", points } }, step);
}

function dragging(board: Board, nodes: number[][], index: number, step: object, slides: boolean, grip: Pair = [0, 0]) {
  const placer = new Placer(board);
  const others = nodes.toSpliced(index, 1);
  return ([x, y]: Pair): void => {
    const pixel: Pair = [x + grip[0], y + grip[1]];
    const point = slides ? placer.onBoundary(pixel) : placer.at(pixel, 3);
    if (point && placer.isFree(point, others, closest)) setNodes(nodes.with(index, point), step);
  };
}

/** In one dimension only the position along the line counts. */
function aimed({ viewport }: Board, pixel: Pair): Pair {
  return viewport.plane.origin.length === 1 ? viewport.toPixel(viewport.toPoint(pixel)) : pixel;
}

export function nodeUnder(board: Board, pixel: Pair, reach: number): number {
  return nearestTo(board.viewport, board.nodes, aimed(board, pixel), reach, board.isVisible);
}

/** The center under the pixel, unless a node is as near. */
export function centerUnder(board: Board, pixel: Pair, reach: number): number {
  const { nodes, centers, viewport, isVisible } = board;
  if (centers.length === 0) return -1;
  return Math.max(
    -1,
    nearestTo(viewport, [...nodes, ...centers], aimed(board, pixel), reach, isVisible) - nodes.length,
  );
}

/** A center may go anywhere, but a source of fundamental solutions must stay outside. */
function draggingCenter(board: Board, index: number, [fromX, fromY]: Pair): (pixel: Pair) => void {
  const { centers, viewport, scene } = board;
  const [placer, step] = [new Placer(board), {}];
  const [startX, startY] = viewport.toPixel(centers[index]);
  const others = centers.toSpliced(index, 1);
  return ([x, y]) => {
    const pixel: Pair = [startX + x - fromX, startY + y - fromY];
    if (scene.method?.name === "mfs" && (placer.isInside(pixel) || placer.onBoundary(pixel, 2))) return;
    const moved = viewport.toPoint(pixel);
    const point = centers[index].map((value, axis) => (viewport.plane.axes.includes(axis) ? moved[axis] : value));
    if (placer.isFree(point, others, closest))
      setKeys({ centers: { type: "list", points: centers.with(index, point) } }, step);
  };
}

export const move: Tool = (board, pixel, reach) => {
  const { nodes, viewport, scene } = board;
  const center = centerUnder(board, pixel, reach);
  if (center >= 0) return draggingCenter(board, center, pixel);
  const index = nodeUnder(board, pixel, reach);
  usePicked.setState({ pickedNode: index < 0 ? undefined : index });
  if (index < 0) return undefined;
  const start = viewport.toPixel(nodes[index]);
  const grip: Pair = [start[0] - pixel[0], start[1] - pixel[1]];
  const step = {};
  if (scene.data)
    return ([x, y]) => setKeys({ [`data.points[${index}]`]: viewport.toPoint([x + grip[0], y + grip[1]]) }, step);
  const slides = nodes[0].length > 1 && new Placer(board).onBoundary(start, 0.75) !== undefined;
  return dragging(board, nodes, index, step, slides, grip);
};

export const add: Tool = (board, pixel) => {
  const placer = new Placer(board);
  const isNear = placer.isInside(pixel) || placer.onBoundary(pixel, 3 * snapReach);
  const point = isNear && placer.at(pixel, snapReach);
  if (!point || !placer.isFree(point, board.nodes, closest)) return undefined;
  const [nodes, step] = [[...board.nodes, point], {}];
  setNodes(nodes, step);
  usePicked.setState({ pickedNode: nodes.length - 1 });
  return dragging(board, nodes, nodes.length - 1, step, nodes[0].length > 1 && !!placer.onBoundary(pixel, snapReach));
};

/** Calls `dab` at the start and then every few pixels of the way, however fast the pointer goes. */
function stroke(start: Pair, dab: (pixel: Pair) => void, commit: () => void): (pixel: Pair) => void {
  let last = start;
  const extend = (pixel: Pair): void => {
    const count = Math.max(1, Math.ceil(pixelsApart(last, pixel) / 6));
    for (let k = 1; k <= count; k++)
      dab([last[0] + ((pixel[0] - last[0]) * k) / count, last[1] + ((pixel[1] - last[1]) * k) / count]);
    last = pixel;
    commit();
  };
  extend(start);
  return extend;
}

export const brush: Tool = (board, start) => {
  const placer = new Placer(board);
  const [nodes, step] = [[...board.nodes], {}];
  const { box, plane } = board.viewport;
  const gap = Math.min(12, Math.max(4, (0.5 * board.layout.spacing * box.width) / (plane.max[0] - plane.min[0])));
  let committed = nodes.length;
  const dab = ([x, y]: Pair): void => {
    for (let tries = 0; tries < 4; tries++) {
      const [radius, angle] = [brushRadius * Math.sqrt(Math.random()), 2 * Math.PI * Math.random()];
      const pixel: Pair = [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
      const point = placer.isInside(pixel) && placer.at(pixel, gap / 2);
      if (point && placer.isFree(point, nodes, gap)) nodes.push(point);
    }
  };
  return stroke(start, dab, () => {
    if (nodes.length > committed) setNodes([...nodes], step);
    committed = nodes.length;
  });
};

export const erase: Tool = (board, start, reach) => {
  const { scene, nodes } = board;
  const [erased, step] = [new Set<number>(), {}];
  const kept = <Value>(values?: Value[]): Value[] | undefined => values?.filter((_, i) => !erased.has(i));
  let committed = 0;
  const dab = (pixel: Pair): void => {
    const index = nodeUnder(board, pixel, reach);
    if (index >= 0 && erased.size < nodes.length - 1) erased.add(index);
  };
  return stroke(start, dab, () => {
    if (erased.size === committed) return;
    committed = erased.size;
    usePicked.setState({ pickedNode: undefined });
    if (!scene.data) return setNodes(kept(nodes)!, step);
    const { points, values, lines } = scene.data;
    setKeys({ "data.points": kept(points), "data.values": kept(values), "data.lines": kept(lines) }, step);
  });
};
