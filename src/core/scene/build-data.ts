import { type Bounds, boundsOf, extentsOf, type Points, selectPoints, toPoints } from "../geometry/points.ts";
import { Refusal, type Warning } from "../refusal.ts";
import { brief, briefPoint, plural } from "../words.ts";
import { checkDimensions, coincidentGroups } from "./build-nodes.ts";
import type { DataSpec } from "./schema.ts";

export interface Data {
  points: Points;
  values: Float64Array;
}

function describeRows(data: DataSpec, rows: number[]): string {
  const numbers = rows.slice(0, 5).map((row) => data.lines?.[row] ?? row + 1);
  return `${data.lines ? "lines" : "rows"} ${numbers.slice(0, -1).join(", ")} and ${numbers.at(-1)}`;
}

/** The data with one value a place, unless smoothing lets several stand. */
export function buildData(data: DataSpec, dimension: number, isSmoothed: boolean, warnings: Warning[]): Data {
  checkDimensions(data.points, dimension, "data.points");
  if (data.values.length !== data.points.length) {
    throw new Refusal(
      "data.values",
      `there are ${plural(data.points.length, "point")} but ${plural(data.values.length, "value")}.`,
    );
  }
  const points = toPoints(data.points, dimension);
  const groups = coincidentGroups(points);
  if (groups.length === points.count || (isSmoothed && data.duplicates !== "average"))
    return { points, values: Float64Array.from(data.values) };

  const conflict = groups.find((rows) => rows.some((row) => data.values[row] !== data.values[rows[0]]));
  if (conflict && data.duplicates !== "average") {
    const values = conflict.slice(0, 5).map((row) => brief(data.values[row], 8));
    const reason =
      `${describeRows(data, conflict)} share the place ${briefPoint(data.points[conflict[0]])} but have the values ${values.join(" and ")}. ` +
      'Average them ("duplicates": "average"), or set a smoothing above 0.';
    const remedies = [
      { label: "Average them", set: { "data.duplicates": "average" } },
      { label: "Smooth the data", set: { "method.smoothing": 0.01 } },
    ] as Refusal["remedies"];
    throw new Refusal("data", reason, { remedies });
  }
  const repeated = groups.filter((rows) => rows.length > 1);
  const first = describeRows(data, repeated[0]);
  warnings.push({
    code: "duplicates-merged",
    message: `Rows that share a place were averaged, at ${plural(repeated.length, "place")} (first: ${first}).`,
  });
  return {
    points: selectPoints(
      points,
      groups.map(([row]) => row),
    ),
    values: Float64Array.from(groups, (rows) => rows.reduce((sum, row) => sum + data.values[row], 0) / rows.length),
  };
}

/** The bounding box, widened along any axis on which the points do not vary. */
export function boxAround(points: Points): Bounds {
  const { min, max } = boundsOf(points);
  const widest = Math.max(...extentsOf({ min, max }));
  const margins = min.map((low, axis) =>
    max[axis] - low > 1e-9 * Math.abs(low) ? 0 : Math.max(widest / 4 || 0.5, 1e-6 * Math.abs(low)),
  );
  return { min: min.map((low, axis) => low - margins[axis]), max: max.map((high, axis) => high + margins[axis]) };
}
