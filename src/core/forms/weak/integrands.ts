import type { Differentiator } from "../../expression/derivative.ts";
import { evaluateAll } from "../../expression/evaluate.ts";
import { type Expression, negate, plainUnknown, type Unknown, unknownKey } from "../../expression/tree.ts";
import { pointAt, type Points } from "../../geometry/points.ts";
import { partsOf } from "../../problem/relation.ts";
import { Refusal } from "../../refusal.ts";
import { briefPoint } from "../../words.ts";

/** An expression at some points: the sum of coefficient*unknown, a constant, and multiples of whatever is not linear. */
export interface Affine {
  terms: Map<string, Unknown & { coefficients: Float64Array }>;
  constant: Float64Array;
  rests: Map<Expression, { key: string; factors: Float64Array }>;
}

/** Prepares an expression for being sampled again and again. `key` names it if it is not finite somewhere. */
export function affineSampler(
  expression: Expression,
  key: string,
  differentiator: Differentiator,
): (points: Points) => Affine {
  const { fixed, source, rest } = partsOf(expression, differentiator);
  const roots = [negate(source), ...fixed.map(({ coefficient }) => coefficient)];
  return (points) => {
    const all = evaluateAll(roots, points);
    for (const values of all) {
      const bad = values.findIndex((value) => !Number.isFinite(value));
      if (bad >= 0)
        throw new Refusal(key, `this is not finite at the quadrature point ${briefPoint(pointAt(points, bad))}.`, {
          places: [pointAt(points, bad)],
        });
    }
    return {
      constant: all[0],
      terms: new Map(fixed.map((term, k) => [unknownKey(term), { ...plainUnknown(term), coefficients: all[k + 1] }])),
      rests: new Map(rest && [[rest, { key, factors: new Float64Array(points.count).fill(1) }]]),
    };
  };
}

export function zeroAffine(count: number): Affine {
  return { terms: new Map(), rests: new Map(), constant: new Float64Array(count) };
}

/** sum += factor(i)*part, at point `places[i]` of the sum for point i of the part. */
export function addAffine(
  sum: Affine,
  part: Affine,
  factor: (i: number) => number,
  places?: ArrayLike<number>,
): Affine {
  const addTo = (target: Float64Array, values: Float64Array): void =>
    values.forEach((value, i) => (target[places?.[i] ?? i] += factor(i) * value));
  addTo(sum.constant, part.constant);
  for (const [key, term] of part.terms) {
    if (!sum.terms.has(key)) sum.terms.set(key, { ...term, coefficients: new Float64Array(sum.constant.length) });
    addTo(sum.terms.get(key)!.coefficients, term.coefficients);
  }
  for (const [rest, { key, factors }] of part.rests) {
    if (!sum.rests.has(rest)) sum.rests.set(rest, { key, factors: new Float64Array(sum.constant.length) });
    addTo(sum.rests.get(rest)!.factors, factors);
  }
  return sum;
}

/** The coefficient of a field's derivative along an axis at point i. */
export function slopeOf({ terms }: Affine, field: number, axis: number, i: number): number {
  return (
    terms.get(unknownKey({ field, derivative: [Number(axis === 0), Number(axis === 1), 0] }))?.coefficients[i] ?? 0
  );
}

/** What multiplies the test function (entry 0) and each component of its gradient, for each equation. */
export type Integrands = Affine[][];
