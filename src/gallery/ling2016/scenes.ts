import { randomNumbers } from "../../core/geometry/sequences.ts";
import { tabulate } from "../../core/linalg/matrix.ts";
import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import type { MatrixProblem } from "../types.ts";
import { cyclide, cyclidePoints } from "./cyclide.ts";

// The paper's shape parameter c is 1/epsilon.

const square: Scene["domain"] = { type: "box", min: [-1, -1], max: [1, 1] };
const dirichlet = { conditions: ["u = auto"] };

function blockGreedy(kernel: string, epsilon: MethodSpec["epsilon"]): MethodSpec {
  return { name: "kansa", kernel, epsilon, degree: -1, solver: "block-greedy" };
}

export function smallMatrix(): MatrixProblem {
  const matrix = { rows: 3, columns: 3, data: Float64Array.of(1, 2, 3, 4, 5, 6, 3, 2, 1) };
  return { matrix, rightSide: [2, 4, 6], solver: "determinant-greedy" };
}

/** MT19937 from its standard seed, column by column, is the paper's own matrix. */
export function randomMatrix(rows: number, columns: number, search: MatrixProblem["search"]): MatrixProblem {
  return { matrix: tabulate(rows, columns, randomNumbers(5489)), solver: "block-greedy", search };
}

export function poisson(count: number, kernel: string, scale = 1): Scene {
  return {
    parameters: { scale: { value: scale, min: 0.5, max: 3 } },
    domain: square,
    equations: ["lap(u) = auto"],
    boundary: [dirichlet],
    exact: { u: "peaks(scale*x, scale*y)" },
    nodes: grid(count),
    method: blockGreedy(kernel, 1),
  };
}

export function convection(kernel: string, epsilon: MethodSpec["epsilon"]): Scene {
  return {
    domain: square,
    equations: ["lap(u) + u_x + u_y + 5*u = auto"],
    boundary: [{ where: "y == 1", conditions: ["dn(u) = auto"] }, dirichlet],
    exact: { u: "peaks(x, y)" },
    nodes: { type: "halton", count: 961, boundary: 120 },
    method: blockGreedy(kernel, epsilon),
  };
}

export function amoeba(kernel: string): Scene {
  return {
    ...convection(kernel, 1),
    domain: { type: "polar", radius: "exp(sin(theta))*sin(2*theta)^2 + exp(cos(theta))*cos(2*theta)^2" },
    boundary: [dirichlet],
    nodes: { type: "halton", count: 53, boundary: 26, min: [-3, -3], max: [3, 3] },
    method: { ...blockGreedy(kernel, 1), growPools: true },
  };
}

export function inCyclide(along: number, around: number, step: number): Scene {
  return {
    domain: cyclide,
    equations: ["lap(u) - u = auto"],
    boundary: [{ conditions: ["dn(u) = auto"] }],
    exact: { u: "z*peaks(x, y)" },
    nodes: { type: "list", points: cyclidePoints(along, around, step) },
    method: blockGreedy("gaussian", 1),
  };
}
