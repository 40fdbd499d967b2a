import { EigenvalueDecomposition, Matrix as PlainMatrix } from "ml-matrix";
import { factorLu } from "../linalg/lu.ts";
import { columnOf, type Matrix, zeros } from "../linalg/matrix.ts";
import { maxAbs } from "../linalg/vector.ts";
import { withWorkspace } from "../linalg/workspace.ts";
import { Refusal } from "../refusal.ts";
import { Discrete } from "../scene/general/discrete.ts";
import { solverOf } from "../scene/methods/choices.ts";
import type { Solution } from "../scene/solution.ts";
import { denseOf } from "../solvers/nonlinear/linearization.ts";
import { complete } from "../task.ts";
import type { TrialFunction } from "../trial/trial-function.ts";
import { plural } from "../words.ts";

/** The rates lambda at which small disturbances can grow as exp(lambda*t), the largest real part first. */
export interface Spectrum {
  real: Float64Array;
  imaginary: Float64Array;
}

const mostUnknowns = 800;

function solveFor(a: Matrix, b: Matrix): Matrix {
  return withWorkspace((space) => {
    const lu = complete(factorLu(space, space.upload(a)));
    const x = zeros(b.rows, b.columns);
    for (let j = 0; j < b.columns; j++) columnOf(x, j).set(lu.solve(columnOf(b, j)));
    return x;
  });
}

/**
 * The eigenvalues of the equations, linearized about a frame: (K0 + lambda*K1 + lambda^2*K2)*v = 0. With lambda =
 * shift - 1/mu this is an ordinary problem for mu, in which each constraint gives a zero.
 */
export function spectrumOf(discrete: Discrete, frame: TrialFunction): Spectrum {
  const { system, model } = discrete;
  const { size, rates, rows } = system;
  const order = rates.includes(2) ? 2 : 1;
  if (rows !== size) throw new Refusal("method", "a least-squares fit has no operator to take eigenvalues of.");
  if (order * size > mostUnknowns)
    throw new Refusal(
      "nodes",
      `eigenvalues are found for up to ${plural(mostUnknowns / order, "unknown")}, and this has ${size}.`,
    );
  const state = discrete.stateOf(frame);
  const combined = (weightOf: (rate: number) => number): Matrix =>
    denseOf(system.jacobian(frame.time ?? 0, state, { weights: rates.map(weightOf) }));
  // A fractional derivative counts as the first: the eigenvalues are then those of the operator in space.
  const shift = 7.31 / (model.scene.time?.end ?? 1);
  const shifted = combined((rate) => shift ** Math.ceil(rate));
  const first = solveFor(
    shifted,
    combined((rate) => Math.ceil(rate) * shift ** (Math.ceil(rate) - 1)),
  );
  const second =
    order === 2
      ? solveFor(
          shifted,
          combined((rate) => Number(rate === 2)),
        )
      : undefined;
  const companion = PlainMatrix.zeros(order * size, order * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      companion.set(i, j, first.data[i + j * size]);
      if (second) companion.set(i, size + j, -shift * second.data[i + j * size]);
    }
    if (second) companion.set(size + i, i, 1 / shift);
  }
  if (!Number.isFinite(maxAbs(first.data)))
    throw new Refusal("equations", "the linearized equations are singular here.");
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(companion);
  // Rounding turns a constraint's zero into a small number, or in a wave equation into the root of one.
  const least = (order === 2 ? 1e-6 : 1e-10) / shift;
  const found = realEigenvalues
    .map((a, k) => ({ a, b: imaginaryEigenvalues[k], square: a * a + imaginaryEigenvalues[k] ** 2 }))
    .filter(({ square }) => square > least ** 2)
    .map(({ a, b, square }) => [shift - a / square, b / square])
    .toSorted(([a], [b]) => b - a);
  return { real: Float64Array.from(found, ([a]) => a), imaginary: Float64Array.from(found, ([, b]) => b) };
}

/** About the end of a run. */
export function spectrumOfSolution({ run }: Solution): Spectrum {
  if (!run || run.spaceTime) throw new Refusal("time", "eigenvalues belong to a problem that is stepped in time.");
  const frame = run.frames.at(-1)!;
  return spectrumOf(complete(Discrete.of(frame.model, solverOf(frame.model.scene))), frame);
}
