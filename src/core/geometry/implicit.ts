import { contours } from "d3-contour";
import { Differentiator } from "../expression/derivative.ts";
import { evaluate, pointwise } from "../expression/evaluate.ts";
import { apply, type Expression, negate, postOrder, rewrite, subtract } from "../expression/tree.ts";
import { Refusal } from "../refusal.ts";
import { evenlySpaced, tensorGrid } from "./grid.ts";
import { between, type Bounds, distance, extentsOf, lengthOf, moved, type Point, unit } from "./points.ts";
import { box } from "./primitives.ts";
import { type Arc, combine, type Face, type Primitive, type Shape } from "./shape.ts";

const mostKinks = 4;
const contourCells = 256;

/**
 * The part of a box where `inside` holds, or is negative if it is not a test. Tests joined by and, or, not, and the
 * branches of abs, min and max, become combinations of smooth regions, so that their corners are found exactly.
 */
export function implicit(inside: Expression, bounds: Bounds, key: string): Shape {
  const whole = box(bounds.min, bounds.max);
  const complement = (shape: Shape): Shape => combine("difference", [whole, shape]);
  let regions = 0;

  function ofTest(test: Expression): Shape {
    if (++regions > 200) throw new Refusal(key, "this joins over 200 tests. Use a polygon, or fewer tests.");
    if (test.kind === "constant") return test.value > 0 ? whole : complement(whole);
    if (test.kind !== "apply") return whereNegative(test);
    const [a, b] = test.operands;
    switch (test.operation) {
      case "less":
      case "lessOrEqual":
        return whereNegative(subtract(a, b));
      case "and":
      case "or":
        return combine(test.operation === "and" ? "intersection" : "union", [ofTest(a), ofTest(b)]);
      case "not":
        return complement(ofTest(a));
      case "equal":
        throw new Refusal(key, 'an equality describes a boundary, not a region. Use "<" or ">".');
      default:
        return whereNegative(test);
    }
  }

  function whereNegative(level: Expression): Shape {
    const kinks = postOrder([level]).filter((node) => branchesOf(node));
    if (kinks.length === 0 || kinks.length > mostKinks) return smoothRegion(level, bounds);
    const [test, ...branches] = branchesOf(kinks[0])!;
    const side = ofTest(test);
    const [first, second] = branches.map((branch) =>
      whereNegative(rewrite(level, (node, original) => (original === kinks[0] ? branch : node))),
    );
    return combine("union", [combine("intersection", [first, side]), combine("difference", [second, side])]);
  }

  return combine("intersection", [whole, ofTest(inside)]);
}

/** A kink as [test, value where it holds, value elsewhere]. */
function branchesOf(node: Expression): Expression[] | undefined {
  if (node.kind !== "apply") return undefined;
  const [a, b] = node.operands;
  if (node.operation === "abs") return [apply("less", a, negate(a)), negate(a), a];
  if (node.operation === "min") return [apply("less", a, b), a, b];
  if (node.operation === "max") return [apply("less", a, b), b, a];
  return undefined;
}

function smoothRegion(level: Expression, bounds: Bounds): Primitive {
  const differentiator = new Differentiator();
  const valueAt = pointwise([level]);
  const valueAndGradient = pointwise([level, ...bounds.min.map((_, axis) => differentiator.along(level, axis))]);
  const faceAt = (point: Point): Face => {
    const [value, ...gradient] = valueAndGradient(point);
    return { normal: unit(gradient), offset: value / lengthOf(gradient) };
  };
  return {
    kind: "implicit",
    min: bounds.min,
    max: bounds.max,
    level: (point) => valueAt(point)[0],
    faces: (point, tolerance) =>
      [faceAt(point)].filter(({ offset, normal }) => Math.abs(offset) <= tolerance && normal.every(Number.isFinite)),
    outline: () => traceZeroSet(level, bounds, faceAt),
  };
}

/** Marching squares on a grid a little larger than the box; points of the rings are then moved onto the zero set. */
function traceZeroSet(level: Expression, bounds: Bounds, faceAt: (point: Point) => Face): Arc[] {
  const cell = extentsOf(bounds).map((extent) => extent / contourCells);
  const origin = moved(bounds.min, cell, -4.37);
  const size = contourCells + 10;
  const grid = tensorGrid(origin.map((low, axis) => evenlySpaced(low, low + (size - 1) * cell[axis], size)));
  const depth = Array.from(evaluate(level, grid), (value) =>
    Number.isNaN(value) ? -1e300 : Math.max(-1e300, Math.min(1e300, -value)),
  );

  const project = (start: Point): Point => {
    let point = start;
    for (let pass = 0; pass < 8; pass++) {
      const { normal, offset } = faceAt(point);
      const next = moved(point, normal, -offset);
      if (!(distance(next, start) < lengthOf(cell))) return start;
      if (Math.abs(offset) < 1e-9 * cell[0]) return next;
      point = next;
    }
    return point;
  };
  return contours()
    .size([size, size])
    .contour(depth, 0)
    .coordinates.flat()
    .map((ring) => {
      const vertices = ring.map((position) => position.map((index, axis) => origin[axis] + (index - 0.5) * cell[axis]));
      const at = (t: number): Point => {
        const place = (t - Math.floor(t)) * (vertices.length - 1);
        const index = Math.min(Math.floor(place), vertices.length - 2);
        return project(between(vertices[index], vertices[index + 1], place - index));
      };
      return { at, closed: true, straight: false };
    });
}
