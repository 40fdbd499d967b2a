import type { Points } from "../../geometry/points.ts";
import { difference, maxAbs } from "../../linalg/vector.ts";
import { Refusal } from "../../refusal.ts";
import { asStage, type Task } from "../../task.ts";
import { fieldValues, type TrialFunction } from "../../trial/trial-function.ts";
import { tolerableError } from "./reference.ts";

// The error of a solution, by comparison with others. Agreement with any independent solution is what counts.

export interface Judge {
  /** Gives nothing if it comes to no solution itself. */
  solve(): Task<TrialFunction | undefined>;
  /** Built on the solution's own nodes and more, so it shares part of the error. */
  isFiner: boolean;
  /** No further judge is asked once the error is within this share of the tolerable. */
  enough: number;
}

/** Near a singular point a judge has most of the solution's error itself, and shows only about a third of it. */
const mostUnderstated = 2.8;

/** Nothing if the judge's own problem is refused, as for its size. */
function* valuesBy(judge: Judge, fields: number, points: Points): Task<Float64Array[] | undefined> {
  try {
    const trial = yield* asStage("Checking the answer", judge.solve());
    return trial && fieldValues(trial, fields, points);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function gapsBetween(a: Float64Array[], b: Float64Array[]): number[] {
  return a.map((own, field) => maxAbs(difference(own, b[field]))).map((gap) => (Number.isNaN(gap) ? Infinity : gap));
}

/** The largest error of each unknown at the points. `certain` is what the errors are known to be at least. */
export function* errorsByComparison(
  solution: TrialFunction,
  judges: Judge[],
  points: Points,
  sizes: number[],
  certain: number[],
): Task<number[]> {
  const values = fieldValues(solution, sizes.length, points);
  const isWithin = (errors: number[], share: number): boolean =>
    errors.every((error, field) => error <= share * tolerableError * sizes[field]);

  let errors = sizes.map(() => Infinity);
  let hasHeardFiner = false;
  const opinions: Float64Array[][] = [];
  for (const judge of judges) {
    const opinion = yield* valuesBy(judge, sizes.length, points);
    if (!opinion) continue;
    const gaps = gapsBetween(opinion, values);
    // A judge's own error shows in its distance from the nearest other judge.
    const rifts = opinions.map((other) => gapsBetween(other, opinion));
    const doubts = gaps.map((_, field) => 2 * Math.min(...rifts.map((rift) => rift[field])));
    const isClose = !judge.isFiner && isWithin(gaps, judge.enough);
    // A rough likeness to a judge that is no finer may be chance, so it stands only until a finer one is heard.
    if (judge.isFiner && !hasHeardFiner) errors.fill(Infinity);
    hasHeardFiner = judge.isFiner;
    errors = gaps.map((gap, field) => {
      const error = isClose ? gap : Math.min(mostUnderstated * gap, gap + doubts[field]);
      return Math.max(certain[field], Math.min(error, errors[field]));
    });
    const isConfirmed = doubts.every((doubt, field) => doubt < 0.2 * gaps[field]);
    if (isConfirmed || isWithin(errors, judge.enough) || !isWithin(certain, 1)) break;
    opinions.push(opinion);
  }
  return errors;
}
