import type { State } from "../../forms/residual-system.ts";
import type { Remedy } from "../../refusal.ts";
import { addScaled } from "../../solvers/nonlinear/combine.ts";
import type { Scheme } from "../scheme.ts";
import { backwardStage } from "../stage.ts";

// Kennedy and Carpenter's ESDIRK4(3)6L[2]SA: fourth order, L-stable, with one matrix for all its stages. The last stage
// is the step, so constraints hold at its end, and the first is the last of the step before.

const diagonal = 1 / 4;
const times = [1 / 2, 83 / 250, 31 / 50, 17 / 20, 1];
// prettier-ignore
const rows = [
  [1 / 4],
  [8611 / 62500, -1743 / 31250],
  [5012029 / 34652500, -654441 / 2922500, 174375 / 388108],
  [15267082809 / 155376265600, -71443401 / 120774400, 730878875 / 902184768, 2285395 / 8070912],
  [82889 / 524892, 0, 15625 / 83664, 69875 / 102672, -2260 / 8211],
];
// prettier-ignore
const thirdOrder = [4586570599 / 29645900160, 0, 178811875 / 945068544, 814220225 / 1159782912, -3700637 / 11593932, 61727 / 225920];
const errorWeights = [...rows[4], diagonal].map((weight, k) => weight - thirdOrder[k]);

function combined(start: Float64Array, step: number, weights: number[], stages: State[], level: number): Float64Array {
  const sum = start.slice();
  weights.forEach((weight, k) => {
    const [slope, factor] = [stages[k][level], step * weight];
    for (let i = 0; i < sum.length; i++) sum[i] += factor * slope[i];
  });
  return sum;
}

export const adaptive: Scheme = {
  name: "adaptive",
  label: "Adaptive",
  summary: "Implicit and of fourth order, with steps chosen to meet a tolerance. It suits stiff problems.",
  options: [],
  control: { order: 4, tolerance: 1e-6 },
  stepper: ({ system, gauge }, solver, { tolerance }) => ({
    *advance({ time, state }, step) {
      const stages = [state];
      for (const [k, weights] of rows.entries()) {
        const formulas = state.slice(1).map((_, level) => ({
          weight: 1 / (diagonal * step),
          origin: combined(state[level], step, weights, stages, level + 1),
        }));
        const stage = backwardStage(system, time + times[k] * step, formulas);
        const guess = addScaled(formulas[0].origin, diagonal * step, stages[k][1]);
        const coefficients = yield* solver.solve(stage, guess, 0.03 * tolerance!);
        if (!coefficients) return undefined;
        stages.push(stage.stateOf(coefficients));
      }
      const last = stages.at(-1)!;
      const error = combined(new Float64Array(system.size), step, errorWeights, stages, 1);
      const errors = gauge.sharesOf(error, gauge.scalesAt(last[0]), "evolving");
      return { state: last, error: Math.max(...errors), errors };
    },
  }),
};

export const useAdaptive: Remedy = { label: "Use the adaptive scheme", set: { "time.scheme": "adaptive" } };
