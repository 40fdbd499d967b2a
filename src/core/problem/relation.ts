import type { Differentiator } from "../expression/derivative.ts";
import {
  type Expression,
  isConstant,
  negate,
  orderOf,
  postOrder,
  rewrite,
  type Unknown,
  unknownsOf,
  Uses,
  zero,
} from "../expression/tree.ts";
import { Refusal } from "../refusal.ts";

export interface Term extends Unknown {
  coefficient: Expression;
}

/** An equation or boundary condition, as `residual = 0` and as `sum of coefficient*unknown = source`. */
export interface Relation {
  /** Its place in the scene. */
  key: string;
  residual: Expression;
  terms: Term[];
  source: Expression;
  /** Of its highest derivative. */
  order: number;
}

const usesField = ({ uses }: Expression): boolean => (uses & Uses.field) !== 0;

/** Judged by structure, not by derivatives: sign(u) has derivative zero, but is not linear. */
function isLinear(residual: Expression): boolean {
  return postOrder([residual], (node) => !usesField(node)).every((node) => {
    if (node.kind !== "apply") return true;
    const [first, second] = node.operands.map(usesField);
    if (node.operation === "multiply") return !(first && second);
    if (node.operation === "divide") return !second;
    if (node.operation === "select") return !first;
    return node.operation === "add" || node.operation === "subtract";
  });
}

export function linearRelation(key: string, residual: Expression, differentiator: Differentiator): Relation {
  if (!isLinear(residual))
    throw new Refusal(key, "this is nonlinear in the unknown fields, and this version solves linear problems only.");
  const terms = unknownsOf([residual])
    .map((unknown) => ({ ...unknown, coefficient: differentiator.withRespectTo(residual, unknown) }))
    .filter(({ coefficient }) => !isConstant(coefficient, 0));
  if (terms.length === 0) throw new Refusal(key, "no unknown field is left in this line, so it determines nothing.");
  const source = negate(rewrite(residual, (node) => (node.kind === "unknown" ? zero : node)));
  return { key, residual, terms, source, order: Math.max(...terms.map(({ derivative }) => orderOf(derivative))) };
}

/** The fields that occur in a relation, or only those among its highest derivatives. */
export function fieldsOf({ terms, order }: Relation, which: "all" | "leading" = "all"): number[] {
  const counted = terms.filter(({ derivative }) => which === "all" || orderOf(derivative) === order);
  return [...new Set(counted.map(({ field }) => field))].toSorted((a, b) => a - b);
}
