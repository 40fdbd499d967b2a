import type { Task } from "../task.ts";
import { inverseOneNorm } from "./condition.ts";
import { gather, indexOfMaxAbs, indexRange, sumAbs } from "./vector.ts";
import type { WideMatrix } from "./wide-matrix.ts";
import { negated, type Wide, widen, wideProduct, wideQuotient, wideRoot, wideSum } from "./wide-number.ts";

/** A factored double-double matrix, good for as long as its workspace is. */
export interface WideFactorization {
  rank: number;
  /** The high parts of the solution, then its low parts. It is least squares if the matrix is tall. Spoils b. */
  solve(b: WideMatrix): Float64Array;
  condition(): number;
}

const columnsPerStep = 16;

function exchange(values: Float64Array | Int32Array, i: number, j: number): void {
  [values[i], values[j]] = [values[j], values[i]];
}

/** Entry k of x goes to place `order[k]`, for the first `count`. */
function scattered(x: WideMatrix, order: Int32Array, count: number): Float64Array {
  const parts = new Float64Array(2 * order.length);
  for (let k = 0; k < count; k++) [parts[order[k]], parts[order.length + order[k]]] = x.get(k, 0);
  return parts;
}

/** An action on a vector, as a function of doubles. */
function rounded(a: WideMatrix, act: (x: WideMatrix) => void): (b: Float64Array) => Float64Array {
  return (b) =>
    a.space.temporarily(() => {
      const x = a.vector(b);
      act(x);
      return x.high(0).slice(0, b.length);
    });
}

/** Gaussian elimination in place with row pivoting, a column at a time. Gives nothing if a pivot is exactly zero. */
export function* factorWideLu(a: WideMatrix): Task<WideFactorization | undefined> {
  const n = a.rows;
  const norm = a.oneNorm();
  const order = indexRange(n);
  const multipliers = a.vector([]);
  const eliminate = (x: WideMatrix, j: number, steps: number): void => {
    x.high(j).set(gather(x.high(j), order));
    x.low(j).set(gather(x.low(j), order));
    for (let k = 0; k < steps; k++) x.addMultiple(j, negated(x.get(k, j)), a, k, k + 1);
  };

  for (let j = 0; j < n; j++) {
    if (j % columnsPerStep === 0) yield { stage: "Factoring", fraction: (j / n) ** 2 * (1.5 - (0.5 * j) / n) };
    eliminate(a, j, j);
    const pivot = j + indexOfMaxAbs(a.high(j).subarray(j));
    if (a.high(j)[pivot] === 0) return undefined;
    exchange(order, j, pivot);
    const done = a.space.view(a.address(0, 0), 2 * (j + 1) * a.height);
    for (let start = 0; start < done.length; start += a.height) exchange(done, start + j, start + pivot);
    multipliers.high(0).fill(0);
    multipliers.low(0).fill(0);
    multipliers.addMultiple(0, wideQuotient(widen(1), a.get(j, j)), a, j, j + 1);
    a.high(j).set(multipliers.high(0).subarray(j + 1), j + 1);
    a.low(j).set(multipliers.low(0).subarray(j + 1), j + 1);
  }

  const solve = (x: WideMatrix): void => {
    eliminate(x, 0, n);
    a.solveUpper(n, x);
  };
  const solveTransposed = (x: WideMatrix): void => {
    a.solveUpperTransposed(n, x);
    for (let k = n - 1; k >= 0; k--) x.set(k, 0, wideSum(x.get(k, 0), negated(x.dot(0, a, k, k + 1))));
    x.high(0).set(scattered(x, order, n).subarray(0, n));
  };
  return {
    rank: n,
    solve(b) {
      solve(b);
      return scattered(b, indexRange(n), n);
    },
    condition: () =>
      norm * inverseOneNorm({ size: n, solve: rounded(a, solve), solveTransposed: rounded(a, solveTransposed) }),
  };
}

/**
 * Householder QR in place, longest column first. The columns whose pivot is at most `tolerance` times the first get
 * zero coefficients.
 */
export function* factorWideQr(a: WideMatrix, tolerance: number): Task<WideFactorization> {
  const { space, rows, columns, height } = a;
  const order = indexRange(columns);
  const most = Math.min(rows, columns);
  // Reflector k is I + scale*v*v', where v is `lead` followed by column k below the diagonal.
  const reflectors: { lead: Wide; scale: Wide }[] = [];
  const reflect = (k: number, x: WideMatrix, j: number): void => {
    const { lead, scale } = reflectors[k];
    const amount = wideProduct(scale, wideSum(wideProduct(lead, x.get(k, j)), x.dot(j, a, k, k + 1)));
    x.set(k, j, wideSum(x.get(k, j), wideProduct(amount, lead)));
    x.addMultiple(j, amount, a, k, k + 1);
  };

  for (let k = 0; k < most; k++) {
    if (k % (columnsPerStep / 4) === 0) yield { stage: "Factoring", fraction: 1 - (1 - k / most) ** 2 };
    const squares = Array.from(indexRange(columns - k, k), (j) =>
      space.routines.dot(rows - k, a.address(k, j), a.address(k, j)),
    );
    const longest = k + indexOfMaxAbs(squares);
    const [here, there] = [k, longest].map((j) => space.view(a.address(0, j), 2 * height));
    const kept = here.slice();
    here.set(there);
    there.set(kept);
    exchange(order, k, longest);

    const length = wideRoot(a.dot(k, a, k, k));
    if (!(length[0] > (k === 0 ? 0 : tolerance * Math.abs(a.get(0, 0)[0])))) break;
    const diagonal = a.get(k, k)[0] > 0 ? negated(length) : length;
    const lead = wideSum(a.get(k, k), negated(diagonal));
    reflectors.push({ lead, scale: wideQuotient(widen(1), wideProduct(diagonal, lead)) });
    a.set(k, k, diagonal);
    for (let j = k + 1; j < columns; j++) reflect(k, a, j);
  }

  const rank = reflectors.length;
  return {
    rank,
    solve(b) {
      for (let k = 0; k < rank; k++) reflect(k, b, 0);
      a.solveUpper(rank, b);
      return scattered(b, order, rank);
    },
    condition() {
      if (rank === 0) return Infinity;
      const norm = Math.max(...reflectors.map((_, j) => sumAbs(a.high(j).subarray(0, j + 1))));
      const solve = rounded(a, (x) => a.solveUpper(rank, x));
      const solveTransposed = rounded(a, (x) => a.solveUpperTransposed(rank, x));
      const ofKept = norm * inverseOneNorm({ size: rank, solve, solveTransposed });
      return rank < most ? Math.max(ofKept, 1 / tolerance) : ofKept;
    },
  };
}
