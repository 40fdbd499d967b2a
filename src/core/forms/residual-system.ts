import type { Differentiator } from "../expression/derivative.ts";
import { Uses } from "../expression/tree.ts";
import type { SparseMatrix } from "../linalg/sparse/matrix.ts";
import { prepareProduct } from "../linalg/sparse/product.ts";
import { Load } from "./load.ts";
import { SparseBuilder } from "./sparse-builder.ts";

/** The coefficients, and then their derivatives in time: one array for each of the system's rates. */
export type State = readonly Float64Array[];

/** How the levels of the state move with the coefficients. */
export interface Coupling {
  /** The derivative of each level with respect to the coefficients: one number, or one for each column. */
  weights: (number | Float64Array)[];
  /** For each row, the share with which level 0 counts, if that is not 1. */
  shares?: Float64Array;
  /** Leave the loads out, as a fixed-point iteration does. */
  withoutLoads?: boolean;
}

function levelOf({ rows, starts, indices, values }: SparseMatrix, level: number, size: number): SparseMatrix {
  const own = new Int32Array(rows + 1);
  const isOwn = (k: number): boolean => indices[k] >= level * size && indices[k] < (level + 1) * size;
  for (let i = 0; i < rows; i++) {
    own[i + 1] = own[i];
    for (let k = starts[i]; k < starts[i + 1]; k++) if (isOwn(k)) own[i + 1]++;
  }
  const part = {
    rows,
    columns: size,
    starts: own,
    indices: new Int32Array(own[rows]),
    values: new Float64Array(own[rows]),
  };
  for (let k = 0, next = 0; k < starts[rows]; k++) {
    if (!isOwn(k)) continue;
    part.indices[next] = indices[k] - level * size;
    part.values[next++] = values[k];
  }
  return part;
}

type RowVisitor = (row: number, level: number, matrix: SparseMatrix, from: number, factor: number) => void;

/** A discretized problem, R(t, state) = sum of K_l*state_l - b + loads(t, state) = 0, with its exact Jacobian. */
export class ResidualSystem {
  readonly rows: number;
  readonly size: number;
  readonly rates: readonly number[];
  /** 1 for the rows that hold a derivative in time. The others are constraints. */
  readonly isDifferential: Uint8Array;
  /** 1 for the columns whose second derivative in time occurs. */
  readonly isSecondOrder: Uint8Array;
  /** The Jacobian depends on neither time nor state. */
  readonly isAffine: boolean;
  readonly hasRatesInLoads: boolean;
  readonly hasTimeInLoads: boolean;
  private readonly rightSide: Float64Array;
  private readonly matrices: SparseMatrix[];
  private readonly products: ((x: Float64Array) => Float64Array)[];
  private readonly loads: Load[];
  private readonly patterns = new Map<boolean, SparseMatrix>();

  constructor(builder: SparseBuilder, rates: readonly number[], differentiator: Differentiator) {
    const { matrix, rightSide, loads } = builder;
    [this.rows, this.size, this.rates, this.rightSide] = [matrix.rows, matrix.columns / rates.length, rates, rightSide];
    this.matrices = rates.map((_, level) => (rates.length > 1 ? levelOf(matrix, level, this.size) : matrix));
    this.products = this.matrices.map(prepareProduct);
    this.loads = loads.map((spec) => new Load(spec, this.size, differentiator));
    const inputs = this.loads.flatMap((load) => load.inputs);
    this.isAffine = inputs.length === 0;
    this.hasTimeInLoads = loads.some(({ terms }) => terms.some(({ expression }) => expression.uses & Uses.time));
    this.hasRatesInLoads = inputs.some(({ level }) => level > 0);
    [this.isDifferential, this.isSecondOrder] = [new Uint8Array(this.rows), new Uint8Array(this.size)];
    this.visitRows((row, level, { starts, indices }, from) => {
      if (level > 0 && starts[from + 1] > starts[from]) this.isDifferential[row] = 1;
      if (rates[level] === 2) for (let k = starts[from]; k < starts[from + 1]; k++) this.isSecondOrder[indices[k]] = 1;
    }, this.loads);
  }

  /** K_level*x */
  times(level: number, x: Float64Array): Float64Array {
    return this.products[level](x);
  }

  /** The part of the residual that is not a fixed multiple of the state. */
  load(time: number, state: State): Float64Array {
    const sum = new Float64Array(this.rows);
    for (let i = 0; i < sum.length; i++) sum[i] = -this.rightSide[i];
    for (const load of this.loads) load.addTo(sum, time, state);
    return sum;
  }

  residual(time: number, state: State): Float64Array {
    const sum = this.load(time, state);
    state.forEach((x, level) => {
      const product = this.times(level, x);
      for (let i = 0; i < sum.length; i++) sum[i] += product[i];
    });
    return sum;
  }

  /** The derivative of the residual with respect to the coefficients. Its pattern is the same from call to call. */
  jacobian(time: number, state: State, { weights, shares, withoutLoads = false }: Coupling): SparseMatrix {
    const loads = withoutLoads ? [] : this.loads;
    const pattern =
      this.patterns.get(withoutLoads) ?? this.patterns.set(withoutLoads, this.patternWith(loads)).get(withoutLoads)!;
    const sums = new Float64Array(pattern.indices.length);
    const places = new Int32Array(this.size);
    let placed = -1;
    const add: RowVisitor = (row, level, { starts, indices, values }, from, factor) => {
      if (row !== placed)
        for (let k = pattern.starts[row]; k < pattern.starts[row + 1]; k++) places[pattern.indices[k]] = k;
      placed = row;
      const weight = weights[level];
      const scale = factor * (level === 0 && shares ? shares[row] : 1);
      for (let k = starts[from], end = starts[from + 1]; k < end; k++)
        sums[places[indices[k]]] += scale * (typeof weight === "number" ? weight : weight[indices[k]]) * values[k];
    };
    this.visitRows(add, loads, { time, state });
    return { ...pattern, values: sums };
  }

  /** The first line of the scene that is not finite in this state, and where. */
  fault(time: number, state: State): ReturnType<Load["fault"]> {
    return this.loads.map((load) => load.fault(time, state)).find(Boolean);
  }

  private visitRows(visit: RowVisitor, loads: Load[], at?: { time: number; state: State }): void {
    for (let row = 0; row < this.rows; row++)
      for (let level = 0; level < this.matrices.length; level++) visit(row, level, this.matrices[level], row, 1);
    for (const load of loads)
      load.visitSlopes((row, { level, matrix }, site, factor) => visit(row, level, matrix, site, factor), at);
  }

  private patternWith(loads: Load[]): SparseMatrix {
    const builder = new SparseBuilder(this.rows, this.size);
    let inHand = 0;
    this.visitRows((row, _, { starts, indices }, from) => {
      if (row !== inHand) builder.commit(inHand);
      inHand = row;
      for (let k = starts[from]; k < starts[from + 1]; k++) builder.add(indices[k], 0);
    }, loads);
    builder.commit(inHand);
    return builder.matrix;
  }
}
