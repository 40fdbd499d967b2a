import { applyGroup, type Collocation, type RowGroup } from "../../forms/collocation.ts";
import { concatenate, difference, maxAbs, rootMeanSquare } from "../../linalg/vector.ts";
import type { TrialFunction } from "../../trial/trial-function.ts";
import type { Norms, Result } from "../result.ts";

/** Entries that are not finite are left out: a formula may be singular at a point that happens to be checked. */
export function normsOf(values: Float64Array): Norms {
  const finite = values.filter(Number.isFinite);
  return { max: maxAbs(finite), rms: rootMeanSquare(finite) };
}

export interface GroupResidual {
  group: RowGroup;
  values: Float64Array;
}

export function residualsOf(form: Collocation, trial: TrialFunction): GroupResidual[] {
  return form.groups.map((group) => ({ group, values: difference(applyGroup(group, trial), group.source) }));
}

export function normsOfRole(residuals: GroupResidual[], role: RowGroup["role"]): Norms | undefined {
  const parts = residuals.filter(({ group }) => group.role === role).map(({ values }) => values);
  return parts.length > 0 ? normsOf(concatenate(parts)) : undefined;
}

export function residualNorms(residuals: GroupResidual[]): NonNullable<Result["residual"]> {
  const boundary = normsOfRole(residuals, "boundary");
  return { equation: normsOfRole(residuals, "equation") ?? { max: 0, rms: 0 }, ...(boundary && { boundary }) };
}
