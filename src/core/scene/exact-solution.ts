import { caputoOf } from "../expression/in-time.ts";
import { withinSizeLimit } from "../expression/read.ts";
import type { Functional, Scope } from "../expression/scope.ts";
import { add, constant, type Expression, multiply, rewrite } from "../expression/tree.ts";
import type { Domain } from "../geometry/domain.ts";
import { pointAt } from "../geometry/points.ts";
import type { Problem } from "../problem/problem.ts";
import { Refusal } from "../refusal.ts";
import { checkIntegrable, quadratureOver } from "./quadrature.ts";

export interface Knowns {
  problem: Pick<Problem, "fields" | "scalars" | "exact">;
  scope: Scope;
  domain: Domain;
}

/** An integral or point value of the exact solution, as a formula in t. */
function exactFunctional({ operand, point }: Functional, knowns: Knowns, key: string): Expression {
  const { domain } = knowns;
  if (!point) checkIntegrable(domain, key);
  const { points, weights } = point
    ? { points: domain.withNormals([point]), weights: [1] }
    : quadratureOver(
        domain,
        domain.min.map(() => [8, 2, 1][domain.dimension - 1]),
        domain.dimension === 3 ? 6 : 8,
      );
  const integrand = withExactSolution(operand, knowns, key);
  const valueAt = (i: number): Expression =>
    rewrite(integrand, (node) => {
      if (node.kind === "coordinate") return constant(pointAt(points, i)[node.axis]);
      return node.kind === "normal" ? constant(points.normals![node.axis][i]) : node;
    });
  return add(...Array.from(weights, (weight, i) => multiply(weight, valueAt(i))));
}

/** An expression with the exact solution in place of the unknowns. */
export function withExactSolution(expression: Expression, knowns: Knowns, key: string): Expression {
  const { problem, scope } = knowns;
  const { differentiator, usage } = scope;
  const names = [...problem.fields, ...problem.scalars];
  return withinSizeLimit(key, () =>
    rewrite(expression, (node) => {
      if (node.kind !== "unknown") return node;
      const { field, derivative, rate = 0 } = node;
      const whole =
        field < names.length
          ? problem.exact[field]
          : exactFunctional(usage.functionals[field - names.length], knowns, key);
      if (!whole)
        throw new Refusal(
          key,
          `this needs an exact solution for ${names[field]}. Give one under "exact", or type the right side out.`,
        );
      let solution = differentiator.repeatedly(whole, derivative);
      for (let k = 1; k <= rate; k++) solution = differentiator.inTime(solution);
      return rate % 1 ? caputoOf(solution, rate % 1, differentiator) : solution;
    }),
  );
}
