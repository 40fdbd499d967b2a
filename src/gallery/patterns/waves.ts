import type { Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { disc } from "../solids/bodies.ts";

export function drum(): Scene {
  return {
    parameters: { c: { value: 1, min: 0.2, max: 2 } },
    // The first zero of the Bessel function J_2.
    definitions: { k: "5.135622301840683" },
    domain: disc(1),
    equations: ["u_tt = c^2*lap(u)"],
    boundary: [{ conditions: ["u = 0"] }],
    exact: { u: "besselj(2, k*r)*cos(2*theta)*cos(c*k*t)" },
    nodes: { type: "poisson-disk", count: 300 },
    method: { name: "rbf-fd", degree: 6 },
    time: { end: 1.25, scheme: "crank-nicolson", step: 0.01 },
    probes: [[0.6, 0]],
  };
}

export function burgersFront(): Scene {
  return {
    parameters: { nu: { value: 0.01, min: 0.005, max: 0.3 } },
    domain: { type: "box", min: [-1], max: [1] },
    equations: ["u_t + u*u_x = nu/pi*u_xx"],
    boundary: [{ conditions: ["u = 0"] }],
    initial: { u: "-sin(pi*x)" },
    nodes: { ...grid(101, 1), map: ["sinh(5*x)/sinh(5)"] },
    method: { name: "rbf-fd" },
    time: { end: 0.8 },
    probes: [[0.1]],
    measures: { steepest: "when(at(u_x, 0), 0.5105)" },
  };
}

export function periodicWave(): Scene {
  return {
    parameters: { c: { value: 1, min: -2, max: 2 }, focus: { value: 3, min: 0, max: 12 } },
    definitions: { phase: "2*pi*(x - c*t)" },
    domain: { type: "box", min: [0], max: [1], periodic: true },
    equations: ["u_t + c*u_x = 0"],
    exact: { u: "sin(phase)*exp(-focus*(1 + cos(phase)))" },
    nodes: grid(61, 1),
    method: { name: "rbf-fd" },
    time: { end: 1 },
    probes: [[0.4]],
  };
}

/** Two solitons of heights 8 and 2, which merge at t = 0.4. */
export function solitons(): Scene {
  return {
    definitions: { s: "t - 0.4" },
    domain: { type: "box", min: [-10], max: [10], periodic: true },
    equations: ["u_t + 6*u*u_x + u_xxx = 0"],
    exact: { u: "12*(3 + 4*cosh(2*x - 8*s) + cosh(4*x - 64*s))/(3*cosh(x - 28*s) + cosh(3*x - 36*s))^2" },
    nodes: grid(201, 1),
    method: { name: "rbf-fd", degree: 8 },
    time: { end: 0.8, tolerance: 1e-5 },
    probes: [[0]],
  };
}
