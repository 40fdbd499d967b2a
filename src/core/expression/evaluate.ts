import { type Operation, type OperationName, operations } from "./operations.ts";
import { type Expression, postOrder, type Unknown } from "./tree.ts";

/** The arrays that an expression's leaves stand for, each `count` long. */
export interface Inputs {
  count: number;
  axes: readonly Float64Array[];
  normals?: readonly Float64Array[];
  time?: number;
  unknown?(unknown: Unknown): Float64Array;
}

interface Instruction {
  node: Expression;
  target: number;
  sources: number[];
}

interface Program {
  instructions: Instruction[];
  registers: number;
  results: number[];
}

/** Orders the nodes that are not skipped and gives each a register, which is handed on once its last reader has run. */
export function schedule(roots: readonly Expression[], skip?: (node: Expression) => boolean): Program {
  const order = postOrder(roots, skip);
  const lastReader = new Map<Expression, Expression | undefined>();
  for (const node of order)
    if (node.kind === "apply") for (const operand of node.operands) lastReader.set(operand, node);
  for (const root of roots) lastReader.set(root, undefined);

  const registerOf = new Map<Expression, number>();
  const free: number[] = [];
  let registers = 0;
  const instructions = order.map((node) => {
    const operands = node.kind === "apply" ? node.operands : [];
    for (const operand of new Set(operands))
      if (lastReader.get(operand) === node && registerOf.has(operand)) free.push(registerOf.get(operand)!);
    const target = free.pop() ?? registers++;
    registerOf.set(node, target);
    return { node, target, sources: [0, 1, 2].map((k) => registerOf.get(operands[k] ?? node)!) };
  });
  return { instructions, registers, results: roots.map((root) => registerOf.get(root)!) };
}

/** The common operations have loops of their own, because one loop shared by all would call through a pointer. */
export function applyToArrays(
  name: OperationName,
  n: number,
  out: Float64Array,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
): void {
  if (name === "add") for (let i = 0; i < n; i++) out[i] = a[i] + b[i];
  else if (name === "subtract") for (let i = 0; i < n; i++) out[i] = a[i] - b[i];
  else if (name === "multiply") for (let i = 0; i < n; i++) out[i] = a[i] * b[i];
  else if (name === "divide") for (let i = 0; i < n; i++) out[i] = a[i] / b[i];
  else if (name === "exp") for (let i = 0; i < n; i++) out[i] = Math.exp(a[i]);
  else {
    const operation: Operation = operations[name];
    for (let i = 0; i < n; i++) out[i] = operation(a[i], b[i], c[i]);
  }
}

function inputOf(leaf: Expression, inputs: Inputs): Float64Array {
  if (leaf.kind === "coordinate") return inputs.axes[leaf.axis];
  if (leaf.kind === "normal" && inputs.normals) return inputs.normals[leaf.axis];
  if (leaf.kind === "unknown" && inputs.unknown) return inputs.unknown(leaf);
  throw new Error(`No values were given for a leaf of kind ${leaf.kind}.`);
}

const chunkLength = 512;

/** The values of several expressions at every point. What they share is computed once. */
export function evaluateAll(roots: readonly Expression[], inputs: Inputs): Float64Array[] {
  const { instructions, registers, results } = schedule(roots);
  const width = Math.min(chunkLength, inputs.count);
  const memory = new Float64Array(registers * width);
  const slots = Array.from({ length: registers }, (_, k) => memory.subarray(k * width, (k + 1) * width));
  const values = roots.map(() => new Float64Array(inputs.count));
  for (let start = 0; start < inputs.count; start += width) {
    const n = Math.min(width, inputs.count - start);
    for (const { node, target, sources } of instructions) {
      if (node.kind === "apply")
        applyToArrays(node.operation, n, slots[target], slots[sources[0]], slots[sources[1]], slots[sources[2]]);
      else if (node.kind === "constant") slots[target].fill(node.value);
      else if (node.kind === "time" && inputs.time !== undefined) slots[target].fill(inputs.time);
      else slots[target].set(inputOf(node, inputs).subarray(start, start + n));
    }
    results.forEach((register, k) => values[k].set(slots[register].subarray(0, n), start));
  }
  return values;
}

export function evaluate(root: Expression, inputs: Inputs): Float64Array {
  return evaluateAll([root], inputs)[0];
}

/** For expressions of position alone that are needed one point at a time, as in root finding. */
export function pointwise(roots: readonly Expression[]): (point: readonly number[]) => number[] {
  const { instructions, registers, results } = schedule(roots);
  const slots = new Float64Array(registers);
  const steps = instructions.map(({ node, target, sources: [a, b, c] }): ((point: readonly number[]) => void) => {
    if (node.kind === "constant") return () => void (slots[target] = node.value);
    if (node.kind === "coordinate") return (point) => void (slots[target] = point[node.axis]);
    if (node.kind !== "apply") throw new Error("Only expressions of position can be evaluated pointwise.");
    if (node.operation === "add") return () => void (slots[target] = slots[a] + slots[b]);
    if (node.operation === "multiply") return () => void (slots[target] = slots[a] * slots[b]);
    const operation: Operation = operations[node.operation];
    return () => void (slots[target] = operation(slots[a], slots[b], slots[c]));
  });
  return (point) => {
    for (const step of steps) step(point);
    return results.map((register) => slots[register]);
  };
}
