import { applyToArrays, evaluateAll, type Inputs, schedule } from "./evaluate.ts";
import { type Operation, operations } from "./operations.ts";
import { type Expression, multiply, postOrder, rewrite, type Unknown, Uses } from "./tree.ts";

/** Gives the expressions at a time. The arrays are overwritten by the next call. */
export type Prepared = (time: number) => Float64Array[];

const changing = Uses.field | Uses.time;

/** A small whole power is ten times quicker as a product. */
function withProducts(root: Expression): Expression {
  return rewrite(root, (node) => {
    if (node.kind !== "apply" || node.operation !== "power") return node;
    const [base, exponent] = node.operands;
    const isSmall = exponent.kind === "constant" && [3, 4, 5, 6].includes(exponent.value);
    return isSmall ? multiply(...Array.from({ length: exponent.value }, () => base)) : node;
  });
}

/**
 * Readies expressions for being evaluated again and again at the same points. What depends on position alone is computed
 * now, and what depends on time alone once a call. `arrayOf` gives the array that the caller keeps filled for an unknown.
 */
export function prepare(
  given: readonly Expression[],
  points: Inputs,
  arrayOf: (unknown: Unknown) => Float64Array,
): Prepared {
  const { count } = points;
  const roots = given.map(withProducts);
  const isComputed = (node: Expression): boolean =>
    node.kind === "apply" && (node.uses & changing) !== 0 && node.uses !== Uses.time;
  const { instructions, registers } = schedule(roots, (node) => !isComputed(node));
  const slots = Array.from({ length: registers }, () => new Float64Array(count));

  const operandsOf = (node: Expression): readonly Expression[] => (node.kind === "apply" ? node.operands : []);
  const leaves = [...new Set([...roots, ...instructions.flatMap(({ node }) => operandsOf(node))])].filter(
    (node) => !isComputed(node),
  );
  const arrays = new Map<Expression, Float64Array>(instructions.map(({ node, target }) => [node, slots[target]]));
  const fixed = leaves.filter(({ uses }) => !(uses & changing));
  evaluateAll(fixed, points).forEach((values, k) => arrays.set(fixed[k], values));
  for (const node of leaves) if (node.kind === "unknown") arrays.set(node, arrayOf(node));
  const ofTime = leaves.filter(({ uses }) => uses === Uses.time);
  for (const node of ofTime) arrays.set(node, new Float64Array(count));

  const timed = postOrder(ofTime);
  const numbers = new Map<Expression, number>();
  const steps = instructions.flatMap(({ node }) => {
    if (node.kind !== "apply") return [];
    const [a, b = a, c = a] = node.operands.map((operand) => arrays.get(operand)!);
    return [{ name: node.operation, out: arrays.get(node)!, a, b, c }];
  });
  const results = roots.map((root) => arrays.get(root)!);
  let filledFor = NaN;
  return (time) => {
    for (const node of time === filledFor ? [] : timed) {
      const [a, b, c] = operandsOf(node).map((operand) => numbers.get(operand)!);
      const ofLeaf = node.kind === "constant" ? node.value : time;
      numbers.set(node, node.kind === "apply" ? (operations[node.operation] as Operation)(a, b, c) : ofLeaf);
    }
    if (time !== filledFor) for (const node of ofTime) arrays.get(node)!.fill(numbers.get(node)!);
    filledFor = time;
    for (const { name, out, a, b, c } of steps) applyToArrays(name, count, out, a, b, c);
    return results;
  };
}
