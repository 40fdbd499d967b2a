import { evaluateAll } from "../expression/evaluate.ts";
import { type Expression, type Unknown, unknownKey, unknownsOf } from "../expression/tree.ts";
import type { Points } from "../geometry/points.ts";
import { applyRow } from "./local/local-space.ts";
import type { TrialSpace } from "./space.ts";
import type { RowSpace, SparseRows } from "./stacked-space.ts";
import type { TrialFunction } from "./trial-function.ts";

export type Sampler = (trial: TrialFunction, expressions: readonly Expression[]) => Float64Array[];

const isLocal = (space: TrialSpace): space is RowSpace => "isSparse" in space && space.isSparse === true;

/**
 * Evaluates frame after frame at the same points, and finds the local shape functions there only once. `areNodes` says
 * that the points are the space's own nodes, in order.
 */
export function samplerAt(points: Points, areNodes = false): Sampler {
  let latest: { space?: TrialSpace; rows: Map<string, SparseRows> } = { rows: new Map() };
  const valuesOf = ({ space, coefficients }: TrialFunction, unknown: Unknown): Float64Array => {
    const start = areNodes && "nodalStart" in space ? (space as RowSpace).nodalStart(unknown) : undefined;
    if (start !== undefined && start >= 0) return coefficients.subarray(start, start + points.count);
    if (!isLocal(space) || unknown.isScalar || unknown.rate) return space.evaluate(points, [unknown], coefficients)[0];
    if (latest.space !== space) latest = { space, rows: new Map() };
    const key = unknownKey(unknown);
    const rows = latest.rows.get(key) ?? latest.rows.set(key, space.rowsAt(points, [unknown])[0]).get(key)!;
    const values = new Float64Array(points.count);
    for (let i = 0; i < values.length; i++) values[i] = applyRow(rows, i, coefficients);
    return values;
  };
  return (trial, expressions) => {
    const arrays = new Map(unknownsOf(expressions).map((unknown) => [unknownKey(unknown), valuesOf(trial, unknown)]));
    return evaluateAll(expressions, {
      ...points,
      time: trial.time,
      unknown: (unknown) => arrays.get(unknownKey(unknown))!,
    });
  };
}
