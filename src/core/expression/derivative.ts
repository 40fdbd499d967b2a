import { limits } from "../limits.ts";
import type { OperationName } from "./operations.ts";
import {
  add,
  apply,
  constant,
  type Derivative,
  divide,
  type Expression,
  isConstant,
  leafOf,
  multiply,
  negate,
  one,
  postOrder,
  power,
  subtract,
  type Unknown,
  unknownKey,
  Uses,
  withRate,
  zero,
} from "./tree.ts";

/** The derivative of `self = operation(...operands)`, given the derivatives of the operands. */
type Rule = (operands: readonly Expression[], slopes: Expression[], self: Expression) => Expression;

const chain =
  (outer: (a: Expression, self: Expression) => Expression): Rule =>
  ([a], [slope], self) =>
    multiply(outer(a, self), slope);
const flat: Rule = () => zero;
const bell = (a: Expression): Expression => multiply(2 / Math.sqrt(Math.PI), apply("exp", negate(power(a, 2))));

/** Z(n)' = below*Z(n-1) + above*Z(n+1) */
const recurrence =
  (name: OperationName, below: number, above: number): Rule =>
  ([n, a], [, slope]) =>
    multiply(add(multiply(below, apply(name, add(n, -1), a)), multiply(above, apply(name, add(n, 1), a))), slope);

const rules: Record<OperationName, Rule> = {
  add: (_, [da, db]) => add(da, db),
  subtract: (_, [da, db]) => subtract(da, db),
  multiply: ([a, b], [da, db]) => (a === b ? multiply(2, da, a) : add(multiply(da, b), multiply(a, db))),
  divide: ([, b], [da, db], self) => divide(subtract(da, multiply(self, db)), b),
  power: ([a, b], [da, db], self) =>
    add(multiply(b, power(a, subtract(b, 1)), da), multiply(self, apply("log", a), db)),
  atan2: ([y, x], [dy, dx]) => divide(subtract(multiply(x, dy), multiply(y, dx)), add(power(x, 2), power(y, 2))),
  min: ([a, b], [da, db]) => apply("select", apply("lessOrEqual", a, b), da, db),
  max: ([a, b], [da, db]) => apply("select", apply("lessOrEqual", b, a), da, db),
  select: ([condition], [, da, db]) => apply("select", condition, da, db),
  sin: chain((a) => apply("cos", a)),
  cos: chain((a) => negate(apply("sin", a))),
  tan: chain((_, self) => add(1, power(self, 2))),
  asin: chain((a) => power(subtract(1, power(a, 2)), -0.5)),
  acos: chain((a) => negate(power(subtract(1, power(a, 2)), -0.5))),
  atan: chain((a) => divide(1, add(1, power(a, 2)))),
  sinh: chain((a) => apply("cosh", a)),
  cosh: chain((a) => apply("sinh", a)),
  tanh: chain((_, self) => subtract(1, power(self, 2))),
  asinh: chain((a) => power(add(power(a, 2), 1), -0.5)),
  acosh: chain((a) => power(subtract(power(a, 2), 1), -0.5)),
  atanh: chain((a) => divide(1, subtract(1, power(a, 2)))),
  exp: chain((_, self) => self),
  expm1: chain((a) => apply("exp", a)),
  log: chain((a) => divide(1, a)),
  log1p: chain((a) => divide(1, add(1, a))),
  sqrt: chain((_, self) => divide(0.5, self)),
  cbrt: chain((_, self) => divide(1 / 3, power(self, 2))),
  abs: chain((a) => apply("sign", a)),
  erf: chain(bell),
  erfc: chain((a) => negate(bell(a))),
  gamma: chain((a, self) => multiply(self, apply("polygamma", constant(0), a))),
  polygamma: ([n, a], [, slope]) => multiply(apply("polygamma", add(n, 1), a), slope),
  erfcx: chain((a, self) => subtract(multiply(2, a, self), 2 / Math.sqrt(Math.PI))),
  dawson: ([n, a], [, slope]) => multiply(apply("dawson", add(n, 1), a), slope),
  mittagLeffler: ([alpha, n, a], [, , slope]) => multiply(apply("mittagLeffler", alpha, add(n, 1), a), slope),
  noise: flat,
  besselj: recurrence("besselj", 0.5, -0.5),
  bessely: recurrence("bessely", 0.5, -0.5),
  besseli: recurrence("besseli", 0.5, 0.5),
  besselk: recurrence("besselk", -0.5, -0.5),
  sign: flat,
  floor: flat,
  ceil: flat,
  less: flat,
  lessOrEqual: flat,
  equal: flat,
  and: flat,
  or: flat,
  not: flat,
};

/** Derivatives grew past the size limit. The reader turns this into a refusal that names the expression. */
export class TooLarge extends Error {}

/** Takes exact derivatives. It remembers them, so shared subtrees stay shared, and counts its work against a limit. */
export class Differentiator {
  private readonly known = new Map<string, Map<Expression, Expression>>();
  private readonly origins = new Map<Expression, { axis: number; of: Expression }>();
  private work = 0;

  /** The total derivative along an axis. The boundary normal counts as constant. */
  along(root: Expression, axis: number): Expression {
    const slope = this.differentiate(root, `axis ${axis}`, Uses.position | Uses.field, (leaf) => {
      if (leaf.kind !== "unknown") return leaf.kind === "coordinate" && leaf.axis === axis ? one : zero;
      if (leaf.isScalar) return zero;
      const raised: [number, number, number] = [...leaf.derivative];
      raised[axis]++;
      return leafOf({ ...leaf, derivative: raised });
    });
    if (root.uses & slope.uses & Uses.field) this.origins.set(slope, { axis, of: root });
    return slope;
  }

  /** The total derivative in time. */
  inTime(root: Expression): Expression {
    return this.differentiate(root, "time", Uses.time | Uses.field, (leaf) =>
      leaf.kind === "unknown" ? withRate(leaf, (leaf.rate ?? 0) + 1) : one,
    );
  }

  /** What an expression in the fields was asked for as the derivative of, if it was. Weak forms undo that derivative. */
  originOf(slope: Expression): { axis: number; of: Expression } | undefined {
    return this.origins.get(slope);
  }

  repeatedly(root: Expression, derivative: Derivative): Expression {
    let result = root;
    derivative.forEach((times, axis) => {
      for (let k = 0; k < times; k++) result = this.along(result, axis);
    });
    return result;
  }

  /** The partial derivative with respect to one field value or field derivative. */
  withRespectTo(root: Expression, target: Unknown): Expression {
    const key = unknownKey(target);
    return this.differentiate(root, key, Uses.field, (leaf) =>
      leaf.kind === "unknown" && unknownKey(leaf) === key ? one : zero,
    );
  }

  private differentiate(
    root: Expression,
    variable: string,
    uses: number,
    ofLeaf: (leaf: Expression) => Expression,
  ): Expression {
    const known = this.known.get(variable) ?? new Map<Expression, Expression>();
    this.known.set(variable, known);
    const slopeOf = (node: Expression): Expression => known.get(node) ?? zero;
    for (const node of postOrder([root], (candidate) => !(candidate.uses & uses) || known.has(candidate))) {
      if (++this.work > 2 * limits.expressionSize) throw new TooLarge();
      if (node.kind !== "apply") {
        known.set(node, ofLeaf(node));
        continue;
      }
      const slopes = node.operands.map(slopeOf);
      known.set(
        node,
        slopes.every((slope) => isConstant(slope, 0)) ? zero : rules[node.operation](node.operands, slopes, node),
      );
    }
    return slopeOf(root);
  }
}
