import { besselK, besselY } from "../expression/bessel.ts";
import { fallingFactorial } from "./falling-factorial.ts";
import type { Kernel, Profile } from "./kernel.ts";

// Fundamental solutions up to a constant factor, with the wave number as epsilon. They are singular at their center,
// so they serve only as sources outside the domain.

export type EllipticOperator = "laplace" | "helmholtz" | "modified-helmholtz";

const formulas: Record<EllipticOperator, string[]> = {
  laplace: ["r", String.raw`\log r`, "1/r"],
  helmholtz: [String.raw`\sin(kr)`, "Y_0(kr)", String.raw`-\cos(kr)/(kr)`],
  "modified-helmholtz": ["e^{-kr}", "K_0(kr)", "e^{-kr}/(kr)"],
};

function laplaceProfile(dimension: number, order: number): Profile {
  if (dimension === 2 && order === 0) return (s, lanes) => lanes.log(s, 0.5);
  const exponent = 1 - dimension / 2;
  const factor = dimension === 2 ? 0.5 * fallingFactorial(-1, order - 1) : fallingFactorial(exponent, order);
  return (s, lanes) => lanes.power(s, exponent - order, { factor });
}

/** Y or K of order n - 1/2, times sqrt(2*t/pi) or its reciprocal, by the recurrence from orders -1/2 and 1/2. */
function halfOrderBessel(isOscillating: boolean, n: number, t: number): number {
  let [previous, current] = isOscillating ? [Math.sin(t), -Math.cos(t)] : [Math.exp(-t), Math.exp(-t)];
  for (let k = 1; k < n; k++)
    [previous, current] = [current, ((2 * k - 1) / t) * current + (isOscillating ? -previous : previous)];
  return n === 0 ? previous : current;
}

/** With nu = dimension/2 - 1 the solution is Z_nu(t)/t^nu, and d/ds turns that into -Z_(nu+1)(t)/t^(nu+1)/2. */
function waveProfile(isOscillating: boolean, dimension: number, order: number): Profile {
  const n = order + (dimension === 3 ? 1 : 0);
  const bessel = (t: number): number =>
    dimension === 2 ? (isOscillating ? besselY : besselK)(n, t) : halfOrderBessel(isOscillating, n, t);
  return (s, lanes) => lanes.map(lanes.power(s, 0.5), (t) => ((-0.5) ** order * bessel(t)) / t ** n);
}

export function fundamentalSolution(operator: EllipticOperator, dimension: number): Kernel {
  return {
    name: operator,
    label: { laplace: "Laplace", helmholtz: "Helmholtz", "modified-helmholtz": "Modified Helmholtz" }[operator],
    formula: formulas[operator][dimension - 1],
    smoothness: -1,
    minDegree: -1,
    derivative: (order) =>
      operator === "laplace"
        ? laplaceProfile(dimension, order)
        : waveProfile(operator === "helmholtz", dimension, order),
  };
}
