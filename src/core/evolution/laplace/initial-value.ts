import { Complex } from "complex.js";
import type { Transform } from "./inversions.ts";

/** a*u'' + b*u' + c*u = f for t > 0, with the transform F of f. */
export interface ConstantEquation {
  a: number;
  b: number;
  c: number;
  source: Transform;
}

/** u(0), u'(0), and how much of the source acts. */
export type Start = ArrayLike<number>;

/**
 * The transform of u or of its first or second derivative. The numerator is summed before the division, since it
 * cancels the growing root that a boundary layer's equation has.
 */
export function solutionTransform({ a, b, c, source }: ConstantEquation, start: Start, order = 0): Transform {
  const [value, slope, share] = [start[0], start[1], start[2]];
  const [rise, level] = [
    [a * value, a * slope + b * value],
    [a * slope, -c * value],
    [-b * slope - c * value, -c * slope],
  ][order];
  return (s) => {
    let forced = source(s).mul(share);
    for (let k = 0; k < order; k++) forced = forced.mul(s);
    return forced.add(s.mul(rise).add(level)).div(s.mul(a).add(b).mul(s).add(c));
  };
}

/** The roots of a*s^2 + b*s + c, neither found by cancellation. */
export function characteristicRoots({ a, b, c }: ConstantEquation): Complex[] {
  const root = new Complex(b * b - 4 * a * c, 0).sqrt();
  const half = root.mul(b < 0 ? 0.5 : -0.5).sub(b / 2);
  return half.isZero() ? [half, half] : [half.div(a), new Complex(c, 0).div(half)];
}
