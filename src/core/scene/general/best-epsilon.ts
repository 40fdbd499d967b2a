import { Refusal } from "../../refusal.ts";
import type { Solver } from "../../solvers/solver.ts";
import { asStage, type Task } from "../../task.ts";
import { hasFreeEpsilon, hasGivenEpsilon } from "../methods/choices.ts";
import { kernelAndDegree } from "../methods/settings.ts";
import { epsilonFromSpacing } from "../methods/shape.ts";
import type { Model } from "../model.ts";
import { scaledCenters } from "../tuning/choose-epsilon.ts";
import { classicalEpsilon } from "../tuning/classical.ts";
import { residualScore } from "../tuning/criteria.ts";
import { LineSearch } from "../tuning/line-search.ts";
import { withMethod } from "../tuning/variants.ts";
import { nodalSlots, type Values } from "./discrete.ts";
import { iterateWithEpsilon } from "./free-epsilon.ts";
import { iterate, type Iterated, valuesOfIterate } from "./iterate.ts";

/** Beyond this many unknowns, further solves for a better epsilon are too slow. */
const mostSearched = 1000;

/** Settles epsilon for a global method. "auto" solves with a safe one, and then with others from that solution. */
export function* withBestEpsilon(model: Model, solver: Solver, start?: Values, held?: number): Task<Iterated> {
  const { epsilon = "auto" } = model.scene.method ?? {};

  const isSlotted = nodalSlots(model, solver) !== undefined;
  if (hasFreeEpsilon(model.scene) && isSlotted)
    throw new Refusal("method.epsilon", 'only kansa and symmetric can take epsilon as an unknown. Use "auto".');
  if (isSlotted || hasGivenEpsilon(model.scene)) return yield* iterate(model, solver, start);
  const { kernel } = kernelAndDegree(model, solver, 0);
  const centers = scaledCenters(model);
  const solveAt = (value: number, from = start): Task<Iterated> =>
    iterate(withMethod(model, { epsilon: value }), solver, from);
  const safe = epsilonFromSpacing(model, kernel, centers);
  if (kernel.flatness === undefined) return yield* solveAt(safe);
  if (typeof epsilon === "object" && epsilon.rule === "free")
    return yield* iterateWithEpsilon(model, solver, epsilon.start ?? safe, start);
  const classical = classicalEpsilon(epsilon, centers);
  if (classical !== undefined) return yield* solveAt(classical);

  const first = yield* solveAt(held ?? safe);
  if (held !== undefined || first.discrete.system.size > mostSearched) return first;
  const scoreOf = residualScore(model);
  const score = ({ discrete, coefficients, failure }: Iterated): number =>
    failure ? Infinity : scoreOf(discrete.trial([coefficients]));
  let best = { found: first, score: score(first) };
  const search = new LineSearch(function* (value) {
    const found = value === safe ? first : yield* solveAt(value, first.failure ? start : valuesOfIterate(first));
    const trial = { found, score: score(found), condition: found.condition };
    if (trial.score < best.score) best = trial;
    return { score: trial.score, condition: trial.condition };
  });
  yield* asStage("Searching for the best settings", search.descend(safe, 1.5, first.failure ? 2 : 5));
  return { ...best.found, iterations: first.failure ? best.found.iterations : first.iterations };
}
