import type { Differentiator } from "../../expression/derivative.ts";
import {
  add,
  apply,
  divide,
  type Expression,
  multiply,
  noDerivative,
  normal,
  orderOf,
  type Unknown,
  unknownsOf,
  zero,
} from "../../expression/tree.ts";
import type { Condition } from "../../problem/problem.ts";
import { splitLinear } from "../../problem/split.ts";

// Where a flux or a condition is nonlinear, or changes with time, the factors that bring a condition into the weak form
// cannot be found once as numbers. These are the same factors as formulas, for one field at a time.

/** Whether the coefficients of some derivative in space are not fixed. */
export function slopesVary(expressions: Expression[]): boolean {
  return unknownsOf(expressions.map((expression) => splitLinear(expression).rest)).some(
    ({ derivative }) => orderOf(derivative) > 0,
  );
}

export interface VaryingTerms {
  /** To be taken off the normal flux: the multiple of the condition that cancels its normal derivative. */
  natural: Expression;
  /** For Nitsche's method: what multiplies the penalty, and then each component of the test function's gradient. */
  nitsche: Expression[];
}

export function varyingTerms(
  { residual, owner }: Condition,
  flux: Expression[],
  differentiator: Differentiator,
): VaryingTerms {
  const gradient = flux.map((_, axis): Unknown => ({
    field: owner,
    derivative: [Number(axis === 0), Number(axis === 1), 0],
  }));
  const slopesOf = (expression: Expression): Expression[] =>
    gradient.map((part) => differentiator.withRespectTo(expression, part));
  const alongNormal = (vector: Expression[]): Expression =>
    add(...vector.map((part, axis) => multiply(normal(axis), part)));
  const slopes = slopesOf(alongNormal(flux));
  const own = alongNormal(slopesOf(residual));
  const gap = divide(residual, differentiator.withRespectTo(residual, { field: owner, derivative: noDerivative }));
  return {
    natural: apply("select", own, multiply(divide(alongNormal(slopes), own), residual), zero),
    nitsche: [alongNormal(slopes), ...slopes].map((slope) => multiply(slope, gap)),
  };
}
