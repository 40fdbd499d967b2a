import type { Scene } from "../../core/scene/schema.ts";

/** Laplace's equation round a corner of 270 degrees, where the gradient grows as r^(-1/3). */
export function reentrantCorner(): Scene {
  return {
    // The angle from the positive x axis, with its cut in the missing quarter.
    definitions: { angle: "atan2(-x - y, y - x) + 3*pi/4" },
    domain: {
      type: "polygon",
      vertices: [
        [0, 0],
        [1, 0],
        [1, 1],
        [-1, 1],
        [-1, -1],
        [0, -1],
      ],
    },
    equations: ["lap(u) = 0"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "r^(2/3)*sin(2*angle/3)" },
    nodes: { type: "grid", count: 200 },
    method: { name: "rbf-fd", refine: true, refineTo: 3e-3, maxNodes: 2500 },
  };
}

export function steepFront(): Scene {
  return {
    parameters: { k: { value: 30, min: 2, max: 60 } },
    domain: { type: "box", min: [-1, -1], max: [1, 1] },
    target: "tanh(k*(y - x/2 - 0.1))",
    nodes: { type: "grid", counts: [15, 15] },
    method: { name: "rbf-fd", refine: true, refineTo: 5e-3, maxNodes: 2500 },
  };
}
