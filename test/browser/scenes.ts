import type { Scene } from "../../src/core/scene/schema.ts";

export const poisson = {
  equations: ["lap(u) = auto"],
  boundary: [{ conditions: ["u = auto"] }],
  exact: { u: "sin(2*x + y)" },
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  nodes: { type: "grid", counts: [11, 11] },
};

export const runge: Scene = {
  target: "1/(1 + 25*x^2)",
  domain: { type: "box", min: [-1], max: [1] },
  nodes: { type: "grid", count: 101 },
  method: { kernel: "gaussian", epsilon: 5, solver: "f-greedy", maxCenters: 20 },
};
