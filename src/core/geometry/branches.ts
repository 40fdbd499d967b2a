import { evaluate } from "../expression/evaluate.ts";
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
import type { Points } from "./points.ts";

// The places where a level function is not smooth, and the smooth pieces on either side of them.

/** A test, the value where it holds, and the value elsewhere. */
export type Branches = readonly Expression[];

export function replaced(level: Expression, node: Expression, by: Expression): Expression {
  return rewrite(level, (rebuilt, original) => (original === node ? by : rebuilt));
}

export function kinkBranches(node: Expression): Branches | undefined {
  if (node.kind !== "apply") return undefined;
  const [a, b] = node.operands;
  if (node.operation === "abs") return [apply("less", a, negate(a)), negate(a), a];
  if (node.operation === "min") return [apply("less", a, b), a, b];
  if (node.operation === "max") return [apply("less", a, b), b, a];
  return node.operation === "select" ? node.operands : undefined;
}

/** A level that is linear in an angle and holds nothing else, as a test on half planes, which meet in an exact apex. */
export function sectorTest(node: Expression, level: Expression): Expression | undefined {
  if (node.kind !== "apply" || node.operation !== "atan2") return undefined;
  const levelAt = (angle: number): number => {
    const folded = replaced(level, node, constant(angle));
    return folded.kind === "constant" ? folded.value : NaN;
  };
  const slope = levelAt(1) - levelAt(0);
  const limit = -levelAt(0) / slope;
  const isLinear = [-3, 3].every((angle) => Math.abs(levelAt(angle) / slope - angle + limit) < 1e-9);
  if (!isLinear) return undefined;
  const [y, x] = node.operands;
  const halves = [y, subtract(multiply(y, Math.cos(limit)), multiply(x, Math.sin(limit)))].map((side) =>
    apply("less", side, zero),
  );
  const below = Math.abs(limit) >= Math.PI ? constant(Number(limit > 0)) : apply(limit > 0 ? "or" : "and", ...halves);
  return slope > 0 ? below : apply("not", below);
}

/** For an angle whose jump from pi to -pi shows in the level: the angle below and above the axis, each with its jump on the other side. */
export function angleBranches(node: Expression, level: Expression, samples: Points): Branches | undefined {
  if (node.kind !== "apply" || node.operation !== "atan2") return undefined;
  const [before, after] = [Math.PI, -Math.PI].map((angle) => evaluate(replaced(level, node, constant(angle)), samples));
  if (before.every((value, i) => value < 0 === after[i] < 0)) return undefined;
  const [y, x] = node.operands;
  return [
    apply("less", y, zero),
    add(apply("atan2", x, negate(y)), -Math.PI / 2),
    add(apply("atan2", negate(x), y), Math.PI / 2),
  ];
}

/**
 * Continues roots and logarithms to negative arguments, so that the zero set runs on past the edge of where the level is
 * defined. `radicands` are the arguments that must be positive for the continued level to be the given one.
 */
export function continued(level: Expression, samples: Points): { level: Expression; radicands: Expression[] } {
  const partial = postOrder([level]).filter((node) => {
    if (node.kind !== "apply") return false;
    const [base, exponent] = node.operands;
    const isRoot = node.operation === "power" && exponent.kind === "constant" && !Number.isInteger(exponent.value);
    return (
      (isRoot || node.operation === "sqrt" || node.operation === "log") &&
      evaluate(base, samples).some((value) => value < 0)
    );
  });
  const radicands: Expression[] = [];
  const whole = rewrite(level, (node, original) => {
    if (node.kind !== "apply" || !partial.includes(original)) return node;
    const [base, ...others] = node.operands;
    radicands.push(base);
    const mirrored = apply(node.operation, negate(base), ...others);
    return apply("select", apply("less", base, zero), node.operation === "log" ? mirrored : negate(mirrored), node);
  });
  return { level: whole, radicands };
}
