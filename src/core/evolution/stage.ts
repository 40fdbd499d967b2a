import type { Coupling, ResidualSystem, State } from "../forms/residual-system.ts";
import { difference } from "../linalg/vector.ts";
import { addScaled, scaledDifference } from "../solvers/nonlinear/combine.ts";
import type { Gauge } from "../solvers/nonlinear/gauge.ts";
import { linearize, type NonlinearSystem } from "../solvers/nonlinear/iteration.ts";
import type { Factorer, Linearization } from "../solvers/nonlinear/linearization.ts";
import { dampedNewton } from "../solvers/nonlinear/newton.ts";
import { mapSteps, type Task } from "../task.ts";

/** A problem that is discrete in space, with the means to solve and to measure. */
export interface Semidiscrete {
  system: ResidualSystem;
  factor: Factorer;
  gauge: Gauge;
  /** Of the rows, if they are met by least squares. */
  weights?: Float64Array;
  /** The rows of the scalars' equations start here. */
  firstScalarRow: number;
}

/** The equations of one implicit step or stage, for the coefficients at its end. */
export interface Stage {
  time: number;
  /** Stages with the same key can share a factorization. */
  key: string;
  coupling: Coupling;
  stateOf(coefficients: Float64Array): State;
  residual(coefficients: Float64Array): Float64Array;
  /** The same with the linear terms left at the start of the step, which spares a sweep their products. */
  lagged?(coefficients: Float64Array): Float64Array;
}

/** One level of the state as weight*(x - origin), where x is the coefficients or, for a second derivative, the first. */
export interface Backward {
  weight: number;
  origin: Float64Array;
}

/** The stage in which the equations hold at one time, and each derivative is a backward formula. `formulas` start at level 1. */
export function backwardStage(system: ResidualSystem, time: number, formulas: Backward[]): Stage {
  const weights = [1];
  const below = (level: number): number => (system.rates[level] === 2 ? level - 1 : 0);
  formulas.forEach(({ weight }, k) => weights.push(weight * weights[below(k + 1)]));
  const stateOf = (coefficients: Float64Array): State => {
    const state = [coefficients];
    formulas.forEach(({ weight, origin }, k) => state.push(scaledDifference(weight, state[below(k + 1)], origin)));
    return state;
  };
  return {
    time,
    key: weights.map((weight) => weight.toPrecision(12)).join(),
    coupling: { weights },
    stateOf,
    residual: (coefficients) => system.residual(time, stateOf(coefficients)),
  };
}

/** Backward Euler's formulas for a step from a state. */
export function eulerFormulas({ rates }: ResidualSystem, state: State, step: number): Backward[] {
  return rates.slice(1).map((rate, k) => ({ weight: 1 / step, origin: state[rate === 2 ? k : 0] }));
}

const mostCorrections = 12;
/** Corrections that shrink more slowly than this call for a new Jacobian. */
const slowRate = 0.3;
/** Corrections below these that no longer shrink are rounding, with an old Jacobian and with a new one. */
const rounding = { stale: 1e-8, fresh: 1e-4 };

/** Solves stage after stage, and factors only when the step changes or the old Jacobian no longer serves. */
export class StageSolver {
  factorizations = 0;
  linearization?: Linearization;
  private readonly problem: Semidiscrete;
  private key?: string;

  constructor(problem: Semidiscrete) {
    this.problem = problem;
  }

  /** Gives nothing if the matrix is singular. */
  *factored(stage: Stage, coefficients: Float64Array, isForced = false): Task<Linearization | undefined> {
    if (stage.key === this.key && !isForced) return this.linearization;
    this.factorizations++;
    this.linearization = yield* linearize(this.equationsOf(stage), coefficients, () => stage.residual(coefficients));
    this.key = this.linearization && stage.key;
    return this.linearization;
  }

  /** A set number of solves with the linear terms alone, the others being taken from the solve before. */
  *sweep(stage: Stage, start: Float64Array, count: number): Task<Float64Array | undefined> {
    const fixed = { ...stage, key: `${stage.key} linear`, coupling: { ...stage.coupling, withoutLoads: true } };
    const linearization = yield* this.factored(fixed, start);
    if (!linearization) return undefined;
    let coefficients = start;
    for (let k = 0; k < (this.problem.system.isAffine ? 1 : count); k++)
      coefficients = stage.lagged
        ? linearization.step(start, stage.lagged(coefficients))
        : linearization.step(coefficients, stage.residual(coefficients));
    return coefficients;
  }

  /** Newton's method with a Jacobian that is kept for as long as it serves. Gives nothing if it does not converge. */
  *solve(stage: Stage, guess: Float64Array, tolerance: number): Task<Float64Array | undefined> {
    const { system, gauge } = this.problem;
    let coefficients = guess;
    for (let isFresh = stage.key !== this.key, renewals = 0; renewals < 3; isFresh = true, renewals++) {
      const linearization = yield* this.factored(stage, coefficients, isFresh);
      if (!linearization) return undefined;
      let scales: number[] | undefined;
      for (let k = 0, before = Infinity; k < mostCorrections; k++) {
        const next = linearization.step(coefficients, stage.residual(coefficients));
        if (system.isAffine) return next;
        const change = gauge.measure(difference(next, coefficients), (scales ??= gauge.scalesAt(next)));
        const rate = change / before;
        if (change * (k === 0 ? 1 : Math.min(1, 2 * rate)) < tolerance) return next;
        if (rate > 0.5 && change < rounding[isFresh ? "fresh" : "stale"]) return next;
        if (!(rate < 1)) {
          if (isFresh) return undefined;
          coefficients = guess;
          break;
        }
        [coefficients, before] = [next, change];
        if (rate > slowRate) break;
      }
    }
    return undefined;
  }

  /** For a step that cannot be made smaller: as `solve`, and then with a damped step and a new Jacobian each time. */
  *insist(stage: Stage, guess: Float64Array, tolerance: number): Task<Float64Array | undefined> {
    const found = yield* this.solve(stage, guess, tolerance);
    if (found || this.problem.system.isAffine) return found;
    const iteration = dampedNewton(this.equationsOf(stage), guess, { maxIterations: 30, tolerance });
    const { coefficients, linearization, failure } = yield* mapSteps(iteration, ({ stage: name, fraction }) => ({
      stage: name,
      fraction,
    }));
    [this.linearization, this.key] = [linearization, linearization && stage.key];
    return failure ? undefined : coefficients;
  }

  private equationsOf({ time, coupling, stateOf, residual }: Stage): NonlinearSystem {
    const { system, factor, gauge, weights } = this.problem;
    // As u - step*L(u), a differential row is about as large as a condition on u.
    const gain = Math.max(...coupling.weights.filter((weight) => typeof weight === "number"));
    return {
      residual,
      jacobian: (coefficients) => system.jacobian(time, stateOf(coefficients), coupling),
      factor,
      gauge,
      weights: weights?.map((weight, row) => (system.isDifferential[row] ? weight / gain : weight)),
      isLeastSquares: weights !== undefined,
      isAffine: system.isAffine,
    };
  }
}

/**
 * Brings a state on to the constraints, and finds its derivatives, by three tiny steps of backward Euler and a line back
 * from them. That needs no knowledge of which unknowns the constraints determine, or how.
 */
export function* consistentState(
  solver: StageSolver,
  system: ResidualSystem,
  time: number,
  given: State,
  step: number,
): Task<State | undefined> {
  let state = given;
  const count = 3;
  for (let k = 1; k <= count; k++) {
    const stage = backwardStage(system, time + k * step, eulerFormulas(system, state, step));
    const coefficients = yield* solver.insist(stage, state[0], 1e-13);
    if (!coefficients) return undefined;
    state = stage.stateOf(coefficients);
  }
  return state.map((values, level) => {
    const isCarried = level === 0 || system.rates[level + 1] === 2;
    return isCarried && state[level + 1] ? addScaled(values, -count * step, state[level + 1]) : values;
  });
}
