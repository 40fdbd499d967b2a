import { brief } from "../core/words.ts";
import type { Bound, Case, Figure, VerifiedFigure } from "./types.ts";

/** Rounding alone moves an error at the limit of conditioning by about this factor. */
const roundingFactor = 3;

export function isInside(value: number, { min = -Infinity, max = Infinity }: Bound): boolean {
  return Number.isFinite(value) && value >= min && value <= max;
}

/**
 * A met figure reproduces the paper if the paper prints a number for this setting and that number passes the same bound.
 * An upper bound can be generous, so there the computed value must also be no worse than rounding explains.
 */
function agreesWithPrint({ published, accept }: Figure, computed: number): boolean {
  if (published === undefined || !isInside(published, accept)) return false;
  return accept.min !== undefined || computed <= roundingFactor * published;
}

export function caseName({ example, setting }: Case): string {
  return `${example}, ${setting}`;
}

export function judge(paper: string, of: Case, figure: Figure, computed: number): VerifiedFigure {
  const { quantity, published = null, reference, accept, diagnosis } = figure;
  const met = isInside(computed, accept);
  const reproducesPaper = met && !of.differsFromPaper && agreesWithPrint(figure, computed);
  const note = [of.note, figure.note].filter(Boolean).join(" ");
  const row = { paper, case: caseName(of), quantity, published, reference, accept, computed, met, reproducesPaper };
  return { ...row, ...(note && { note }), ...(!met && diagnosis && { diagnosis }) };
}

export function standingOf({ met, reproducesPaper }: VerifiedFigure): string {
  if (!met) return "not met";
  return reproducesPaper ? "reproduces the paper" : "matches an independent check only";
}

/** Enough digits to see where a value lies within its bound. */
export function figureText(value: number, { min, max }: Bound): string {
  if (Number.isInteger(value)) return String(value);
  const fineness = min === undefined || max === undefined || min === max ? 1 : Math.abs(max) / (max - min);
  return brief(value, Math.max(value >= 1 ? 4 : 3, 2 + Math.ceil(Math.log10(fineness))));
}

export function boundText(bound: Bound): string {
  const [min, max] = [bound.min, bound.max].map((end) => (end === undefined ? undefined : figureText(end, bound)));
  if (min === undefined) return `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? `exactly ${min}` : `${min} to ${max}`;
}
