import { evaluateAll } from "../../expression/evaluate.ts";
import { atTime } from "../../expression/in-time.ts";
import { type Expression, postOrder, Uses } from "../../expression/tree.ts";
import { distance, extentsOf, type Point, pointAt, type Points } from "../../geometry/points.ts";
import { evenlySpaced, tensorGrid } from "../../geometry/grid.ts";
import { indexOfMaxAbs, maxAbs } from "../../linalg/vector.ts";
import type { Model } from "../model.ts";

const mostFunctions = 20;

/** The sources, the parts of the other terms that depend on position alone, and the values that a run starts from. */
function givenFunctions({ problem, scene }: Model): Expression[] {
  const inRests = postOrder(
    problem.equations.flatMap(({ rest }) => rest ?? []),
    ({ uses }) => uses === Uses.position,
  ).flatMap((node) => (node.kind === "apply" ? node.operands : []));
  const starts = scene.time ? problem.initial.flat().flatMap((formula) => (formula ? [atTime(formula, 0)] : [])) : [];
  const all = new Set([...problem.equations.map(({ source }) => source), ...inRests, ...starts]);
  return [...all].filter(({ kind, uses }) => kind === "apply" && uses === Uses.position);
}

/** Points where a given function has a spike so narrow that the points `seen` miss it. */
export function hiddenSpikes(model: Model, seen: Points): Point[] {
  const { domain } = model;
  const functions = givenFunctions(model).slice(0, mostFunctions);
  if (functions.length === 0) return [];
  const count = [20_000, 150, 28][domain.dimension - 1];
  const margins = domain.min.map((low, axis) => (0.37 * (domain.max[axis] - low)) / count);
  const scan = tensorGrid(
    domain.min.map((low, axis) => evenlySpaced(low + margins[axis], domain.max[axis] - margins[axis], count)),
  );
  const known = evaluateAll(functions, seen).map((values) => values.filter(Number.isFinite));
  const tallest = evaluateAll(functions, scan).flatMap((values, k) => {
    const level = known[k].reduce((sum, value) => sum + value / known[k].length, 0);
    const threshold = 10 * Math.max(maxAbs(known[k].map((value) => value - level)), 1e-3 * Math.abs(level));
    const heights = values.map((value, i) =>
      Math.abs(value - level) > threshold && Number.isFinite(value) && domain.isInterior(pointAt(scan, i))
        ? value - level
        : 0,
    );
    const index = indexOfMaxAbs(heights);
    return heights[index] === 0 ? [] : [pointAt(scan, index)];
  });
  // Several functions may share a spike, and nodes that nearly coincide would spoil a judge.
  const apart = (3 * Math.max(...extentsOf(domain))) / count;
  return tallest.filter((point, k) => tallest.slice(0, k).every((other) => distance(point, other) > apart));
}
