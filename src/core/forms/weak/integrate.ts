import { plainUnknown, type Unknown } from "../../expression/tree.ts";
import { toPoints } from "../../geometry/points.ts";
import type { Sample } from "../../geometry/quadrature.ts";
import type { Shapes, Sites } from "../../trial/local/basis.ts";
import type { LocalSpace } from "../../trial/local/local-space.ts";
import type { StackedSpace } from "../../trial/stacked-space.ts";
import type { LoadTerm } from "../load.ts";
import type { SparseBuilder } from "../sparse-builder.ts";
import type { Integrands } from "./integrands.ts";

/** A weak system under construction. Row `space.starts[k] + node` tests equation k with that node's test function. */
export interface WeakTarget {
  builder: SparseBuilder;
  space: LocalSpace;
  /** The same with the scalars and the derivatives in time. */
  stacked: StackedSpace;
  /** 1 for the rows that are weak; the others have been replaced by a condition. */
  isWeak: Uint8Array;
}

export function sitesOf(samples: readonly (Sample & { cell?: number })[], dimension: number): Sites {
  return {
    ...toPoints(
      samples.map(({ point }) => point),
      dimension,
    ),
    normals:
      samples[0]?.normal &&
      toPoints(
        samples.map(({ normal }) => normal!),
        dimension,
      ).axes,
    cells: samples[0]?.cell === undefined ? undefined : samples.map(({ cell }) => cell!),
  };
}

/** Adds the sum over the samples of weight*(w*g0 + grad(w).g) to the row of each test function w. */
export function integrate(
  { builder, space, stacked, isWeak }: WeakTarget,
  samples: readonly Sample[],
  sites: Sites,
  tests: Shapes[],
  integrands: Integrands,
): void {
  const unknowns = new Map<string, Unknown>();
  for (const { terms } of integrands.flat()) {
    for (const [key, term] of terms)
      if (term.coefficients.some((value) => value !== 0)) unknowns.set(key, plainUnknown(term));
  }
  const rows = stacked.rowsAt(sites, [...unknowns.values()]);

  // Each test function's samples, as pairs of the sample and the function's place among the tests there.
  const supports = new Map<number, number[]>();
  tests.forEach(({ stencil }, q) => {
    for (let j = 0; j < stencil.length; j++)
      if (!supports.get(stencil[j])?.push(q, j)) supports.set(stencil[j], [q, j]);
  });

  const loads: LoadTerm[] = [];
  integrands.forEach((slots, equation) => {
    const coefficients = [...unknowns.keys()].map((key) => slots.map(({ terms }) => terms.get(key)?.coefficients));
    const constants = slots.map(({ constant }) => constant);
    const tested = (arrays: (Float64Array | undefined)[], q: number, j: number): number => {
      const { stencil, values } = tests[q];
      let sum = 0;
      for (let slot = 0; slot < arrays.length; slot++)
        sum += (arrays[slot]?.[q] ?? 0) * values[slot * stencil.length + j];
      return samples[q].weight * sum;
    };
    const rests = [...new Map(slots.flatMap((slot) => [...slot.rests]))].map(([expression, { key }]) => ({
      factors: slots.map((slot) => slot.rests.get(expression)?.factors),
      term: { key, expression, rows: [] as number[], sites: [] as number[], weights: [] as number[] },
    }));
    loads.push(...rests.map(({ term }) => term));
    for (const [node, pairs] of supports) {
      const row = space.starts[equation] + node;
      if (!isWeak[row]) continue;
      for (let p = 0; p < pairs.length; p += 2) {
        for (let u = 0; u < rows.length; u++)
          builder.addShapes(rows[u], pairs[p], tested(coefficients[u], pairs[p], pairs[p + 1]));
        builder.rightSide[row] -= tested(constants, pairs[p], pairs[p + 1]);
        for (const { factors, term } of rests) {
          const weight = tested(factors, pairs[p], pairs[p + 1]);
          if (weight === 0) continue;
          term.rows.push(row);
          term.sites.push(pairs[p]);
          term.weights.push(weight);
        }
      }
      builder.commit(row);
    }
  });
  const terms = loads.filter((term) => term.rows.length > 0);
  if (terms.length > 0) builder.loads.push({ sites, space: stacked, terms });
}
