import gamma from "@stdlib/math-base-special-gamma";
import type { Differentiator } from "./derivative.ts";
import { add, apply, constant, type Expression, multiply, power, rewrite, subtract, time, Uses, zero } from "./tree.ts";

/** An expression with a number, or another expression, in place of t. */
export function atTime(expression: Expression, when: Expression | number): Expression {
  if (!(expression.uses & Uses.time)) return expression;
  const value = typeof when === "number" ? constant(when) : when;
  return rewrite(expression, (node, original) => (original.kind === "time" ? value : node));
}

/** The tanh-sinh rule on (0, 1), which does not mind a singularity at either end. */
const rule = Array.from({ length: 25 }, (_, k) => {
  const x = (k - 12) / 4;
  const place = 1 / (1 + Math.exp(-Math.PI * Math.sinh(x)));
  return [place, (Math.PI / 4) * Math.cosh(x) * place * (1 - place)];
});

/**
 * The Caputo derivative of a formula in t, by quadrature. The first half of the history is integrated by parts, since
 * the slope may be infinite at t = 0; in the second a change of variable absorbs the kernel's singularity.
 */
export function caputoOf(formula: Expression, alpha: number, differentiator: Differentiator): Expression {
  const slope = differentiator.inTime(formula);
  if (alpha === 1) return slope;
  const gain = (share: number): Expression => subtract(atTime(formula, multiply(share, time)), atTime(formula, 0));
  const early = rule.map(([x, weight]) => multiply((-alpha * weight * (1 - x / 2) ** (-alpha - 1)) / 2, gain(x / 2)));
  const late = rule.map(([x, weight]) =>
    multiply(weight, atTime(slope, multiply(1 - x ** (1 / (1 - alpha)) / 2, time))),
  );
  const sum = add(
    multiply(2 ** alpha, gain(0.5)),
    ...early,
    multiply(2 ** (alpha - 1) / (1 - alpha), time, add(...late)),
  );
  return apply("select", apply("less", zero, time), multiply(1 / gamma(1 - alpha), power(time, -alpha), sum), zero);
}
