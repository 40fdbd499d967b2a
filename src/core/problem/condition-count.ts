import { evaluateAll } from "../expression/evaluate.ts";
import { axisNames } from "../expression/scope.ts";
import { orderOf } from "../expression/tree.ts";
import { indicesWhere, pointAt, type Points } from "../geometry/points.ts";
import { Refusal } from "../refusal.ts";
import { brief, briefPoint, plural } from "../words.ts";
import { boundaryPartsAt, type Problem } from "./problem.ts";
import type { Relation } from "./relation.ts";

// prettier-ignore
const directions = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, -1, 0], [1, 0, 1], [1, 0, -1], [0, 1, 1], [0, 1, -1], [2, 1, 1], [1, -2, 1], [1, 2, -1], [-2, 1, 1]];

/** Half the order where the equation is elliptic in its own field, so that every boundary point needs conditions; else 0. */
function conditionsNeeded(equation: Relation, field: number, points: Points): Float64Array {
  const leading = equation.terms.filter((term) => term.field === field && orderOf(term.derivative) === equation.order);
  const coefficients = evaluateAll(
    leading.map(({ coefficient }) => coefficient),
    points,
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

/** An ordinary equation of first order needs a condition at one end, unless its leading coefficient can vanish. */
function checkFirstOrderCount({ equations, boundary, fields }: Problem, parts: Int32Array): void {
  const isRegular = equations.every(
    ({ order, terms }) =>
      order === 1 && terms.every((term) => orderOf(term.derivative) === 0 || term.coefficient.kind === "constant"),
  );
  if (!isRegular || parts.some((part) => boundary[part]?.conditions.length > 0)) return;
  throw new Refusal(
    "boundary",
    `neither end has a condition, so the solution is not unique. Give one, such as ${fields[0]} = 0.`,
  );
}

/**
 * Refuses an elliptic problem with too few conditions somewhere, or too many. A shortage in one place together with a
 * surplus in another is a Cauchy or initial value problem, and is let through.
 */
export function checkConditionCount(problem: Problem, rim: Points): void {
  const parts = boundaryPartsAt(problem, rim);
  const perField = problem.equations.map((equation, field) => conditionsNeeded(equation, field, rim));
  const needed = (i: number): number => perField.reduce((sum, counts) => sum + counts[i], 0);
  const given = (i: number): number => problem.boundary[parts[i]]?.conditions.length ?? 0;
  const short = indicesWhere(rim.count, (i) => given(i) < needed(i));
  const over = indicesWhere(rim.count, (i) => given(i) > needed(i) && perField.every((counts) => counts[i] > 0));
  if (rim.axes.length === 1 && short.length === 0) checkFirstOrderCount(problem, parts);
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
