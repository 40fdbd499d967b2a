import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { square } from "../solids/bodies.ts";

export interface Setting {
  /** Nodes along a side. */
  count: number;
  degree: number;
  step?: number;
  method?: MethodSpec;
}

/** The side y = 0 is known only up to the factor mu(t), which the total fixes. */
function withTotal(problem: Scene, { count, degree, step = 0.001, method }: Setting): Scene {
  return {
    parameters: { K: { value: 1, min: 0.2, max: 3 } },
    domain: square(1),
    fields: ["T"],
    scalars: ["mu"],
    equations: ["T_t + T_x + T_y - K*lap(T) = source", "integral(T) = mass"],
    ...problem,
    time: { end: 1, step, scheme: "crank-nicolson" },
    nodes: grid(count),
    method: {
      name: "mlpg-kriging",
      trial: "global",
      kernel: "gaussian",
      epsilon: { rule: "spacing", value: Math.sqrt(0.1) },
      degree,
      region: "disc",
      regionSize: 0.9,
      testFunction: "heaviside",
      gaussPoints: 4,
      neumann: "weak",
      ...method,
    },
    probes: [[0.5, 0.5]],
  };
}

const nonlocalSide = { where: "y == 0", conditions: ["T = exp(x)*mu"] };

export function heldSides(setting: Setting): Scene {
  const problem = {
    definitions: { source: "(1 + (2 - K)*(1 + y))*exp(x + t)", mass: "1.5*(e - 1)*exp(t)" },
    boundary: [{ where: "x == 0 or x == 1 or y == 1", conditions: ["T = (1 + y)*exp(x + t)"] }, nonlocalSide],
    exact: { T: "(1 + y)*exp(x + t)", mu: "exp(t)" },
  };
  return withTotal(problem, setting);
}

export function fluxSides(setting: Setting): Scene {
  const problem = {
    definitions: { source: "(4 - 2*K)*exp(x + y + 2*t)", mass: "(e - 1)^2*exp(2*t)" },
    boundary: [
      { where: "y == 1", conditions: ["T = exp(1 + x + 2*t)"] },
      nonlocalSide,
      { conditions: ["T_x = exp(x + y + 2*t)"] },
    ],
    exact: { T: "exp(x + y + 2*t)", mu: "exp(2*t)" },
  };
  return withTotal(problem, setting);
}
