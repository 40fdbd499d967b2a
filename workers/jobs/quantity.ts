import { evaluate } from "../../src/core/expression/evaluate.ts";
import { type Expression, unknown, unknownsOf, Uses } from "../../src/core/expression/tree.ts";
import { between, distance, type Point, type Points, toPoints } from "../../src/core/geometry/points.ts";
import { withExactSolution } from "../../src/core/scene/exact-solution.ts";
import type { Solution } from "../../src/core/scene/solution.ts";
import type { Model } from "../../src/core/scene/model.ts";
import { expressionValues } from "../../src/core/trial/trial-function.ts";

/** What is plotted: a field, or one of the scene's definitions. */
export interface Quantity {
  name: string;
  computed: Expression;
  /** Present if every field in it has an exact solution. */
  exact?: Expression;
}

/** The definitions that can be plotted: numbers that vary, and have a value inside the domain. */
export function plottableDefinitions({ scene, scope }: Model): string[] {
  return Object.keys(scene.definitions ?? {}).filter((name) => {
    const value = scope.get(name)!;
    return !Array.isArray(value) && value.uses !== 0 && !(value.uses & Uses.normal);
  });
}

export function quantityOf(model: Model, field: number, definition?: string): Quantity {
  const { problem, scope } = model;
  if (definition === undefined || !plottableDefinitions(model).includes(definition)) {
    const own = field < problem.fields.length ? field : 0;
    return { name: problem.fields[own], computed: unknown(own), exact: problem.exact[own] };
  }
  const computed = scope.get(definition) as Expression;
  const isKnown = unknownsOf([computed]).every((part) => problem.exact[part.field]);
  return {
    name: definition,
    computed,
    exact: isKnown ? withExactSolution(computed, model, `definitions.${definition}`) : undefined,
  };
}

/** The fields, and then the definitions that can be plotted. */
export function quantitiesOf(model: Model): Omit<Quantity, "exact">[] {
  return [
    ...model.problem.fields.map((name, field) => ({ name, computed: unknown(field) })),
    ...plottableDefinitions(model).map((name) => ({ name, computed: model.scope.get(name) as Expression })),
  ];
}

export function quantityValues(solution: Solution, { computed }: Quantity, points: Points): Float64Array {
  return expressionValues(solution, [computed], points)[0];
}

/** A quantity along a straight line, with gaps where the line leaves the domain. */
export interface Section {
  ends: [Point, Point];
  distances: Float64Array;
  computed: Float64Array;
  exact?: Float64Array;
}

const sectionPoints = 301;

export function sectionOf(solution: Solution, quantity: Quantity, [from, to]: [Point, Point]): Section {
  const { domain } = solution.model;
  const list = Array.from({ length: sectionPoints }, (_, k) => between(from, to, k / (sectionPoints - 1)));
  const inside = list.flatMap((point, k) => (domain.contains(point) ? [k] : []));
  const points = toPoints(
    inside.map((k) => list[k]),
    domain.dimension,
  );
  const withGaps = (found: Float64Array): Float64Array => {
    const values = new Float64Array(sectionPoints).fill(NaN);
    inside.forEach((k, i) => (values[k] = found[i]));
    return values;
  };
  return {
    ends: [from, to],
    distances: Float64Array.from(list, (point) => distance(from, point)),
    computed: withGaps(quantityValues(solution, quantity, points)),
    exact: quantity.exact && withGaps(evaluate(quantity.exact, { ...points, time: solution.time })),
  };
}
