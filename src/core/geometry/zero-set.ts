import { contours } from "d3-contour";
import { evaluate, pointwise } from "../expression/evaluate.ts";
import type { Expression } from "../expression/tree.ts";
import { evenlySpaced, tensorGrid } from "./grid.ts";
import { between, type Bounds, distance, extentsOf, lengthOf, moved, type Point, unit } from "./points.ts";
import type { Arc, Face } from "./shape.ts";

const contourCells = 256;
/** In cells. They differ so that neither an axis nor a diagonal of the box runs through the grid's points. */
const margins = [4.37, 4.61];

/** Marching squares on a grid a little larger than the box; points of the rings are then moved onto the zero set. */
export function traceZeroSet(level: Expression, bounds: Bounds, faceAt: (point: Point) => Face): Arc[] {
  const cell = extentsOf(bounds).map((extent) => extent / contourCells);
  const reach = lengthOf(cell);
  const origin = bounds.min.map((low, axis) => low - margins[axis] * cell[axis]);
  const size = contourCells + 10;
  const grid = tensorGrid(origin.map((low, axis) => evenlySpaced(low, low + (size - 1) * cell[axis], size)));
  const depth = Array.from(evaluate(level, grid), (value) =>
    Number.isNaN(value) ? -1e300 : Math.max(-1e300, Math.min(1e300, -value)),
  );
  const valueAt = pointwise([level]);
  const isInside = (point: Point): boolean => valueAt(point)[0] < 0;

  function byNewton(start: Point): Point | undefined {
    let point = start;
    for (let pass = 0; pass < 8; pass++) {
      const { normal, offset } = faceAt(point);
      point = moved(point, normal, -offset);
      if (!(distance(point, start) < reach)) return undefined;
      if (Math.abs(offset) < 1e-9 * reach) return point;
    }
    return undefined;
  }

  /** For where the level jumps or its slope is infinite. */
  function byBisection(start: Point, across: Point): Point {
    let [from, to] = [moved(start, across, -reach), moved(start, across, reach)];
    const startsInside = isInside(from);
    if (startsInside === isInside(to)) return start;
    for (let pass = 0; pass < 45; pass++) {
      const middle = between(from, to, 0.5);
      if (isInside(middle) === startsInside) from = middle;
      else to = middle;
    }
    return from;
  }

  return contours()
    .size([size, size])
    .contour(depth, 0)
    .coordinates.flat()
    .map((ring) => {
      const vertices = ring.map((position) => position.map((index, axis) => origin[axis] + (index - 0.5) * cell[axis]));
      const at = (t: number): Point => {
        const place = (t - Math.floor(t)) * (vertices.length - 1);
        const index = Math.min(Math.floor(place), vertices.length - 2);
        const [a, b] = [vertices[index], vertices[index + 1]];
        const start = between(a, b, place - index);
        return byNewton(start) ?? byBisection(start, unit([b[1] - a[1], a[0] - b[0]]));
      };
      return { at, closed: true, straight: false };
    });
}
