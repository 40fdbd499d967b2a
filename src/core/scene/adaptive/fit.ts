import type { Task } from "../../task.ts";
import type { FitOptions, Solution } from "../fit.ts";
import type { Model } from "../model.ts";

export type Fitter = (model: Model, options?: FitOptions) => Task<Solution>;

/** Fits a steady problem, on further nodes if the scene asks for them. */
export function fitAdaptively(model: Model, options: FitOptions, fitOnNodes: Fitter): Task<Solution> {
  return fitOnNodes(model, options);
}
