import type { Differentiator } from "../expression/derivative.ts";
import {
  add,
  apply,
  constant,
  type Expression,
  multiply,
  negate,
  postOrder,
  rewrite,
  subtract,
  zero,
} from "../expression/tree.ts";

const comparisons = new Set(["equal", "less", "lessOrEqual"]);

/** Whether a test holds a comparison, or is settled by parameters alone. `x - 1` would hold wherever x is not 1. */
export function compares(test: Expression): boolean {
  return test.uses === 0 || postOrder([test]).some((node) => node.kind === "apply" && comparisons.has(node.operation));
}

/**
 * Makes the comparisons of a test geometric: a and b count as equal wherever the set a = b is within `tolerance`, that is
 * where |a - b| <= tolerance*|grad(a - b)|. A little more is allowed for rounding, which also serves tests on the normal.
 */
export function withTolerance(
  test: Expression,
  tolerance: number,
  dimension: number,
  differentiator: Differentiator,
): Expression {
  return rewrite(test, (node) => {
    if (node.kind !== "apply" || !comparisons.has(node.operation)) return node;
    const [a, b] = node.operands;
    const gap = subtract(a, b);
    const slope = add(...Array.from({ length: dimension }, (_, axis) => apply("abs", differentiator.along(gap, axis))));
    const finiteSlope = apply("select", apply("less", slope, constant(Infinity)), slope, zero);
    const rounding = multiply(1e-13, add(apply("abs", a), apply("abs", b), apply("equal", finiteSlope, zero)));
    const slack = add(multiply(tolerance, finiteSlope), rounding);
    if (node.operation === "equal") return apply("lessOrEqual", apply("abs", gap), slack);
    return node.operation === "less" ? apply("less", gap, negate(slack)) : apply("lessOrEqual", gap, slack);
  });
}
