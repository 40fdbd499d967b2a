import type { Solution } from "../../src/core/scene/solution.ts";
import { probesOf } from "../../src/core/scene/model.ts";
import { balancedCounts, evenlySpaced, tensorGrid } from "../../src/core/geometry/grid.ts";
import {
  extentsOf,
  indicesWhere,
  joinPoints,
  pointAt,
  type Points,
  selectPoints,
} from "../../src/core/geometry/points.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";

export type Places = "nodes" | "grid";

const gridSizes = [501, 101 ** 2, 31 ** 3];

function gridIn({ model: { domain } }: Solution): Points {
  const counts = balancedCounts(
    extentsOf(domain).map(() => 1),
    gridSizes[domain.dimension - 1],
  );
  const grid = tensorGrid(counts.map((count, axis) => evenlySpaced(domain.min[axis], domain.max[axis], count)));
  return selectPoints(
    grid,
    indicesWhere(grid.count, (i) => domain.contains(pointAt(grid, i))),
  );
}

/** A column for each coordinate, then one for each field. The scene's probes are the last rows. */
export function valueColumns(solution: Solution, places: Places): Float64Array[] {
  const { model } = solution;
  const points = joinPoints(places === "nodes" ? model.nodes : gridIn(solution), probesOf(model));
  return [...points.axes, ...fieldValues(solution, model.problem.fields.length, points)];
}
