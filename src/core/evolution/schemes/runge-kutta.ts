import type { State } from "../../forms/residual-system.ts";
import { noise } from "../../expression/noise.ts";
import { difference, maxAbs } from "../../linalg/vector.ts";
import { Refusal } from "../../refusal.ts";
import { addScaled } from "../../solvers/nonlinear/combine.ts";
import type { Task } from "../../task.ts";
import type { Scheme } from "../scheme.ts";
import type { Stage } from "../stage.ts";
import { useAdaptive } from "./adaptive.ts";

// The classical scheme, half-explicit. One matrix, the mass in the differential rows and the constraints in the others,
// both gives the highest derivatives and brings each stage on to the constraints.

function unsuitable(reason: string): Refusal {
  return new Refusal("time.scheme", `rk4 cannot take this problem: ${reason} Use "adaptive".`, {
    remedies: [useAdaptive],
  });
}

/** The scheme is stable out to about 2.8 over the largest eigenvalue, on both axes. */
const safeReach = 2.2;

export const rungeKutta: Scheme = {
  name: "rk4",
  label: "Runge–Kutta 4",
  summary: "Explicit and of fourth order. Diffusion needs very small steps.",
  options: [],
  stepper({ system, gauge }, solver) {
    const { isDifferential, isSecondOrder, size } = system;
    if (system.hasRatesInLoads) throw unsuitable("a derivative in time has a factor that changes during the run.");
    const none = new Float64Array(size);
    const isWave = system.rates.length > 2;
    const coupling = {
      weights: [1, Float64Array.from(isSecondOrder, (flag) => 1 - flag), 1],
      shares: Float64Array.from(isDifferential, (flag) => 1 - flag),
    };
    const only = (rows: 0 | 1, residual: Float64Array): Float64Array =>
      residual.map((value, i) => (isDifferential[i] === rows ? value : 0));

    /** The state on the constraints that is nearest to these coefficients, with its derivatives. */
    function* settle(time: number, coefficients: Float64Array, velocity: Float64Array): Task<State | undefined> {
      const known = isWave ? [velocity.map((value, i) => (isSecondOrder[i] ? value : 0)), none] : [none];
      const stage: Stage = {
        time,
        key: "explicit",
        coupling,
        stateOf: (values) => [values, ...known],
        residual: (values) => only(0, system.residual(time, [values, ...known])),
      };
      if (!(yield* solver.factored(stage, coefficients)))
        throw unsuitable("its constraints do not determine the unknowns that have no derivative in time.");
      const values = yield* solver.solve(stage, coefficients, 1e-12);
      if (!values) return undefined;
      const highest = solver.linearization!.step(none, only(1, system.residual(time, [values, ...known])));
      return isWave
        ? [values, highest.map((value, i) => (isSecondOrder[i] ? velocity[i] : value)), highest]
        : [values, highest];
    }

    let latest: State | undefined;
    return {
      *advance({ time, state }, step) {
        const stages = [state === latest ? state : yield* settle(time, state[0], state[1])];
        for (const weights of [[1 / 2], [0, 1 / 2], [0, 0, 1], [1 / 6, 1 / 3, 1 / 3, 1 / 6]]) {
          if (!stages.at(-1)) return undefined;
          const ahead = (level: number): Float64Array =>
            weights.reduce(
              (sum, weight, k) => (weight ? addScaled(sum, step * weight, stages[k]![level + 1]) : sum),
              state[level],
            );
          stages.push(yield* settle(time + step * (weights.length < 3 ? 0.5 : 1), ahead(0), isWave ? ahead(1) : none));
        }
        latest = stages.at(-1);
        return latest && { state: latest };
      },

      /** By power iteration on small changes of the state. */
      *stableStep({ time, state }) {
        const base = yield* settle(time, state[0], state[1]);
        const nudge = 1e-6 * (maxAbs(state[0]) || 1);
        let [direction, radius] = [none.map((_, i) => noise(1, i)) as Float64Array, 0];
        for (let k = 0; base && k < 25; k++) {
          const moved = yield* settle(time, addScaled(base[0], nudge / maxAbs(direction), direction), state[1]);
          if (!moved) break;
          direction = difference(moved.at(-1)!, base.at(-1)!);
          const gain = maxAbs(gauge.valuesOf(direction)) / maxAbs(gauge.valuesOf(difference(moved[0], base[0])));
          if (!(gain > 0)) break;
          radius = k < 15 ? gain : Math.max(radius, gain);
        }
        const isAllWave = isWave && gauge.ranges.length === 1;
        return safeReach / (isAllWave ? Math.sqrt(radius) : Math.max(radius, Math.sqrt(isWave ? radius : 0)));
      },
    };
  },
};
