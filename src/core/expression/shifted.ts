import { add, apply, divide, type Expression, multiply, postOrder, subtract, zero } from "./tree.ts";

/** A value as `base + change`, where the change vanishes at the origin of the shift. */
interface Parts {
  base: number;
  change: Expression;
}

const whole = ({ base, change }: Parts): Expression => add(base, change);

function partsOf(node: Expression & { kind: "apply" }, operands: Parts[]): Parts {
  const [a, b] = operands;
  switch (node.operation) {
    case "add":
      return { base: a.base + b.base, change: add(a.change, b.change) };
    case "subtract":
      return { base: a.base - b.base, change: subtract(a.change, b.change) };
    case "multiply":
      return { base: a.base * b.base, change: add(multiply(a.base, b.change), multiply(a.change, whole(b))) };
    case "divide":
      // A denominator that varies may grow far beyond its base, and the quotient would then cancel.
      if (b.change === zero) return { base: a.base / b.base, change: divide(a.change, b.base) };
  }
  return { base: 0, change: apply(node.operation, ...operands.map(whole)) };
}

/**
 * The expression with `origin + x` in place of x, arranged so that sums and products cancel before x is added. With the
 * origin 1, (1 - x^2)/eps keeps all its digits at a distance of 1e-20.
 */
export function shifted(root: Expression, origin: number): Expression {
  const known = new Map<Expression, Parts>();
  for (const node of postOrder([root])) {
    if (node.kind === "constant") known.set(node, { base: node.value, change: zero });
    else if (node.kind !== "apply") known.set(node, { base: node.kind === "coordinate" ? origin : 0, change: node });
    else
      known.set(
        node,
        partsOf(
          node,
          node.operands.map((operand) => known.get(operand)!),
        ),
      );
  }
  return whole(known.get(root)!);
}
