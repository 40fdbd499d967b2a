import type { Differentiator } from "../../expression/derivative.ts";
import { evaluateAll } from "../../expression/evaluate.ts";
import {
  type Expression,
  isConstant,
  rewrite,
  type Unknown,
  unknownKey,
  unknownsOf,
  zero,
} from "../../expression/tree.ts";
import { pointAt, type Points } from "../../geometry/points.ts";
import { Refusal } from "../../refusal.ts";
import { briefPoint } from "../../words.ts";

/** An expression that is linear in the fields, at some points: the sum of coefficient*unknown, plus a constant. */
export interface Affine {
  terms: Map<string, Unknown & { coefficients: Float64Array }>;
  constant: Float64Array;
}

/** Prepares an expression for being sampled again and again. `key` names it if it is not finite somewhere. */
export function affineSampler(
  expression: Expression,
  key: string,
  differentiator: Differentiator,
): (points: Points) => Affine {
  const slopes = unknownsOf([expression])
    .map((unknown) => ({ unknown, slope: differentiator.withRespectTo(expression, unknown) }))
    .filter(({ slope }) => !isConstant(slope, 0));
  const roots = [
    rewrite(expression, (node) => (node.kind === "unknown" ? zero : node)),
    ...slopes.map(({ slope }) => slope),
  ];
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
      terms: new Map(slopes.map(({ unknown }, k) => [unknownKey(unknown), { ...unknown, coefficients: all[k + 1] }])),
    };
  };
}

export function zeroAffine(count: number): Affine {
  return { terms: new Map(), constant: new Float64Array(count) };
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
