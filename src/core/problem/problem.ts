import { evaluate } from "../expression/evaluate.ts";
import { type Expression, unknownsOf } from "../expression/tree.ts";
import { indicesWhere, isOnBoundary, type Points, selectPoints } from "../geometry/points.ts";
import { fieldsOf, type Relation } from "./relation.ts";

/** A boundary condition, and the field whose equation it replaces. */
export interface Condition extends Relation {
  owner: number;
}

export interface BoundaryPart {
  key: string;
  /** Without it, the part takes every boundary point that earlier parts left. */
  where?: Expression;
  conditions: Condition[];
  /** Of these rows against the others, in a least-squares solve. */
  weight: number;
}

/** Equation k belongs to field k. Interpolation is the problem `u = values`, with no boundary parts. */
export interface Problem {
  kind: "interpolation" | "differential";
  fields: string[];
  equations: Relation[];
  boundary: BoundaryPart[];
  /** For each field, and then each named scalar. */
  exact: (Expression | undefined)[];
  /** The same for the start: first the values, then their derivatives in time. */
  initial: (Expression | undefined)[][];
  scalars: string[];
  /** Those of the named scalars, and then of each integral and point value. */
  scalarEquations: ScalarEquation[];
  /** For each axis, whether its two sides are joined. Absent if none is. */
  periodic?: boolean[];
}

/** `residual = 0`; or, where `over` says, the scalar equals the residual's integral or its value at a point. */
export interface ScalarEquation extends Relation {
  over?: "domain" | number[];
}

/** Whether one linear system states the whole problem. */
export function isLinearProblem(problem: Problem): boolean {
  return problem.scalarEquations.length === 0 && relationsOf(problem).every(({ isLinear }) => isLinear);
}

/** For each field and scalar, the highest order of its derivatives in time. */
export function highestRates(problem: Problem): number[] {
  const rates = [...problem.fields, ...problem.scalarEquations].map(() => 0);
  for (const { field, rate = 0 } of unknownsIn(problem)) rates[field] = Math.max(rates[field], rate);
  return rates;
}

/** The orders of derivative in time that a state must hold, from 0 up. */
export function ratesOf(problem: Problem): number[] {
  const rates = new Set([0, ...unknownsIn(problem).map(({ rate = 0 }) => rate)]);
  if (rates.has(2)) rates.add(1);
  return [...rates].toSorted((a, b) => a - b);
}

function unknownsIn(problem: Problem): ReturnType<typeof unknownsOf> {
  return unknownsOf([...relationsOf(problem), ...problem.scalarEquations].map(({ residual }) => residual));
}

export function relationsOf(problem: Problem): Relation[] {
  return [...problem.equations, ...problem.boundary.flatMap(({ conditions }) => conditions)];
}

/** The highest order of derivative anywhere in the problem. */
export function orderOfProblem(problem: Problem): number {
  return Math.max(...[...relationsOf(problem), ...problem.scalarEquations].map(({ order }) => order));
}

/**
 * A condition on one field belongs to that field. A coupled one goes to a free equation whose flux it resembles (the
 * same fields lead both, one derivative lower), or else to the first free one.
 */
export function assignOwners(conditions: Relation[], equations: Relation[]): Condition[] {
  const owners = conditions.map((condition) => (fieldsOf(condition).length === 1 ? fieldsOf(condition)[0] : -1));
  conditions.forEach((condition, k) => {
    if (owners[k] >= 0) return;
    const free = equations.map((_, field) => field).filter((field) => !owners.includes(field));
    const resemblesFlux = (field: number): boolean =>
      equations[field].order === condition.order + 1 &&
      fieldsOf(equations[field], "leading").join() === fieldsOf(condition, "leading").join();
    const candidates = fieldsOf(condition);
    const load = (field: number): number => owners.filter((owner) => owner === field).length;
    owners[k] = free.find(resemblesFlux) ?? free[0] ?? candidates.toSorted((a, b) => load(a) - load(b))[0];
  });
  // In lap(u) = v, lap(v) = f with u and dn(u) given, the second condition on u stands in for the missing one on v.
  owners.forEach((owner, k) => {
    if (equations[owner].order !== 2 || owners.indexOf(owner) === k) return;
    owners[k] =
      fieldsOf(equations[owner]).find((field) => equations[field].order === 2 && !owners.includes(field)) ?? owner;
  });
  return conditions.map((condition, k) => ({ ...condition, owner: owners[k] }));
}

/** Whether a boundary point lies only on sides that are joined to their opposites. */
export function isOnSeam({ periodic }: Problem, { normals }: Points, index: number): boolean {
  return periodic !== undefined && normals!.every((component, axis) => periodic[axis] || component[index] === 0);
}

export const interiorPoint = -1;
const barePoint = -2;

/** For each point, the index of the first boundary part that takes it, or `interiorPoint`, or `barePoint` if none does. */
export function boundaryPartsAt(problem: Problem, points: Points): Int32Array {
  const parts = new Int32Array(points.count).fill(interiorPoint);
  const rim = indicesWhere(points.count, (i) => isOnBoundary(points, i) && !isOnSeam(problem, points, i));
  const onRim = selectPoints(points, rim);
  for (const index of rim) parts[index] = barePoint;
  problem.boundary.forEach(({ where }, part) => {
    const holds = where && evaluate(where, onRim);
    rim.forEach((index, k) => {
      if (parts[index] === barePoint && (!holds || holds[k])) parts[index] = part;
    });
  });
  return parts;
}
