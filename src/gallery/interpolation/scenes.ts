import type { MethodSpec, Scene } from "../../core/scene/schema.ts";

export function franke(count: number, method: MethodSpec): Scene {
  return {
    domain: { type: "box", min: [0, 0], max: [1, 1] },
    target: "franke(x, y)",
    nodes: { type: "halton", count },
    method,
    probes: [[0.3, 0.6]],
  };
}

export function greedyFranke(solver: string, maxCenters: number): Scene {
  return franke(1000, { kernel: "inverse_multiquadric", epsilon: 3, degree: -1, solver, maxCenters });
}
