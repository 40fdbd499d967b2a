import { Refusal } from "../../refusal.ts";
import { brief, plural } from "../../words.ts";
import type { Dissection } from "./dissection.ts";
import type { Graph } from "./graph.ts";
import { inverseOrder } from "./renumbering.ts";

/** The shape of a factorization, if no pivot is delayed. */
export interface Plan extends Dissection {
  /** The inverse of `order`. */
  ranks: Int32Array;
  /** For each group, the later unknowns that its elimination changes, in order. */
  borders: Int32Array[];
  factorEntries: number;
  /** The most doubles that a front and the waiting remainders take at once. */
  stackEntries: number;
  work: number;
}

const mostBytes = 2.5e9;

/** Refuses a factorization that holds too many doubles. */
export function checkFactorSize(unknowns: number, entries: number): void {
  if (8 * entries <= mostBytes) return;
  throw new Refusal(
    "nodes",
    `factoring the sparse matrix of ${plural(unknowns, "unknown")} needs ${brief((8 * entries) / 1e9, 3)} GB; ` +
      `the limit is ${mostBytes / 1e9} GB. Use fewer nodes or smaller stencils.`,
  );
}

/** A measure of the time that a front takes: assembly, then elimination. */
export function frontWork(size: number, pivots: number): number {
  return 30 * size ** 2 + size ** 3 - (size - pivots) ** 3;
}

export function planFronts({ size, starts, neighbors }: Graph, { order, groups }: Dissection): Plan {
  const ranks = inverseOrder(order);
  const plan: Plan = { order, groups, ranks, borders: [], factorEntries: 0, stackEntries: 0, work: 0 };
  const seenIn = new Int32Array(size).fill(-1);
  const found = new Int32Array(size);
  const waiting: Int32Array[] = [];
  let waitingEntries = 0;
  groups.forEach(({ first, last, children }, g) => {
    let count = 0;
    const collect = (vertices: Int32Array, from: number, to: number): void => {
      for (let k = from; k < to; k++) {
        const w = vertices[k];
        if (seenIn[w] !== g && ranks[w] >= last) found[count++] = ranks[w];
        seenIn[w] = g;
      }
    };
    const inherited = waiting.splice(waiting.length - children);
    for (const border of inherited) collect(border, 0, border.length);
    for (let rank = first; rank < last; rank++) collect(neighbors, starts[order[rank]], starts[order[rank] + 1]);
    const border = found.slice(0, count).sort();
    for (let i = 0; i < count; i++) border[i] = order[border[i]];
    plan.borders.push(border);
    waiting.push(border);

    const frontSize = last - first + count;
    plan.factorEntries += frontSize ** 2 - count ** 2;
    plan.stackEntries = Math.max(plan.stackEntries, waitingEntries + frontSize ** 2);
    plan.work += frontWork(frontSize, last - first);
    waitingEntries += count ** 2 - inherited.reduce((sum, { length }) => sum + length ** 2, 0);
  });
  return plan;
}
