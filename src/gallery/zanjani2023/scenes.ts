import { gaussRule } from "../../core/geometry/quadrature.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { interval } from "../runs/readings.ts";

export type Ends = "Neumann" | "Dirichlet";
export type Pair = { u: string; v: string };

export interface Setting {
  /** Along x and along t. */
  counts: [number, number];
  support?: number;
  kernel?: string;
}

export const quadratics: Pair = { u: "(x^2 - 1)*cos(pi*t)", v: "x*(1 - x)*exp(-t)" };
export const highPowers: Pair = { u: "(x^7 - x^5)*cos(pi*t)", v: "(x^4 - x^2)*exp(-t)" };

/** Both ends of [0, 1], and Gauss points between them. */
export function gaussLevels(count: number): number[] {
  return [0, ...gaussRule(count - 2).map(([share]) => share), 1].toSorted((a, b) => a - b);
}

const placesOf = (count: number): number[] => gaussLevels(count).map((share) => 2 * share - 1);

export function spaceTime(exact: Pair, ends: Ends, { counts, support = 2.5, kernel = "wu_c4" }: Setting): Scene {
  return {
    parameters: { coupling: { value: 1, min: -1, max: 3 } },
    domain: interval(-1, 1),
    fields: ["u", "v"],
    equations: ["u_t - u_xx + u + coupling*v = auto", "-v_xx + coupling*u - 4*v = auto"],
    boundary: [{ conditions: ends === "Neumann" ? ["dn(u) = auto", "dn(v) = auto"] : ["u = auto", "v = auto"] }],
    exact,
    time: { end: 1, step: 1 / (counts[1] - 1), scheme: "space-time", levels: "gauss", length: 1 },
    nodes: { type: "list", points: placesOf(counts[0]).map((x) => [x]) },
    method: {
      name: "mlpg-compact",
      trial: "global",
      kernel,
      epsilon: 1 / support,
      degree: -1,
      spacing: "nearest",
      region: "disc",
      regionSize: 0.5,
      testFunction: "heaviside",
      gaussPoints: 4,
      neumann: "pointwise",
    },
    probes: [[0.3]],
  };
}

/** Interpolation on the same nodes of the (x, t) rectangle, by the solver that reports the 2-norm condition number. */
export function kernelMatrix([across, levels]: Setting["counts"], support: number): Scene {
  return {
    domain: { type: "box", min: [-1, 0], max: [1, 1] },
    target: "1",
    nodes: { type: "list", points: placesOf(across).flatMap((x) => gaussLevels(levels).map((t) => [x, t])) },
    method: { kernel: "wu_c4", epsilon: 1 / support, degree: -1, solver: "svd" },
  };
}
