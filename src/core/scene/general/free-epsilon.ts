import { SparseBuilder } from "../../forms/sparse-builder.ts";
import { asColumn } from "../../linalg/matrix.ts";
import { multiply } from "../../linalg/product.ts";
import type { SparseMatrix } from "../../linalg/sparse/matrix.ts";
import { concatenate, difference, indexRange } from "../../linalg/vector.ts";
import { Gauge } from "../../solvers/nonlinear/gauge.ts";
import type { Iteration } from "../../solvers/nonlinear/iteration.ts";
import { levenbergMarquardt } from "../../solvers/nonlinear/levenberg-marquardt.ts";
import type { Solver } from "../../solvers/solver.ts";
import { complete, type Task } from "../../task.ts";
import { findMethod } from "../methods/catalog.ts";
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

/**
 * The rows of the model's discrete system, straight from the kernels. Setting the system up costs several times as much, and
 * pays only where its Jacobian is wanted.
 */
function plainResidual(model: Model, solver: Solver, rows: number, coefficients: Float64Array): Float64Array {
  const { space, form, system } = findMethod(model.scene.method?.name).discretize(model, solver);
  const fitted = difference(form.apply({ space, coefficients }), form.rightSide);
  if (rows === form.size) return fitted;
  const sides = system.block(indexRange(rows - form.size, form.size), indexRange(space.size));
  return concatenate([fitted, multiply(sides, asColumn(coefficients)).data]);
}

/** Epsilon stays within this factor of its start. */
const reach = 1e3;
/** Of the central difference, relative to epsilon. */
const nudge = 1e-4;

/** Epsilon as one more unknown of Levenberg and Marquardt's method. Its column of the Jacobian is a central difference. */
export function* iterateWithEpsilon(model: Model, solver: Solver, first: number, start?: Values): Task<Iterated> {
  const known = new Map<number, Discrete>();
  const at = (epsilon: number): Discrete => {
    const discrete = known.get(epsilon) ?? complete(Discrete.of(withMethod(model, { epsilon }), solver));
    known.delete(epsilon);
    known.set(epsilon, discrete);
    if (known.size > 4) known.delete(known.keys().next().value!);
    return discrete;
  };
  const origin = at(first);
  const { size, rows } = origin.system;
  const [guess] = origin.withFunctionals([yield* origin.project(start ?? valuesFrom(model.problem.initial[0]))]);
  function residualAt(epsilon: number, unknowns: Float64Array): Float64Array {
    if (!(epsilon > first / reach && epsilon < first * reach)) return new Float64Array(rows).fill(NaN);
    const coefficients = unknowns.subarray(0, size);
    return model.problem.scalarEquations.length > 0
      ? at(epsilon).system.residual(0, [coefficients])
      : plainResidual(withMethod(model, { epsilon }), solver, rows, coefficients);
  }
  let latest = first;
  const equations = {
    ...equationsOf(origin, guess),
    gauge: new Gauge(origin.gauge.ranges, (unknowns) => at(unknowns[size]).gauge.valuesOf(unknowns.subarray(0, size))),
    residual: (unknowns: Float64Array) => residualAt((latest = unknowns[size]), unknowns),
    jacobian(unknowns: Float64Array): SparseMatrix {
      const epsilon = unknowns[size];
      const [above, below] = [1, -1].map((side) => residualAt(epsilon * (1 + side * nudge), unknowns));
      return withColumn(
        at(epsilon).system.jacobian(0, [unknowns.subarray(0, size)], { weights: [1] }),
        above.map((value, i) => (value - below[i]) / (2 * nudge * epsilon) || 0),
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
