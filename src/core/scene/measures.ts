import type { Context } from "../expression/meaning.ts";
import { asNumber, readExpression } from "../expression/read.ts";
import type { Value } from "../expression/scope.ts";
import type { Syntax } from "../expression/syntax.ts";
import { mistake, type Source } from "../expression/tokens.ts";
import { constant, type Expression } from "../expression/tree.ts";
import { domainRule } from "../geometry/cell-rule.ts";
import { nodalSizes } from "../geometry/mesh.ts";
import { extentsOf, joinPoints, type Points, toPoints } from "../geometry/points.ts";
import { dot, rootMeanSquare } from "../linalg/vector.ts";
import { Refusal, type Span } from "../refusal.ts";
import { plural } from "../words.ts";
import { buildNodes } from "./build-nodes.ts";
import { withExactSolution } from "./build-problem.ts";
import { anything, sourceAt } from "./build-scope.ts";
import { checkPointsFor } from "./diagnosis/check-points.ts";
import { modelMesh } from "./methods/local/discretize.ts";
import { type Model, probesOf } from "./model.ts";

type Special = (operands: Syntax[], span: Span, source: Source) => Value;

/** Gives an expression in the fields at some points. */
export type Sampler = (expression: Expression, points: Points) => Float64Array;

const reductions = new Map<string, (values: Float64Array) => number>([
  ["maximum", (values) => values.reduce((a, b) => Math.max(a, b))],
  ["minimum", (values) => values.reduce((a, b) => Math.min(a, b))],
  ["mean", (values) => values.reduce((a, b) => a + b) / values.length],
  ["rms", rootMeanSquare],
]);

function pointSets(model: Model): Map<string, () => Points> {
  const { scene, domain, scope, nodes } = model;
  const sets = new Map<string, () => Points>([
    ["domain", () => joinPoints(checkPointsFor(model).even, checkPointsFor(model).boundary)],
    ["boundary", () => checkPointsFor(model).boundary],
    ["nodes", () => nodes],
    ["probes", () => probesOf(model)],
  ]);
  for (const [name, spec] of Object.entries(scene.samples ?? {})) {
    if (sets.has(name))
      throw new Refusal(`samples.${name}`, `"${name}" is a built-in set of points. Choose another name.`);
    let points: Points | undefined;
    sets.set(name, () => (points ??= buildNodes(spec, `samples.${name}`, { domain, scope, withBoundary: true })));
  }
  return sets;
}

interface Quadrature {
  points: Points;
  weights: Float64Array;
}

/** Four Gauss points an axis in cells about as large as the node spacing; on a grid, in the grid's own cells. */
function gaussQuadrature({ scene, domain, nodes }: Model): Quadrature {
  const counts = scene.nodes && "counts" in scene.nodes ? scene.nodes.counts : undefined;
  const spacing = domain.spacingFor(Math.min(Math.max(nodes.count, 300), domain.dimension === 3 ? 2000 : 10_000));
  const cells =
    counts && nodes.count <= 10_000
      ? counts.map((count) => Math.max(1, count - 1))
      : extentsOf(domain).map((extent) => Math.ceil(extent / spacing));
  const samples = domainRule(domain, cells, 4);
  return {
    points: toPoints(
      samples.map(({ point }) => point),
      domain.dimension,
    ),
    weights: Float64Array.from(samples, ({ weight }) => weight),
  };
}

/** The measures are read before the solve and again after it, with the same nodes. */
function onceForNodes(build: (model: Model) => Quadrature): (model: Model) => Quadrature {
  const known = new WeakMap<Points, Quadrature>();
  return (model) => known.get(model.nodes) ?? known.set(model.nodes, build(model)).get(model.nodes)!;
}

const quadratures = {
  gauss: onceForNodes(gaussQuadrature),
  nodal: onceForNodes((model) => ({ points: model.nodes, weights: nodalSizes(modelMesh(model)) })),
};

/** The scene's measures, in order. Each may use the ones before it. */
export function evaluateMeasures(model: Model, sample: Sampler): Record<string, number> {
  const { scene, domain, problem } = model;
  const sets = pointSets(model);
  const special = new Map<string, Special>();
  let scope = model.scope;
  const context = (allowed: number): Context => ({ scope, allowed, special });
  const withNormals = (points: Points): Points => (points.normals ? points : joinPoints(points));

  special.set("exact", (operands, span, source) => {
    if (operands.length !== 1) throw mistake(source, span, '"exact" takes 1 argument, as in exact(u).');
    return withExactSolution(asNumber(operands[0], source, context(anything)), problem, scope, source.key);
  });
  special.set("at", ([operand, ...place], span, source) => {
    if (place.length !== domain.dimension)
      throw mistake(source, span, `"at" takes an expression and ${plural(domain.dimension, "coordinate")}.`);
    const point = place.map((syntax) => valueOf(asNumber(syntax, source, context(0))));
    return constant(sample(asNumber(operand, source, context(anything)), domain.withNormals([point]))[0]);
  });
  special.set("integral", ([operand, rule, ...rest], span, source) => {
    if (!operand || rest.length > 0 || (rule && (rule.kind !== "name" || rule.name !== "nodes"))) {
      throw mistake(
        source,
        span,
        '"integral" takes an expression, as in integral(u^2), or integral(u^2, nodes) to weight the nodal values by their cells.',
      );
    }
    if (domain.dimension === 3 && (rule || domain.shape.kind !== "box"))
      throw mistake(source, span, "in three dimensions only a box can be integrated over, by Gauss's rule.");
    const { points, weights } = quadratures[rule ? "nodal" : "gauss"](model);
    return constant(dot(weights, sample(asNumber(operand, source, context(anything)), withNormals(points))));
  });
  for (const [name, reduce] of reductions) {
    special.set(name, ([operand, set, ...rest], span, source) => {
      const points =
        operand && rest.length === 0 ? sets.get(set ? (set.kind === "name" ? set.name : "") : "domain")?.() : undefined;
      if (!points)
        throw mistake(
          source,
          span,
          `"${name}" takes an expression and a set of points (${[...sets.keys()].join(", ")}), as in ${name}(u, nodes).`,
        );
      if (points.count === 0) throw mistake(source, span, "this set of points is empty.");
      return constant(reduce(sample(asNumber(operand, source, context(anything)), withNormals(points))));
    });
  }

  return Object.fromEntries(
    Object.entries(scene.measures ?? {}).map(([name, text]) => {
      const value = readExpression(sourceAt(`measures.${name}`, text), context(0));
      if (!scope.isValue(name)) scope = scope.with({ [name]: value });
      return [name, valueOf(value)];
    }),
  );
}

function valueOf(expression: Expression): number {
  return expression.kind === "constant" ? expression.value : NaN;
}

/** Finds the mistakes in the measures before any time goes into solving. */
export function checkMeasures(model: Model): void {
  evaluateMeasures(model, (_, points) => new Float64Array(points.count).fill(1));
}
