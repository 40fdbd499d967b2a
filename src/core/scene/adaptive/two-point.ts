import type { Unknown } from "../../expression/tree.ts";
import type { Place } from "../../geometry/interval-map.ts";
import { asTwoPoint, type TwoPointProblem } from "../../problem/two-point.ts";
import { Refusal } from "../../refusal.ts";
import type { Solver } from "../../solvers/solver.ts";
import { distanceFromPilot, pilotOf } from "../../solvers/two-point/pilot.ts";
import type { Task } from "../../task.ts";
import { plural } from "../../words.ts";
import type { Model } from "../model.ts";
import type { Estimate, Findings } from "../result.ts";

// What the methods for two-point problems share: the problems they take, and how their answers are judged.

/** A derivative of the only field. */
export const ofOrder = (order: number): Unknown => ({ field: 0, derivative: [order, 0, 0] });

export function twoPointOf({ scene, problem, domain, centers }: Model): TwoPointProblem {
  const found = asTwoPoint(problem, domain);
  const name = scene.method!.name!;
  if (typeof found === "string") {
    throw new Refusal(
      "method.name",
      `${name} solves one linear equation of second order on an interval, with one condition at each end, but ${found}.`,
      { remedies: [{ label: "Use a global kernel", set: { "method.name": "kansa" } }] },
    );
  }
  if (centers) throw new Refusal("centers", `${name} takes no centres. Remove this key.`);
  return found;
}

export function checkPlainSolver({ scene }: Model, solver: Solver, subject = scene.method!.name!): void {
  if (solver.kind === "direct" && !solver.needsStableBasis) return;
  throw new Refusal("method.solver", `${subject} does not work with ${solver.name}. Use "auto".`, {
    remedies: [{ label: "Choose the solver for me", set: { "method.solver": "auto" } }],
  });
}

export function estimateByPilot(problem: TwoPointProblem, places: readonly Place[], values: Float64Array): Estimate {
  const pilot = pilotOf(problem);
  const errors = [distanceFromPilot(pilot, places, values) + pilot.doubt].map((error) =>
    Number.isNaN(error) ? Infinity : error,
  );
  if (pilot.isSure) return { errors, ambiguous: false };
  const message =
    `the answer cannot be confirmed, since finite differences on ${plural(pilot.places.length, "point")} do not settle on one. ` +
    "The problem is probably singular to rounding, as at a resonance, so that quite different functions satisfy it.";
  return { errors, ambiguous: true, failure: { code: "unconfirmed", message } };
}

/** A check that takes one step, as a solution's `examine`. */
export function examining(look: () => Findings): () => Task<Findings> {
  return function* () {
    yield { stage: "Checking the answer", fraction: 0.5 };
    return look();
  };
}
