import { constant, type Expression, rewrite } from "../expression/tree.ts";
import { collocate } from "../forms/collocation.ts";
import { undeterminedFields } from "../forms/null-space.ts";
import type { Domain } from "../geometry/domain.ts";
import {
  indicesWhere,
  isOnBoundary,
  joinPoints,
  pointAt,
  type Points,
  selectPoints,
  toPoints,
} from "../geometry/points.ts";
import { goldenPoints } from "../geometry/sequences.ts";
import { checkConditionCount } from "../problem/condition-count.ts";
import { boundaryPartsAt, isLinearProblem, isOnSeam, orderOfProblem, type Problem } from "../problem/problem.ts";
import type { Relation } from "../problem/relation.ts";
import { Refusal, type Warning } from "../refusal.ts";
import { briefPoint } from "../words.ts";

/** At most `most` of the indices, spread evenly through them. */
function thinned(indices: Int32Array, most: number): Int32Array {
  const stride = Math.ceil(indices.length / most);
  return indices.filter((_, k) => k % stride === 0);
}

/** The problem with an unremarkable number for each unknown and for t in its coefficients. */
function withFrozenCoefficients(problem: Problem): Problem {
  const frozen = (coefficient: Expression): Expression =>
    rewrite(coefficient, (node) => (node.kind === "unknown" || node.kind === "time" ? constant(0.731) : node));
  const freeze = (relation: Relation): Relation => ({
    ...relation,
    terms: relation.terms.map((term) => ({ ...term, coefficient: frozen(term.coefficient) })),
  });
  return { ...problem, equations: problem.equations.map(freeze) };
}

/** Refuses a differential problem that cannot have exactly one solution, or whose nodes cannot carry it. */
export function checkWellPosed(problem: Problem, domain: Domain, nodes: Points): Warning[] {
  const [outside] = indicesWhere(nodes.count, (i) => !isOnBoundary(nodes, i) && !domain.encloses(pointAt(nodes, i)));
  if (outside !== undefined)
    throw new Refusal(
      "nodes",
      `the node ${briefPoint(pointAt(nodes, outside))} lies outside the domain. Move or remove it.`,
    );

  const samples = domain.boundarySamples(60);
  const rim = indicesWhere(nodes.count, (i) => isOnBoundary(nodes, i));
  // Corners and edges decide nothing, and tests such as nx == 1 leave them out.
  const onFaces = rim.filter((i) => domain.dimension > 1 && domain.facesAt(pointAt(nodes, i)).length === 1);
  const open = selectPoints(
    samples,
    indicesWhere(samples.count, (i) => !isOnSeam(problem, samples, i)),
  );
  if (open.count > 0)
    checkConditionCount(withFrozenCoefficients(problem), joinPoints(open, selectPoints(nodes, onFaces)));
  if (rim.length === 0 && open.count > 0 && problem.boundary.some(({ conditions }) => conditions.length > 0)) {
    throw new Refusal("nodes", "no node lies on the boundary, so the boundary conditions cannot act. Add some there.");
  }

  const parts = boundaryPartsAt(problem, nodes);
  const nodesOfPart = problem.boundary.map((_, part) => rim.filter((i) => parts[i] === part));
  const order = orderOfProblem(problem);
  const inner = toPoints(
    domain.interiorPoints(goldenPoints(domain), 20 * domain.dimension * Math.max(1, order)),
    domain.dimension,
  );
  const probes = joinPoints(inner, samples, ...nodesOfPart.map((indices) => selectPoints(nodes, thinned(indices, 20))));
  const degree = problem.periodic ? 0 : Math.min(order, 4);
  const loose = isLinearProblem(problem)
    ? undeterminedFields(collocate(problem, probes, { skipNonFinite: true }), domain, problem.fields.length, degree)
    : [];
  if (loose.length > 0 && agreesEverywhere(problem, nodes, domain, degree)) {
    const names = loose.map((field) => problem.fields[field]);
    const mend =
      open.count > 0
        ? `Fix a value somewhere, as with ${names[0]} = 0 on part of the boundary.`
        : `Fix the mean: add a scalar to the equation as a constant source, with integral(${names[0]}) = 0 as its equation.`;
    const reason =
      `the problem has no solution, or no unique one: a constant or another low polynomial can be added to ${names.join(" and ")} ` +
      `without changing any equation or condition. ${mend}`;
    throw new Refusal("boundary", reason);
  }

  return problem.boundary
    .filter((_, part) => nodesOfPart[part].length === 0)
    .map(({ key }) => ({
      code: "unused-condition",
      message: `${key} applies at no node. Check its "where", the order of the entries, and the nodes.`,
    }));
}

/** Repeats the test on the nodes themselves, since a few probes can miss a term that acts in a small area. */
function agreesEverywhere(problem: Problem, nodes: Points, domain: Domain, degree: number): boolean {
  const extra = toPoints(domain.interiorPoints(goldenPoints(domain), 200), domain.dimension);
  const points = joinPoints(
    selectPoints(
      nodes,
      thinned(
        indicesWhere(nodes.count, () => true),
        5000,
      ),
    ),
    extra,
  );
  return (
    undeterminedFields(collocate(problem, points, { skipNonFinite: true }), domain, problem.fields.length, degree)
      .length > 0
  );
}
