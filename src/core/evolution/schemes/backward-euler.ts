import { difference } from "../../linalg/vector.ts";
import { addScaled } from "../../solvers/nonlinear/combine.ts";
import { type Scheme, solveStep } from "../scheme.ts";
import { backwardStage, eulerFormulas } from "../stage.ts";

/** Whole derivatives by a backward difference, and fractional ones by the L1 formula, which is the same at order 1. */
const stepper: Scheme["stepper"] = ({ system, gauge }, solver, settings) => {
  const { memory, tolerance } = settings;
  let latest: { change: Float64Array; step: number } | undefined;
  return {
    *advance({ time, state }, step) {
      const [start] = state;
      const formulas = eulerFormulas(system, state, step).map((formula, k) =>
        system.rates[k + 1] < 1 ? memory!.formula(system.rates[k + 1], start, step) : formula,
      );
      const stage = backwardStage(system, time + step, formulas);
      const foreseen = (): Float64Array => (latest ? addScaled(start, step / latest.step, latest.change) : start);
      const coefficients = yield* solveStep(solver, stage, start, () => start, settings);
      if (!coefficients) return undefined;
      const change = difference(coefficients, start);
      return {
        state: stage.stateOf(coefficients),
        // Both formulas take the solution to be straight within a step, so their error goes with its bend.
        error:
          tolerance && gauge.measure(difference(coefficients, foreseen()), gauge.scalesAt(coefficients), "evolving"),
        keep() {
          latest = { change, step };
          memory?.add(change, step);
        },
      };
    },
  };
};

export const backwardEuler: Scheme = {
  name: "backward-euler",
  label: "Backward Euler",
  summary: "Implicit and of first order. It damps everything that the steps cannot follow.",
  options: ["sweeps"],
  stepper,
};

export const l1: Scheme = {
  name: "l1",
  label: "L1 formula",
  summary: "Implicit, with the whole past in each step. It is taken whenever an equation has a Caputo derivative.",
  options: ["sweeps", "history"],
  control: { order: 2, tolerance: 5e-5 },
  stepper,
};
