import type { DomainSpec, Scene } from "../../core/scene/schema.ts";
import type { History } from "../../core/scene/time/history.ts";
import { measured, measuring, type Numbers } from "../solids/readings.ts";
import type { Case, Figure, Outcome } from "../types.ts";

// Shorthand for cases whose figures are measures, and for runs in time.

export function interval(from: number, to: number): DomainSpec {
  return { type: "box", min: [from], max: [to] };
}

export function runOf({ solution }: Outcome): History {
  return solution!.run!;
}

/** A figure, with the measure that gives it. */
export type Reading = [quantity: string, measure: string, numbers: Numbers];

/** The variant and the figures of a case that solves one scene. */
export function reading(scene: () => Scene, ...figures: (Reading | Figure)[]): Pick<Case, "variants" | "figures"> {
  const measures = figures.flatMap((figure, k) => (Array.isArray(figure) ? [[`figure${k}`, figure[1]]] : []));
  return {
    variants: () => [measuring(Object.fromEntries(measures), scene())],
    figures: figures.map((figure, k) =>
      Array.isArray(figure) ? measured(figure[0], `figure${k}`, figure[2]) : figure,
    ),
  };
}

/** The same for a sequence of ever finer scenes: each one's error over that of the next. */
export function errorRatios(
  error: string,
  scenes: (() => Scene)[],
  ...ratios: [quantity: string, numbers: Numbers][]
): Pick<Case, "variants" | "figures"> {
  return {
    variants: () => scenes.map((scene) => measuring({ error }, scene())),
    figures: ratios.map(([quantity, numbers], k) => ({
      quantity,
      read: (...outcomes) => outcomes[k].measures.error / outcomes[k + 1].measures.error,
      ...numbers,
    })),
  };
}
