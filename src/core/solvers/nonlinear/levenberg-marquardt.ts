import { asColumn, columnOf, type Matrix, zeros } from "../../linalg/matrix.ts";
import { applyQTransposed, factorQr, solveQr, triangleCondition } from "../../linalg/qr.ts";
import { concatenate, difference, rootMeanSquare } from "../../linalg/vector.ts";
import { taskWithWorkspace, withWorkspace } from "../../linalg/workspace.ts";
import { complete, type Task } from "../../task.ts";
import { Gauge } from "./gauge.ts";
import { type Iterate, type NonlinearSystem, reportIteration, residualNorm } from "./iteration.ts";
import type { IterationLimits } from "./limits.ts";
import { denseOf } from "./linearization.ts";

/** |J*d - F| is |R*d - b| and a constant, with R upper triangular. */
interface Reduced {
  triangle: Matrix;
  rightSide: Float64Array;
  condition: number;
}

function reduce(matrix: Matrix, residual: Float64Array): Task<Reduced> {
  return taskWithWorkspace(function* (space) {
    const qr = yield* factorQr(space, space.upload(matrix));
    const rotated = space.upload(asColumn(residual));
    applyQTransposed(space, qr, rotated);
    const triangle = zeros(qr.count, matrix.columns);
    for (let j = 0; j < matrix.columns; j++)
      columnOf(triangle, j).set(space.column(qr.factors, j).subarray(0, Math.min(j + 1, qr.count)));
    const rightSide = space.column(rotated, 0).slice(0, qr.count);
    return { triangle, rightSide, condition: triangleCondition(space, qr.factors, qr.count) };
  });
}

/**
 * The diagonal D of the damping. An unknown whose column is longer than the median, as for a polynomial of high degree, is
 * damped that much more: otherwise the first steps would be made of such functions alone. Short columns are not favored.
 */
function dampingScales({ triangle }: Reduced): Float64Array {
  const lengths = new Float64Array(triangle.columns).map((_, j) => rootMeanSquare(columnOf(triangle, j)));
  const median = lengths.toSorted()[lengths.length >> 1];
  return lengths.map((length) => (median > 0 ? Math.max(1, length / median) : 1));
}

/** Minimizes |R*d - b|^2 + damping*|D*d|^2 by QR of the stacked matrix. Normal equations would square the condition number. */
function dampedStep({ triangle, rightSide }: Reduced, damping: number, scales: Float64Array): Float64Array {
  const { rows, columns } = triangle;
  const stacked = zeros(rows + columns, columns);
  for (let j = 0; j < columns; j++) {
    columnOf(stacked, j).set(columnOf(triangle, j));
    columnOf(stacked, j)[rows + j] = Math.sqrt(damping) * scales[j];
  }
  return withWorkspace((space) =>
    solveQr(
      space,
      complete(factorQr(space, space.upload(stacked))),
      concatenate([rightSide, new Float64Array(columns)]),
    ),
  );
}

const firstDamping = 0.01;
const mostRefusals = 30;
/** An iteration that the limit ends while it still changes the fields by more than this has not converged. */
const settled = 1e-3;

/** Divides the damping by ten after a step that lowers the residual, and multiplies it by ten after one that does not. */
export function* levenbergMarquardt(
  system: Omit<NonlinearSystem, "factor">,
  start: Float64Array,
  { maxIterations, tolerance }: IterationLimits,
): Task<Iterate & { condition?: number }> {
  const { gauge, weights } = system;
  const ofValues = new Gauge(gauge.ranges, (values) => values);
  let [coefficients, residual] = [start, system.residual(start)];
  let [damping, change, condition] = [firstDamping, 1, Infinity];
  if (!Number.isFinite(residualNorm(system, residual))) return { coefficients, failure: "not-finite" };
  yield reportIteration({ residual: residualNorm(system, residual), change, damping }, 0);

  let scales: Float64Array | undefined;
  for (let count = 1; count <= maxIterations; count++) {
    const weighted = residual.map((value, i) => value * (weights?.[i] ?? 1));
    const reduced = yield* reduce(denseOf(system.jacobian(coefficients), weights), weighted);
    const norm = residualNorm(system, residual);
    condition = reduced.condition;
    scales ??= dampingScales(reduced);
    let refusals = 0;
    for (; ; damping *= 10) {
      if (refusals++ === mostRefusals) return { coefficients, condition };
      const trial = difference(coefficients, dampedStep(reduced, damping, scales));
      const atTrial = system.residual(trial);
      if (!(residualNorm(system, atTrial) < norm)) continue;
      // Each has its own values, since the basis may be among the unknowns.
      const [before, after] = [coefficients, trial].map(gauge.valuesOf);
      change = ofValues.measure(difference(after, before), ofValues.scalesAt(after));
      [coefficients, residual] = [trial, atTrial];
      break;
    }
    yield reportIteration({ residual: residualNorm(system, residual), change, damping }, count);
    if (change < tolerance && residualNorm(system, residual) > 0.999 * norm) return { coefficients, condition };
    damping /= 10;
  }
  return { coefficients, condition, ...(change > settled && { failure: "limit" }) };
}
