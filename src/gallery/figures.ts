import type { NodesSpec, Scene } from "../core/scene/schema.ts";
import type { Bound, Example, Figure, Traits } from "./types.ts";

// Shorthand for writing examples and figures down.

export const atMost = (max: number): Bound => ({ max });
export const between = (min: number, max: number): Bound => ({ min, max });
export const exactly = (value: number): Bound => between(value, value);

/** Rounded, so that the ends print as they would be written. */
export function within(distance: number, value: number): Bound {
  return between(Number((value - distance).toPrecision(14)), Number((value + distance).toPrecision(14)));
}

export const withinPercent = (percent: number, value: number): Bound => within(Math.abs(value * percent) / 100, value);

type Numbers = Omit<Figure, "quantity" | "read">;

/** K, the number of columns kept. */
export function kept(numbers: Numbers): Figure {
  return { quantity: "K", read: ({ columns }) => columns.length, ...numbers };
}

export function maxError(numbers: Numbers): Figure {
  return { quantity: "max error", read: ({ measures }) => measures.maxError, ...numbers };
}

export function rmsError(numbers: Numbers): Figure {
  return { quantity: "rms error", read: ({ measures }) => measures.rmsError, ...numbers };
}

/** The scene with the measures that `maxError` and `rmsError` read, taken over the given points. */
export function withErrorsOn(testPoints: NodesSpec, scene: Scene): Scene {
  return {
    ...scene,
    samples: { test: testPoints },
    measures: { maxError: "maximum(abs(u - exact(u)), test)", rmsError: "rms(u - exact(u), test)" },
  };
}

export function grid(count: number, dimension = 2): NodesSpec {
  return { type: "grid", counts: Array.from({ length: dimension }, () => count) };
}

/** An example whose scene carries its title and description. */
export function sceneExample(
  id: string,
  title: string,
  lines: [string, string],
  scene: () => Scene,
  traits: Traits = {},
): Example {
  return {
    kind: "scene",
    id,
    title,
    lines,
    ...traits,
    scene: () => structuredClone({ version: 1, title, description: lines.join(" "), ...scene() }),
  };
}
