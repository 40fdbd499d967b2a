import type { Derivative } from "../expression/tree.ts";
import { fallingFactorial } from "../kernels/falling-factorial.ts";

/** factor * (epsilon^2)^order * (x - center)^powers * (the derivative of psi of that order) */
export interface RadialTerm {
  factor: number;
  order: number;
  powers: Derivative;
}

/**
 * A partial derivative of psi(epsilon^2*|x - center|^2) as a sum of terms. Along one axis, with d the offset,
 * the n-th derivative is the sum over k <= n/2 of n!/(k!(n - 2k)!) * (2d)^(n - 2k) times psi differentiated n - k times.
 */
export function radialTerms(derivative: Derivative): RadialTerm[] {
  return derivative.reduce<RadialTerm[]>(
    (terms, n, axis) =>
      terms.flatMap(({ factor, order, powers }) =>
        Array.from({ length: (n >> 1) + 1 }, (_, k) => {
          const raised: [number, number, number] = [...powers];
          raised[axis] = n - 2 * k;
          const ways = fallingFactorial(n, 2 * k) / fallingFactorial(k, k);
          return { factor: factor * ways * 2 ** (n - 2 * k), order: order + n - k, powers: raised };
        }),
      ),
    [{ factor: 1, order: 0, powers: [0, 0, 0] }],
  );
}
