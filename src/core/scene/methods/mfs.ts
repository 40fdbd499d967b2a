import { evaluate } from "../../expression/evaluate.ts";
import { type Expression, multiply, orderOf, unknown } from "../../expression/tree.ts";
import { collocate, collocationOf } from "../../forms/collocation.ts";
import { indicesWhere, pointAt, toPoints } from "../../geometry/points.ts";
import { goldenPoints } from "../../geometry/sequences.ts";
import { type EllipticOperator, fundamentalSolution } from "../../kernels/fundamental.ts";
import { maxAbs } from "../../linalg/vector.ts";
import { Refusal } from "../../refusal.ts";
import { briefPoint } from "../../words.ts";
import { withExactSolution } from "../exact-solution.ts";
import type { Model } from "../model.ts";
import { globalSpace } from "./global-space.ts";
import type { Method } from "./method.ts";
import { unsymmetricSystem } from "./settings.ts";
import { defaultSources } from "./sources.ts";

function notHelmholtz(key: string, reason: string): Refusal {
  const message = `mfs solves lap(u) + c*u = 0 for a constant c, but ${reason}. Use kansa.`;
  return new Refusal(key, message, { remedies: [{ label: "Use Kansa's method", set: { "method.name": "kansa" } }] });
}

/** An `auto` source is a formula that may cancel only in its values, so it is compared with the terms that made it. */
function hasSource({ problem, domain, scope }: Model): boolean {
  const [{ source, terms, key }] = problem.equations;
  if (source.kind === "constant") return source.value !== 0;
  const points = toPoints(domain.interiorPoints(goldenPoints(domain), 4000), domain.dimension);
  const sizeOf = (expression: Expression): number => maxAbs(evaluate(expression, points).filter(Number.isFinite));
  const termSizes = problem.exact[0]
    ? terms.map((term) =>
        sizeOf(
          withExactSolution(multiply(term.coefficient, unknown(0, term.derivative)), { problem, scope, domain }, key),
        ),
      )
    : [0];
  return sizeOf(source) > 1e-10 * Math.max(...termSizes);
}

/** Reads a*lap(u) + b*u = 0 from the typed equation, however it was written. */
function recognize(model: Model): { operator: EllipticOperator; waveNumber: number } {
  const { problem, domain } = model;
  if (problem.kind === "interpolation") throw notHelmholtz("method.name", "this scene is an interpolation");
  if (problem.fields.length > 1) throw notHelmholtz("equations", "this is a system");
  const [{ key, terms }] = problem.equations;
  const constants = terms.map(({ coefficient }) => (coefficient.kind === "constant" ? coefficient.value : NaN));
  if (constants.some(Number.isNaN)) throw notHelmholtz(key, "this equation has a coefficient that varies");
  const second = constants.filter((_, k) => orderOf(terms[k].derivative) === 2 && terms[k].derivative.includes(2));
  const zeroth = constants.filter((_, k) => orderOf(terms[k].derivative) === 0);
  if (second.length + zeroth.length < terms.length) throw notHelmholtz(key, "this equation has other derivatives");
  if (second.length < domain.dimension || second.some((value) => Math.abs(value / second[0] - 1) > 1e-14)) {
    throw notHelmholtz(key, "the second derivatives here are not a multiple of the Laplacian");
  }
  if (hasSource(model)) throw notHelmholtz(key, "this equation has a source term");
  const c = (zeroth[0] ?? 0) / second[0];
  return c === 0
    ? { operator: "laplace", waveNumber: 1 }
    : { operator: c > 0 ? "helmholtz" : "modified-helmholtz", waveNumber: Math.sqrt(Math.abs(c)) };
}

export const mfs: Method = {
  name: "mfs",
  label: "Fundamental solutions",
  summary: "Sources outside the domain satisfy the equation exactly, so only the boundary is fitted.",
  options: ["degree", "offset"],
  boundaryOnly: true,
  discretize(model, solver) {
    const { scene, problem, domain, nodes } = model;
    const { operator, waveNumber } = recognize(model);
    // Logarithms cannot make a constant on a domain of one unlucky size, so Laplace's equation gets one by default.
    const degree = scene.method?.degree ?? (operator === "laplace" ? 0 : -1);
    if (degree > (operator === "laplace" ? 1 : -1)) {
      const remedies = [{ label: "Drop the polynomial part", set: { "method.degree": -1 } }];
      throw new Refusal(
        "method.degree",
        `polynomials of degree ${degree} do not satisfy this equation. Lower it, or remove the key.`,
        { remedies },
      );
    }
    const centers =
      model.centers ?? defaultSources(model, solver.kind === "greedy", operator === "laplace" ? 0 : waveNumber);
    const [inside] = indicesWhere(centers.count, (i) => domain.contains(pointAt(centers, i)));
    if (inside !== undefined)
      throw new Refusal(
        "centers",
        `the source ${briefPoint(pointAt(centers, inside))} is not outside the domain. Move it out.`,
      );

    const kernel = fundamentalSolution(operator, domain.dimension);
    const form = collocationOf(collocate(problem, nodes).groups.filter(({ role }) => role === "boundary"));
    const { space, centerGroups } = globalSpace(
      kernel,
      degree,
      [{ centers, epsilon: waveNumber }],
      domain.min.map(() => 1),
    );
    const system = unsymmetricSystem(model, solver, { space, form, sideConditions: [] });
    return { space, form, system, kernel, degree, centerGroups, centers, epsilon: waveNumber, warnings: [] };
  },
};
