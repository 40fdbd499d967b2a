import { maxAbs } from "../../linalg/vector.ts";
import type { Warning } from "../../refusal.ts";
import type { Task } from "../../task.ts";
import { samplerAt } from "../../trial/sampler.ts";
import { scalar, unknown } from "../../expression/tree.ts";
import { fieldValues, type TrialFunction } from "../../trial/trial-function.ts";
import { hiddenBarrier } from "../diagnosis/barriers.ts";
import { allCheckPoints } from "../diagnosis/check-points.ts";
import { errorsByComparison } from "../diagnosis/comparison.ts";
import { missingInflow } from "../diagnosis/inflow.ts";
import { certainErrors } from "../diagnosis/reference.ts";
import { residualNorms, residualsOf } from "../diagnosis/residuals.ts";
import { surveyOf } from "../diagnosis/survey.ts";
import type { Model } from "../model.ts";
import type { Findings } from "../result.ts";
import type { History } from "../time/history.ts";
import { rivalsOf } from "./rivals.ts";

/**
 * What errors at the end of a run are compared with. A field that is passing through zero has the size that it had a moment
 * ago, and one that has died away a millionth of its peak. A scalar has a tenth of its peak.
 */
function sizesOverTime({ frames }: History, atEnd: number[], fields: number): number[] {
  const { time: end, model } = frames.at(-1)!;
  const sample = samplerAt(model.nodes);
  const leaves = atEnd.map((_, k) => (k < fields ? unknown(k) : scalar(k)));
  const recent = frames.findLast(({ time }) => time <= 0.98 * end) ?? frames[0];
  const some = frames.filter((_, k) => k % Math.ceil(frames.length / 12) === 0);
  const [lately, ...earlier] = [recent, ...some].map((frame) => sample(frame, leaves).map(maxAbs));
  return atEnd.map((size, k) => {
    const peak = Math.max(...earlier.map((sizes) => sizes[k]));
    return Math.max(size, recent.time > 0.8 * end ? lately[k] : 0, (k < fields ? 1e-6 : 0.1) * peak);
  });
}

const unconfirmed: Warning = {
  code: "unconfirmed",
  message:
    "no other method or set of nodes came to a like solution. It may be far off, or depend on details that no computation fixes, as a pattern grown from noise does. Compare with more nodes.",
};

/** Judges a nonlinear or time-dependent solution. `model` has the exact solution at the solution's own time. */
export function* examineGeneral(
  model: Model,
  solution: TrialFunction,
  trouble?: Warning,
  history?: History,
): Task<Findings> {
  const { fields, scalars } = model.problem;
  const { checks, points, between, errorsOf } = surveyOf(model);
  const values = fieldValues(solution, fields.length + scalars.length, points);
  const residuals = residualsOf(between, solution);
  const residual = residualNorms(residuals);
  const sizes = history ? sizesOverTime(history, values.map(maxAbs), fields.length) : values.map(maxAbs);
  const findings = { sizes, residual, errors: errorsOf(values) };
  const failure = trouble ?? missingInflow(model) ?? hiddenBarrier(model);
  if (failure) return { ...findings, estimate: { errors: sizes.map(() => Infinity), ambiguous: false, failure } };

  const given = residuals.filter(({ group: { operator, relation } }) => {
    const [term, ...others] = operator;
    return (
      relation.order === 0 && relation.terms.length === 1 && term && others.length === 0 && !term.rate && !term.isScalar
    );
  });
  const rivals = rivalsOf(history?.frames.at(-1)!.model ?? model, solution, history, checks);
  // A scalar that is next to nothing beside the fields, as a multiplier may be, is compared with a share of them.
  const least = 1e-4 * Math.max(...sizes);
  const scales = sizes.map((size, k) => (k < fields.length ? size : Math.max(size, least)));
  const errors = yield* errorsByComparison(solution, rivals, allCheckPoints(checks), scales, [
    ...certainErrors(model, given),
    ...scalars.map(() => 0),
  ]);
  return {
    ...findings,
    sizes: scales,
    estimate: { errors, ambiguous: false, failure: errors.includes(Infinity) ? unconfirmed : undefined },
  };
}
