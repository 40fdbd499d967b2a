import { Complex } from "complex.js";
import { complexFunction } from "../../expression/complex.ts";
import { denominatorsOf, type Expression } from "../../expression/tree.ts";
import type { Transform } from "./inversions.ts";

/** By the secant method, which also creeps up on a multiple zero. */
function zeroNear(f: Transform, start: Complex, unit: number): Complex | undefined {
  let [older, newer] = [start.mul(1.01), start];
  for (let step = 0; step < 200 && newer.isFinite(); step++) {
    const value = f(newer);
    if (value.isZero() || newer.sub(older).abs() < 1e-12 * (unit + newer.abs())) return newer;
    [older, newer] = [newer, newer.sub(value.mul(newer.sub(older)).div(value.sub(f(older))))];
  }
  return undefined;
}

/** The zeros of an expression's denominators that a search from a few dozen starts finds. `unit` is a typical size of s. */
export function denominatorZeros(root: Expression, unit: number): Complex[] {
  const starts = [0.5, 4, 30].flatMap((radius) =>
    Array.from({ length: 8 }, (_, k) => new Complex({ abs: radius * unit, arg: 0.3 + (k * Math.PI) / 4 })),
  );
  return denominatorsOf([root])
    .map(complexFunction)
    .flatMap((f) => starts.flatMap((start) => zeroNear(f, start, unit) ?? []));
}

/** Of these candidates, the distinct ones, and whether the transform stays bounded there because its numerator vanishes too. */
export function classifyPoles(
  transform: Transform,
  candidates: Complex[],
  unit: number,
): { at: Complex; isCancelled: boolean }[] {
  const reach = (at: Complex): number => 1e-5 * (unit + at.abs());
  return candidates
    .filter((at, k) => candidates.slice(0, k).every((other) => other.sub(at).abs() > reach(at)))
    .map((at) => ({
      at,
      isCancelled: !(transform(at.add(0, reach(at) / 100)).abs() > 3 * transform(at.add(0, reach(at))).abs()),
    }));
}
