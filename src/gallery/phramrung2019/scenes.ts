import type { Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { interval } from "../runs/readings.ts";

export interface Setting {
  alpha?: number;
  end?: number;
  step?: number;
}

/** Healthy cells p, infected cells q and free virus r. Only the virus moves, so only it has a boundary condition. */
function infection(b1: number, D: number, rate: string, { alpha = 0.99, end = 100, step = 0.1 }: Setting): Scene {
  return {
    parameters: {
      alpha: { value: alpha, min: 0.01, max: 1 },
      b1: { value: b1, min: 0.4, max: 0.7 },
      D: { value: D, min: 0, max: 0.05 },
    },
    definitions: { rate, infections: "rate*p*r + 2*p*q" },
    domain: interval(0, 10),
    fields: ["p", "q", "r"],
    equations: [
      "caputo(p, alpha) = 0.332 - infections - p",
      "caputo(q, alpha) = infections - q",
      "caputo(r, alpha) = D*r_xx + 2*q - r",
    ],
    boundary: [{ conditions: ["dn(r) = 0"] }],
    initial: { p: 0.99, q: 0, r: "1e-3*exp(-(x - 5)^2)" },
    time: { end, step },
    nodes: grid(101, 1),
    method: {
      name: "kriging-collocation",
      kernel: "gaussian",
      epsilon: { rule: "spacing", value: Math.sqrt(0.1) },
      degree: 2,
      stencil: 7,
      neumann: "pointwise",
    },
    measures: { R0: "maximum(0.664*(1 + rate))" },
    probes: [[5]],
  };
}

export function evenTissue(b1: number, setting: Setting = {}): Scene {
  return infection(b1, 0.01, "b1", setting);
}

export function patchyTissue(b1: number, setting: Setting = {}): Scene {
  return infection(b1, 1e-5, "b1*(1 + 0.1*sin(9*pi*x/10))", setting);
}
