import type { Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { interval } from "../runs/readings.ts";

export interface Setting {
  count: number;
  step: number;
  /** The relative size of the noise on the heated wall. */
  noise?: number;
  /** The paper takes the coefficients of moving least squares for values. */
  nodal?: boolean;
}

/** A slab 0 < y < s(t), mapped to [0, 1]. It needs `alpha` and `kappa`, and the temperatures `wall` and `melting`. */
function slab(definitions: Record<string, string>, exact: { u: string; s: string }, heated = "wall"): Scene {
  return {
    definitions: { ...definitions, depth: "x*s" },
    domain: interval(0, 1),
    scalars: ["s"],
    equations: ["u_t = alpha*u_xx/s^2 + x*s_t/s*u_x", "kappa*s_t = -at(u_x, 1)/s"],
    boundary: [{ where: "x == 0", conditions: [`u = ${heated}`] }, { conditions: ["u = melting"] }],
    exact,
    probes: [[0.5]],
  };
}

const noisyWall = "wall*(1 + delta*noise(1, t))";

function byThePaper(problem: Scene, end: number, { count, step, noise = 0, nodal = true }: Setting): Scene {
  return {
    ...problem,
    parameters: { ...problem.parameters, delta: { value: noise, min: 0, max: 0.2 } },
    time: { end, step, scheme: "crank-nicolson", scalars: "explicit" },
    nodes: grid(count, 1),
    method: {
      name: "mlpg-mls",
      degree: 2,
      stencil: { radius: 2.8 },
      weightWidth: 1.1,
      nodal,
      regionSize: 0.7,
      testFunction: "heaviside",
      gaussPoints: 4,
    },
    measures: { frontError: "abs(s - exact(s))" },
  };
}

/** Examples 1 and 3 are one family: the front moves at the speed alpha if kappa is 1/alpha. */
function steadyFront(alpha: number): Scene {
  const definitions = { kappa: "1/alpha", wall: "exp(1 + alpha*t)", melting: "1" };
  return {
    parameters: { alpha: { value: alpha, min: 0.05, max: 2 } },
    ...slab(definitions, { u: "exp((1 - x)*(1 + alpha*t))", s: "1 + alpha*t" }, noisyWall),
  };
}

export const fastFront = (setting: Setting): Scene => byThePaper(steadyFront(1), 1, setting);
export const slowFront = (setting: Setting): Scene => byThePaper(steadyFront(0.1), 0.5, setting);

export function meltingAtZero(setting: Setting): Scene {
  const definitions = {
    alpha: "1",
    kappa: "1",
    front: "t/sqrt(5) + sqrt(5) - 1",
    wall: "exp(front/sqrt(5)) - 1",
    melting: "0",
  };
  return byThePaper(slab(definitions, { u: "exp((1 - x)*front/sqrt(5)) - 1", s: "front" }, noisyWall), 1, setting);
}

/** Neumann's similarity solution, from a time at which the slab already has a width. */
export function similarityFront(step: number, scalars: "implicit" | "explicit" = "implicit"): Scene {
  const definitions = {
    kappa: "1/(alpha*sqrt(pi)*lambda*exp(lambda^2)*erf(lambda))",
    wall: "1",
    melting: "0",
  };
  return {
    parameters: { lambda: { value: 0.6, min: 0.1, max: 1.5 }, alpha: { value: 1, min: 0.2, max: 2 } },
    ...slab(definitions, { u: "1 - erf(lambda*x)/erf(lambda)", s: "2*lambda*sqrt(alpha*(t + 0.1))" }),
    time: { end: 1, step, scheme: "crank-nicolson", scalars },
    nodes: grid(21, 1),
    method: { name: "rbf-fd", degree: 6 },
    measures: { frontError: "abs(s - exact(s))" },
  };
}
