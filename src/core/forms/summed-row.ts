import { evaluateAll } from "../expression/evaluate.ts";
import { pointAt, type Points } from "../geometry/points.ts";
import { dot, indexRange } from "../linalg/vector.ts";
import type { Relation } from "../problem/relation.ts";
import { Refusal } from "../refusal.ts";
import type { RowSpace } from "../trial/stacked-space.ts";
import { briefPoint } from "../words.ts";
import type { SparseBuilder } from "./sparse-builder.ts";

export interface Quadrature {
  points: Points;
  weights: Float64Array;
}

/** Adds a weighted sum of a relation's residual over some points to one row: an integral, or a value at a point. */
export function addSummedRow(
  builder: SparseBuilder,
  space: RowSpace,
  { key, fixed, source, rest }: Relation,
  { points, weights }: Quadrature,
  row: number,
): void {
  const all = evaluateAll([source, ...fixed.map(({ coefficient }) => coefficient)], points);
  const bad = weights.findIndex((_, i) => all.some((values) => !Number.isFinite(values[i])));
  if (bad >= 0) throw new Refusal(key, `this is not finite at ${briefPoint(pointAt(points, bad))}.`);
  space
    .rowsAt(points, fixed)
    .forEach((rows, k) => weights.forEach((weight, i) => builder.addShapes(rows, i, weight * all[k + 1][i])));
  builder.commit(row);
  builder.rightSide[row] += dot(weights, all[0]);
  if (!rest) return;
  const term = {
    key,
    expression: rest,
    rows: new Int32Array(points.count).fill(row),
    sites: indexRange(points.count),
    weights,
  };
  builder.loads.push({ sites: points, space, terms: [term] });
}
