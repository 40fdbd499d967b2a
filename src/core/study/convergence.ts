import { buildModel } from "../scene/model.ts";
import type { Scene } from "../scene/schema.ts";
import type { Run } from "./run.ts";
import { withValue } from "./vary.ts";

/** What stays the same as nodes are added: epsilon, epsilon times the spacing, or whatever the scene says. */
export type Held = "epsilon" | "epsilon-times-spacing" | "settings";

/** The scene on each number of nodes. `epsilon` is the value that goes with the scene's own nodes. */
export function convergenceScenes(scene: Scene, counts: readonly number[], held: Held, epsilon: number): Scene[] {
  const { domain, nodes } = buildModel(scene);
  return counts.map((count) => {
    const resized = withValue(scene, "nodes.count", count);
    if (held === "settings") return resized;
    const growth = held === "epsilon" ? 1 : domain.spacingFor(nodes.count) / domain.spacingFor(count);
    return withValue(resized, "method.epsilon", epsilon * growth);
  });
}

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
