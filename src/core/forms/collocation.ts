import { evaluateAll } from "../expression/evaluate.ts";
import { plainUnknown } from "../expression/tree.ts";
import { indicesWhere, pointAt, type Points, selectPoints } from "../geometry/points.ts";
import { zeros } from "../linalg/matrix.ts";
import { concatenate, gather } from "../linalg/vector.ts";
import { boundaryPartsAt, type Problem } from "../problem/problem.ts";
import type { Relation } from "../problem/relation.ts";
import { Refusal } from "../refusal.ts";
import type { OperatorTerm } from "../trial/space.ts";
import { expressionValues, type TrialFunction } from "../trial/trial-function.ts";
import { briefPoint } from "../words.ts";
import type { TestForm } from "./form.ts";

/** One relation, required to hold at some of the points. */
export interface RowGroup {
  role: "equation" | "boundary";
  relation: Relation;
  /** The field whose equation these rows are, or replace. */
  field: number;
  /** Which of the collocation points, and those points themselves. */
  indices: Int32Array;
  points: Points;
  /** The fixed part of the relation is `operator = source`. */
  operator: OperatorTerm[];
  source: Float64Array;
  weight: number;
}

/** The test form that asks each relation to hold exactly at points. Its rows are those of the groups, in order. */
export interface Collocation extends TestForm {
  groups: RowGroup[];
}

export interface CollocationOptions {
  /** Leave out the rows whose coefficients or source are not finite, instead of refusing. */
  skipNonFinite?: boolean;
  /** Impose the equations at boundary points as well as the conditions. */
  equationsOnBoundary?: boolean;
  /** Points to which that does not apply. */
  isExempt?: (point: number) => boolean;
}

type Placed = Pick<RowGroup, "role" | "relation" | "field" | "indices" | "weight">;

function sampleGroup(placed: Placed, all: Points, options: CollocationOptions): RowGroup {
  const { relation, indices } = placed;
  const points = selectPoints(all, indices);
  const values = evaluateAll([relation.source, ...relation.fixed.map(({ coefficient }) => coefficient)], points);
  const isFinite = (i: number): boolean => values.every((array) => Number.isFinite(array[i]));
  const bad = indices.findIndex((_, i) => !isFinite(i));
  if (bad >= 0 && options.skipNonFinite)
    return sampleGroup({ ...placed, indices: indices.filter((_, i) => isFinite(i)) }, all, options);
  if (bad >= 0) {
    const culprit = values.slice(1).every((array) => Number.isFinite(array[bad])) ? "this" : "a coefficient";
    throw new Refusal(
      relation.key,
      `${culprit} is not finite at the node ${briefPoint(pointAt(points, bad))}. Change the expression, or move the node.`,
    );
  }
  const operator = relation.fixed.map((term, k) => {
    const weights = values[k + 1];
    return weights.every((weight) => weight === 1) ? plainUnknown(term) : { ...plainUnknown(term), weights };
  });
  return { ...placed, points, operator, source: values[0] };
}

/** Each point gets its boundary conditions, and the equations of the fields that have none there. */
export function collocate(problem: Problem, points: Points, options: CollocationOptions = {}): Collocation {
  const parts = boundaryPartsAt(problem, points);
  const isReplaced = (field: number, i: number): boolean =>
    parts[i] >= 0 &&
    (!options.equationsOnBoundary || options.isExempt?.(i) === true) &&
    problem.boundary[parts[i]].conditions.some(({ owner }) => owner === field);
  const equations = problem.equations.map((relation, field): Placed => {
    return {
      role: "equation",
      relation,
      field,
      weight: 1,
      indices: indicesWhere(points.count, (i) => !isReplaced(field, i)),
    };
  });
  const conditions = problem.boundary.flatMap(({ conditions: own, weight }, part) => {
    const indices = indicesWhere(points.count, (i) => parts[i] === part);
    return own.map((relation): Placed => ({ role: "boundary", relation, field: relation.owner, weight, indices }));
  });
  const groups = [...equations, ...conditions].map((placed) => sampleGroup(placed, points, options));
  return collocationOf(groups.filter(({ indices }) => indices.length > 0));
}

/** The boundary conditions alone, so that the equations need not be finite at the points. */
export function collocateConditions(problem: Problem, points: Points): RowGroup[] {
  return collocate({ ...problem, equations: [] }, points).groups;
}

export function selectRows(
  { points, operator }: RowGroup,
  rows: ArrayLike<number>,
): Pick<RowGroup, "points" | "operator"> {
  return {
    points: selectPoints(points, rows),
    operator: operator.map((term) => (term.weights ? { ...term, weights: gather(term.weights, rows) } : term)),
  };
}

/** The terms of a group's operator applied to a function, each at all of the group's points. */
export function termValues({ points, operator }: RowGroup, { space, coefficients }: TrialFunction): Float64Array[] {
  return space.evaluate(points, operator, coefficients).map((values, k) => {
    const { weights } = operator[k];
    return weights ? values.map((value, i) => value * weights[i]) : values;
  });
}

export function applyGroup(group: RowGroup, trial: TrialFunction): Float64Array {
  const { rest } = group.relation;
  const terms = [...termValues(group, trial), ...(rest ? expressionValues(trial, [rest], group.points) : [])];
  return terms.reduce((sum, values) => sum.map((value, i) => value + values[i]));
}

export function collocationOf(groups: RowGroup[]): Collocation {
  const starts = [0];
  for (const { indices } of groups) starts.push(starts.at(-1)! + indices.length);
  return {
    groups,
    size: starts.at(-1)!,
    rightSide: concatenate(groups.map(({ source }) => source)),
    weights: concatenate(groups.map(({ source, weight }) => source.map(() => weight))),
    apply: (trial) => concatenate(groups.map((group) => applyGroup(group, trial))),
    addBlock(matrix, space, rows, columns) {
      groups.forEach((group, k) => {
        const places = indicesWhere(rows.length, (i) => rows[i] >= starts[k] && rows[i] < starts[k + 1]);
        if (places.length === 0) return;
        const { points, operator } = selectRows(
          group,
          places.map((i) => rows[i] - starts[k]),
        );
        if (places.at(-1)! - places[0] < places.length) {
          space.addMatrix({ matrix, row: places[0], column: 0 }, points, operator, columns);
          return;
        }
        const part = zeros(places.length, columns.length);
        space.addMatrix({ matrix: part, row: 0, column: 0 }, points, operator, columns);
        for (let j = 0; j < columns.length; j++) {
          for (let i = 0; i < places.length; i++)
            matrix.data[places[i] + j * matrix.rows] += part.data[i + j * places.length];
        }
      });
    },
  };
}
