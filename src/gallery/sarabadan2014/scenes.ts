import type { Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { square } from "../solids/bodies.ts";

function inCavity(count: number, step: number, end: number): Scene {
  return {
    domain: square(1),
    boundary: [{ conditions: ["Ez = 0"] }],
    nodes: grid(count),
    method: {
      name: "lrpim",
      kernel: "multiquadric",
      epsilon: { rule: "spacing", value: 0.1 },
      degree: 1,
      stencil: { radius: 1.5 },
      stencilOf: "node",
      region: "disc",
      regionSize: 0.71,
      testFunction: "heaviside",
      gaussPoints: 3,
    },
    time: { end, scheme: "crank-nicolson", step },
    probes: [[0.5, 0.5]],
  };
}

export function cavityMode(count: number, step: number, end: number): Scene {
  return {
    ...inCavity(count, step, end),
    parameters: { mu: { value: 1, min: 0.25, max: 4 }, eps: { value: 1, min: 0.25, max: 4 } },
    definitions: { omega: "pi*sqrt(2/(mu*eps))", swing: "pi/(mu*omega)*sin(omega*t)" },
    fields: ["Ez", "Hx", "Hy"],
    equations: ["eps*Ez_t = Hy_x - Hx_y", "mu*Hx_t = -Ez_y", "mu*Hy_t = Ez_x"],
    exact: {
      Ez: "sin(pi*x)*sin(pi*y)*cos(omega*t)",
      Hx: "-swing*sin(pi*x)*cos(pi*y)",
      Hy: "swing*cos(pi*x)*sin(pi*y)",
    },
  };
}

/** Crank-Nicolson takes the mean of J over a step. Less half the step times J_t, that is the old J, as the paper has it. */
export function plasma(count: number, step: number, current: "mean" | "old" = "mean"): Scene {
  return {
    ...inCavity(count, step, 1),
    parameters: {
      sigma: { value: 1, min: 0, max: 5 },
      wp: { value: 3, min: 0, max: 10 },
      nu: { value: 1, min: 0, max: 5 },
    },
    fields: ["Ez", "Hx", "Hy", "J"],
    equations: [
      `Ez_t = Hy_x - Hx_y - sigma*Ez - ${current === "old" ? `(J - ${step / 2}*J_t)` : "J"}`,
      "Hx_t = -Ez_y",
      "Hy_t = Ez_x",
      "J_t = wp^2*Ez - nu*J",
    ],
    initial: { Ez: "sin(pi*x)*sin(pi*y)", Hx: "0", Hy: "0", J: "0" },
  };
}
