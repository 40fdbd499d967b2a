import type { Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";

export type Sides = "dirichlet" | "neumann" | "mixed";

export interface Setting {
  /** Nodes along a side. */
  count?: number;
  /** The step doubles when the solution changes by less than this share. With 0 it stays fixed. */
  tau?: number;
}

export const firstStep = 2 ** -13;

function onSquare(alpha: number, { count = 21, tau = 0.005 }: Setting): Scene {
  return {
    parameters: { alpha: { value: alpha, min: 0.05, max: 1 } },
    domain: { type: "box", min: [-1, -1], max: [1, 1] },
    time: { end: 1, step: firstStep, ...(tau > 0 && { doubling: { below: tau, max: 2 ** -5 } }) },
    nodes: grid(count),
    method: { name: "kansa", kernel: "multiquadric", epsilon: 0.5, degree: -1, solver: "sequential-greedy" },
  };
}

const heldLeftAndRight = (value: string): Scene["boundary"] => [
  { where: "abs(x) == 1", conditions: [`u = ${value}`] },
  { conditions: ["dn(u) = 0"] },
];

const modes: Record<Sides, () => [shape: string, boundary: Scene["boundary"], peak: number[]]> = {
  dirichlet: () => ["cos(pi*x/2)*cos(pi*y/2)", [{ conditions: ["u = 0"] }], [0, 0]],
  neumann: () => ["sin(pi*x/2)*sin(pi*y/2)", [{ conditions: ["dn(u) = 0"] }], [1, 1]],
  mixed: () => ["cos(pi*x/2)*sin(pi*y/2)", heldLeftAndRight("0"), [0, 1]],
};

/** An eigenfunction of the Laplacian keeps its shape, and fades as a Mittag-Leffler function. */
export function fadingMode(sides: Sides, alpha: number, setting: Setting = {}): Scene {
  const [shape, boundary, peak] = modes[sides]();
  return {
    ...onSquare(alpha, setting),
    equations: ["caputo(u, alpha) = lap(u)"],
    boundary,
    exact: { u: `mittag(alpha, -pi^2/2*t^alpha)*${shape}` },
    probes: [peak],
  };
}

export function convection(alpha: number, setting: Setting = {}): Scene {
  const square = onSquare(alpha, setting);
  return {
    ...square,
    parameters: { ...square.parameters, omega: { value: 0.005, min: -5, max: 5 } },
    equations: ["caputo(u, alpha) = lap(u) + omega*u_x"],
    boundary: heldLeftAndRight("x"),
    initial: { u: "2*((x + 1)/2)^5 - 1" },
    probes: [[0, 0]],
  };
}
