import { difference } from "../linalg/vector.ts";
import type { Gauge } from "../solvers/nonlinear/gauge.ts";
import type { Attempt, Moment } from "./scheme.ts";

// A disturbance that is smaller than the tolerance does not shorten the steps, and a long implicit step damps it even if it
// should grow. So a field that starts almost at rest has its error measured against its motion, until that is plain to see.

/** The error allowed in a step, as a share of the change in it. */
const shareOfChange = 0.01;
/** A field is watched if the first step changes it by less than this many tolerances. */
const quiet = 10;
/** A first change below this is rounding, which should be damped. No step is asked for less error than a tenth of it. */
const rounding = 1e-11;
/** Ends the watch where the rounding of a method is larger than that, and would hold the steps short for ever. */
const mostAttempts = 300;

/** Takes the attempts of a run in order, and gives the largest error of a watched field over what it is allowed. */
export function quietStart(tolerance: number, gauge: Gauge): (from: Moment, attempt: Attempt) => number {
  let watched = gauge.ranges.map((_, field) => field);
  let attempts = 0;
  return (from, { state, error, errors }) => {
    if (!errors || !(error! <= tolerance) || watched.length === 0 || ++attempts > mostAttempts) return 0;
    const changes = gauge.sharesOf(difference(state[0], from.state[0]), gauge.scalesAt(state[0]), "evolving");
    const [least, most] = attempts === 1 ? [rounding, quiet * tolerance] : [0, tolerance / shareOfChange];
    watched = watched.filter((field) => changes[field] >= least && changes[field] <= most);
    const allowed = (field: number): number => Math.max(rounding / 10, shareOfChange * changes[field]);
    return Math.max(0, ...watched.map((field) => errors[field] / allowed(field)));
  };
}
