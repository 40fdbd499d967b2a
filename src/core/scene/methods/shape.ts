import { evaluate } from "../../expression/evaluate.ts";
import { readExpression } from "../../expression/read.ts";
import { Uses } from "../../expression/tree.ts";
import { NeighborSearch, typicalSpacing } from "../../geometry/neighbors.ts";
import { type Point, pointAt, type Points, toList } from "../../geometry/points.ts";
import { randomNumbers } from "../../geometry/sequences.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import { Refusal } from "../../refusal.ts";
import { stretchPoints } from "../../trial/stretched-space.ts";
import { brief, briefPoint } from "../../words.ts";
import { sourceAt } from "../build-scope.ts";
import type { Model } from "../model.ts";

/** Measured data are rarely smooth, and flat kernels swing wildly between rough values. */
const steeperForData = 6;

/** An epsilon that is safe for most problems, from the spacing of the centers alone. */
export function epsilonFromSpacing(model: Model, kernel: Kernel, centers: Points): number {
  if (kernel.flatness === undefined) return 1;
  return ((model.values ? steeperForData : 1) * kernel.flatness) / typicalSpacing(centers);
}

/**
 * The shape parameter, one for all centers or one each. Distances are measured after multiplying by `stretch`. Searches
 * are run before this, and leave a number; where none was possible, the spacing decides.
 */
export function chooseEpsilon(model: Model, kernel: Kernel, centers: Points, stretch: Point): number | Float64Array {
  const epsilon = model.scene.method?.epsilon ?? "auto";
  if (typeof epsilon === "number") return epsilon;
  const stretched = stretchPoints(centers, stretch);
  if (epsilon === "auto") return epsilonFromSpacing(model, kernel, stretched);
  switch (epsilon.rule) {
    case "spacing": {
      const search = new NeighborSearch(stretched);
      return Float64Array.from(
        toList(stretched),
        (center) => epsilon.value / (search.nearest(center, 3).at(-1)!.distance || 1),
      );
    }
    case "random": {
      if (epsilon.max < epsilon.min)
        throw new Refusal("method.epsilon.max", `must be at least "min", which is ${epsilon.min}.`);
      const random = randomNumbers(epsilon.seed ?? 1);
      return new Float64Array(centers.count).map(() => epsilon.min + random() * (epsilon.max - epsilon.min));
    }
    case "formula": {
      const key = "method.epsilon.formula";
      const values = evaluate(
        readExpression(sourceAt(key, epsilon.formula), { scope: model.scope, allowed: Uses.position }),
        centers,
      );
      const bad = values.findIndex((value) => !(value > 0 && value < Infinity));
      if (bad >= 0)
        throw new Refusal(
          key,
          `this is ${brief(values[bad])} at the centre ${briefPoint(pointAt(centers, bad))}; it must be positive.`,
        );
      return values;
    }
    default:
      return epsilonFromSpacing(model, kernel, stretched);
  }
}
