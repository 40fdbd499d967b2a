import { type Operation, type OperationName, operations } from "./operations.ts";

/** How often to differentiate along x, y and z. */
export type Derivative = readonly [number, number, number];

export const noDerivative: Derivative = [0, 0, 0];

export function orderOf(derivative: Derivative): number {
  return derivative[0] + derivative[1] + derivative[2];
}

/** A field or one of its derivatives. Scalars are numbered after the fields. */
export interface Unknown {
  field: number;
  derivative: Derivative;
  /** The order of its derivative in time, if it has one. Below 1 it is Caputo's. */
  rate?: number;
  /** It is the same everywhere in space. */
  isScalar?: boolean;
}

export function unknownKey({ field, derivative, rate }: Unknown): string {
  return `${field}:${derivative.join()}:${rate ?? 0}`;
}

/** Without whatever else the object holds. */
export function plainUnknown({ field, derivative, rate, isScalar }: Unknown): Unknown {
  return { field, derivative, ...(rate && { rate }), ...(isScalar && { isScalar }) };
}

/** What an expression depends on, as bits. */
export const Uses = { position: 1, normal: 2, field: 4, time: 8 } as const;

/** A checked expression. Subtrees are shared, so walk it with `postOrder`, never by recursion. */
export type Expression = { readonly uses: number } & (
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "coordinate" | "normal"; readonly axis: number }
  | { readonly kind: "time" }
  | ({ readonly kind: "unknown" } & Unknown)
  | { readonly kind: "apply"; readonly operation: OperationName; readonly operands: readonly Expression[] }
);

export const constant = (value: number): Expression => ({ kind: "constant", value, uses: 0 });
export const coordinate = (axis: number): Expression => ({ kind: "coordinate", axis, uses: Uses.position });
export const normal = (axis: number): Expression => ({ kind: "normal", axis, uses: Uses.normal });

export function unknown(field: number, derivative: Derivative = noDerivative): Expression {
  return { kind: "unknown", field, derivative, uses: Uses.field };
}

export function leafOf(of: Unknown): Expression {
  return { kind: "unknown", ...plainUnknown(of), uses: Uses.field };
}

export const scalar = (field: number): Expression => leafOf({ field, derivative: noDerivative, isScalar: true });
export const withRate = (of: Unknown, rate: number): Expression => leafOf({ ...of, rate });

export const time: Expression = { kind: "time", uses: Uses.time };
export const zero: Expression = constant(0);
export const one: Expression = constant(1);

export function isConstant(expression: Expression, value: number): boolean {
  return expression.kind === "constant" && expression.value === value;
}

/** The identities that keep derivatives small. */
function shortcut(operation: OperationName, [a, b, c]: Expression[]): Expression | undefined {
  switch (operation) {
    case "add":
      return isConstant(a, 0) ? b : isConstant(b, 0) ? a : undefined;
    case "subtract":
      return isConstant(b, 0) ? a : undefined;
    case "multiply":
      if (isConstant(a, 0) || isConstant(b, 0)) return zero;
      if (a === b && a.kind === "apply" && a.operation === "sqrt") return a.operands[0];
      return isConstant(a, 1) ? b : isConstant(b, 1) ? a : undefined;
    case "divide":
      return isConstant(a, 0) || isConstant(b, 1) ? a : undefined;
    case "power":
      // Even powers of r are smooth at the origin, but the slope of the root in them is not finite there.
      if (a.kind === "apply" && a.operation === "sqrt" && b.kind === "constant" && b.value % 2 === 0)
        return apply("power", a.operands[0], constant(b.value / 2));
      if (isConstant(b, 2)) return apply("multiply", a, a);
      return isConstant(b, 0) ? one : isConstant(b, 1) ? a : undefined;
    case "select":
      if (a.kind === "constant") return a.value !== 0 ? b : c;
      return isConstant(b, 0) && isConstant(c, 0) ? zero : undefined;
    default:
      return undefined;
  }
}

export function apply(operation: OperationName, ...operands: Expression[]): Expression {
  const uses = operands.reduce((bits, operand) => bits | operand.uses, 0);
  if (uses !== 0) return shortcut(operation, operands) ?? { kind: "apply", operation, operands, uses };
  const [a, b, c] = operands.map((operand) => (operand.kind === "constant" ? operand.value : NaN));
  return constant((operations[operation] as Operation)(a, b, c));
}

type Operand = Expression | number;
const lift = (operand: Operand): Expression => (typeof operand === "number" ? constant(operand) : operand);
const fold =
  (operation: OperationName) =>
  (...operands: Operand[]): Expression =>
    operands.map(lift).reduce((a, b) => apply(operation, a, b));

export const add = fold("add");
export const subtract = fold("subtract");
export const multiply = fold("multiply");
export const divide = fold("divide");
export const power = fold("power");
export const negate = (a: Expression): Expression => multiply(-1, a);

/** Every distinct node below the roots, operands first. Nodes for which `skip` holds are neither listed nor entered. */
export function postOrder(roots: readonly Expression[], skip?: (node: Expression) => boolean): Expression[] {
  const order: Expression[] = [];
  const finished = new Map<Expression, boolean>();
  const stack = [...roots];
  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    const state = finished.get(node);
    if (state === true || (state === undefined && skip?.(node))) {
      stack.pop();
    } else if (state === undefined && node.kind === "apply") {
      finished.set(node, false);
      stack.push(...node.operands);
    } else {
      finished.set(node, true);
      order.push(node);
    }
  }
  return order;
}

/** Rebuilds a tree from its leaves up. `replace` sees each node with its new operands, and the node it came from. */
export function rewrite(root: Expression, replace: (node: Expression, original: Expression) => Expression): Expression {
  const rewritten = new Map<Expression, Expression>();
  for (const node of postOrder([root])) {
    let rebuilt = node;
    if (node.kind === "apply" && node.operands.some((operand) => rewritten.get(operand) !== operand)) {
      rebuilt = apply(node.operation, ...node.operands.map((operand) => rewritten.get(operand)!));
    }
    rewritten.set(node, replace(rebuilt, node));
  }
  return rewritten.get(root)!;
}

/** The distinct fields and derivatives that occur. */
export function unknownsOf(roots: readonly Expression[]): Unknown[] {
  const found = new Map<string, Unknown>();
  for (const node of postOrder(roots, ({ uses }) => !(uses & Uses.field))) {
    if (node.kind === "unknown") found.set(unknownKey(node), plainUnknown(node));
  }
  return [...found.values()];
}

/** What the expressions divide by, or raise to a negative power, unless it is a constant. */
export function denominatorsOf(roots: readonly Expression[]): Expression[] {
  return postOrder(roots).flatMap((node) => {
    if (node.kind !== "apply") return [];
    const [a, b] = node.operands;
    if (node.operation === "divide") return b.kind === "constant" ? [] : [b];
    return node.operation === "power" && b.kind === "constant" && b.value < 0 ? [a] : [];
  });
}
