import { zeros } from "../linalg/matrix.ts";
import { indexRange, maxAbs } from "../linalg/vector.ts";
import type { TrialSpace } from "../trial/space.ts";
import { collocationOf, type Collocation } from "./collocation.ts";

/** Greedy selection is defined on unscaled rows, and tolerates this much difference in size between them. */
const tolerableImbalance = 100;

/**
 * A factor for each relation that brings it to the size of the basis functions' values if its units (a modulus of
 * 1e11, a domain in microns) put it far from that; otherwise 1.
 */
export function balancingFactors(form: Collocation, space: TrialSpace): Map<string, number> {
  const sizeOf = (sample: Collocation): number => {
    const rows = indexRange(Math.min(6, sample.size)).map((k, _, { length }) => (k * sample.size) / length);
    const matrix = zeros(rows.length, space.size);
    sample.addBlock(matrix, space, rows, indexRange(space.size));
    return maxAbs(matrix.data);
  };
  const [first] = form.groups;
  const plain = sizeOf(collocationOf([{ ...first, operator: [{ field: first.field, derivative: [0, 0, 0] }] }]));
  return new Map(
    form.groups.map((group) => {
      const factor = plain / sizeOf(collocationOf([group]));
      const isFarOff = Number.isFinite(factor) && factor > 0 && Math.max(factor, 1 / factor) > tolerableImbalance;
      return [group.relation.key, isFarOff ? factor : 1];
    }),
  );
}

/** The same form with each relation multiplied through by its factor. */
export function balanced(form: Collocation, factors: Map<string, number>): Collocation {
  return collocationOf(
    form.groups.map((group) => {
      const factor = factors.get(group.relation.key) ?? 1;
      if (factor === 1) return group;
      const times = (values?: Float64Array): Float64Array => group.source.map((_, i) => factor * (values?.[i] ?? 1));
      return {
        ...group,
        source: times(group.source),
        operator: group.operator.map((term) => ({ ...term, weights: times(term.weights) })),
      };
    }),
  );
}
