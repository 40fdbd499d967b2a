import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { interval } from "../runs/readings.ts";

export interface Setting {
  eps: number;
  count: number;
  /** A node comes where the interpolant misses by more than this. Without it the nodes are fixed. */
  insertAbove?: number;
  end?: number;
}

function onLine(problem: Scene, kernel: MethodSpec, { eps, count, insertAbove, end = 1 }: Setting): Scene {
  const nodes: MethodSpec = insertAbove
    ? { epsilon: "auto", subsampling: { insertAbove, removeBelow: insertAbove / 1000, every: 0.01 } }
    : { subsampling: false };
  return {
    // The slider runs over the exponent, since eps spans six decades.
    parameters: { bits: { value: -Math.log2(eps), min: 0, max: 20 } },
    domain: interval(0, 1),
    boundary: [{ conditions: ["u = 0"] }],
    probes: [[0.5]],
    ...problem,
    definitions: { eps: "2^(-bits)" },
    time: { end, scheme: "adaptive", tolerance: insertAbove ? 1e-6 : 1e-9 },
    nodes: grid(count, 1),
    method: { name: "local-newton", stencil: 5, degree: -1, ...kernel, ...nodes },
  };
}

const matern = { kernel: "matern_7_2", epsilon: 1 };

export function wallLayers(setting: Setting): Scene {
  const problem = {
    equations: ["u_t = eps*u_xx - (1 + x + t)*u + 64*x^3*(1 - x)^3*t^2"],
    boundary: [{ conditions: ["u = t^3"] }],
    initial: { u: "(4*x*(1 - x))^3" },
    probes: [[0.001], [0.5], [0.9]],
  };
  return onLine(problem, matern, setting);
}

export function smallWave(setting: Setting): Scene {
  const problem = {
    equations: ["u_t - eps*u_xx + u_x^2 - u^2 = auto"],
    exact: { u: "eps/2*exp(-eps^2*t)*sin(2*pi*x)" },
    probes: [[0.25]],
  };
  return onLine(problem, { kernel: "inverse_multiquadric", epsilon: 1 }, setting);
}

export function outflowLayer(setting: Setting): Scene {
  const problem = {
    equations: ["u_t = eps*u_xx - (2 - x^2)*u_x - x*u + 10*t^2*exp(-t)*x*(1 - x)"],
    initial: { u: 0 },
    probes: [[0.5], [0.9], [0.99]],
  };
  return onLine(problem, matern, setting);
}

export function singularDrift(setting: Setting): Scene {
  const problem = { equations: ["u_t - eps*u_xx + u*u_x/x + u^2 = auto"], exact: { u: "t*x*(1 - x)" } };
  return onLine(problem, { kernel: "inverse_multiquadric", epsilon: 0.5 }, setting);
}
