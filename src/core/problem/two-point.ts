import { evaluateAll } from "../expression/evaluate.ts";
import { shifted } from "../expression/shifted.ts";
import { add, type Expression, zero } from "../expression/tree.ts";
import type { Domain } from "../geometry/domain.ts";
import type { Place } from "../geometry/interval-map.ts";
import { indicesWhere, selectPoints } from "../geometry/points.ts";
import { boundaryPartsAt, type Condition, isLinearProblem, type Problem } from "./problem.ts";
import type { Relation } from "./relation.ts";

/** value*u + slope*u_x = source */
export interface End {
  condition: Condition;
  value: number;
  slope: number;
  source: number;
}

/** The coefficients and source of `diffusion*u_xx + convection*u_x + reaction*u = source`. */
export type Coefficients<Value> = Record<"reaction" | "convection" | "diffusion" | "source", Value>;

/** The expressions of one relation, by order of derivative, and then its source. */
function expressionsOf({ terms, source }: Relation): Expression[] {
  const ofOrder = (order: number): Expression =>
    add(zero, ...terms.filter(({ derivative }) => derivative[0] === order).map(({ coefficient }) => coefficient));
  return [ofOrder(0), ofOrder(1), ofOrder(2), source];
}

const named = <Value>([reaction, convection, diffusion, source]: Value[]): Coefficients<Value> => ({
  reaction,
  convection,
  diffusion,
  source,
});

/** The fastest rate at which a solution of u'' + convection*u' + reaction*u = 0 decays; not positive if none does. */
export function decayRate(convection: number, reaction: number): number {
  return convection / 2 + Math.sqrt(Math.max(0, convection ** 2 / 4 - reaction));
}

/** Within this share of the length from an end, expressions are evaluated from the distance to that end. */
const nearEnd = 1e-4;

/** One linear equation of second order on an interval, with one condition at each end. */
export class TwoPointProblem {
  readonly left: number;
  readonly right: number;
  readonly length: number;
  readonly equation: Relation;
  readonly ends: readonly End[];
  readonly expressions: Coefficients<Expression>;
  private readonly samplers: (places: readonly Place[]) => Float64Array[];

  constructor(domain: Domain, equation: Relation, ends: End[]) {
    [this.left, this.right] = boundsOfInterval(domain);
    this.length = this.right - this.left;
    this.equation = equation;
    this.ends = ends;
    this.expressions = named(expressionsOf(equation));
    this.samplers = this.sampler(expressionsOf(equation));
  }

  placeOf(x: number): Place {
    return { fromLeft: x - this.left, fromRight: this.right - x };
  }

  /** The place at this distance from the left end (0) or the right (1). */
  placeFrom(end: number, distance: number): Place {
    const rest = this.length - distance;
    return end === 0 ? { fromLeft: distance, fromRight: rest } : { fromLeft: rest, fromRight: distance };
  }

  coordinateOf({ fromLeft, fromRight }: Place): number {
    return fromLeft < fromRight ? this.left + fromLeft : this.right - fromRight;
  }

  coefficientsAt(places: readonly Place[]): Coefficients<Float64Array> {
    return named(this.samplers(places));
  }

  /** Evaluates expressions of position, with all the digits of the distance to a near end. */
  sampler(roots: Expression[]): (places: readonly Place[]) => Float64Array[] {
    const reach = nearEnd * this.length;
    const zoneOf = ({ fromLeft, fromRight }: Place): number => (fromLeft < reach ? 0 : fromRight < reach ? 1 : 2);
    const zones = [
      { trees: roots.map((root) => shifted(root, this.left)), x: (place: Place) => place.fromLeft },
      { trees: roots.map((root) => shifted(root, this.right)), x: (place: Place) => -place.fromRight },
      { trees: roots, x: (place: Place) => this.coordinateOf(place) },
    ];
    return (places) => {
      const all = roots.map(() => new Float64Array(places.length));
      zones.forEach(({ trees, x }, zone) => {
        const inside = indicesWhere(places.length, (i) => zoneOf(places[i]) === zone);
        const axis = new Float64Array(inside.length).map((_, k) => x(places[inside[k]]));
        evaluateAll(trees, { count: inside.length, axes: [axis] }).forEach((values, root) => {
          for (let k = 0; k < inside.length; k++) all[root][inside[k]] = values[k];
        });
      });
      return all;
    };
  }
}

/** The bounding box of an implicit or combined domain may be wider than the domain. */
function boundsOfInterval({ shape, min, max, corners }: Domain): number[] {
  return "parts" in shape || shape.kind === "implicit"
    ? corners.map(([x]) => x).toSorted((a, b) => a - b)
    : [min[0], max[0]];
}

function readTwoPoint(problem: Problem, domain: Domain): TwoPointProblem | string {
  const [equation] = problem.equations;
  if (problem.kind !== "differential") return "this scene interpolates";
  if (problem.scalarEquations.length > 0) return "this problem has unknown numbers, integrals or point values";
  if (!isLinearProblem(problem)) return "this problem is nonlinear";
  if (problem.periodic) return "this domain is periodic";
  if (domain.dimension > 1 || domain.corners.length !== 2) return "this domain is not an interval";
  if (problem.fields.length > 1) return `this scene has ${problem.fields.length} fields`;
  if (equation.order !== 2) return `this equation has order ${equation.order}`;
  const points = domain.withNormals(boundsOfInterval(domain).map((x) => [x]));
  const ends: End[] = [];
  for (const [k, part] of boundaryPartsAt(problem, points).entries()) {
    const [condition, ...others] = problem.boundary[part]?.conditions ?? [];
    const end = k === 0 ? "left" : "right";
    if (!condition || others.length > 0) return `the ${end} end has ${condition ? "several conditions" : "none"}`;
    if (condition.order > 1) return `the condition at the ${end} end has a second derivative`;
    const [[value], [slope], , [source]] = evaluateAll(expressionsOf(condition), selectPoints(points, [k]));
    if (!Number.isFinite(value + slope + source) || (value === 0 && slope === 0))
      return `the condition at the ${end} end is empty or not finite there`;
    ends.push({ condition, value, slope, source });
  }
  return new TwoPointProblem(domain, equation, ends);
}

const known = new WeakMap<Problem, TwoPointProblem | string>();

/** The problem in two-point form, or a clause that says why it has none. */
export function asTwoPoint(problem: Problem, domain: Domain): TwoPointProblem | string {
  return known.get(problem) ?? known.set(problem, readTwoPoint(problem, domain)).get(problem)!;
}
