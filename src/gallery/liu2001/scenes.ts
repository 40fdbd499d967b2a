import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { cantilever, patch, plateWithHole } from "../solids/bodies.ts";
import { displacementError, elastic, errorWork, exactDisplacement, free, material } from "../solids/elasticity.ts";
import { type Counts, mappedGrid, roundHole } from "../solids/layouts.ts";

/** Nine terms, and the paper's weight A on a square that reaches to the nearest node. */
export const lpim: MethodSpec = {
  name: "lpim",
  stencil: 9,
  stencilOf: "point",
  spacing: "nearest",
  region: "box",
  regionSize: 1,
  testFunction: "quadratic",
  cells: 2,
  gaussPoints: 4,
};

// prettier-ignore
const scattered = [
  [0.4, 0.45], [0.55, 1.1], [0.45, 1.6], [1.1, 0.4], [0.95, 0.95], [1, 1], [1.05, 1.55], [1.6, 0.6], [1.55, 1.4],
];

export function linearPatch(layout: "regular" | "irregular"): Scene {
  const rim = mappedGrid([5, 5], (s, t) => [2 * s, 2 * t]).filter((point) => point.some((value) => value % 2 === 0));
  return {
    ...patch(2, 1),
    nodes: layout === "regular" ? { type: "grid", counts: [3, 3] } : { type: "list", points: [...rim, ...scattered] },
    method: lpim,
    measures: { nodalError: "maximum(max(abs(u - exact(u)), abs(v - exact(v))), nodes)" },
  };
}

/** The paper's case 1 is pure tension, and its case 2 pure bending. */
export function higherOrderPatch(load: "tension" | "bending", method: MethodSpec = {}): Scene {
  return {
    parameters: {
      ...material(1, 0.25),
      tension: { value: Number(load === "tension"), min: -2, max: 2 },
      bending: { value: Number(load === "bending"), min: -2, max: 2 },
    },
    ...elastic("stress"),
    domain: { type: "box", min: [0, -1.5], max: [6, 1.5] },
    boundary: [
      { where: "x == 0", conditions: exactDisplacement },
      { where: "x == 6", conditions: ["sxx = tension + bending*2*y/3", "sxy = 0"] },
      { conditions: free },
    ],
    exact: { u: "(tension*x + bending*2*x*y/3)/E", v: "-(tension*nu*y + bending*(x^2 + nu*y^2)/3)/E" },
    nodes: { type: "grid", counts: [7, 4] },
    method: { ...lpim, ...method },
    measures: { percentAtCorner: "100*at(hypot(u - exact(u), v - exact(v))/exact(hypot(u, v)), 6, 1.5)" },
  };
}

export function beam(counts: Counts, method: MethodSpec = {}): Scene {
  return {
    ...cantilever({ length: 48, height: 12, load: 1000, E: 3e7, nu: 0.3 }),
    nodes: { type: "grid", counts },
    method: { ...lpim, ...method },
    measures: { energyError: `sqrt(integral(${errorWork}))` },
  };
}

export function hole(counts: Counts): Scene {
  return {
    ...plateWithHole("strain", 1, 1, 1000),
    nodes: { type: "list", points: mappedGrid(counts, roundHole(1)) },
    method: lpim,
    measures: { peakStress: "at(sxx, 0, a)", displacementError },
  };
}

function damNodes(): number[][] {
  return Array.from({ length: 21 }, (_, row) => 2.5 * row).flatMap((y) => {
    const width = Math.max(10, 40 - 0.75 * y);
    const intervals = Math.round(width / 2.5);
    return Array.from({ length: intervals + 1 }, (_, k) => [(width * k) / intervals, y]);
  });
}

export function dam(): Scene {
  return {
    parameters: {
      ...material(30e9, 0.15),
      upstream: { value: 45, min: 0, max: 50 },
      downstream: { value: 10, min: 0, max: 40 },
    },
    ...elastic("strain"),
    // prettier-ignore
    domain: { type: "polygon", vertices: [[0, 0], [40, 0], [10, 40], [10, 50], [0, 50]] },
    boundary: [
      { where: "y == 0", conditions: ["u = 0", "v = 0"] },
      { where: "x == 0", conditions: ["tx = 9810*max(upstream - y, 0)", "ty = 0"] },
      { conditions: ["tx = -9810*max(downstream - y, 0)*nx", "ty = -9810*max(downstream - y, 0)*ny"] },
    ],
    nodes: { type: "list", points: damNodes() },
    method: lpim,
    probes: [
      [10, 50],
      [0, 50],
    ],
  };
}
