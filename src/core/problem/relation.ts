import type { Differentiator } from "../expression/derivative.ts";
import {
  type Expression,
  isConstant,
  negate,
  orderOf,
  rewrite,
  type Unknown,
  unknownsOf,
  zero,
} from "../expression/tree.ts";
import { splitLinear } from "./split.ts";

export interface Term extends Unknown {
  coefficient: Expression;
}

/** An expression as `sum of coefficient*unknown - source + rest`, where only the rest is nonlinear or changes with time. */
export interface Parts {
  fixed: Term[];
  source: Expression;
  rest?: Expression;
}

/** An equation or boundary condition, `residual = 0`. */
export interface Relation extends Parts {
  /** Its place in the scene. */
  key: string;
  residual: Expression;
  /** Every field and derivative that occurs, with the residual's slope in it. Unless it is linear, slopes hold unknowns. */
  terms: Term[];
  /** Of its highest derivative in space. */
  order: number;
  /** Linear and steady, with no scalar: it is `sum of terms = source`. */
  isLinear: boolean;
}

function termsOf(expression: Expression, unknowns: Unknown[], differentiator: Differentiator): Term[] {
  return unknowns.map((unknown) => ({ ...unknown, coefficient: differentiator.withRespectTo(expression, unknown) }));
}

export function partsOf(expression: Expression, differentiator: Differentiator): Parts {
  const { fixed, rest } = splitLinear(expression);
  return {
    fixed: termsOf(fixed, unknownsOf([fixed]), differentiator).filter(({ coefficient }) => !isConstant(coefficient, 0)),
    source: negate(rewrite(fixed, (node) => (node.kind === "unknown" ? zero : node))),
    rest: isConstant(rest, 0) ? undefined : rest,
  };
}

export function relationOf(key: string, residual: Expression, differentiator: Differentiator): Relation {
  const parts = partsOf(residual, differentiator);
  const all = parts.rest ? termsOf(residual, unknownsOf([residual]), differentiator) : parts.fixed;
  const terms = all.filter(({ isScalar }) => !isScalar);
  return {
    ...parts,
    key,
    residual,
    terms,
    order: Math.max(0, ...terms.map(({ derivative }) => orderOf(derivative))),
    isLinear: !parts.rest && all.every(({ rate, isScalar }) => !rate && !isScalar),
  };
}

/** The fields that occur in a relation, or only those among its highest derivatives. */
export function fieldsOf({ terms, order }: Relation, which: "all" | "leading" = "all"): number[] {
  const counted = terms.filter(({ derivative }) => which === "all" || orderOf(derivative) === order);
  return [...new Set(counted.map(({ field }) => field))].toSorted((a, b) => a - b);
}
