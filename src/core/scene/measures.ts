import { evaluate } from "../expression/evaluate.ts";
import type { Context } from "../expression/meaning.ts";
import { asNumber, parseValue } from "../expression/read.ts";
import type { Value } from "../expression/scope.ts";
import type { Syntax } from "../expression/syntax.ts";
import { mistake, type Source } from "../expression/tokens.ts";
import { constant, type Expression, unknownsOf, Uses } from "../expression/tree.ts";
import { joinPoints, type Points, selectPoints } from "../geometry/points.ts";
import { dot, rootMeanSquare } from "../linalg/vector.ts";
import type { Span } from "../refusal.ts";
import { type Sampler as FrameSampler, samplerAt } from "../trial/sampler.ts";
import { expressionValues, type TrialFunction } from "../trial/trial-function.ts";
import { plural } from "../words.ts";
import { anything, sourceAt } from "./build-scope.ts";
import { withExactSolution } from "./exact-solution.ts";
import type { Model } from "./model.ts";
import { pointSets, quadratures } from "./point-sets.ts";
import { type Frame, frameNearest, type History } from "./time/history.ts";

type Special = (operands: Syntax[], span: Span, source: Source) => Value;

/** Gives an expression in the fields at some points: in a frame of a run if one is named, else at its end. */
export type Sampler = (expression: Expression, points: Points, frame?: Frame) => Float64Array;

/** What the measures ask of a run: times to land on, and whether they look at all its frames. */
export interface MeasureNeeds {
  stops: number[];
  readsFrames: boolean;
}

const reductions = new Map<string, (values: Float64Array) => number>([
  ["maximum", (values) => values.reduce((a, b) => Math.max(a, b))],
  ["minimum", (values) => values.reduce((a, b) => Math.min(a, b))],
  ["mean", (values) => values.reduce((a, b) => a + b) / values.length],
  ["rms", rootMeanSquare],
]);

/** The scene's measures, in order. Each may use the ones before it. Without frames, what they need of a run is noted. */
function evaluateMeasures(
  model: Model,
  sample: Sampler,
  frames?: Frame[],
  needs?: MeasureNeeds,
): Record<string, number> {
  const { scene, domain } = model;
  const sets = pointSets(model);
  const special = new Map<string, Special>();
  const places = new Map<string, Points>();
  let scope = model.scope;
  let frame: Frame | undefined;
  const context = (allowed: number): Context => ({ scope, allowed, special });
  const valuesOn = (syntax: Syntax, source: Source, points: Points): Float64Array =>
    sample(asNumber(syntax, source, context(anything)), points, frame);
  const anywhere = joinPoints(selectPoints(model.nodes, [0]));

  /** Scalars and t may stand outside any reduction, since they are the same everywhere. */
  function numberOf(syntax: Syntax, source: Source): number {
    const value = asNumber(syntax, source, context(scene.time || scene.scalars ? Uses.field | Uses.time : 0));
    if (value.kind === "constant") return value.value;
    if (unknownsOf([value]).every(({ isScalar }) => isScalar) && !(value.uses & Uses.position))
      return sample(value, anywhere, frame)[0];
    throw mistake(
      source,
      { start: 0, end: source.text.length },
      "a field must stand inside at(), integral() or a reduction such as maximum().",
    );
  }

  function inFrame(chosen: Frame | undefined, syntax: Syntax, source: Source, span: Span): number {
    if (!scene.time) throw mistake(source, span, "a steady scene has no time to look through.");
    const outer = frame;
    frame = chosen;
    const value = numberOf(syntax, source);
    frame = outer;
    return value;
  }

  special.set("exact", (operands, span, source) => {
    if (operands.length !== 1) throw mistake(source, span, '"exact" takes 1 argument, as in exact(u).');
    const { problem } = frames?.[0].model ?? model;
    return withExactSolution(asNumber(operands[0], source, context(anything)), { problem, scope, domain }, source.key);
  });
  special.set("at", ([operand, ...place], span, source) => {
    if (place.length !== domain.dimension)
      throw mistake(source, span, `"at" takes an expression and ${plural(domain.dimension, "coordinate")}.`);
    const point = place.map((syntax) => numberOf(syntax, source));
    if (!places.has(point.join())) places.set(point.join(), domain.withNormals([point]));
    return constant(valuesOn(operand, source, places.get(point.join())!)[0]);
  });
  special.set("when", ([operand, moment, ...rest], span, source) => {
    const time = moment && rest.length === 0 ? evaluate(asNumber(moment, source, context(0)), anywhere)[0] : NaN;
    if (!(time >= 0 && time <= (scene.time?.end ?? Infinity)))
      throw mistake(source, span, '"when" takes a measure and a time of the run, as in when(at(u, 0.5), 0.1).');
    needs?.stops.push(time);
    const nearest = frames && frameNearest(frames, time);
    const value = inFrame(nearest, operand, source, span);
    return constant(nearest && Math.abs(nearest.time - time) > 1e-9 * time ? NaN : value);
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
    const { points, weights } = quadratures[rule ? "nodal" : "gauss"](frame?.model ?? model);
    return constant(dot(weights, valuesOn(operand, source, points)));
  });
  for (const [name, reduce] of reductions) {
    special.set(name, ([operand, set, ...rest], span, source) => {
      const setName = !operand || rest.length > 0 ? "" : set ? (set.kind === "name" ? set.name : "") : "domain";
      if (setName === "time" && !sets.has(setName)) {
        if (needs) needs.readsFrames = true;
        const steps = frames && frames.length > 1 ? frames.slice(1) : [undefined];
        return constant(reduce(Float64Array.from(steps, (step) => inFrame(step, operand, source, span))));
      }
      const points = setName === "nodes" && frame ? frame.model.nodes : sets.get(setName)?.();
      if (!points)
        throw mistake(
          source,
          span,
          `"${name}" takes an expression and a set of points (${[...sets.keys()].join(", ")}), as in ${name}(u, nodes).`,
        );
      if (points.count === 0) throw mistake(source, span, "this set of points is empty.");
      return constant(reduce(valuesOn(operand, source, points)));
    });
  }

  return Object.fromEntries(
    Object.entries(scene.measures ?? {}).map(([name, text]) => {
      const source = sourceAt(`measures.${name}`, text);
      const value = numberOf(parseValue(source, scope), source);
      if (!scope.isValue(name)) scope = scope.with({ [name]: constant(value) });
      return [name, value];
    }),
  );
}

const withNormals = (points: Points): Points => (points.normals ? points : joinPoints(points));

export function measuresOf(solution: TrialFunction & { model: Model; run?: History }): Record<string, number> {
  const samplers = new WeakMap<Points, FrameSampler>();
  const sample: Sampler = (expression, points, frame) => {
    if (!frame) return expressionValues(solution, [expression], withNormals(points))[0];
    if (!samplers.has(points)) samplers.set(points, samplerAt(withNormals(points), points === frame.model.nodes));
    return samplers.get(points)!(frame, [expression])[0];
  };
  return evaluateMeasures(solution.model, sample, solution.run?.frames);
}

/** Finds the mistakes in the measures before any time goes into solving. */
export function checkMeasures(model: Model): MeasureNeeds {
  const needs = { stops: [], readsFrames: false };
  evaluateMeasures(model, (_, points) => new Float64Array(points.count).fill(1), undefined, needs);
  return needs;
}
