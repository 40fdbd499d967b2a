import { indexOfMaxAbs, sumAbs } from "./vector.ts";

/** A factored square matrix. */
export interface Inverse {
  size: number;
  solve(b: Float64Array): Float64Array;
  solveTransposed(b: Float64Array): Float64Array;
}

/**
 * A lower bound on the 1-norm of an inverse that is seldom off by more than a factor 3, from a handful of solves
 * (Hager's ascent with Higham's safeguard). Infinite if the solves overflow.
 */
export function inverseOneNorm(inverse: Inverse): number {
  const n = inverse.size;
  let image = inverse.solve(new Float64Array(n).fill(1 / n));
  let estimate = sumAbs(image);
  for (let pass = 0, previous = -1; pass < 4 && n > 1; pass++) {
    const gradient = inverse.solveTransposed(image.map((value) => (value < 0 ? -1 : 1)));
    const steepest = indexOfMaxAbs(gradient);
    if (previous >= 0 && Math.abs(gradient[steepest]) <= gradient[previous]) break;
    const unit = new Float64Array(n);
    unit[(previous = steepest)] = 1;
    image = inverse.solve(unit);
    if (sumAbs(image) <= estimate) break;
    estimate = sumAbs(image);
  }
  const zigzag = new Float64Array(n).map((_, i) => (i % 2 ? -1 : 1) * (1 + i / Math.max(1, n - 1)));
  estimate = Math.max(estimate, (2 * sumAbs(inverse.solve(zigzag))) / (3 * n));
  return Number.isNaN(estimate) ? Infinity : estimate;
}
