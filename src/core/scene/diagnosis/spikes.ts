import { evaluateAll } from "../../expression/evaluate.ts";
import { atTime } from "../../expression/in-time.ts";
import { type Expression, postOrder, Uses } from "../../expression/tree.ts";
import {
  distance,
  extentsOf,
  indicesWhere,
  type Point,
  pointAt,
  type Points,
  selectPoints,
} from "../../geometry/points.ts";
import { evenlySpaced, tensorGrid } from "../../geometry/grid.ts";
import { indexOfMaxAbs, maxAbs } from "../../linalg/vector.ts";
import { boundaryPartsAt } from "../../problem/problem.ts";
import type { Relation } from "../../problem/relation.ts";
import type { Model } from "../model.ts";

// A feature that lies between the nodes of a solution and of all its judges would leave them in agreement. A scan of the
// given functions finds it, and the judges get a node there.

const mostFunctions = 20;
/** Points an axis in the domain, by dimension, and points on its boundary. */
const [scanCounts, rimScanCount] = [[20_000, 150, 28], 3000];

const isOfPosition = ({ kind, uses }: Expression): boolean =>
  kind === "apply" && (uses & ~Uses.normal) === Uses.position;

/** The coefficients of the lines, and the parts of their other terms that depend on position alone. */
function factorsOf(lines: Relation[]): Expression[] {
  return lines.flatMap(({ fixed, rest }) => [
    ...fixed.map(({ coefficient }) => coefficient),
    ...postOrder(rest ? [rest] : [], isOfPosition).flatMap((node) => (node.kind === "apply" ? node.operands : [])),
  ]);
}

/** For each function, the scanned point where it strays farthest, if that is ten times as far as at any point `seen`. */
function spikesOf(
  given: Expression[],
  seen: Points,
  scanned: () => Points,
  isAllowed: (point: Point) => boolean,
): Point[] {
  const functions = [...new Set(given)].filter(isOfPosition).slice(0, mostFunctions);
  if (functions.length === 0 || seen.count === 0) return [];
  const scan = scanned();
  const known = evaluateAll(functions, seen).map((values) => values.filter(Number.isFinite));
  return evaluateAll(functions, scan).flatMap((values, k) => {
    const level = known[k].reduce((sum, value) => sum + value / known[k].length, 0);
    const threshold = 10 * Math.max(maxAbs(known[k].map((value) => value - level)), 1e-3 * Math.abs(level));
    const heights = values.map((value, i) =>
      Math.abs(value - level) > threshold && Number.isFinite(value) && isAllowed(pointAt(scan, i)) ? value - level : 0,
    );
    const tallest = indexOfMaxAbs(heights);
    return heights[tallest] ? [pointAt(scan, tallest)] : [];
  });
}

function spikesInside({ domain, problem, scene }: Model, seen: Points, steps: Point): Point[] {
  const count = scanCounts[domain.dimension - 1];
  const scan = (): Points =>
    tensorGrid(
      steps.map((step, axis) => evenlySpaced(domain.min[axis] + 0.37 * step, domain.max[axis] - 0.37 * step, count)),
    );
  const isInterior = (point: Point): boolean => domain.isInterior(point);
  const sources = problem.equations.map(({ source }) => source);
  const starts = scene.time ? problem.initial.flat().flatMap((formula) => (formula ? [atTime(formula, 0)] : [])) : [];
  // A coefficient such as 1/x peaks at the boundary, and hides nothing there.
  const isOffBoundary = (point: Point): boolean =>
    steps.every((step, axis) => [-2, 2].every((side) => isInterior(point.with(axis, point[axis] + side * step))));
  return [
    ...spikesOf(sources, seen, scan, isInterior),
    ...spikesOf([...starts, ...factorsOf(problem.equations)], seen, scan, isInterior).filter(isOffBoundary),
  ];
}

function spikesOnBoundary({ domain, problem, nodes }: Model): Point[] {
  if (domain.dimension === 1) return [];
  const inPart = (points: Points, part: number): Points => {
    const parts = boundaryPartsAt(problem, points);
    return selectPoints(
      points,
      indicesWhere(points.count, (i) => parts[i] === part),
    );
  };
  let samples: Points | undefined;
  return problem.boundary.flatMap(({ conditions }, part) => {
    // What a condition on the value misses, it misses at the check points too, or in a spot too small to matter.
    const fluxes = conditions.filter(({ order }) => order > 0);
    if (fluxes.length === 0) return [];
    const scan = (): Points => inPart((samples ??= domain.boundarySamples(rimScanCount)), part);
    return spikesOf(
      [...fluxes.map(({ source }) => source), ...factorsOf(fluxes)],
      inPart(nodes, part),
      scan,
      () => true,
    );
  });
}

/** Where a given function has a spike so narrow that the points `seen` miss it, or on the boundary the model's nodes. */
export function hiddenSpikes(model: Model, seen: Points): Point[] {
  const { domain } = model;
  const steps = extentsOf(domain).map((extent) => extent / scanCounts[domain.dimension - 1]);
  const spikes = [...spikesInside(model, seen, steps), ...spikesOnBoundary(model)];
  // Several functions may share a spike, and nodes that nearly coincide would spoil a judge.
  const isNew = (point: Point, k: number): boolean =>
    spikes.slice(0, k).every((other) => distance(point, other) > 3 * Math.max(...steps));
  return spikes.filter(isNew);
}
