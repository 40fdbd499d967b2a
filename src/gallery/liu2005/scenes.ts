import type { MethodSpec, NodesSpec, Scene } from "../../core/scene/schema.ts";
import { cantilever, disc, patch, plateWithHole, square } from "../solids/bodies.ts";
import {
  displacementError,
  elastic,
  errorWork,
  free,
  material,
  type Plane,
  symmetrySides,
  work,
} from "../solids/elasticity.ts";
import {
  circlePoints,
  type Counts,
  gridTriangles,
  inQuadrant,
  mappedGrid,
  type Placing,
  roundHole,
} from "../solids/layouts.ts";

export const lcPim: MethodSpec = { name: "lc-pim", degree: 2, stabilization: 0 };

const modulus = 3e7;
const pressure = { value: 100, min: -200, max: 200 };
const underPressure = ["tx = -p*nx", "ty = -p*ny"];

/** A regular layout has all its diagonals one way. A jittered one takes Delaunay's triangles. */
export function layout(counts: Counts, place: Placing, jitter = 0, seed = 1): NodesSpec {
  const points = mappedGrid(counts, place, jitter, seed);
  return jitter ? { type: "list", points } : { type: "list", points, triangles: gridTriangles(counts) };
}

export function linearPatch(nodes: NodesSpec): Scene {
  return { ...patch(10, modulus), nodes, method: lcPim, measures: { displacementError } };
}

export function beam(nodes: NodesSpec, method = lcPim): Scene {
  return {
    ...cantilever({ length: 50, height: 10, load: -1000, E: modulus, nu: 0.3 }),
    nodes,
    method,
    measures: {
      displacementError,
      energyError: `sqrt(integral(${errorWork}, nodes)/2)/(L*H)`,
      energyRatio: `integral(${work}, nodes)/integral(exact(${work}))`,
    },
  };
}

export function hole(): Scene {
  return {
    ...plateWithHole("stress", 10, 10, modulus),
    nodes: layout([18, 23], roundHole(10)),
    method: lcPim,
    measures: { displacementError, peakStress: "at(sxx, 0, a)" },
  };
}

/** Lamé's solution, in a form that holds for both plane stress and plane strain. */
export function cylinder(plane: Plane, nu: number): Scene {
  return {
    parameters: { ...material(modulus, nu), p: pressure },
    ...elastic(plane, { a: 10, b: 25, swell: "p*a^2/(b^2 - a^2)*(1/(lambda + mu) + b^2/(mu*r^2))/2" }),
    domain: { type: "difference", of: [{ type: "intersection", of: [square(25), disc(25)] }, disc(10)] },
    boundary: [...symmetrySides, { where: "r == a", conditions: underPressure }, { conditions: free }],
    exact: { u: "swell*x", v: "swell*y" },
    nodes: layout(
      [15, 29],
      inQuadrant((s) => 10 + 15 * s),
    ),
    method: lcPim,
    measures: { displacementError, hoopStress: "at(sxx, 0, a)", radialStress: "at(syy, 0, a)" },
  };
}

const rimRadius = 20;
const openings = [{ radius: 5, center: [0, 0] }, ...circlePoints(6, 12.5).map((center) => ({ radius: 3.5, center }))];

/** A triangular lattice of step h, kept clear of the nodes on the circles. */
function wheelNodes(h: number): number[][] {
  const circles = [{ radius: rimRadius, center: [0, 0] }, ...openings].flatMap(({ radius, center }) =>
    circlePoints(12 * Math.ceil((2 * Math.PI * radius) / (12 * h)), radius, [center[0], center[1]]),
  );
  const reach = Math.ceil((1.2 * rimRadius) / h);
  const indices = Array.from({ length: 2 * reach + 1 }, (_, k) => k - reach);
  const lattice = indices.flatMap((j) => indices.map((i) => [h * (i + j / 2), (h * j * Math.sqrt(3)) / 2]));
  const isClear = ([x, y]: number[]): boolean =>
    Math.hypot(x, y) < rimRadius - 0.6 * h &&
    openings.every(({ radius, center }) => Math.hypot(x - center[0], y - center[1]) > radius + 0.6 * h);
  return [...circles, ...lattice.filter(isClear)];
}

export function wheel(method = lcPim): Scene {
  return {
    parameters: { ...material(modulus, 0.3), p: pressure, arc: { value: 60, min: 10, max: 180 } },
    ...elastic("stress"),
    domain: {
      type: "difference",
      of: [disc(rimRadius), ...openings.map(({ radius, center }) => disc(radius, center))],
    },
    boundary: [
      { where: "r == 5", conditions: ["u = 0", "v = 0"] },
      { where: "r == 20 and y < -20*cos(arc*pi/360)", conditions: underPressure },
      { conditions: free },
    ],
    nodes: { type: "list", points: wheelNodes(0.65) },
    method,
    measures: { lift: "at(v, 0, -20)", strainEnergy: `integral(${work}, nodes)/2` },
  };
}
