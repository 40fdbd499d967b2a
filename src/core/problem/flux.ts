import type { Differentiator } from "../expression/derivative.ts";
import {
  add,
  apply,
  divide,
  type Expression,
  multiply,
  negate,
  one,
  leafOf,
  orderOf,
  postOrder,
  subtract,
  unknownsOf,
  Uses,
  zero,
} from "../expression/tree.ts";
import type { Relation } from "./relation.ts";
import { linearOperands } from "./split.ts";

/** An equation of at most second order as div(flux) + rest = 0, with only first derivatives in each part. */
export interface DivergenceForm {
  flux: Expression[];
  rest: Expression;
}

/** Whether it is free of second derivatives. */
const isLowOrder = (node: Expression): boolean => unknownsOf([node]).every(({ derivative }) => orderOf(derivative) < 2);

/**
 * The flux follows the way the equation was typed: in dx(sxx) + dy(sxy) it is (sxx, sxy). That decides how mixed
 * derivatives are shared out, and so which boundary conditions are natural.
 */
export function divergenceForm(
  { residual }: Relation,
  dimension: number,
  differentiator: Differentiator,
): DivergenceForm {
  const flux = Array.from({ length: dimension }, () => zero);
  let rest = zero;
  const factors = new Map<Expression, Expression>([[residual, one]]);
  const pass = (node: Expression, factor: Expression): void =>
    void factors.set(node, add(factors.get(node) ?? zero, factor));

  // Each node is reached after all that use it, with the sum of the factors that they put before it.
  for (const node of postOrder([residual]).toReversed()) {
    const factor = factors.get(node);
    if (!factor) continue;
    const origin = isLowOrder(node) ? undefined : (differentiator.originOf(node) ?? loweredLeaf(node));
    if (origin && isLowOrder(origin.of)) {
      flux[origin.axis] = add(flux[origin.axis], multiply(factor, origin.of));
      rest = subtract(rest, multiply(differentiator.along(factor, origin.axis), origin.of));
    } else if (node.kind !== "apply" || isLowOrder(node) || linearOperands(node, isLowOrder).length === 0) {
      rest = add(rest, multiply(factor, node));
    } else {
      passDown(node, factor, pass);
    }
  }
  return { flux, rest };
}

function loweredLeaf(node: Expression): { axis: number; of: Expression } | undefined {
  if (node.kind !== "unknown") return undefined;
  const axis = node.derivative.findLastIndex((times) => times > 0);
  const lowered: [number, number, number] = [...node.derivative];
  lowered[axis]--;
  return { axis, of: leafOf({ ...node, derivative: lowered }) };
}

/** Whether integrating by parts leaves first derivatives only. */
export function hasWeakForm(relation: Relation, dimension: number, differentiator: Differentiator): boolean {
  return relation.isLinear || isLowOrder(divergenceForm(relation, dimension, differentiator).rest);
}

function passDown(
  { operation, operands: [a, b, c] }: Expression & { kind: "apply" },
  factor: Expression,
  pass: (node: Expression, factor: Expression) => void,
): void {
  if (operation === "divide") return pass(a, divide(factor, b));
  if (operation === "multiply") return isLowOrder(a) ? pass(b, multiply(factor, a)) : pass(a, multiply(factor, b));
  if (operation === "select") {
    pass(b, apply("select", a, factor, zero));
    return pass(c, apply("select", a, zero, factor));
  }
  pass(a, factor);
  pass(b, operation === "subtract" ? negate(factor) : factor);
}

const jumps = new Set(["less", "lessOrEqual", "equal", "sign", "floor", "ceil"]);

function hasJump(expression: Expression): boolean {
  return postOrder([expression]).some((node) => node.kind === "apply" && jumps.has(node.operation));
}

/**
 * Whether a coefficient that may jump is differentiated, as in div(k*grad(u)) with two materials. The derivative of
 * the jump is lost at every point, so only a weak form sees it.
 */
export function differentiatesJump({ residual }: Relation, differentiator: Differentiator): boolean {
  return postOrder([residual], ({ uses }) => !(uses & Uses.field)).some((node) => {
    const source = differentiator.originOf(node)?.of;
    return (
      source !== undefined && unknownsOf([source]).some((field) => hasJump(differentiator.withRespectTo(source, field)))
    );
  });
}

/** Whether a coefficient that may jump stands before a second derivative, where moving it inside would change the equation. */
export function jumpsOutsideFlux(relation: Relation, differentiator: Differentiator): boolean {
  const isJumping = relation.terms.some(
    ({ derivative, coefficient }) => orderOf(derivative) > 1 && hasJump(coefficient),
  );
  return isJumping && !differentiatesJump(relation, differentiator);
}
