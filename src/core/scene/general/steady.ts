import { Refusal, type Warning } from "../../refusal.ts";
import { isIterationProgress } from "../../solvers/nonlinear/iteration.ts";
import type { Solver } from "../../solvers/solver.ts";
import { mapSteps, type Task } from "../../task.ts";
import { brief, plural, suggestion } from "../../words.ts";
import { buildModel } from "../build-model.ts";
import type { Model } from "../model.ts";
import { withBestEpsilon } from "./best-epsilon.ts";
import type { Values } from "./discrete.ts";
import { type Iterated, valuesOfIterate } from "./iterate.ts";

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
      before && valuesOfIterate(before),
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
