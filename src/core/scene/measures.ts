import type { Context } from "../expression/meaning.ts";
import { asNumber, readExpression } from "../expression/read.ts";
import type { Value } from "../expression/scope.ts";
import type { Syntax } from "../expression/syntax.ts";
import { mistake, type Source } from "../expression/tokens.ts";
import { constant, type Expression } from "../expression/tree.ts";
import { joinPoints, type Points } from "../geometry/points.ts";
import { rootMeanSquare } from "../linalg/vector.ts";
import { Refusal, type Span } from "../refusal.ts";
import { plural } from "../words.ts";
import { buildNodes } from "./build-nodes.ts";
import { withExactSolution } from "./build-problem.ts";
import { anything, sourceAt } from "./build-scope.ts";
import { checkPointsFor } from "./diagnosis/check-points.ts";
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
