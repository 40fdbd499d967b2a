import type { Run } from "./run.ts";

export interface FittedOrder {
  /** p in error = constant*spacing^p. */
  order: number;
  constant: number;
  /** How many runs the line was fitted to. */
  runs: number;
}

/** The least-squares line of log(error) against log(spacing), over the runs that rounding does not rule. Needs three. */
export function fittedOrder(
  runs: readonly Run[],
  errorOf: (run: Run) => number | undefined = (run) => run.error?.max,
): FittedOrder | undefined {
  const pairs = runs
    .filter((run) => !run.isRuledByRounding)
    .map((run) => [Math.log(run.spacing), Math.log(errorOf(run) ?? NaN)])
    .filter(([, y]) => Number.isFinite(y));
  if (new Set(pairs.map(([x]) => x)).size < 3) return undefined;
  const mean = (of: (pair: number[]) => number): number =>
    pairs.reduce((sum, pair) => sum + of(pair), 0) / pairs.length;
  const [centerX, centerY] = [mean(([x]) => x), mean(([, y]) => y)];
  const order = mean(([x, y]) => (x - centerX) * (y - centerY)) / mean(([x]) => (x - centerX) ** 2);
  return { order, constant: Math.exp(centerY - order * centerX), runs: pairs.length };
}
