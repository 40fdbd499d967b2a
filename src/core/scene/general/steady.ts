import { orderOf } from "../../expression/tree.ts";
import { collocate } from "../../forms/collocation.ts";
import { joinPoints, selectPoints } from "../../geometry/points.ts";
import { indexRange, maxAbs } from "../../linalg/vector.ts";
import { Refusal, type Warning } from "../../refusal.ts";
import { isIterationProgress } from "../../solvers/nonlinear/iteration.ts";
import type { Solver } from "../../solvers/solver.ts";
import { asStage, mapSteps, type Task } from "../../task.ts";
import { brief, plural, suggestion } from "../../words.ts";
import { checkPointsFor } from "../diagnosis/check-points.ts";
import { normsOf, residualsOf } from "../diagnosis/residuals.ts";
import { kernelAndDegree } from "../methods/settings.ts";
import { epsilonFromSpacing } from "../methods/shape.ts";
import { buildModel } from "../build-model.ts";
import type { Model } from "../model.ts";
import { scaledCenters } from "../tuning/choose-epsilon.ts";
import { frankeEpsilon, hardyEpsilon } from "../tuning/classical.ts";
import { LineSearch } from "../tuning/line-search.ts";
import { withMethod } from "../tuning/variants.ts";
import { nodalSlots, type Values } from "./discrete.ts";
import { iterateWithEpsilon } from "./free-epsilon.ts";
import { iterate, type Iterated, valuesOfTrial } from "./iterate.ts";

/** One solved value of a continuation's parameter, with the first field's largest absolute value there. */
export interface PathPoint {
  parameter: number;
  size: number;
}

export interface Steady extends Iterated {
  path?: PathPoint[];
  /** Why it is not a solution, if it is not. */
  trouble?: Warning;
}

const valuesOf = ({ discrete, coefficients }: Iterated): Values => valuesOfTrial(discrete.trial([coefficients]));

/** Beyond this many unknowns, further solves for a better epsilon are too slow. */
const mostSearched = 1000;

/** The residual between the nodes, each relation's in the units of the solution. */
function scoreOf({ model }: Iterated["discrete"]): (found: Iterated) => number {
  const { even, boundary } = checkPointsFor(model);
  const inside = selectPoints(even, indexRange(Math.min(even.count, Math.max(200, model.nodes.count))));
  const checks = collocate(model.problem, joinPoints(inside, boundary), { skipNonFinite: true });
  const length = model.domain.volume / model.domain.surface;
  return ({ discrete, coefficients, failure }) => {
    const shares = residualsOf(checks, discrete.trial([coefficients])).map(({ group, values }) => {
      const gains = group.operator.map(
        ({ derivative, weights }) => (weights ? maxAbs(weights) : 1) / length ** orderOf(derivative),
      );
      return normsOf(values).rms / (Math.max(0, ...gains) || length ** -group.relation.order);
    });
    return failure ? Infinity : Math.hypot(...shares);
  };
}

/** Settles epsilon for a global method. "auto" solves with a safe one, and then with others from that solution. */
function* withBestEpsilon(model: Model, solver: Solver, start?: Values, held?: number): Task<Iterated> {
  const { epsilon = "auto" } = model.scene.method ?? {};
  const rule = typeof epsilon === "object" ? epsilon.rule : undefined;
  const isSlotted = nodalSlots(model, solver) !== undefined;
  if (rule === "free" && isSlotted)
    throw new Refusal("method.epsilon", 'only kansa and symmetric can take epsilon as an unknown. Use "auto".');
  if (isSlotted || typeof epsilon === "number" || rule === "spacing" || rule === "random" || rule === "formula")
    return yield* iterate(model, solver, start);
  const { kernel } = kernelAndDegree(model, solver, 0);
  const centers = scaledCenters(model);
  const solveAt = (value: number, from = start): Task<Iterated> =>
    iterate(withMethod(model, { epsilon: value }), solver, from);
  const safe = epsilonFromSpacing(model, kernel, centers);
  if (kernel.flatness === undefined) return yield* solveAt(safe);
  if (typeof epsilon === "object" && epsilon.rule === "free")
    return yield* iterateWithEpsilon(model, solver, epsilon.start ?? safe, start);
  if (rule === "hardy" || rule === "franke")
    return yield* solveAt((rule === "hardy" ? hardyEpsilon : frankeEpsilon)(centers));

  const first = yield* solveAt(held ?? safe);
  if (held !== undefined || first.discrete.system.size > mostSearched) return first;
  const score = scoreOf(first.discrete);
  let best = { found: first, score: score(first) };
  const search = new LineSearch(function* (value) {
    const found = value === safe ? first : yield* solveAt(value, first.failure ? start : valuesOf(first));
    if (score(found) < best.score) best = { found, score: score(found) };
    return { score: score(found), condition: found.condition };
  });
  yield* asStage("Searching for the best settings", search.descend(safe, 1.5, first.failure ? 2 : 5));
  return { ...best.found, iterations: first.failure ? best.found.iterations : first.iterations };
}

const causes = {
  singular: "the Jacobian became singular",
  "not-finite": "the equations are not finite",
  stalled: "no step along Newton's direction does any good",
  limit: "the limit on iterations was reached",
};

function troubleOf({ failure, iterations, discrete }: Iterated): Warning | undefined {
  if (!failure) return undefined;
  if (discrete.system.isAffine)
    throw new Refusal(
      "equations",
      "the system is singular, so the problem has no solution, or no unique one. Look for a missing condition.",
    );
  return {
    code: "no-convergence",
    message:
      `the iteration did not converge: after ${plural(iterations.length - 1, "step")} ${causes[failure]}. The last iterate is shown. ` +
      'There may be no solution; otherwise give a guess under "initial", or continue from an easier value of a parameter.',
  };
}

const mostHalvings = 8;

/** Each solution is the guess for the next value of the parameter. A step that fails is halved. */
function* continued(model: Model, solver: Solver, held?: number): Task<Steady> {
  const { parameter: name, from, steps = 10 } = model.scene.nonlinear!.continuation!;
  const parameters = model.scene.parameters ?? {};
  if (!Object.hasOwn(parameters, name))
    throw new Refusal(
      "nonlinear.continuation.parameter",
      `there is no parameter "${name}".${suggestion(name, Object.keys(parameters))}`,
    );
  const goal = typeof parameters[name] === "number" ? parameters[name] : parameters[name].value;
  const solveAt = (share: number, before?: Iterated): Task<Iterated> => {
    const parameter = from + share * (goal - from);
    const moved =
      share === 1 ? model : buildModel({ ...model.scene, parameters: { ...parameters, [name]: parameter } });
    const { epsilon } = before?.discrete.model.scene.method ?? {};
    const task = withBestEpsilon(
      moved,
      solver,
      before && valuesOf(before),
      typeof epsilon === "number" ? epsilon : held,
    );
    return mapSteps(task, (progress) =>
      isIterationProgress(progress)
        ? { ...progress, fraction: share, iteration: { ...progress.iteration, parameter } }
        : progress,
    );
  };
  const [path, iterations] = [[] as PathPoint[], [] as Iterated["iterations"]];
  const record = (found: Iterated, share: number): void => {
    const parameter = from + share * (goal - from);
    iterations.push(...found.iterations.map((iteration) => ({ ...iteration, parameter })));
    if (!found.failure) path.push({ parameter, size: found.discrete.gauge.sizesOf(found.coefficients)[0] });
  };
  let latest = yield* solveAt(0);
  record(latest, 0);
  for (let reached = 0, halvings = 0; reached < 1 && !latest.failure;) {
    const ahead = reached + 2 ** -halvings / steps;
    const share = ahead > 1 - 1e-9 ? 1 : ahead;
    const next = yield* solveAt(share, latest);
    record(next, share);
    if (!next.failure) [latest, reached] = [next, share];
    else if (++halvings > mostHalvings) {
      const message =
        `the continuation could not pass ${name} = ${brief(path.at(-1)!.parameter, 5)}, on its way to ${brief(goal, 5)}. ` +
        "The branch of solutions may turn back there. The last one found is shown.";
      return { ...latest, iterations, path, trouble: { code: "no-convergence", message } };
    }
  }
  return { ...latest, iterations, path, trouble: troubleOf(latest) };
}

/** Solves a steady problem that is nonlinear, periodic or has scalars. `held` is an epsilon found for a similar scene. */
export function* solveSteady(model: Model, solver: Solver, start?: Values, held?: number): Task<Steady> {
  if (model.scene.nonlinear?.continuation) return yield* continued(model, solver, held);
  const found = yield* withBestEpsilon(model, solver, start, held);
  return { ...found, trouble: troubleOf(found) };
}
