import { difference, maxAbs, rootMeanSquare } from "../linalg/vector.ts";
import type { Gauge } from "../solvers/nonlinear/gauge.ts";
import type { Attempt, Moment } from "./scheme.ts";

/** Decides the lengths of the steps. */
export interface Pace {
  /** The step to try from a time. The march may shorten it, to land on a stop. */
  propose(time: number): number;
  /** Whether to keep a step. `attempt` is absent if its equations could not be solved. */
  judge(from: Moment, step: number, attempt: Attempt | undefined): "keep" | "retry" | "fail";
}

const keepIfSolved: Pace["judge"] = (_from, _step, attempt) => (attempt ? "keep" : "fail");

export function fixedPace(step: number): Pace {
  return { propose: () => step, judge: keepIfSolved };
}

/** Step n ends at end*(n/count)^power, which crowds the steps at the start. */
export function gradedPace(end: number, count: number, power: number): Pace {
  return {
    propose: (time) => end * ((Math.floor(count * (time / end) ** (1 / power) + 1e-6) + 1) / count) ** power - time,
    judge: keepIfSolved,
  };
}

export interface Doubling {
  below: number;
  max?: number;
  norm?: "max" | "relative";
}

/** Doubles the step whenever one has changed the first field by little. It never shrinks. */
export function doublingPace(
  first: number,
  { below, max = Infinity, norm = "relative" }: Doubling,
  gauge: Gauge,
): Pace {
  let step = first;
  const firstField = (coefficients: Float64Array): Float64Array =>
    gauge.valuesOf(coefficients).subarray(0, gauge.ranges[0].to);
  return {
    propose: () => step,
    judge({ state }, _taken, attempt) {
      if (!attempt) return "fail";
      const before = firstField(state[0]);
      const change = difference(firstField(attempt.state[0]), before);
      const isSmall = norm === "max" ? maxAbs(change) < below : rootMeanSquare(change) < below * rootMeanSquare(before);
      if (isSmall) step = Math.max(step, Math.min(2 * step, max));
      return "keep";
    },
  };
}

export interface Control {
  tolerance: number;
  order: number;
  first: number;
  shortest: number;
  longest: number;
  /** Steps up to this long are kept while a field leaves zero, since its error is then as large as itself. */
  awakening: number;
  /** An attempt's error over what a further rule allows. The shortest step is not held to it. */
  stricter?: (from: Moment, attempt: Attempt) => number;
}

/** A new step costs a factorization, so it grows only by this much or more. */
const worthGrowing = 1.6;

export function controlledPace(control: Control, gauge: Gauge): Pace {
  const { tolerance, order, first, shortest, longest, awakening, stricter } = control;
  let step = Math.min(first, longest);
  let hasJustFailed = false;
  const isAwakening = ({ state }: Attempt): boolean =>
    gauge.sizesOf(state[0]).some((size, k) => gauge.ranges[k].evolves && size > 1.2 * gauge.peaks[k]);
  return {
    propose: () => step,
    judge(from, taken, attempt) {
      const further = attempt && stricter && taken > shortest ? stricter(from, attempt) : 0;
      const excess =
        attempt && Number.isFinite(attempt.error) ? Math.max(attempt.error! / tolerance, further) : Infinity;
      const factor = 0.8 * excess ** (-1 / order);
      const isExcused =
        excess < Infinity && excess > 1 && taken <= awakening && from.time <= 30 * awakening && isAwakening(attempt!);
      if (isExcused) return "keep";
      if (excess > 1) {
        hasJustFailed = true;
        if (taken <= shortest) return "fail";
        step = Math.max(shortest, taken * Math.max(excess < Infinity ? 0.1 : 0.25, Math.min(0.7, factor)));
        return "retry";
      }
      if (factor >= worthGrowing && !hasJustFailed)
        step = Math.min(longest, Math.max(step, taken * Math.min(factor, 5)));
      hasJustFailed = false;
      return "keep";
    },
  };
}
