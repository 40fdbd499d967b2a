import { difference, maxAbs } from "../../../linalg/vector.ts";
import { fieldValues } from "../../../trial/trial-function.ts";
import type { Solution } from "../../solution.ts";

/** What one solve shows of its own error, in the units of the fields. */
export interface Evidence {
  size: number;
  residual: number;
  /** From the solve before. */
  change: number;
}

/** `indicator` is the largest, as a share of the solution's size. */
export function evidenceOf(solution: Solution, indicator: number, previous?: Solution): Evidence {
  const { problem, nodes } = solution.model;
  const valuesOf = (trial: Solution): Float64Array[] => fieldValues(trial, problem.fields.length, nodes);
  const values = valuesOf(solution);
  const size = Math.max(...values.map(maxAbs));
  // The residual of an interpolant is its error, and needs no second witness.
  const change =
    problem.kind === "interpolation"
      ? 0
      : previous
        ? Math.max(...valuesOf(previous).map((old, field) => maxAbs(difference(old, values[field]))))
        : Infinity;
  return { size, change, residual: indicator * size };
}

/**
 * The error of each solve as a share of their median size. A solve that rounding has spoilt can have a small residual
 * beside its own swollen size, but agrees with neither the solve before it nor the one after.
 */
export function scoresOf(evidence: Evidence[]): number[] {
  const size = evidence.map((of) => of.size).toSorted((a, b) => a - b)[evidence.length >> 1] || 1;
  return evidence.map(({ residual, change }, k) => {
    const agreement = evidence.length > 1 ? Math.min(change, evidence[k + 1]?.change ?? Infinity) : 0;
    return (residual + agreement) / size;
  });
}
