import { evaluateAll } from "../expression/evaluate.ts";
import { type Expression, noDerivative, unknownKey, unknownsOf } from "../expression/tree.ts";
import type { Points } from "../geometry/points.ts";
import type { TrialSpace } from "./space.ts";

/** One member of a trial space. */
export interface TrialFunction {
  space: TrialSpace;
  coefficients: Float64Array;
  /** The moment of a run that it belongs to. */
  time?: number;
}

/** The values of the first `fields` fields. */
export function fieldValues({ space, coefficients }: TrialFunction, fields: number, points: Points): Float64Array[] {
  return space.evaluate(
    points,
    Array.from({ length: fields }, (_, field) => ({ field, derivative: noDerivative })),
    coefficients,
  );
}

/** Expressions in the fields and their derivatives, such as a residual or a stress. */
export function expressionValues(
  { space, coefficients, time }: TrialFunction,
  expressions: readonly Expression[],
  points: Points,
): Float64Array[] {
  const unknowns = unknownsOf(expressions);
  const values = space.evaluate(points, unknowns, coefficients);
  const byKey = new Map(unknowns.map((unknown, k) => [unknownKey(unknown), values[k]]));
  return evaluateAll(expressions, { ...points, time, unknown: (unknown) => byKey.get(unknownKey(unknown))! });
}
