import type { Address } from "../linalg/routines.ts";
import type { Workspace } from "../linalg/workspace.ts";
import { fallingFactorial } from "./falling-factorial.ts";

/** An array of values, one for each pair of point and center in a batch. Only the `Lanes` that made it can read it. */
export type Lane = number;

/** The arithmetic in which kernels are written. Each call works on a whole batch. */
export interface Lanes {
  /** factor*exp(rate*x) */
  exp(x: Lane, rate: number, factor?: number): Lane;
  /** offset + factor*log(x), finite even at x = 0 */
  log(x: Lane, factor?: number, offset?: number): Lane;
  /**
   * factor*b^exponent with b = max(0, shift + slope*x), differentiated `order` times in b. The constants of the
   * derivative are left to the lanes, so that they are as precise as everything else.
   */
  power(x: Lane, exponent: number, options?: { shift?: number; slope?: number; factor?: number; order?: number }): Lane;
  /** c[0] + c[1]*x + c[2]*x^2 + ... */
  polynomial(x: Lane, coefficients: readonly number[]): Lane;
  times(a: Lane, b: Lane): Lane;
  /** Any other function, one value at a time. Only lanes of doubles can do this. */
  map(x: Lane, change: (value: number) => number): Lane;
  /** `values`, but with `limit` where the squared distance `s` is zero. */
  atCenter(s: Lane, limit: number, values: Lane): Lane;
}

/** Lanes in a workspace, computed by the SIMD routines. They last until the workspace frees them. */
export function simdLanes(space: Workspace, count: number): Lanes {
  const { routines } = space;
  const fresh = (fill: (out: Address) => void): Lane => {
    const out = space.reserve(count);
    fill(out);
    return out;
  };
  const map: Lanes["map"] = (x, change) =>
    fresh((out) => {
      const [from, to] = [space.view(x, count), space.view(out, count)];
      for (let i = 0; i < count; i++) to[i] = change(from[i]);
    });
  return {
    map,
    exp: (x, rate, factor = 1) => fresh((out) => routines.exponential(count, x, rate, factor, out)),
    log: (x, factor = 1, offset = 0) => fresh((out) => routines.logarithm(count, x, factor, offset, out)),
    power(x, original, { shift = 0, slope = 1, factor: scale = 1, order = 0 } = {}) {
      const [exponent, factor] = [original - order, scale * fallingFactorial(original, order)];
      if (!Number.isInteger(2 * exponent))
        return map(x, (value) => factor * Math.max(0, shift + slope * value) ** exponent);
      return fresh((out) => routines.halfPower(count, x, shift, slope, 2 * exponent, factor, out));
    },
    polynomial: (x, terms) => fresh((out) => routines.polynomial(count, x, space.store(terms), terms.length - 1, out)),
    times: (a, b) => fresh((out) => routines.product(count, a, b, out)),
    atCenter(s, limit, values) {
      routines.clearAtCenters(count, s, limit, values);
      return values;
    },
  };
}
