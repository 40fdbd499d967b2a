import { NeighborSearch } from "../../geometry/neighbors.ts";
import {
  between,
  isOnBoundary,
  joinPoints,
  type Point,
  pointAt,
  type Points,
  toList,
  toPoints,
} from "../../geometry/points.ts";
import { difference, maxAbs } from "../../linalg/vector.ts";
import { differentiatesJump } from "../../problem/flux.ts";
import { Refusal } from "../../refusal.ts";
import { findSolver } from "../../solvers/catalog.ts";
import { solveSparse } from "../../solvers/sparse.ts";
import { asStage, type Task } from "../../task.ts";
import { fieldValues, type TrialFunction } from "../../trial/trial-function.ts";
import type { Solution } from "../fit.ts";
import { discretizeLocally } from "../methods/local/discretize.ts";
import type { Slots } from "../methods/local/slots.ts";
import type { Model } from "../model.ts";
import { allCheckPoints, type CheckPoints } from "./check-points.ts";
import { dirichletErrors, type Estimate, referenceSolution, tolerableError } from "./error-estimate.ts";
import { hiddenSpikes } from "./reference-nodes.ts";
import type { GroupResidual } from "./residuals.ts";

// The error of a local method's solution, by comparison with others. Its shape functions may have kinks and jumps, so
// its residual says little and no correction is solved for. Agreement with any independent solution is what counts.

/** Keeps the candidates that are at least `share` of the local spacing from the points and from each other. */
function wellSpaced(points: Points, candidates: Point[], share: number): Point[] {
  const search = new NeighborSearch(points);
  const rivals = new NeighborSearch(toPoints(candidates, points.axes.length));
  const isKept: boolean[] = [];
  return candidates.filter((candidate, k) => {
    const near = search.nearest(candidate, 2 * points.axes.length);
    const gap = share * near.at(-1)!.distance;
    return (isKept[k] = near[0].distance > gap && !rivals.within(candidate, gap).some(({ index }) => isKept[index]));
  });
}

/** The nodes and about as many again between them, so that any grading is kept. */
function refinedNodes(model: Model, checks: CheckPoints): Points {
  const { nodes, domain } = model;
  const search = new NeighborSearch(nodes);
  const list = toList(nodes);
  const rim = toList(domain.boundaryNodes(2 * list.filter((_, i) => isOnBoundary(nodes, i)).length));
  const middles = [3, 5].flatMap((rank) =>
    list.map((node) =>
      between(
        node,
        pointAt(nodes, search.nearest(node, Math.min(rank, domain.dimension * 2) + 1).at(-1)!.index),
        domain.dimension === 1 ? 0.25 * ((rank + 1) / 2) : 0.5,
      ),
    ),
  );
  const inner = [...middles.filter((point) => domain.isInterior(point)), ...toList(checks.even)];
  const added = [...hiddenSpikes(model, nodes), ...wellSpaced(nodes, [...rim, ...inner], 0.35)];
  return joinPoints(nodes, domain.withNormals(added));
}

/** Nothing if the finer problem is refused, as for its size. */
function* solveFiner(model: Model, nodes: Points, slots: Slots): Task<TrialFunction | undefined> {
  try {
    const finer = { ...model, nodes, scene: { ...model.scene, nodes: undefined, method: {} } };
    const { space, system } = yield* discretizeLocally(finer, slots, findSolver("auto"));
    return { space, coefficients: (yield* solveSparse(system.sparse!, system.rightSide)).coefficients };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function* estimateLocalErrors(
  solution: Solution,
  checks: CheckPoints,
  residuals: GroupResidual[],
  sizes: number[],
): Task<Estimate> {
  const { model } = solution;
  const { problem, scope, nodes, domain } = model;
  const fields = sizes.length;
  const points = allCheckPoints(checks);
  const values = fieldValues(solution, fields, points);
  const certain = dirichletErrors(residuals, fields);
  const hasJump = problem.equations.some((equation) => differentiatesJump(equation, scope.differentiator));
  const isWeak = solution.discretization.local!.slots.form !== "collocation";

  let finer: Points | undefined;
  const onFinerNodes = (slots: Slots) => () => solveFiner(model, (finer ??= refinedNodes(model, checks)), slots);
  const globally = (unknowns: number) => () =>
    referenceSolution(model, checks, Math.ceil(Math.max(60, unknowns / fields)));
  const fewest = fields * [100, 250, 500][domain.dimension - 1];
  const judges: (() => Task<TrialFunction | undefined>)[] = [
    ...(hasJump ? [] : [globally(Math.min(800, 1.3 * Math.max(fewest, fields * nodes.count)))]),
    ...(hasJump || fields * nodes.count > 1000
      ? []
      : [globally(Math.min(2600, 3 * Math.max(fewest, fields * nodes.count)))]),
    ...(hasJump || fields * nodes.count <= 1000
      ? []
      : [onFinerNodes({ trial: "rbf", form: "collocation", degree: 4 })]),
    // Strong forms stumble at corners and jumps that a weak form takes in its stride.
    ...(isWeak ? [onFinerNodes({ trial: "triangle", form: "nodal-galerkin", degree: 2 })] : []),
  ];

  let errors = sizes.map(() => Infinity);
  for (const [k, judge] of judges.entries()) {
    const reference = yield* asStage("Checking the answer", judge());
    if (!reference) continue;
    // A judge of the same order on twice the nodes has half the error itself, and shows only the other half.
    const factor = isWeak && k === judges.length - 1 ? 2.5 : 1;
    const gaps = fieldValues(reference, fields, points).map(
      (other, field) => factor * maxAbs(difference(other, values[field])),
    );
    errors = errors.map((error, field) => Math.max(certain[field], gaps[field] < error ? gaps[field] : error));
    const isSettled = (error: number, field: number): boolean =>
      error <= (k === 0 ? 0.5 : 1) * tolerableError * sizes[field];
    if (errors.every(isSettled) || certain.some((error, field) => error > tolerableError * sizes[field])) break;
  }
  return { errors, ambiguous: false };
}
