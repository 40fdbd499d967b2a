import { evaluate, evaluateAll } from "../expression/evaluate.ts";
import { axisNames } from "../expression/scope.ts";
import { orderOf } from "../expression/tree.ts";
import { evenlySpaced, tensorGrid } from "../geometry/grid.ts";
import { boundsOf, extentsOf, indicesWhere, pointAt, type Points } from "../geometry/points.ts";
import { maxAbs } from "../linalg/vector.ts";
import { Refusal } from "../refusal.ts";
import { brief, briefPoint, plural } from "../words.ts";
import { boundaryPartsAt, type Problem } from "./problem.ts";
import type { Relation } from "./relation.ts";

// prettier-ignore
const directions = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, -1, 0], [1, 0, 1], [1, 0, -1], [0, 1, 1], [0, 1, -1], [2, 1, 1], [1, -2, 1], [1, 2, -1], [-2, 1, 1]];

/** Half the order where the equation is elliptic in its own field, so that every boundary point needs conditions; else 0. */
function conditionsNeeded(equation: Relation, field: number, points: Points): Float64Array {
  const leading = equation.terms.filter((term) => term.field === field && orderOf(term.derivative) === equation.order);
  const roots = leading.map(({ coefficient }) => coefficient);
  // A coefficient that vanishes on the boundary does so only to rounding, which shows beside its value a little inside.
  const step = 1e-3 * Math.max(...extentsOf(boundsOf(points)));
  const axes = points.axes.map((values, axis) => values.map((value, i) => value - step * points.normals![axis][i]));
  const inside = evaluateAll(roots, { count: points.count, axes });
  const coefficients = evaluateAll(roots, points).map((values, k) =>
    values.map((value, i) => (Math.abs(value) < 1e-6 * Math.abs(inside[k][i]) ? 0 : value)),
  );
  const monomials = directions
    .filter((direction) => direction.slice(0, points.axes.length).some(Boolean))
    .map((direction) =>
      leading.map(({ derivative }) =>
        derivative.reduce((product, times, axis) => product * direction[axis] ** times, 1),
      ),
    );
  return new Float64Array(points.count).map((_, i) => {
    const symbols = monomials.map((values) => values.reduce((sum, value, k) => sum + value * coefficients[k][i], 0));
    const definite = symbols.every((symbol) => symbol > 0) || symbols.every((symbol) => symbol < 0);
    return definite && equation.order % 2 === 0 ? equation.order / 2 : 0;
  });
}

function describePlace(points: Points, indices: Int32Array): string {
  const flatAxis = (i: number): number => points.normals!.findIndex((component) => Math.abs(component[i]) === 1);
  const onFlatSide = indices.filter((i) => flatAxis(i) >= 0);
  if (onFlatSide.length < indices.length / 2)
    return `the boundary near ${briefPoint(pointAt(points, indices[indices.length >> 1]))}`;
  const names = new Set(
    Array.from(onFlatSide, (i) => `${axisNames[flatAxis(i)]} = ${brief(points.axes[flatAxis(i)][i], 6)}`),
  );
  return `the ${points.axes.length === 1 ? "end" : "side"} ${[...names].slice(0, 6).join(" and ")}`;
}

/**
 * The number of free constants of ordinary equations that can each be solved for the highest derivative of their own
 * field, all along the interval. For any others, 0.
 */
function freeConstants({ equations }: Problem, ends: Points): number {
  const { min, max } = boundsOf(ends);
  const line = tensorGrid([evenlySpaced(min[0], max[0], 241)]);
  const isRegular = equations.every(({ terms }, own) => {
    const leading = terms.filter(({ field, derivative }) => orderOf(derivative) >= equations[field].order);
    if (leading.length !== 1 || leading[0].field !== own) return false;
    const values = evaluate(leading[0].coefficient, line);
    return values.every((value) => value * Math.sign(values[0]) > 1e-3 * maxAbs(values));
  });
  return isRegular ? equations.reduce((sum, { order }) => sum + order, 0) : 0;
}

function checkTotalCount(problem: Problem, ends: Points, given: number): void {
  const needed = freeConstants(problem, ends);
  if (given >= needed) return;
  throw new Refusal(
    "boundary",
    `the ends have ${plural(given, "condition")} in all, but the problem needs ${needed}, so the solution is not unique. ` +
      `Add what is missing, such as ${problem.fields[0]} = 0.`,
  );
}

/** Only an equation whose leading terms degenerate somewhere can do without conditions. */
function checkAnyCondition({ equations, boundary, fields }: Problem): void {
  const [{ order, terms }] = equations;
  if (equations.length > 1 || order === 0 || boundary.some(({ conditions }) => conditions.length > 0)) return;
  if (terms.some(({ derivative, coefficient }) => orderOf(derivative) === order && coefficient.kind !== "constant"))
    return;
  throw new Refusal(
    "boundary",
    `there is no condition, so the solution is not unique. Give one, such as ${fields[0]} = 0 where the flow enters.`,
  );
}

/**
 * Refuses an elliptic problem with too few conditions somewhere, or too many. A shortage in one place together with a
 * surplus in another is a Cauchy or initial value problem, and is let through; so is an extra condition at a
 * single point, which pins a constant. In one dimension `rim` must hold each end once.
 */
export function checkConditionCount(problem: Problem, rim: Points): void {
  const parts = boundaryPartsAt(problem, rim);
  const perField = problem.equations.map((equation, field) => conditionsNeeded(equation, field, rim));
  const needed = (i: number): number => perField.reduce((sum, counts) => sum + counts[i], 0);
  const given = (i: number): number => problem.boundary[parts[i]]?.conditions.length ?? 0;
  const short = indicesWhere(rim.count, (i) => given(i) < needed(i));
  const surplus = indicesWhere(rim.count, (i) => given(i) > needed(i) && perField.every((counts) => counts[i] > 0));
  const isOrdinary = rim.axes.length === 1;
  const over = isOrdinary || surplus.length > 1 ? surplus : new Int32Array();
  if (isOrdinary && (short.length === 0 || over.length > 0))
    checkTotalCount(
      problem,
      rim,
      parts.reduce((sum, _, i) => sum + given(i), 0),
    );
  if (short.length === 0) checkAnyCondition(problem);
  if (short.length > 0 === over.length > 0) return;

  const faulty = short.length > 0 ? short : over;
  const [first] = faulty;
  const has = given(first) === 0 ? "no condition" : plural(given(first), "condition");
  const example =
    needed(first) > problem.fields.length
      ? `${problem.fields[0]} = 0 and dn(${problem.fields[0]}) = 0`
      : `${problem.fields[0]} = 0`;
  const mend = short.length > 0 ? `Add what is missing, such as ${example}.` : "Remove one.";
  const key = problem.boundary[parts[first]]?.key ?? "boundary";
  throw new Refusal(
    key,
    `${describePlace(rim, faulty)} has ${has}, but the problem needs ${needed(first)} there. ${mend}`,
  );
}
