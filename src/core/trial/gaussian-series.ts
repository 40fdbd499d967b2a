import { type Matrix, zeros } from "../linalg/matrix.ts";
import { multiply } from "../linalg/product.ts";

/** Each u_k mixes this many Chebyshev polynomials, enough for a shape up to 4. */
const band = 40;

/** I_n(t)*n!/(t/2)^n, where I is the modified Bessel function. */
function reducedBessel(n: number, t: number): number {
  let sum = 1;
  for (let l = 1, term = 1; term > 1e-18 * sum; l++) sum += term *= (t / 2) ** 2 / (l * (n + l));
  return sum;
}

/**
 * The Gaussian along one axis, with [low, high] mapped to [-1, 1] and e the shape there:
 *
 *     exp(-e^2*(x - y)^2) = sum_k d_k*f_k(x)*f_k(y),    f_k = exp(-e^2*x^2)*u_k,    u_k = T_k + O(e^4)*T_(k+2) + ...
 *
 * The Chebyshev coefficients of exp(2*t*x*y), t = e^2, are B_km = c_k*c_m*I_((m+k)/2)(t)*I_((m-k)/2)(t) for even m - k,
 * with c = 1, 2, 2, ...; B = L*diag(d)*L' gives the u_k. All that is small in a flat kernel lies in the d_k, which are
 * held as logarithms. Terms are worked out as they are asked for.
 */
export class GaussianSeries {
  readonly shape: number;
  private readonly middle: number;
  private readonly radius: number;
  private readonly logHalfT: number;
  /** For each k: d_k/((t/2)^k/k!), the logarithm of that divisor, and L_(k+2l),k/(t/2)^(2l). */
  private readonly terms: { pivot: number; logScale: number; mixture: Float64Array }[] = [];

  constructor(low: number, high: number, epsilon: number) {
    this.middle = (low + high) / 2;
    this.radius = (high - low) / 2;
    this.shape = epsilon * this.radius;
    this.logHalfT = 2 * (Math.log(epsilon) + Math.log(this.radius)) - Math.LN2;
  }

  /** log(d_k) */
  logWeight(k: number): number {
    while (this.terms.length <= k) this.addTerm();
    return this.terms[k].logScale + Math.log(this.terms[k].pivot);
  }

  /** A coordinate on the scale where the interval is [-1, 1]. */
  mapped(value: number): number {
    return (value - this.middle) / this.radius;
  }

  /** The derivatives of one order of f_0 ... f_(count-1): a row a value, a column a function. */
  functions(values: Float64Array, count: number, order: number): Matrix {
    const mixtures = this.mixtures(count);
    return multiply(this.dampedChebyshev(values, mixtures.rows, order), mixtures);
  }

  private addTerm(): void {
    const { terms } = this;
    const [k, t] = [terms.length, this.shape ** 2];
    const column = new Float64Array(band);
    for (let l = 0, ratio = 1; l < band; l++, ratio /= l * (k + l))
      column[l] = (k > 0 ? 4 : l > 0 ? 2 : 1) * ratio * reducedBessel(k + l, t) * reducedBessel(l, t);
    for (let i = 1, ratio = 1; i < band && 2 * i <= k; i++) {
      const { pivot, mixture } = terms[k - 2 * i];
      ratio *= (t / 2) ** 2 * (k - 2 * i + 1) * (k - 2 * i + 2);
      for (let l = 0; i + l < band; l++) column[l] -= ratio * mixture[i] * pivot * mixture[i + l];
    }
    const logScale = k === 0 ? 0 : terms[k - 1].logScale + this.logHalfT - Math.log(k);
    terms.push({ pivot: column[0], logScale, mixture: column.map((entry) => entry / column[0]) });
  }

  /** The first columns of L, without the rows that are negligible in all of them. */
  private mixtures(count: number): Matrix {
    this.logWeight(count - 1);
    const columns = this.terms.slice(0, count).map(({ mixture }) => {
      const entries = mixture.map((entry, l) => entry * (this.shape ** 2 / 2) ** (2 * l));
      return entries.subarray(0, entries.findLastIndex((entry) => Math.abs(entry) > 1e-24) + 1);
    });
    const matrix = zeros(Math.max(...columns.map(({ length }, k) => k + 2 * length)), count);
    columns.forEach((entries, k) => entries.forEach((entry, l) => (matrix.data[k + 2 * l + k * matrix.rows] = entry)));
    return matrix;
  }

  /** The derivatives of one order of g*T_n, g = exp(-t*x^2). Both g' = -2t*x*g and the T_n are recurrences in x*(...). */
  private dampedChebyshev(values: Float64Array, count: number, order: number): Matrix {
    const [rows, t, stretch] = [values.length, this.shape ** 2, 1 / this.radius];
    const x = values.map((value) => this.mapped(value));
    let [lower, lowest] = [new Float64Array(rows * count), new Float64Array(rows)];
    for (let k = 0; k <= order; k++) {
      const next = new Float64Array(rows * count);
      for (let i = 0; i < rows; i++) {
        next[i] =
          k === 0 ? Math.exp(-t * x[i] ** 2) : -2 * t * stretch * (x[i] * lower[i] + (k - 1) * stretch * lowest[i]);
        next[rows + i] = x[i] * next[i] + k * stretch * lower[i];
      }
      for (let at = rows; at < rows * (count - 1); at += rows) {
        for (let i = 0; i < rows; i++)
          next[at + rows + i] = 2 * (x[i] * next[at + i] + k * stretch * lower[at + i]) - next[at - rows + i];
      }
      [lower, lowest] = [next, lower];
    }
    return { rows, columns: count, data: lower };
  }
}
