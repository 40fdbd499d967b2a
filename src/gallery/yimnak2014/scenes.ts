import type { Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { brusselator, cubicStart, decayingPair } from "../patterns/systems.ts";
import { kriging } from "../kaewumpai2015/scenes.ts";

/** The correlation is exp(-0.2*(r/h)^2), which is a length of sqrt(2.5) spacings. */
function byKriging(degree: number, stencil: number | { radius: number }): Scene["method"] {
  return { ...kriging(degree, Math.sqrt(2.5)), stencil, shrink: false, gaussPoints: 3, neumann: "weak" };
}

export function withExactSolution(count: number, degree: number, step = 0.1): Scene {
  return {
    ...decayingPair(),
    nodes: grid(count),
    method: byKriging(degree, { radius: 3.2 }),
    time: { end: 1, scheme: "crank-nicolson", step },
    probes: [[0.5, 0.5]],
  };
}

export function closedReactor(): Scene {
  return {
    ...brusselator(0.5, 1, cubicStart),
    nodes: grid(5),
    method: byKriging(3, 25),
    time: { end: 10, scheme: "crank-nicolson", step: 0.1 },
  };
}
