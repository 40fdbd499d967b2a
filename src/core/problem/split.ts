import { apply, type Expression, isConstant, postOrder, Uses, zero } from "../expression/tree.ts";

/** The two add up to the expression. `fixed` is linear in the unknowns, and its coefficients do not change with time. */
export interface Split {
  fixed: Expression;
  rest: Expression;
}

const isStatic = ({ uses }: Expression): boolean => !(uses & (Uses.field | Uses.time));

/** The operands in which an operation is linear, where those for which `isFactor` holds count as coefficients. */
export function linearOperands(
  node: Expression & { kind: "apply" },
  isFactor: (operand: Expression) => boolean,
): number[] {
  const [first, second] = node.operands.map(isFactor);
  if (node.operation === "add" || node.operation === "subtract") return [0, 1];
  if (node.operation === "multiply") return first ? [1] : second ? [0] : [];
  if (node.operation === "divide") return second ? [0] : [];
  return node.operation === "select" && first ? [1, 2] : [];
}

/** Judged by structure, not by derivatives: sign(u) has derivative zero, but is not linear. */
export function splitLinear(expression: Expression): Split {
  const known = new Map<Expression, Split>();
  const splitOf = (node: Expression): Split => known.get(node) ?? { fixed: node, rest: zero };
  for (const node of postOrder([expression], isStatic)) {
    if (node.kind === "unknown") continue;
    const linear = node.kind === "apply" ? linearOperands(node, isStatic) : [];
    if (node.kind !== "apply" || linear.length === 0) {
      known.set(node, { fixed: zero, rest: node });
    } else if (linear.some((k) => !isConstant(splitOf(node.operands[k]).rest, 0))) {
      const partOf = (part: keyof Split): Expression =>
        apply(
          node.operation,
          ...node.operands.map((operand, k) => (linear.includes(k) ? splitOf(operand)[part] : operand)),
        );
      known.set(node, { fixed: partOf("fixed"), rest: partOf("rest") });
    }
  }
  return splitOf(expression);
}
