import { useEditor } from "../canvas/board.ts";
import type { Tool } from "../canvas/node-tools.ts";
import { pixelsApart } from "../canvas/viewport.ts";
import type { Pair } from "../../../workers/plane.ts";

/** Within this many pixels a line snaps to level or upright, and its ends to the sides of the picture. */
const snapReach = 6;

export const line: Tool = ({ viewport }, start) => {
  const { box, plane } = viewport;
  const pointAt = ([x, y]: Pair): number[] => {
    const point = viewport.toPoint([x, y]);
    const sides: [number, number, number][] = [
      [0, x - box.left, plane.min[0]],
      [0, x - box.left - box.width, plane.max[0]],
      [1, y - box.top, plane.max[1]],
      [1, y - box.top - box.height, plane.min[1]],
    ];
    for (const [k, apart, value] of sides)
      if (Math.abs(apart) < snapReach && plane.axes[k] < point.length) point[plane.axes[k]] = value;
    return point;
  };
  return (pixel) => {
    const end = pixel.map((at, k) => (Math.abs(at - start[k]) < snapReach ? start[k] : at)) as Pair;
    if (pixelsApart(start, end) > 0) useEditor.setState({ line: [pointAt(start), pointAt(end)] });
  };
};
