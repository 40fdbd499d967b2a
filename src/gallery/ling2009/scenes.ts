import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";

/** The paper's kernel sqrt(c^2 + r^2) is a multiple of the multiquadric with epsilon = 1/c. */
function sequential(c: number): MethodSpec {
  return { name: "kansa", kernel: "multiquadric", epsilon: 1 / c, degree: -1, solver: "sequential-greedy" };
}

const square: Scene["domain"] = { type: "box", min: [-1, -1], max: [1, 1] };

export function peaks(count: number, c: number): Scene {
  return {
    domain: square,
    equations: ["lap(u) = auto"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "peaks(x, y)" },
    nodes: grid(count),
    method: sequential(c),
  };
}

export function singularCorners(count: number): Scene {
  return {
    domain: square,
    equations: ["lap(u) = -1"],
    boundary: [{ where: "y == -1", conditions: ["u = (1 - x^2)^2"], weight: 10 }, { conditions: ["u = 0"] }],
    nodes: grid(count),
    method: sequential(1),
    probes: [[0, 0]],
  };
}

export const cubeSolutions = {
  u1: "1/hypot(x - 2, y - 2, z - 2)",
  u2: "exp(x + y + z)",
  u3: "cos(x)*cos(y)*cos(z)",
};

export function cube(count: number, c: number, solution: keyof typeof cubeSolutions): Scene {
  return {
    ...peaks(count, c),
    domain: { type: "box", min: [0, 0, 0], max: [1, 1, 1] },
    exact: { u: cubeSolutions[solution] },
    nodes: grid(count, 3),
  };
}

export function ellipsePoints(count: number, width: number, height: number): number[][] {
  const angles = Array.from({ length: count }, (_, k) => (2 * Math.PI * k) / count);
  return angles.map((angle) => [width * Math.cos(angle), height * Math.sin(angle)]);
}

export function fourRings(): Scene {
  return {
    parameters: { a: { value: 1.3, min: 1.02, max: 3 }, b: { value: 0.4, min: -1, max: 1 } },
    domain: { type: "implicit", inside: "x^2 + (y/0.6)^2 < 1", min: [-1.1, -0.7], max: [1.1, 0.7] },
    equations: ["lap(u) = 0"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "log(hypot(x - a, y - b))" },
    nodes: { type: "list", points: ellipsePoints(200, 1, 0.6) },
    centers: { type: "list", points: [1.2, 1.5, 2, 4].flatMap((radius) => ellipsePoints(100, radius, radius)) },
    method: { name: "mfs", degree: -1, solver: "sequential-greedy" },
  };
}
