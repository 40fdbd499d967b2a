import { besselK } from "../expression/bessel.ts";
import { fallingFactorial } from "./falling-factorial.ts";
import type { Kernel, KernelFamily } from "./kernel.ts";
import { differentiateLaurent, envelopeTimesLaurent, type Laurent } from "./laurent.ts";

// Matérn kernels t^nu*K_nu(t) with t = epsilon*r, scaled to 1 at the center. All are positive definite.

function halfOrder(twiceOrder: number, coefficients: number[], factorInTex: string): Kernel {
  return {
    name: `matern_${twiceOrder}_2`,
    label: `Matérn ${twiceOrder}/2`,
    formula: String.raw`${factorInTex}e^{-t},\ t=\varepsilon r`,
    smoothness: twiceOrder - 1,
    minDegree: -1,
    flatness: 0.05,
    derivative(order) {
      let factor: Laurent = { lowest: 0, coefficients };
      for (let k = 0; k < order; k++) factor = differentiateLaurent(factor, -1, 0);
      return (s, lanes) => envelopeTimesLaurent(factor, s, lanes, (t) => lanes.exp(t, -1, 1 / coefficients[0]));
    },
  };
}

export const halfOrderMaterns: Kernel[] = [
  halfOrder(1, [1], ""),
  halfOrder(3, [1, 1], "(1+t)"),
  halfOrder(5, [3, 3, 1], "(1+t+t^2/3)"),
  halfOrder(7, [15, 15, 6, 1], "(1+t+2t^2/5+t^3/15)"),
];

/** The limit of t^n*K_n(t) at 0, for n > 0. */
const peak = (n: number): number => 2 ** (n - 1) * fallingFactorial(n - 1, n - 1);

export const matern: KernelFamily = {
  name: "matern",
  key: "order",
  initial: 2,
  requirement: "a whole number from 1 to 10 (half orders are named matern_1_2 to matern_7_2)",
  accepts: (order) => Number.isInteger(order) && order >= 1 && order <= 10,
  member: (nu) => ({
    name: "matern",
    label: "Matérn, whole order",
    formula: String.raw`t^{${nu}}K_{${nu}}(t)${nu > 1 ? `/${peak(nu)}` : ""},\ t=\varepsilon r`,
    smoothness: 2 * nu - 1,
    minDegree: -1,
    flatness: 0.03 * nu,
    // d/ds of t^n*K_n(t) is -t^(n-1)*K_(n-1)(t)/2.
    derivative(order) {
      const [n, factor] = [nu - order, (-0.5) ** order / peak(nu)];
      const value = (t: number): number => factor * t ** n * besselK(n, t);
      return (s, lanes) => lanes.atCenter(s, n > 0 ? factor * peak(n) : 0, lanes.map(lanes.power(s, 0.5), value));
    },
  }),
};
