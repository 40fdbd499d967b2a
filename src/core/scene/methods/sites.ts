import { joinPoints, type Points } from "../../geometry/points.ts";
import type { Discretization } from "./method.ts";

/** Where each row of the form is imposed. */
export function rowSites({ form }: Pick<Discretization, "form">): Points {
  return joinPoints(...form.groups.map(({ points }) => points));
}

/** The center and epsilon of each column; NaN for a polynomial. */
export function columnSites({
  space,
  centerGroups,
}: Pick<Discretization, "space" | "centerGroups">): Points & { epsilon: Float64Array } {
  const blank = (): Float64Array => new Float64Array(space.size).fill(NaN);
  const sites = { count: space.size, axes: centerGroups[0].centers.axes.map(blank), epsilon: blank() };
  for (const { firstColumn, centers, epsilon } of centerGroups) {
    centers.axes.forEach((values, axis) => sites.axes[axis].set(values, firstColumn));
    if (typeof epsilon === "number") sites.epsilon.fill(epsilon, firstColumn, firstColumn + centers.count);
    else sites.epsilon.set(epsilon, firstColumn);
  }
  return sites;
}
