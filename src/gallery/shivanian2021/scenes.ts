import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { brusselator, cubicStart, decayingPair, planeStart } from "../patterns/systems.ts";
import { petalNodes, petals } from "./petals.ts";

const smrpi: MethodSpec = { name: "smrpi", kernel: "polyharmonic", order: 4, degree: 5, stencil: { radius: 4.2 } };

export function onSquare(step: number, end: number): Scene {
  return { ...decayingPair(), nodes: grid(11), method: smrpi, time: { end, scheme: "crank-nicolson", step } };
}

export function onPetals(): Scene {
  return {
    ...onSquare(0.01, 1),
    domain: petals,
    nodes: { type: "list", points: petalNodes(20) },
    method: { ...smrpi, spacing: 1 / 20 },
  };
}

export function onHalton(): Scene {
  return {
    ...onSquare(0.01, 1),
    nodes: { type: "halton", count: 256, boundary: 60 },
    method: { ...smrpi, spacing: 1 / 15 },
  };
}

/** With one correction a step, on a grid of so many cells a side. */
export function closedReactor([A, B]: [number, number], cells: number, step: number, end: number): Scene {
  return {
    ...brusselator(A, B, A === 1 && B === 2 ? planeStart : cubicStart),
    nodes: grid(cells + 1),
    method: { ...smrpi, neumann: "one-sided" },
    time: { end, scheme: "crank-nicolson", step, sweeps: 2 },
  };
}
