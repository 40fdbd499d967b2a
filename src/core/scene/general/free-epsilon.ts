import { SparseBuilder } from "../../forms/sparse-builder.ts";
import type { SparseMatrix } from "../../linalg/sparse/matrix.ts";
import { concatenate } from "../../linalg/vector.ts";
import { Gauge } from "../../solvers/nonlinear/gauge.ts";
import type { Iteration } from "../../solvers/nonlinear/iteration.ts";
import { levenbergMarquardt } from "../../solvers/nonlinear/levenberg-marquardt.ts";
import type { Solver } from "../../solvers/solver.ts";
import { complete, type Task } from "../../task.ts";
import type { Model } from "../model.ts";
import { withMethod } from "../tuning/variants.ts";
import { Discrete, type Values, valuesFrom } from "./discrete.ts";
import { checkFiniteStart, equationsOf, type Iterated, limitsOf, recording } from "./iterate.ts";

function withColumn({ rows, columns, starts, indices, values }: SparseMatrix, column: Float64Array): SparseMatrix {
  const builder = new SparseBuilder(rows, columns + 1);
  for (let i = 0; i < rows; i++) {
    for (let k = starts[i]; k < starts[i + 1]; k++) builder.add(indices[k], values[k]);
    builder.add(columns, column[i]);
    builder.commit(i);
  }
  return builder.matrix;
}

/** Epsilon as one more unknown of Levenberg and Marquardt's method. Its column of the Jacobian is a central difference. */
export function* iterateWithEpsilon(model: Model, solver: Solver, first: number, start?: Values): Task<Iterated> {
  const known = new Map<number, Discrete>();
  const at = (epsilon: number): Discrete => {
    if (known.size > 4) known.delete(known.keys().next().value!);
    if (!known.has(epsilon)) known.set(epsilon, complete(Discrete.of(withMethod(model, { epsilon }), solver)));
    return known.get(epsilon)!;
  };
  const origin = at(first);
  const { size, rows } = origin.system;
  const [guess] = origin.withFunctionals([yield* origin.project(start ?? valuesFrom(model.problem.initial[0]))]);
  const residualAt = (epsilon: number, unknowns: Float64Array): Float64Array =>
    epsilon > first / 1e3 && epsilon < first * 1e3
      ? at(epsilon).system.residual(0, [unknowns.subarray(0, size)])
      : new Float64Array(rows).fill(NaN);
  let latest = first;
  const equations = {
    ...equationsOf(origin, guess),
    gauge: new Gauge(origin.gauge.ranges, (unknowns) => at(unknowns[size]).gauge.valuesOf(unknowns.subarray(0, size))),
    residual: (unknowns: Float64Array) =>
      residualAt((latest = Math.min(Math.max(unknowns[size], first / 1e3), first * 1e3)), unknowns),
    jacobian(unknowns: Float64Array): SparseMatrix {
      const epsilon = unknowns[size];
      const matrix = at(epsilon).system.jacobian(0, [unknowns.subarray(0, size)], { weights: [1] });
      const [above, below] = [1, -1].map((side) => residualAt(epsilon * (1 + side * 1e-4), unknowns));
      return withColumn(
        matrix,
        above.map((value, i) => (value - below[i]) / (2e-4 * epsilon) || 0),
      );
    },
  };
  const iterations: Iteration[] = [];
  const task = levenbergMarquardt(equations, concatenate([guess, [first]]), limitsOf(model));
  const {
    coefficients,
    failure,
    condition = Infinity,
  } = yield* recording(iterations, task, () => ({ epsilon: latest }));
  const found = {
    discrete: at(coefficients[size]),
    coefficients: coefficients.slice(0, size),
    failure,
    iterations,
    condition,
    solver: "levenberg-marquardt",
  };
  checkFiniteStart(found);
  return found;
}
