import { noDerivative, one, unknown, add } from "../../expression/tree.ts";
import type { SparseMatrix } from "../../linalg/sparse/matrix.ts";
import { rowSums } from "../../linalg/sparse/matrix.ts";
import { relationOf } from "../../problem/relation.ts";
import { Refusal } from "../../refusal.ts";
import {
  type Iterate,
  type Iteration,
  isIterationProgress,
  type NonlinearSystem,
} from "../../solvers/nonlinear/iteration.ts";
import { levenbergMarquardt } from "../../solvers/nonlinear/levenberg-marquardt.ts";
import { defaultLimits, type IterationLimits } from "../../solvers/nonlinear/limits.ts";
import { dampedNewton } from "../../solvers/nonlinear/newton.ts";
import type { Solver } from "../../solvers/solver.ts";
import { mapSteps, type Task } from "../../task.ts";
import type { TrialFunction } from "../../trial/trial-function.ts";
import { briefPoint } from "../../words.ts";
import type { Model } from "../model.ts";
import { Discrete, type Values, valuesFrom } from "./discrete.ts";

/** Where an iteration on one discretization ended. */
export interface Iterated extends Iterate {
  discrete: Discrete;
  iterations: Iteration[];
  condition: number;
  solver: string;
}

export function valuesOfTrial({ space, coefficients }: TrialFunction, rate?: number): Values {
  return (field, points) => space.evaluate(points, [{ field, derivative: noDerivative, rate }], coefficients)[0];
}

export function valuesOfIterate({ discrete, coefficients }: Iterated): Values {
  return valuesOfTrial(discrete.trial([coefficients]));
}

export function equationsOf({ system, factor, gauge, weights }: Discrete, start: Float64Array): NonlinearSystem {
  const jacobian = (coefficients: Float64Array): SparseMatrix => system.jacobian(0, [coefficients], { weights: [1] });
  return {
    residual: (coefficients) => system.residual(0, [coefficients]),
    jacobian,
    factor,
    gauge,
    weights: weights ?? rowSums(jacobian(start)).map((sum) => 1 / (sum || 1)),
    isLeastSquares: weights !== undefined,
    isAffine: system.isAffine,
  };
}

export function* recording<Value>(
  iterations: Iteration[],
  task: Task<Value>,
  extra: () => Partial<Iteration> = () => ({}),
): Task<Value> {
  return yield* mapSteps(task, (progress) => {
    if (!isIterationProgress(progress)) return progress;
    iterations.push({ ...progress.iteration, ...extra() });
    return { ...progress, iteration: iterations.at(-1) };
  });
}

export function limitsOf({ scene }: Model): IterationLimits & Model["scene"]["nonlinear"] {
  return { ...defaultLimits, ...scene.nonlinear };
}

function* iterateFrom(discrete: Discrete, guess: Values): Task<Iterated> {
  const [start] = discrete.withFunctionals([yield* discrete.project(guess)]);
  const [equations, limits, iterations] = [equationsOf(discrete, start), limitsOf(discrete.model), [] as Iteration[]];
  if (limits.solver === "levenberg-marquardt") {
    const found = yield* recording(iterations, levenbergMarquardt(equations, start, limits));
    return { ...found, discrete, iterations, condition: found.condition ?? Infinity, solver: limits.solver };
  }
  const found = yield* recording(iterations, dampedNewton(equations, start, limits));
  const { linearization } = found;
  return {
    ...found,
    discrete,
    iterations,
    condition: linearization?.condition() ?? Infinity,
    solver: linearization?.solver ?? "none",
  };
}

/** Harmonic fields with the same boundary conditions. */
function* harmonicGuess({ model }: Discrete, solver: Solver): Task<Values | undefined> {
  const { problem, scope, domain } = model;
  if (problem.scalarEquations.length > 0 || problem.equations.some(({ order }) => order !== 2)) return undefined;
  const equations = problem.equations.map(({ key }, field) => {
    const bends = domain.min.map((_, axis) =>
      scope.differentiator.along(scope.differentiator.along(unknown(field), axis), axis),
    );
    return relationOf(key, add(...bends), scope.differentiator);
  });
  const simple = yield* Discrete.of({ ...model, problem: { ...problem, equations } }, solver);
  const { coefficients, failure } = yield* mapSteps(
    iterateFrom(simple, () => undefined),
    ({ stage, fraction }) => ({ stage, fraction }),
  );
  return failure ? undefined : valuesOfTrial(simple.trial([coefficients]));
}

export function checkFiniteStart({ discrete, coefficients, failure }: Iterated): void {
  if (failure !== "not-finite") return;
  const fault = discrete.system.fault(0, [coefficients]);
  if (!fault) throw new Refusal("initial", "the starting guess is not finite at some node.");
  throw new Refusal(
    fault.key,
    `this is not finite at ${briefPoint(fault.place)} for the starting guess. Change the expression, or give another guess under "initial".`,
    { places: [fault.place] },
  );
}

/** From the given start, or the scene's guess. If the scene has none, from zero, and should that fail from two other guesses. */
export function* iterate(model: Model, solver: Solver, start?: Values): Task<Iterated> {
  const discrete = yield* Discrete.of(model, solver);
  const [guesses] = model.problem.initial;
  let best = yield* iterateFrom(discrete, start ?? valuesFrom(guesses));
  const isStuck = ({ failure, coefficients, iterations }: Iterated): boolean =>
    failure !== undefined || (iterations[0].residual > 0 && coefficients.every((value) => value === 0));
  if (!start && !discrete.system.isAffine && guesses.includes(undefined)) {
    for (const kind of ["harmonic", "one"]) {
      if (!isStuck(best)) break;
      const other = kind === "one" ? valuesFrom(guesses.map(() => one)) : yield* harmonicGuess(discrete, solver);
      if (!other) continue;
      const next = yield* iterateFrom(
        discrete,
        (field, points) => valuesFrom(guesses)(field, points) ?? other(field, points),
      );
      if (!isStuck(next) || best.failure === "not-finite") best = next;
    }
  }
  checkFiniteStart(best);
  return best;
}
