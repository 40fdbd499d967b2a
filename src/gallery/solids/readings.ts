import type { Scene } from "../../core/scene/schema.ts";
import type { Bound, Figure, Outcome } from "../types.ts";

export type Numbers = Omit<Figure, "quantity" | "read">;

export const atLeast = (min: number): Bound => ({ min });

/** The scene with these measures in place of its own. */
export function measuring(measures: Scene["measures"], scene: Scene): Scene {
  return { ...scene, measures };
}

/** A measure of one of the variants. */
export function measured(quantity: string, measure: string, numbers: Numbers, variant = 0): Figure {
  return { quantity, read: (...outcomes) => outcomes[variant].measures[measure], ...numbers };
}

export function across(outcomes: Outcome[], measure: string): number[] {
  return outcomes.map(({ measures }) => measures[measure]);
}

/** The value of largest size among the variants, with its sign. */
export function worst(quantity: string, measure: string, numbers: Numbers): Figure {
  const read = (...outcomes: Outcome[]): number =>
    across(outcomes, measure).reduce((a, b) => (Number.isNaN(b) || Math.abs(b) > Math.abs(a) ? b : a));
  return { quantity, read, ...numbers };
}

/** The least-squares slope of log(error) against log(step). */
export function orderOfConvergence(steps: number[], errors: number[]): number {
  const mean = steps.reduce((sum, step) => sum + Math.log(step), 0) / steps.length;
  const offsets = steps.map((step) => Math.log(step) - mean);
  return (
    offsets.reduce((sum, offset, k) => sum + offset * Math.log(errors[k]), 0) /
    offsets.reduce((sum, offset) => sum + offset * offset, 0)
  );
}
