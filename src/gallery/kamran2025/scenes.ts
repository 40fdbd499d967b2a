import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { withEndValues } from "../two-point.ts";

/** One of the paper's problems, for eps = base^-k, with the two extra inputs of the Laplace methods. */
export interface Problem {
  id: string;
  base: number;
  range: [number, number];
  definitions?: Scene["definitions"];
  equation: string;
  ends: [string, string];
  exact: string;
  transform: string;
  slope: string;
}

export const reactionLayer: Problem = {
  id: "kamran2025-ex5.1",
  base: 2,
  range: [2, 10],
  equation: "-eps*u_xx + u = x",
  ends: ["1", "1 + exp(-1/sqrt(eps))"],
  exact: "x + exp(-x/sqrt(eps))",
  transform: "1/s^2",
  slope: "1 - 1/sqrt(eps)",
};

export const oscillation: Problem = {
  id: "kamran2025-ex5.2",
  base: 2,
  range: [1, 9],
  equation: "eps*u_xx + u = 0",
  ends: ["0", "1"],
  exact: "sin(x/sqrt(eps))/sin(1/sqrt(eps))",
  transform: "0",
  slope: "1/(sqrt(eps)*sin(1/sqrt(eps)))",
};

export const convection: Problem = {
  id: "kamran2025-ex5.3",
  base: 10,
  range: [1, 6],
  equation: "-eps*u_xx + u_x = eps*pi^2*sin(pi*x) + pi*cos(pi*x)",
  ends: ["0", "0"],
  exact: "sin(pi*x)",
  transform: "(eps*pi^3 + pi*s)/(s^2 + pi^2)",
  slope: "pi",
};

export const thinLayer: Problem = {
  id: "kamran2025-ex5.4",
  base: 5,
  range: [1, 6],
  definitions: { K: "exp(1) + exp(-1/eps)" },
  equation: "-eps^2*u_xx + u = (1 - eps^2)*exp(x) - K*x - 2*(1 - x)",
  ends: ["0", "0"],
  exact: "exp(-x/eps) + exp(x) - K*x - 2*(1 - x)",
  transform: "(1 - eps^2)/(s - 1) + (2 - K)/s^2 - 2/s",
  slope: "3 - 1/eps - K",
};

function posed({ base, range: [min, max], definitions, equation, ends, exact }: Problem, k: number): Scene {
  return {
    parameters: { k: { value: k, min, max } },
    definitions: { eps: `${base}^(-k)`, ...definitions },
    ...withEndValues(0, 1, ends),
    equations: [equation],
    exact: { u: exact },
  };
}

/** The nodes serve only for the comparison with local collocation. */
export function inverted(problem: Problem, k: number, method: MethodSpec): Scene {
  const { transform, slope } = problem;
  return { ...posed(problem, k), nodes: grid(135, 1), method: { ...method, transform, slope } };
}

export function collocated(problem: Problem, k: number, count: number, stencil: number): Scene {
  return {
    ...posed(problem, k),
    nodes: grid(count, 1),
    method: {
      name: "rbf-fd",
      kernel: "multiquadric",
      degree: -1,
      stencil,
      epsilon: { rule: "condition", value: 1e12 },
    },
  };
}
