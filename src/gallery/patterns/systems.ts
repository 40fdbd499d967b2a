import type { Scene } from "../../core/scene/schema.ts";
import { square } from "../solids/bodies.ts";

// Pairs of reacting fields that several papers use. Each still needs nodes, a method and a time.

export const noFlux: Scene["boundary"] = [{ conditions: ["dn(u) = 0", "dn(v) = 0"] }];
export const exactOnBoundary: Scene["boundary"] = [{ conditions: ["u = auto", "v = auto"] }];

export const planeStart = { u: "2 + 0.25*y", v: "1 + 0.8*x" };
export const cubicStart = { u: "x^2/2 - x^3/3", v: "y^2/2 - y^3/3" };

/** Its even state (B, A/B) gives way to an oscillation at A = 1 + B^2. */
export function brusselator(A: number, B: number, initial: Scene["initial"]): Scene {
  return {
    parameters: {
      A: { value: A, min: 0, max: 5 },
      B: { value: B, min: 0.1, max: 3 },
      D: { value: 0.002, min: 0.001, max: 0.05 },
    },
    domain: square(1),
    fields: ["u", "v"],
    equations: ["u_t = D*lap(u) - (A + 1)*u + u^2*v + B", "v_t = D*lap(v) + A*u - u^2*v"],
    boundary: noFlux,
    initial,
    probes: [[0.5, 0.5]],
  };
}

export function decayingPair(): Scene {
  return {
    definitions: {
      g1: "exp(4*x - 6*t) - 5*exp(x + y - 2*t)",
      g2: "-4*exp(x - y - t) + exp(2*x + 2*y - 4*t) - exp(2*x - 3*t)",
    },
    domain: square(1),
    fields: ["u", "v"],
    equations: ["u_t = lap(u) + u - u^2*v^2 + g1", "v_t = lap(v) + v - u^2 + u*v + g2"],
    boundary: exactOnBoundary,
    exact: { u: "exp(x + y - 2*t)", v: "exp(x - y - t)" },
  };
}
