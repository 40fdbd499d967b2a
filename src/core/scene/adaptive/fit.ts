import type { Task } from "../../task.ts";
import type { FitOptions, Solution } from "../solution.ts";
import type { Model } from "../model.ts";
import { withMethod } from "../tuning/variants.ts";
import { refinementKeys } from "./keys.ts";
import { judgedAsTwoPoint } from "./laplace/examine.ts";
import { isLaplace } from "./laplace/methods.ts";
import { schemes } from "./laplace/schemes.ts";
import { integratedMq } from "./layers/method.ts";
import { fitLayers } from "./layers/refine.ts";
import { fitByResidual } from "./residual/refine.ts";
import { twoPointOf } from "./two-point.ts";

export type Fitter = (model: Model, options?: FitOptions) => Task<Solution>;

/** The method itself does not read these keys, and would report them as having no effect. */
function without(model: Model, keys: readonly string[]): Model {
  return withMethod(model, Object.fromEntries(keys.map((key) => [key, undefined])));
}

/** Fits a steady problem, on further nodes if the scene asks for them. */
export function* fitAdaptively(model: Model, options: FitOptions, fitOnNodes: Fitter): Task<Solution> {
  const { name, refine } = model.scene.method ?? {};
  if (name === integratedMq.name) return yield* fitLayers(model, (variant) => fitOnNodes(variant, options));
  if (schemes.some((scheme) => scheme.name === name)) twoPointOf(model);
  else if (refine)
    return yield* fitByResidual(model, (variant) =>
      fitOnNodes(without(variant, refinementKeys), { solver: options.solver }),
    );
  const solution = yield* fitOnNodes(refine === false ? without(model, refinementKeys) : model, options);
  const { discretization } = solution;
  return isLaplace(discretization) ? judgedAsTwoPoint(solution, discretization.laplace) : solution;
}
