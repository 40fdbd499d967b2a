import type { Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { disc, square } from "../solids/bodies.ts";
import { noFlux } from "./systems.ts";

export function grayScott(count = 1900): Scene {
  return {
    parameters: { F: { value: 0.03, min: 0.01, max: 0.07 }, k: { value: 0.062, min: 0.045, max: 0.07 } },
    definitions: {
      D: "1.6e-4",
      seeds:
        "exp(-40*(x + 0.5)^2 - 90*(y - 0.1)^2) + exp(-90*(x - 0.4)^2 - 40*(y - 0.55)^2) + exp(-40*(x - 0.25)^2 - 90*(y + 0.62)^2)",
    },
    domain: { type: "difference", of: [disc(1), disc(0.25, [0.15, 0])] },
    fields: ["v", "u"],
    equations: ["v_t = D*lap(v) + u*v^2 - (F + k)*v", "u_t = 2*D*lap(u) - u*v^2 + F*(1 - u)"],
    boundary: noFlux,
    initial: { v: "0.4*seeds", u: "1 - 0.6*seeds" },
    nodes: { type: "poisson-disk", count },
    method: { name: "rbf-fd", degree: 6 },
    time: { end: 900, scheme: "crank-nicolson", step: 3, sweeps: 3 },
    probes: [[-0.5, 0.1]],
  };
}

export function turingSpots(count = 50): Scene {
  return {
    parameters: {
      a: { value: 2, min: 1, max: 5 },
      b: { value: 3, min: 1, max: 6 },
      D: { value: 16, min: 1, max: 30 },
    },
    definitions: { ripple: "cos(0.7*x + 0.1*y) + cos(0.3*x + 0.62*y + 1) + cos(0.41*x - 0.5*y + 0.004*x*y)" },
    domain: square(32),
    fields: ["u", "v"],
    equations: ["u_t = lap(u) + a - (b + 1)*u + u^2*v", "v_t = D*lap(v) + b*u - u^2*v"],
    boundary: noFlux,
    initial: { u: "a + 0.1*ripple", v: "b/a" },
    nodes: grid(count),
    method: { name: "rbf-fd" },
    time: { end: 12, scheme: "crank-nicolson", step: 0.04, sweeps: 3 },
    probes: [[16, 16]],
  };
}

export function allenCahn(): Scene {
  return {
    parameters: { width: { value: 0.1, min: 0.04, max: 0.15 }, lobes: { value: 0.15, min: 0, max: 0.25 } },
    definitions: { radius: "0.65*(1 + lobes*r^2/(r^2 + 0.01)*cos(3*theta))" },
    domain: disc(1),
    equations: ["u_t = lap(u) + (u - u^3)/width^2"],
    boundary: [{ conditions: ["dn(u) = 0"] }],
    initial: { u: "tanh((radius - r)/(sqrt(2)*width))" },
    nodes: { type: "poisson-disk", count: 600 },
    method: { name: "rbf-fd" },
    time: { end: 0.1, tolerance: 1e-4 },
    probes: [[0.5, 0]],
    measures: { area: "integral((1 + u)/2, nodes)" },
  };
}

export function bratu(): Scene {
  return {
    parameters: { lambda: { value: 1.5, min: 0.5, max: 2.2 }, guess: { value: 3, min: 0, max: 5 } },
    domain: disc(1),
    equations: ["lap(u) + lambda*exp(u) = 0"],
    boundary: [{ conditions: ["u = 0"] }],
    initial: { u: "guess*(1 - r^2)/(1 + 2*r^2)" },
    nodes: { type: "poisson-disk", count: 500 },
    method: { name: "rbf-fd" },
    probes: [[0, 0]],
  };
}

/** The one speed, 5/sqrt(6), at which the front has a closed form. */
export function fisherFront(): Scene {
  return {
    parameters: { rate: { value: 1, min: 0.2, max: 3 } },
    domain: { type: "box", min: [-15], max: [45] },
    equations: ["u_t = u_xx + rate*u*(1 - u)"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "1/(1 + exp(sqrt(rate/6)*x - 5*rate*t/6))^2" },
    nodes: grid(81, 1),
    method: { name: "rbf-fd" },
    time: { end: 15 },
    probes: [[15]],
  };
}

/** The complex Ginzburg-Landau equation for u + iv, from a single defect. */
export function spiral(count = 900): Scene {
  return {
    parameters: { twist: { value: 1.5, min: -2, max: 2 } },
    definitions: { power: "u^2 + v^2" },
    domain: disc(14),
    fields: ["u", "v"],
    equations: ["u_t = lap(u) + u - power*(u - twist*v)", "v_t = lap(v) + v - power*(v + twist*u)"],
    boundary: noFlux,
    initial: { u: "x/sqrt(r^2 + 3)", v: "y/sqrt(r^2 + 3)" },
    nodes: { type: "poisson-disk", count },
    method: { name: "rbf-fd", degree: 6 },
    time: { end: 12, scheme: "crank-nicolson", step: 0.03, sweeps: 3 },
    probes: [[7, 0]],
  };
}
