import type { DomainSpec, Scene } from "../../core/scene/schema.ts";
import { elastic, exactDisplacement, exactTraction, free, material, type Plane, symmetrySides } from "./elasticity.ts";

// Bodies with exact solutions that several papers use. Each still needs nodes and a method.

export function disc(radius: number, center = [0, 0]): DomainSpec {
  return { type: "ball", center, radius };
}

export function square(side: number): DomainSpec {
  return { type: "box", min: [0, 0], max: [side, side] };
}

/** A uniform stretch, given on the whole boundary. */
export function patch(side: number, E: number): Scene {
  return {
    parameters: { ...material(E, 0.3), stretch: { value: 0.6, min: -1, max: 1 } },
    ...elastic("stress"),
    domain: square(side),
    boundary: [{ conditions: exactDisplacement }],
    exact: { u: "stretch*x", v: "stretch*y" },
  };
}

export interface Beam {
  length: number;
  height: number;
  /** The upward force on the free end. */
  load: number;
  E: number;
  nu: number;
}

/** Timoshenko's cantilever, with a parabolic shear on its end. */
export function cantilever({ length, height, load, E, nu }: Beam): Scene {
  return {
    parameters: { ...material(E, nu), P: { value: load, min: -2 * Math.abs(load), max: 2 * Math.abs(load) } },
    ...elastic("stress", { L: length, H: height, I: "H^3/12" }),
    domain: { type: "box", min: [0, -height / 2], max: [length, height / 2] },
    boundary: [
      { where: "x == 0", conditions: exactDisplacement },
      { where: "x == L", conditions: ["sxx = 0", "sxy = P/(2*I)*(H^2/4 - y^2)"] },
      { conditions: free },
    ],
    exact: {
      u: "-P*y/(6*E*I)*((6*L - 3*x)*x + (2 + nu)*(y^2 - H^2/4))",
      v: "P/(6*E*I)*(3*nu*y^2*(L - x) + (4 + 5*nu)*H^2*x/4 + (3*L - x)*x^2)",
    },
    probes: [[length, 0]],
  };
}

/** A quarter of Kirsch's infinite plate under tension along x, cut off at five times the radius of its hole. */
export function plateWithHole(plane: Plane, radius: number, tension: number, E: number): Scene {
  return {
    parameters: { ...material(E, 0.3), T: { value: tension, min: -2 * tension, max: 2 * tension } },
    ...elastic(plane, {
      a: radius,
      kappa: plane === "stress" ? "(3 - nu)/(1 + nu)" : "3 - 4*nu",
      s: "a^2/r^2",
      radial: "T*r/(4*mu)*((kappa - 1)/2 + s + (1 + (1 + kappa)*s - s^2)*cos(2*theta))",
      around: "T*r/(4*mu)*((1 - kappa)*s - 1 - s^2)*sin(2*theta)",
    }),
    domain: { type: "difference", of: [square(5 * radius), disc(radius)] },
    boundary: [...symmetrySides, { where: "x == 5*a or y == 5*a", conditions: exactTraction }, { conditions: free }],
    exact: { u: "(radial*x - around*y)/r", v: "(radial*y + around*x)/r" },
  };
}
