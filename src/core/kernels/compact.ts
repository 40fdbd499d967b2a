import type { Kernel } from "./kernel.ts";
import { differentiateLaurent, envelopeTimesLaurent, type Laurent } from "./laurent.ts";

/** (1 - t)^power times a polynomial for t = epsilon*r < 1, and 0 beyond. Positive definite in up to three dimensions. */
function compact(author: string, smoothness: number, power: number, coefficients: number[]): Kernel {
  const terms = coefficients.map((c, k) => (k === 0 ? c : `${c}t${k > 1 ? `^${k}` : ""}`));
  return {
    name: `${author.toLowerCase()}_c${smoothness}`,
    label: `${author} C${smoothness}`,
    formula: String.raw`(1-t)_+^{${power}}${terms.length > 1 ? `(${terms.join("+")})` : ""},\ t=\varepsilon r`,
    smoothness,
    minDegree: -1,
    flatness: 0.015,
    derivative(order) {
      let factor: Laurent = { lowest: 0, coefficients };
      for (let k = 0; k < order; k++) factor = differentiateLaurent(factor, k - power, -1);
      return (s, lanes) =>
        envelopeTimesLaurent(factor, s, lanes, (t) => lanes.power(t, power - order, { shift: 1, slope: -1 }));
    },
  };
}

export const compactKernels: Kernel[] = [
  compact("Wendland", 0, 2, [1]),
  compact("Wendland", 2, 4, [1, 4]),
  compact("Wendland", 4, 6, [3, 18, 35]),
  compact("Wendland", 6, 8, [1, 8, 25, 32]),
  compact("Wu", 2, 5, [8, 40, 48, 25, 5]),
  compact("Wu", 4, 6, [6, 36, 82, 72, 30, 5]),
];
