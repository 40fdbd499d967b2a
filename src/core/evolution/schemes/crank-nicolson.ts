import type { State } from "../../forms/residual-system.ts";
import { addScaled, scaledDifference } from "../../solvers/nonlinear/combine.ts";
import { type Scheme, solveStep } from "../scheme.ts";
import type { Stage } from "../stage.ts";

export const crankNicolson: Scheme = {
  name: "crank-nicolson",
  label: "Crank–Nicolson",
  summary: "The trapezoidal rule: of second order, and without damping, so it suits waves.",
  options: ["sweeps", "load", "scalars"],
  stepper({ system, firstScalarRow }, solver, given) {
    const { rows, isDifferential, isSecondOrder, rates } = system;
    // The share of the new time in each row. Constraints hold at the new time alone.
    const shares = Float64Array.from(isDifferential, (evolves, row) =>
      !evolves ? 1 : row >= firstScalarRow && given.scalars === "explicit" ? 0 : 0.5,
    );
    const isExplicit = given.load === "explicit";
    const loadShares = isExplicit ? Float64Array.from(isDifferential, (evolves) => 1 - evolves) : shares;
    const settings = isExplicit ? { sweeps: 1, ...given } : given;
    let latest: { levels: State; step: number } | undefined;

    return {
      *advance({ time, state }, step) {
        const [start] = state;
        const stateOf = (coefficients: Float64Array): State => {
          const slope = scaledDifference(1 / step, coefficients, start);
          return rates.length > 2
            ? [coefficients, slope, scaledDifference(2 / step, slope, state[1])]
            : [coefficients, slope];
        };
        const oldTerms = system.times(0, start);
        const fixedOldLoad = system.hasRatesInLoads ? undefined : system.load(time, state);
        const residual = (coefficients: Float64Array, ofLinear = coefficients): Float64Array => {
          if (coefficients === start && fixedOldLoad && !system.hasTimeInLoads && rates.length === 2)
            return addScaled(oldTerms, 1, fixedOldLoad);
          const newTerms = ofLinear === start ? oldTerms : system.times(0, ofLinear);
          const loaded = fixedOldLoad ? [coefficients] : stateOf(coefficients);
          const oldLoad = fixedOldLoad ?? system.load(time, loaded.with(0, start));
          const sum = system.load(time + step, loaded);
          for (let i = 0; i < rows; i++) {
            const load = loadShares[i] === 1 ? sum[i] : oldLoad[i] + loadShares[i] * (sum[i] - oldLoad[i]);
            sum[i] = load + shares[i] * newTerms[i] + (1 - shares[i]) * oldTerms[i];
          }
          for (let level = ofLinear === start ? 2 : 1; level < rates.length; level++) {
            const terms = system.times(level, stateOf(ofLinear)[level]);
            for (let i = 0; i < rows; i++) sum[i] += terms[i];
          }
          return sum;
        };
        const coupling = { weights: [1, 1 / step, 2 / step ** 2], shares };
        const stage: Stage = {
          time: time + step,
          key: `trapezoid ${step.toPrecision(12)}`,
          coupling,
          stateOf,
          residual: (coefficients) => residual(coefficients),
          lagged: (coefficients) => residual(coefficients, start),
        };
        const guess = (): Float64Array =>
          latest && !system.isAffine ? addScaled(start, step, latest.levels[1]) : start;
        const coefficients = yield* solveStep(solver, stage, start, guess, settings);
        if (!coefficients) return undefined;

        // The derivatives belong to the middle of the step, and are carried on to its end.
        const levels = stateOf(coefficients);
        const [earlier, reach] = latest ? [latest.levels, step / (step + latest.step)] : [levels, 0];
        const atEnd = levels.map((middle, level) => {
          if (level === 0) return middle;
          const values = new Float64Array(middle.length);
          const [before, old] = [earlier[level], state[level]];
          for (let i = 0; i < values.length; i++)
            values[i] =
              level === 1 && isSecondOrder[i] ? 2 * middle[i] - old[i] : middle[i] + reach * (middle[i] - before[i]);
          return values;
        });
        return { state: atEnd, keep: () => void (latest = { levels, step }) };
      },
    };
  },
};
