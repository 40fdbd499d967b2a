import { evaluate } from "../expression/evaluate.ts";
import { selectPoints } from "../geometry/points.ts";
import { difference, maxAbs } from "../linalg/vector.ts";
import type { Warning } from "../refusal.ts";
import type { Task } from "../task.ts";
import { fieldValues } from "../trial/trial-function.ts";
import { briefPoint } from "../words.ts";
import { hiddenBarrier } from "./diagnosis/barriers.ts";
import { estimateErrors } from "./diagnosis/error-estimate.ts";
import { missingInflow } from "./diagnosis/inflow.ts";
import { leaveOneOutReport } from "./diagnosis/leave-one-out.ts";
import { estimateLocalErrors } from "./diagnosis/local-estimate.ts";
import { normsOf, residualNorms, residualsOf } from "./diagnosis/residuals.ts";
import { resonanceOf } from "./diagnosis/resonance.ts";
import { surveyOf } from "./diagnosis/survey.ts";
import { judge } from "./diagnosis/verdict.ts";
import { typicalEpsilon } from "./methods/method.ts";
import type { Solution } from "./solution.ts";
import { measuresOf } from "./measures.ts";
import { findMethod } from "./methods/catalog.ts";
import { type Model, probesOf } from "./model.ts";
import type { Findings, Result } from "./result.ts";

function* lookBetweenNodes(solution: Solution, fitted: Float64Array): Task<Findings> {
  const { model, discretization, coefficients } = solution;
  const { problem, values: data } = model;
  // With smoothing, part of the misfit is intended.
  const unintended = (): number =>
    maxAbs(fitted.map((value, i) => value + (discretization.smoothing?.[i] ?? 0) * (coefficients[i] ?? 0) - data![i]));
  const ofData = data && { estimate: { errors: [unintended()], ambiguous: false }, sizes: [maxAbs(data)] };
  if (ofData && !problem.exact[0]) return { ...ofData, errors: [undefined] };

  const { checks, points, between, errorsOf } = surveyOf(model);
  const values = fieldValues(solution, problem.fields.length, points);
  const errors = errorsOf(values);
  if (ofData) return { ...ofData, errors };

  const residuals = residualsOf(between, solution);
  const residual = residualNorms(residuals);
  if (problem.kind === "interpolation") {
    const sizes = [normsOf(evaluate(problem.equations[0].source, points)).max];
    const error = Math.max(residual.equation.max, maxAbs(difference(fitted, discretization.form.rightSide)));
    return { estimate: { errors: [error], ambiguous: false }, sizes, residual, errors };
  }
  const sizes = values.map(maxAbs);
  const estimate = yield* (discretization.local ? estimateLocalErrors : estimateErrors)(
    solution,
    checks,
    residuals,
    sizes,
  );
  const failure = missingInflow(model) ?? hiddenBarrier(model) ?? (yield* resonanceOf(model, checks));
  return { estimate: { ...estimate, failure }, sizes, residual, errors };
}

function probeWarnings({ scene, domain, problem }: Model): Warning[] {
  const outside = problem.kind === "differential" ? scene.probes?.find((probe) => !domain.contains(probe)) : undefined;
  return outside
    ? [
        {
          code: "probe-outside",
          message: `The probe ${briefPoint(outside)} lies outside the domain, where the solution means nothing.`,
        },
      ]
    : [];
}

function measureWarnings(measures: Record<string, number>): Warning[] {
  return Object.keys(measures)
    .filter((name) => !Number.isFinite(measures[name]))
    .map((name) => ({ code: "measure-not-finite", message: `The measure ${name} is not a finite number.` }));
}

/** Measures a solution and says whether to trust it. */
export function* assess(solution: Solution): Task<Result> {
  const { model, discretization, outcome } = solution;
  const { fields, scalars } = model.problem;
  const { selection } = outcome;
  const smoothing = model.scene.method?.smoothing;
  const { form, kernel, epsilon, degree } = discretization;
  yield { stage: "Checking the answer", fraction: 0 };
  const fitted = form.apply(solution);
  const { estimate, sizes, residual, errors } = yield* solution.examine?.() ?? lookBetweenNodes(solution, fitted);
  const { status, verdict, warnings } = judge(
    solution,
    estimate,
    sizes,
    errors.map((norms) => norms?.max),
  );
  const { leaveOneOut, warnings: noise } = yield* leaveOneOutReport(solution);
  const measures = measuresOf(solution);
  const names = [...fields, ...scalars];
  const firstNode = selectPoints(model.nodes, [0]);
  const byField = <Value>(values: (Value | undefined)[]): Record<string, Value> =>
    Object.fromEntries(names.flatMap((name, field) => (values[field] === undefined ? [] : [[name, values[field]]])));
  return {
    status,
    verdict,
    warnings: [...warnings, ...noise, ...solution.warnings, ...probeWarnings(model), ...measureWarnings(measures)],
    nodes: model.nodes.count,
    ...(selection && {
      selected: selection.columns.length,
      selection: { rows: [...selection.rows], columns: [...selection.columns], stop: selection.stop },
    }),
    ...(outcome.rank !== undefined && { rank: outcome.rank }),
    condition: outcome.condition,
    ...(leaveOneOut !== undefined && { leaveOneOut }),
    misfit: normsOf(difference(fitted, form.rightSide)),
    ...(residual && { residual }),
    estimate: byField(
      sizes.map((size, field) => ({ error: Math.min(estimate.errors[field], Number.MAX_VALUE), size })),
    ),
    ...(errors.some(Boolean) && { error: byField(errors) }),
    probes: byField(fieldValues(solution, fields.length, probesOf(model)).map((values) => Array.from(values))),
    scalars: byField(
      fieldValues(solution, names.length, firstNode).map(([value], k) => (k < fields.length ? undefined : value)),
    ),
    measures,
    method: {
      name: findMethod(model.scene.method?.name).name,
      kernel: kernel.name,
      epsilon: typicalEpsilon(epsilon),
      degree,
      ...(typeof smoothing === "number" && smoothing > 0 && { smoothing }),
      solver: outcome.solver,
    },
    ...solution.report,
  };
}
