import type { Differentiator } from "../expression/derivative.ts";
import { prepare, type Prepared } from "../expression/prepared.ts";
import { type Expression, isConstant, type Unknown, unknownKey, unknownsOf } from "../expression/tree.ts";
import { pointAt } from "../geometry/points.ts";
import type { SparseMatrix } from "../linalg/sparse/matrix.ts";
import { indexRange } from "../linalg/vector.ts";
import type { Sites } from "../trial/local/basis.ts";
import type { RowSpace } from "../trial/stacked-space.ts";

/** An expression whose value at site `sites[k]`, times `weights[k]`, is added to row `rows[k]`. */
export interface LoadTerm {
  key: string;
  expression: Expression;
  rows: ArrayLike<number>;
  sites: ArrayLike<number>;
  weights: ArrayLike<number>;
}

/** What of the equations cannot be assembled in advance, because it is nonlinear or changes with time. */
export interface LoadSpec {
  sites: Sites;
  /** The sites are the nodes that they name as owners. */
  atNodes?: boolean;
  space: Pick<RowSpace, "rowsAt" | "nodalStart">;
  terms: LoadTerm[];
}

/** An unknown's values at the sites are `matrix` times one level of the state. */
interface Input {
  unknown: Unknown;
  level: number;
  matrix: SparseMatrix;
  values: Float64Array;
  /** Each row just picks one coefficient. */
  isNodal: boolean;
}

function inputsOf({ sites, atNodes, space, terms }: LoadSpec, levelSize: number): Input[] {
  const unknowns = unknownsOf(terms.map(({ expression }) => expression));
  const startOf = (unknown: Unknown): number | undefined => (atNodes ? space.nodalStart(unknown) : undefined);
  const general = space.rowsAt(
    sites,
    unknowns.filter((unknown) => startOf(unknown) === undefined),
  );
  return unknowns.map((unknown) => {
    const rows = startOf(unknown) === undefined ? general.shift()! : undefined;
    const start = rows?.start ?? startOf(unknown)!;
    const starts = indexRange(sites.count + 1);
    rows?.shapes.forEach(({ stencil }, i) => (starts[i + 1] = starts[i] + stencil.length));
    const [indices, values] = [new Int32Array(starts[sites.count]), new Float64Array(starts[sites.count]).fill(1)];
    if (!rows) indices.set(sites.owners!);
    rows?.shapes.forEach(({ stencil, values: all }, i) => {
      indices.set(stencil, starts[i]);
      values.set(all.subarray(rows.slot * stencil.length, (rows.slot + 1) * stencil.length), starts[i]);
    });
    for (let k = 0; k < indices.length; k++) indices[k] += start % levelSize;
    return {
      unknown,
      level: Math.floor(start / levelSize),
      matrix: { rows: sites.count, columns: levelSize, starts, indices, values },
      values: new Float64Array(sites.count),
      isNodal: !rows,
    };
  });
}

/** Takes a multiple of row `site` of an input's matrix for a row of the Jacobian. */
export type SlopeVisitor = (row: number, input: Input, site: number, factor: number) => void;

/** The sum of weight*g(t, x, Phi*state) over some sites, and its derivatives. */
export class Load {
  readonly inputs: Input[];
  private readonly sites: Sites;
  private readonly terms: (LoadTerm & { rows: Int32Array; sites: Int32Array; weights: Float64Array })[];
  private readonly values: Prepared;
  private readonly links: { term: number; input: Input; slope: Expression }[];
  private slopes?: Prepared;

  constructor(spec: LoadSpec, levelSize: number, differentiator: Differentiator) {
    this.sites = spec.sites;
    this.inputs = inputsOf(spec, levelSize);
    this.terms = spec.terms.map((term) => ({
      ...term,
      rows: Int32Array.from(term.rows),
      sites: Int32Array.from(term.sites),
      weights: Float64Array.from(term.weights),
    }));
    this.values = this.prepare(spec.terms.map(({ expression }) => expression));
    this.links = spec.terms
      .flatMap(({ expression }, term) =>
        this.inputs.map((input) => ({ term, input, slope: differentiator.withRespectTo(expression, input.unknown) })),
      )
      .filter(({ slope }) => !isConstant(slope, 0));
  }

  addTo(residual: Float64Array, time: number, state: readonly Float64Array[]): void {
    this.sample(state);
    this.values(time).forEach((values, term) => {
      const { rows, sites, weights } = this.terms[term];
      for (let k = 0; k < rows.length; k++) residual[rows[k]] += weights[k] * values[sites[k]];
    });
  }

  /** Without a state every factor is 1, which gives the pattern. A slope that is not finite, as that of sqrt(u) at 0, counts as 0. */
  visitSlopes(visit: SlopeVisitor, at?: { time: number; state: readonly Float64Array[] }): void {
    if (at) this.sample(at.state);
    const slopes = at && (this.slopes ??= this.prepare(this.links.map(({ slope }) => slope)))(at.time);
    this.links.forEach(({ term, input }, link) => {
      const { rows, sites, weights } = this.terms[term];
      for (let k = 0; k < rows.length; k++) {
        const factor = slopes ? weights[k] * slopes[link][sites[k]] : 1;
        if (factor !== 0 && Number.isFinite(factor)) visit(rows[k], input, sites[k], factor);
      }
    });
  }

  /** The first line of the scene that is not finite in this state, and where. */
  fault(time: number, state: readonly Float64Array[]): { key: string; place: number[] } | undefined {
    this.sample(state);
    for (const [term, values] of this.values(time).entries()) {
      const site = this.terms[term].sites.find((i) => !Number.isFinite(values[i]));
      if (site !== undefined) return { key: this.terms[term].key, place: pointAt(this.sites, site) };
    }
    return undefined;
  }

  private prepare(roots: Expression[]): Prepared {
    const arrays = new Map(this.inputs.map(({ unknown, values }) => [unknownKey(unknown), values]));
    return prepare(roots, this.sites, (unknown) => arrays.get(unknownKey(unknown))!);
  }

  private sample(state: readonly Float64Array[]): void {
    for (const { level, matrix, values: sums, isNodal } of this.inputs) {
      const { starts, indices, values } = matrix;
      const x = state[level];
      if (isNodal) {
        for (let i = 0; i < sums.length; i++) sums[i] = x[indices[i]];
        continue;
      }
      for (let i = 0; i < sums.length; i++) {
        let sum = 0;
        for (let k = starts[i], end = starts[i + 1]; k < end; k++) sum += values[k] * x[indices[k]];
        sums[i] = sum;
      }
    }
  }
}
