import type { Scene } from "../core/scene/schema.ts";
import { elasticSolid, plate } from "./solids/templates.ts";

const unitSquare: Scene["domain"] = { type: "box", min: [0, 0], max: [1, 1] };

/** Scenes to start from. The first is what a newcomer sees. */
export const examples: Scene[] = [
  {
    title: "Interpolate Franke's function",
    target: "franke(x, y)",
    domain: unitSquare,
    nodes: { type: "poisson-disk", count: 150, boundary: 40 },
    method: { kernel: "multiquadric", epsilon: 4 },
  },
  {
    title: "Runge's function on an interval",
    parameters: { a: { value: 25, min: 1, max: 100 } },
    target: "1/(1 + a*x^2)",
    domain: { type: "box", min: [-1], max: [1] },
    nodes: { type: "grid", count: 17 },
    method: { kernel: "gaussian", epsilon: 5 },
  },
  {
    title: "Poisson's equation with a Neumann side",
    equations: ["lap(u) = auto"],
    boundary: [{ where: "y == 1", conditions: ["dn(u) = auto"] }, { conditions: ["u = auto"] }],
    exact: { u: "sin(pi*x)*cos(2*pi*y)" },
    domain: unitSquare,
    nodes: { type: "poisson-disk", count: 400 },
    method: { kernel: "multiquadric", epsilon: 3 },
  },
  {
    title: "Heat in a plate with a hole",
    equations: ["lap(u) = 0"],
    boundary: [{ where: "x^2 + y^2 < 0.25", conditions: ["u = 1"] }, { conditions: ["dn(u) + h*u = 0"] }],
    parameters: { h: { value: 2, min: 0.1, max: 10 } },
    domain: {
      type: "difference",
      of: [
        { type: "box", min: [-1, -1], max: [1.5, 1] },
        { type: "ball", center: [0, 0], radius: 0.4 },
      ],
    },
    nodes: { type: "poisson-disk", count: 400 },
    method: { kernel: "multiquadric", epsilon: 1.8, equationsOnBoundary: true },
  },
  {
    title: "Waves in a star",
    equations: ["lap(u) + k^2*u = auto"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "sin(k*x)*cos(k*y/2)" },
    parameters: { k: { value: 4, min: 1, max: 10 } },
    domain: { type: "polar", center: [0, 0], radius: "1 + 0.25*cos(5*theta)" },
    nodes: { type: "poisson-disk", count: 400 },
    method: { kernel: "multiquadric", epsilon: 1.2 },
  },
  {
    title: "A clamped plate under load",
    equations: ["lap(lap(u)) = 64"],
    boundary: [{ conditions: ["u = 0", "dn(u) = 0"] }],
    exact: { u: "(1 - x^2 - y^2)^2" },
    domain: { type: "ball", center: [0, 0], radius: 1 },
    nodes: { type: "poisson-disk", count: 200 },
    method: { kernel: "multiquadric", epsilon: 1 },
  },
  {
    title: "A coupled system on an L shape",
    fields: ["u", "v"],
    equations: ["lap(u) + v = auto", "lap(v) - u_x = auto"],
    boundary: [{ conditions: ["u = auto", "v = auto"] }],
    exact: { u: "sin(2*x)*cos(y)", v: "exp(-x^2 - y^2)" },
    // prettier-ignore
    domain: { type: "polygon", vertices: [[-1, -1], [1, -1], [1, 0], [0, 0], [0, 1], [-1, 1]] },
    nodes: { type: "poisson-disk", count: 200 },
    method: { kernel: "multiquadric", epsilon: 1 },
  },
  {
    title: "Poisson's equation in a ball",
    equations: ["lap(u) = auto"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "sin(2*x + z)*cos(2*y)" },
    domain: { type: "ball", center: [0, 0, 0], radius: 1 },
    nodes: { type: "halton", count: 600 },
    method: { kernel: "multiquadric", epsilon: 0.7 },
  },
  elasticSolid,
  plate,
  {
    title: "RBF-FD on 20,000 nodes",
    equations: ["lap(u) = auto"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "sin(6*x)*cos(5*y)" },
    domain: { type: "polar", center: [0, 0], radius: "1 + 0.25*cos(5*theta)" },
    nodes: { type: "halton", count: 20_000 },
    method: { name: "rbf-fd", stencil: 20 },
  },
];
