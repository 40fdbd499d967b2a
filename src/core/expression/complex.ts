import { Complex } from "complex.js";
import type { OperationName } from "./operations.ts";
import { type Expression, postOrder } from "./tree.ts";

type ComplexOperation = (a: Complex, b: Complex) => Complex;

/** The analytic operations, each on its principal branch. */
const analytic: Partial<Record<OperationName, ComplexOperation>> = {
  add: (a, b) => a.add(b),
  subtract: (a, b) => a.sub(b),
  multiply: (a, b) => a.mul(b),
  divide: (a, b) => a.div(b),
  power: (a, b) => a.pow(b),
  log1p: (a) => a.add(1).log(),
  ...Object.fromEntries(
    (
      [
        "sqrt",
        "exp",
        "expm1",
        "log",
        "sin",
        "cos",
        "tan",
        "asin",
        "acos",
        "atan",
        "sinh",
        "cosh",
        "tanh",
        "asinh",
        "acosh",
        "atanh",
      ] as const
    ).map((name) => [name, (a: Complex) => a[name]()]),
  ),
};

/** The first operation in an expression that has no meaning for complex numbers. */
export function realOnlyOperation(root: Expression): OperationName | undefined {
  return postOrder([root])
    .flatMap((node) => (node.kind === "apply" ? [node.operation] : []))
    .find((name) => !analytic[name]);
}

/** An expression of one variable as a function of a complex number, which stands for every leaf that is not a constant. */
export function complexFunction(root: Expression): (z: Complex) => Complex {
  const order = postOrder([root]);
  const placeOf = new Map(order.map((node, k) => [node, k]));
  const values: Complex[] = [];
  const steps = order.map((node): ((z: Complex) => Complex) => {
    if (node.kind === "apply") {
      const [a, b = a] = node.operands.map((operand) => placeOf.get(operand)!);
      const operation = analytic[node.operation]!;
      return () => operation(values[a], values[b]);
    }
    const fixed = node.kind === "constant" ? new Complex(node.value, 0) : undefined;
    return (z) => fixed ?? z;
  });
  return (z) => {
    for (let k = 0; k < steps.length; k++) values[k] = steps[k](z);
    return values[steps.length - 1];
  };
}
