/** One front's share of L or of the transpose of U. Both have a unit diagonal. */
interface Trapezoid {
  /** The rows (of L) or columns (of U) of the matrix that it touches, the pivots' first. */
  labels: Int32Array;
  /** For each pivot in turn, the entries beyond the diagonal. */
  values: Float64Array;
}

interface Share {
  pivots: Float64Array;
  lower: Trapezoid;
  upper: Trapezoid;
}

const largestChunk = 1 << 22;

/** The factors L*D*U of a matrix with permuted rows and columns, kept outside the workspace so as to outlive it. */
export class Factors {
  entries = 0;
  private readonly expectedEntries: number;
  private readonly shares: Share[] = [];
  private spare = new Float64Array(0);
  private largestFront = 0;

  constructor(expectedEntries: number) {
    this.expectedEntries = expectedEntries;
  }

  /** Copies the first `count` steps from a front that holds L below its diagonal, and D*U on and above it. */
  add(front: Float64Array, count: number, rows: Int32Array, columns: Int32Array): void {
    const n = rows.length;
    const length = count * n - (count * (count + 1)) / 2;
    const [pivots, lower, upper] = [this.allocate(count), this.allocate(length), this.allocate(length)];
    for (let k = 0, at = 0; k < count; k++) {
      const pivot = (pivots[k] = front[k + k * n]);
      for (let i = k + 1; i < n; i++, at++) {
        lower[at] = front[i + k * n];
        upper[at] = front[k + i * n] / pivot;
      }
    }
    this.shares.push({ pivots, lower: { labels: rows, values: lower }, upper: { labels: columns, values: upper } });
    this.largestFront = Math.max(this.largestFront, n);
  }

  solve(b: Float64Array, transposed: boolean): Float64Array {
    const { shares } = this;
    const [y, x, local] = [b.slice(), new Float64Array(b.length), new Float64Array(this.largestFront)];
    for (const { pivots, lower, upper } of shares) {
      const [{ labels, values }, other] = transposed ? [upper, lower] : [lower, upper];
      for (let i = 0; i < labels.length; i++) local[i] = y[labels[i]];
      substituteForward(labels.length, pivots.length, values, local);
      for (let i = 0; i < pivots.length; i++) x[other.labels[i]] = local[i] / pivots[i];
      for (let i = pivots.length; i < labels.length; i++) y[labels[i]] = local[i];
    }
    for (let s = shares.length - 1; s >= 0; s--) {
      const { pivots, lower, upper } = shares[s];
      const { labels, values } = transposed ? lower : upper;
      for (let i = 0; i < labels.length; i++) local[i] = x[labels[i]];
      substituteBackward(labels.length, pivots.length, values, local);
      for (let i = 0; i < pivots.length; i++) x[labels[i]] = local[i];
    }
    return x;
  }

  private allocate(count: number): Float64Array {
    if (this.spare.length < count) {
      const ahead = Math.max(this.expectedEntries - this.entries, this.entries >> 3);
      this.spare = new Float64Array(Math.max(count, Math.min(largestChunk, ahead)));
    }
    const taken = this.spare.subarray(0, count);
    this.spare = this.spare.subarray(count);
    this.entries += count;
    return taken;
  }
}

/** Entry (i, k) of a trapezoid of n rows is at this offset plus i. */
function offset(n: number, k: number): number {
  return k * n - (((k + 1) * (k + 2)) >> 1);
}

// Both substitutions take four columns a pass, which quarters the traffic to x.

function substituteForward(n: number, count: number, t: Float64Array, x: Float64Array): void {
  let k = 0;
  for (; k + 4 <= count; k += 4) {
    const a = offset(n, k);
    const b = offset(n, k + 1);
    const c = offset(n, k + 2);
    const d = offset(n, k + 3);
    const xa = x[k];
    const xb = (x[k + 1] -= t[a + k + 1] * xa);
    const xc = (x[k + 2] -= t[a + k + 2] * xa + t[b + k + 2] * xb);
    const xd = (x[k + 3] -= t[a + k + 3] * xa + t[b + k + 3] * xb + t[c + k + 3] * xc);
    for (let i = k + 4; i < n; i++) x[i] -= t[a + i] * xa + t[b + i] * xb + (t[c + i] * xc + t[d + i] * xd);
  }
  for (; k < count; k++) {
    const a = offset(n, k);
    const xa = x[k];
    for (let i = k + 1; i < n; i++) x[i] -= t[a + i] * xa;
  }
}

function substituteBackward(n: number, count: number, t: Float64Array, x: Float64Array): void {
  let k = count - 1;
  for (; k >= 3; k -= 4) {
    const a = offset(n, k);
    const b = offset(n, k - 1);
    const c = offset(n, k - 2);
    const d = offset(n, k - 3);
    let xa = x[k];
    let xb = x[k - 1];
    let xc = x[k - 2];
    let xd = x[k - 3];
    for (let i = k + 1; i < n; i++) {
      const known = x[i];
      xa -= t[a + i] * known;
      xb -= t[b + i] * known;
      xc -= t[c + i] * known;
      xd -= t[d + i] * known;
    }
    x[k] = xa;
    x[k - 1] = xb -= t[b + k] * xa;
    x[k - 2] = xc -= t[c + k] * xa + t[c + k - 1] * xb;
    x[k - 3] = xd - (t[d + k] * xa + t[d + k - 1] * xb + t[d + k - 2] * xc);
  }
  for (; k >= 0; k--) {
    const a = offset(n, k);
    let xa = x[k];
    for (let i = k + 1; i < n; i++) xa -= t[a + i] * x[i];
    x[k] = xa;
  }
}
