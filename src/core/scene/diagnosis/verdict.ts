import { evaluate } from "../../expression/evaluate.ts";
import { unknownsOf } from "../../expression/tree.ts";
import { collocateConditions } from "../../forms/collocation.ts";
import { difference, maxAbs } from "../../linalg/vector.ts";
import { relationsOf } from "../../problem/problem.ts";
import type { Warning } from "../../refusal.ts";
import { illConditioned } from "../../solvers/solver.ts";
import { brief } from "../../words.ts";
import type { Model } from "../model.ts";
import type { Solution } from "../solution.ts";
import type { Estimate, Result } from "../result.ts";
import { canCrossValidate } from "../tuning/criteria.ts";
import { smoothData } from "./leave-one-out.ts";
import { tolerableError } from "./reference.ts";
import { normsOf } from "./residuals.ts";

/** A field this much smaller than the largest, and no larger than its own error, may be zero. At the second share it is. */
const [negligible, rounding] = [1e-4, 1e-11];

function asShare(fraction: number): string {
  if (fraction > 1) return "more than all";
  return fraction >= 1e-4 ? `${brief(100 * fraction)} %` : brief(fraction, 1);
}

function adviceFor({ model, outcome, discretization }: Solution): string {
  const hasShape = discretization.kernel.flatness !== undefined;
  if (model.scene.time?.step && model.scene.time.scheme && model.scene.time.scheme !== "adaptive")
    return "Try a smaller step, more nodes, or another method.";
  if (discretization.local) return "Try more nodes, a higher degree, or another method.";
  if (model.values)
    return hasShape
      ? "Try a larger epsilon, or some smoothing."
      : "Try some smoothing, or remove points that nearly coincide.";
  if (outcome.condition > (model.scene.method?.precision === "double-double" ? 1e31 : illConditioned) && hasShape)
    return "Try a larger epsilon, or more nodes where the solution changes fast.";
  return hasShape ? "Try more nodes, or another epsilon." : "Try more nodes, or a smoother kernel.";
}

/** Whether a field can be mere error of the others: its lines hold one of them, and no condition gives it values of its size. */
function mayBeNoise({ problem, nodes }: Model, field: number, size: number): boolean {
  if (field >= problem.fields.length) return true;
  const lines = relationsOf(problem).map(({ residual }) => unknownsOf([residual]).map((unknown) => unknown.field));
  const isCoupled = lines.some((fields) => fields.includes(field) && fields.some((other) => other !== field));
  const given = collocateConditions(problem, nodes).filter(
    ({ relation, operator }) =>
      relation.isLinear && relation.order === 0 && operator.length === 1 && operator[0].field === field,
  );
  return (
    isCoupled &&
    given.every(({ source, operator: [{ weights }] }) => maxAbs(source) <= 0.1 * size * (weights ? maxAbs(weights) : 1))
  );
}

/** For a solution that passes its check and yet is `share` of its size away from "exact". */
function mismatchWarning({ model, discretization }: Solution, name: string, share: number, size: number): Warning {
  const { problem, nodes, values } = model;
  const code = "exact-mismatch";
  const differs = `${name} differs from "exact" by ${asShare(share)} of its size`;
  if (!values)
    return { code, message: `The problem as typed seems to be solved, yet ${differs}. Check "exact", or add nodes.` };
  if (discretization.smoothing)
    return {
      code,
      message: `The smoothed fit was solved, yet ${differs}. Check "exact", or try another smoothing or more points.`,
    };
  const scatter = normsOf(difference(values, evaluate(problem.exact[0]!, nodes))).max / size;
  if (scatter < 0.1 * share)
    return { code, message: `The data are matched, yet ${differs}. Check "exact", or add points.` };
  const message = `The data are matched, yet ${differs}, and the data themselves by ${asShare(scatter)}. If they are noisy, smooth them ("smoothing": "auto"); otherwise check "exact".`;
  return { code, message, ...(canCrossValidate(model) && { remedies: [smoothData] }) };
}

/** The status, the sentence that explains it, and the warnings that go with it. */
export function judge(
  solution: Solution,
  { errors, ambiguous, failure }: Estimate,
  sizes: number[],
  trueErrors: (number | undefined)[],
): Pick<Result, "status" | "verdict" | "warnings"> {
  const { problem, values } = solution.model;
  if (failure) return { status: "unreliable", verdict: `Unreliable: ${failure.message}`, warnings: [failure] };
  const warnings: Warning[] = [];
  const names = [...problem.fields, ...problem.scalars];
  const largest = Math.max(...sizes);
  const scales = sizes.map((size, field) => {
    const isSmall =
      size < rounding * largest || (size < negligible * largest && mayBeNoise(solution.model, field, size));
    const isNoise = isSmall && errors[field] > 0.3 * size;
    if (isNoise)
      warnings.push({
        code: "zero-field",
        message: `${names[field]} cannot be told from zero: its values, up to ${brief(size)}, are mostly error.`,
      });
    return isNoise ? largest : size;
  });
  const shareOf = (error: number | undefined, field: number): number =>
    error === undefined || error === 0 ? 0 : error / scales[field];
  const shares = errors.map(shareOf).map((share) => (Number.isNaN(share) ? Infinity : share));
  const worst = Math.max(...shares);
  const name = names[shares.indexOf(worst)];
  const subject = values
    ? "the solve misses the data by"
    : problem.kind === "interpolation"
      ? "the error is"
      : "the error is estimated at";
  const finding = worst === 0 ? "no error was found" : `${subject} ${asShare(worst)} of the size of ${name}`;

  if (worst > tolerableError) {
    const message = ambiguous
      ? `Unreliable: another function satisfies the problem too, and differs by ${asShare(worst)} of the size of ${name}. The solution may not be unique: look for a missing condition or a resonance.`
      : `Unreliable: ${finding}. ${adviceFor(solution)}`;
    return {
      status: "unreliable",
      verdict: message,
      warnings: [{ code: ambiguous ? "not-unique" : "large-error", message }, ...warnings],
    };
  }
  const trueShares = trueErrors.map(shareOf);
  const trueWorst = Math.max(...trueShares);
  if (trueWorst > tolerableError) {
    const field = trueShares.indexOf(trueWorst);
    const mismatch = mismatchWarning(solution, names[field], trueWorst, scales[field]);
    return { status: "ok", verdict: `Doubtful. ${mismatch.message}`, warnings: [mismatch, ...warnings] };
  }
  if (values) {
    const fit = solution.discretization.smoothing ? "The smoothed fit was solved" : "The data are matched";
    return {
      status: "ok",
      warnings,
      verdict: `${fit} ${worst === 0 ? "exactly" : `to ${asShare(worst)} of their size`}. That says nothing of the error between the points.`,
    };
  }
  return {
    status: "ok",
    warnings,
    verdict: `${worst > tolerableError / 5 ? "Rough but usable" : "Reliable"}: ${finding}.`,
  };
}
