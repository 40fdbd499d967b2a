import { rootMeanSquare } from "../../linalg/vector.ts";
import { Refusal, type Remedy, type Warning } from "../../refusal.ts";
import { crossValidate } from "../../solvers/cross-validation.ts";
import { illConditioned } from "../../solvers/solver.ts";
import type { Task } from "../../task.ts";
import { brief } from "../../words.ts";
import type { Solution } from "../solution.ts";
import type { Model } from "../model.ts";
import { canCrossValidate, plainDiscretization } from "../tuning/criteria.ts";
import { patches } from "../tuning/variants.ts";

export interface LeaveOneOut {
  /** One a node: its value minus that of the fit without it. */
  errors: Float64Array;
  rms: number;
  condition: number;
}

/** Data sets larger than this are checked for noise on one patch, unless the scene asks for the whole figure. */
const checkedWhole = 200;

/** A leave-one-out error above this share of the data's spread suggests noise, or too few points. */
const suspicious = 0.25;

export const smoothData: Remedy = { label: "Smooth the data", set: { "method.smoothing": "auto" } };

export function hasLeaveOneOut({ model, outcome }: Solution): boolean {
  return canCrossValidate(model) && !outcome.selection;
}

/** In double precision, with the solution's kernel and degree. Nothing if the fit without some node is not determined. */
export function* leaveOneOut(
  { model: whole, discretization: { kernel, degree } }: Solution,
  model: Model = whole,
): Task<LeaveOneOut | undefined> {
  const { system, form } = plainDiscretization(model, { kernel: kernel.name, degree });
  const found = system.rows < 2 * form.size ? yield* crossValidate(system, form.size) : undefined;
  return found?.errors.every(Number.isFinite)
    ? { errors: found.errors, rms: rootMeanSquare(found.errors), condition: found.condition }
    : undefined;
}

/** The points of a patch can fail to determine a polynomial part that the whole set does. */
function* onPatch(solution: Solution): Task<LeaveOneOut | undefined> {
  try {
    return yield* leaveOneOut(solution, patches(solution.model, checkedWhole, 1)[0]);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function noiseWarnings({ model, discretization }: Solution, { rms }: LeaveOneOut): Warning[] {
  const values = discretization.form.rightSide;
  const mean = values.reduce((a, b) => a + b) / values.length;
  const spread = rootMeanSquare(values.map((value) => value - mean));
  if (
    !model.values ||
    discretization.smoothing ||
    values.length < 8 ||
    spread <= 1e-9 * Math.abs(mean) ||
    rms <= suspicious * spread
  )
    return [];
  const message =
    `A point that is left out is missed by ${brief(rms)} on average, against a spread of ${brief(spread)} in the data, so do not trust ` +
    'the interpolant between the points. If the data are noisy, smooth them ("smoothing": "auto").';
  return [
    {
      code: "large-leave-one-out",
      message,
      remedies: [smoothData],
    },
  ];
}

/** The figure, if the scene asks for it, and for data a warning if it is large. */
export function* leaveOneOutReport(solution: Solution): Task<{ leaveOneOut?: number; warnings: Warning[] }> {
  const isAsked = solution.model.scene.report?.includes("leaveOneOut") ?? false;
  const isWanted = hasLeaveOneOut(solution) && (isAsked || solution.model.values !== undefined);
  const found = isWanted ? yield* isAsked ? leaveOneOut(solution) : onPatch(solution) : undefined;
  const warnings = found ? noiseWarnings(solution, found) : [];
  if (!isAsked) return { warnings };
  if (!found) {
    const message =
      "There is no leave-one-out error: it needs an interpolant on all its nodes, with enough of them to spare one.";
    return { warnings: [{ code: "no-leave-one-out", message }] };
  }
  if (found.condition > illConditioned) {
    warnings.push({
      code: "leave-one-out-rounding",
      message: "The leave-one-out error is computed in double precision, where rounding rules it at this epsilon.",
    });
  }
  return { leaveOneOut: found.rms, warnings };
}
