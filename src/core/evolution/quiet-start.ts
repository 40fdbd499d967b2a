import { difference } from "../linalg/vector.ts";
import type { Gauge } from "../solvers/nonlinear/gauge.ts";
import type { Attempt, Moment } from "./scheme.ts";

// A disturbance that is smaller than the tolerance does not shorten the steps, and a long implicit step damps it even if it
// should grow. So a run that starts almost at rest has its error measured against its motion, until that is plain to see.

/** The error allowed in a step, as a share of the change in it. */
const shareOfChange = 0.01;
/** The start is quiet if the first step changes the fields by less than this many tolerances. */
const quiet = 10;
/** A first change below this is rounding, which should be damped. No step is asked for less error than a tenth of it. */
const rounding = 1e-11;
/** Ends the watch where the rounding of a method is larger than that, and would hold the steps short for ever. */
const mostAttempts = 300;

/** Gives the tolerance for each attempt of a run, in order. It is never above the run's own. */
export function quietStart(tolerance: number, gauge: Gauge): (from: Moment, attempt: Attempt) => number {
  let attempts = 0;
  return (from, { state, error }) => {
    if (attempts >= mostAttempts || !(error! <= tolerance)) return tolerance;
    const change = gauge.measure(difference(state[0], from.state[0]), gauge.scalesAt(state[0]), "evolving");
    const isOver =
      attempts === 0 ? change < rounding || change > quiet * tolerance : shareOfChange * change > tolerance;
    attempts = isOver ? mostAttempts : attempts + 1;
    return isOver ? tolerance : Math.min(tolerance, Math.max(rounding / 10, shareOfChange * change));
  };
}
