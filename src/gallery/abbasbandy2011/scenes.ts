import type { Scene } from "../../core/scene/schema.ts";
import type { TimeSpec } from "../../core/scene/time/options.ts";
import { grid } from "../figures.ts";
import { exactOnBoundary } from "../patterns/systems.ts";
import { square } from "../solids/bodies.ts";

const discRadius = 0.003;

function onGrid(count: number, time: TimeSpec): Scene {
  return {
    domain: square(1),
    fields: ["u", "v"],
    boundary: exactOnBoundary,
    nodes: grid(count),
    method: {
      name: "mlpg-mls",
      degree: 2,
      stencil: { radius: 3 },
      weightWidth: 0.6,
      region: "disc",
      regionSize: Number((discRadius * (count - 1)).toPrecision(12)),
      testFunction: "heaviside",
      // Eight angles.
      gaussPoints: 2,
    },
    time: { scheme: "crank-nicolson", ...time },
    probes: [[0.5, 0.5]],
  };
}

export function nonlinearPair(count: number, time: TimeSpec): Scene {
  return {
    ...onGrid(count, time),
    definitions: {
      P: "x*(x - 1)*y*(y - 1)",
      Q: "x^2 + y^2 - t",
      g1: "t^4*P^2 - t^2*P*Q - t^2*P - 2*t^2*(x*(x - 1) + y*(y - 1)) + 2*t*P",
      g2: "-t^4*P^2*Q + Q^2 - 2*Q - 5",
    },
    equations: ["u_t = lap(u) + u - u^2 + u*v + g1", "v_t = lap(v) + 2*v - v^2 + u^2*v + g2"],
    exact: { u: "t^2*P", v: "Q" },
  };
}

export const doubling: TimeSpec = { end: 1, step: 2 ** -17, doubling: { below: 0.004, max: 2 ** -6, norm: "max" } };

export function linearPair(count: number, time: TimeSpec): Scene {
  return {
    ...onGrid(count, time),
    equations: ["u_t = lap(u) + v", "v_t = lap(v) + 16*u"],
    exact: { u: "exp(x + y - 2*t)", v: "-4*exp(x + y - 2*t)" },
  };
}
