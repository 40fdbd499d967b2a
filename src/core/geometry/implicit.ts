import { Differentiator } from "../expression/derivative.ts";
import { pointwise } from "../expression/evaluate.ts";
import { type Expression, negate, postOrder, subtract } from "../expression/tree.ts";
import { Refusal } from "../refusal.ts";
import { angleBranches, type Branches, continued, kinkBranches, replaced, sectorTest } from "./branches.ts";
import { evenlySpaced, tensorGrid } from "./grid.ts";
import { type Bounds, lengthOf, type Point, unit } from "./points.ts";
import { box } from "./primitives.ts";
import { combine, type Face, type Primitive, type Shape } from "./shape.ts";
import { traceZeroSet } from "./zero-set.ts";

const mostKinks = 4;

/**
 * The part of a box where `inside` holds, or is negative if it is not a test. Tests joined by and, or, not, and the
 * branches of abs, min, max and ?:, become combinations of smooth regions, so that their corners are found exactly.
 */
export function implicit(inside: Expression, bounds: Bounds, key: string): Shape {
  const whole = box(bounds.min, bounds.max);
  const complement = (shape: Shape): Shape => combine("difference", [whole, shape]);
  const samples = tensorGrid(bounds.min.map((low, axis) => evenlySpaced(low, bounds.max[axis], 16)));
  const tooMany = (): Refusal => new Refusal(key, "this joins over 200 tests. Use a polygon, or fewer tests.");
  let regions = 0;

  function ofTest(test: Expression): Shape {
    if (++regions > 200) throw tooMany();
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
      case "select":
        return either(a, test.operands.slice(1).map(ofTest));
      case "equal":
        throw new Refusal(key, 'an equality describes a boundary, not a region. Use "<" or ">".');
      default:
        return whereNegative(test);
    }
  }

  function either(test: Expression, [first, second]: Shape[]): Shape {
    const side = ofTest(test);
    return combine("union", [combine("intersection", [first, side]), combine("difference", [second, side])]);
  }

  function whereNegative(level: Expression): Shape {
    const split = (node: Expression, [test, ...branches]: Branches, regionOf: (part: Expression) => Shape): Shape =>
      either(
        test,
        branches.map((branch) => regionOf(replaced(level, node, branch))),
      );
    const nodes = postOrder([level]);
    const kinks = nodes.filter((node) => kinkBranches(node));
    if (kinks.length > 0 && kinks.length <= mostKinks) return split(kinks[0], kinkBranches(kinks[0])!, whereNegative);
    const sector = nodes.map((node) => sectorTest(node, level)).find(Boolean);
    if (sector) return ofTest(sector);
    const angle = nodes.find((node) => angleBranches(node, level, samples));
    return angle ? split(angle, angleBranches(angle, level, samples)!, whereDefined) : whereDefined(level);
  }

  function whereDefined(partial: Expression): Shape {
    const { level, radicands } = continued(partial, samples);
    const levels = [...radicands.map(negate), level];
    if ((regions += radicands.length) > 200) throw tooMany();
    return combine(
      "intersection",
      levels.map((part) => smoothRegion(part, bounds)),
    );
  }

  return combine("intersection", [whole, ofTest(inside)]);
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
