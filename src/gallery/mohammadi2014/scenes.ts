import type { Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { exactOnBoundary, noFlux, planeStart } from "../patterns/systems.ts";
import { square } from "../solids/bodies.ts";

/** The kernel is Matérn's of order 2, with the scale c = 1/epsilon. */
function onGrid(count: number, epsilon = 0.1): Scene {
  return {
    domain: square(1),
    fields: ["u", "v"],
    nodes: grid(count),
    method: { name: "newton-basis", kernel: "matern", order: 2, epsilon, degree: -1, neumann: "pointwise" },
    samples: { output: grid(51) },
  };
}

const equations = ["u_t = delta + u^2*v - (rho + 1)*u + mu1*lap(u)", "v_t = rho*u - u^2*v + mu2*lap(v)"];

function reacting(delta: number, rho: number, mu: number, end: number): Scene {
  const diffusion = { value: mu, min: mu / 2, max: 10 * mu };
  return {
    ...onGrid(11),
    parameters: {
      delta: { value: delta, min: 0, max: 3 },
      rho: { value: rho, min: 0, max: 5 },
      mu1: diffusion,
      mu2: diffusion,
    },
    equations,
    boundary: noFlux,
    time: { end, scheme: "adaptive", tolerance: 1e-6 },
    probes: [[0.3, 0.3]],
  };
}

export function withExactSolution(count = 11, end = 2): Scene {
  return {
    ...reacting(0, 1, 0.25, end),
    parameters: undefined,
    definitions: { delta: "0", rho: "1", mu1: "0.25", mu2: "0.25" },
    boundary: exactOnBoundary,
    exact: { u: "exp(-x - y - t/2)", v: "exp(x + y + t/2)" },
    nodes: grid(count),
  };
}

export function fedFromWalls(): Scene {
  return { ...reacting(1, 2, 0.25, 10), boundary: [{ conditions: ["u = 1", "v = 2"] }], initial: { u: "0", v: "0" } };
}

export const settling = (end = 8): Scene => ({ ...reacting(2, 1, 0.002, end), initial: planeStart });
export const cycling = (): Scene => ({ ...reacting(1, 3.4, 0.002, 40), initial: planeStart });

export function steepStart(rho: number, end: number): Scene {
  return { ...reacting(1, rho, 0.002, end), initial: { u: "0.5 + y", v: "1 + 5*x" }, probes: [[0.2, 0.2]] };
}

/** A square of some side, shrunk to the unit square together with the kernel's scale c = 10. */
export function fromNoise(side: number, count: number, seed = 1): Scene {
  return {
    ...onGrid(count, side / 10),
    parameters: {
      side: { value: side, min: 1, max: 12 },
      delta: { value: 4.5, min: 3, max: 6 },
      rho: { value: 8.72, min: 5, max: 12 },
    },
    definitions: { mu1: "1/side^2", mu2: "8/side^2" },
    equations,
    boundary: noFlux,
    initial: { u: `delta + 0.1*noise(${2 * seed})`, v: `rho/delta + 0.1*noise(${2 * seed + 1})` },
    time: { end: 20, scheme: "adaptive", tolerance: 1e-4 },
    probes: [[0.5, 0.5]],
  };
}

/** The heat equation, whose operator is the method's Laplacian with Dirichlet conditions. */
export function diffusionAlone(): Scene {
  return {
    ...onGrid(11),
    fields: ["u"],
    equations: ["u_t = lap(u)"],
    boundary: [{ conditions: ["u = 0"] }],
    initial: { u: "sin(pi*x)*sin(pi*y)" },
    time: { end: 0.01, scheme: "backward-euler", step: 0.01 },
  };
}
