import { findSolver } from "../../solvers/catalog.ts";
import type { Solver } from "../../solvers/solver.ts";
import type { Scene } from "../schema.ts";

// Questions about a scene's method that several steps ask.

export function solverOf({ method }: Scene): Solver {
  return findSolver(method?.solver ?? "auto");
}

/** Smoothing that is still to be searched for counts too. */
export function isSmoothed({ method }: Scene): boolean {
  return [method?.smoothing ?? 0].flat().some((amount) => amount !== 0);
}

export function hasFreeEpsilon({ method }: Scene): boolean {
  return typeof method?.epsilon === "object" && method.epsilon.rule === "free";
}

/** Whether epsilon is a number, or follows center by center from a rule that needs no trial solve. */
export function hasGivenEpsilon({ method: { epsilon = "auto" } = {} }: Scene): boolean {
  return typeof epsilon === "object" ? ["spacing", "random", "formula"].includes(epsilon.rule) : epsilon !== "auto";
}
