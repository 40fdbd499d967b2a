import type { LinearSystem } from "../forms/system.ts";
import type { Matrix } from "../linalg/matrix.ts";
import { singularValues } from "../linalg/svd.ts";
import { indexRange } from "../linalg/vector.ts";
import { Refusal } from "../refusal.ts";
import type { Solution } from "../scene/solution.ts";
import type { Task } from "../task.ts";

/** Singular values cost as much as eight solves, all of it outside the fast matrix product. */
const mostSingularValues = 2500;

/** All the rows, and the columns that the solver used. */
function usedColumns({ discretization: { system }, outcome }: Solution): { system: LinearSystem; columns: Int32Array } {
  return { system, columns: outcome.selection?.columns ?? indexRange(system.columns) };
}

/** The system's matrix, or evenly spaced rows and columns of it if it has more than `most` of either. */
export function matrixPicture(solution: Solution, most: number): { entries: Matrix; rows: number; columns: number } {
  const { system, columns } = usedColumns(solution);
  const thinned = (indices: Int32Array): Int32Array => {
    const count = Math.min(most, indices.length);
    return indexRange(count).map((k) => indices[Math.round((k * (indices.length - 1)) / Math.max(1, count - 1))]);
  };
  return {
    entries: system.block(thinned(indexRange(system.rows)), thinned(columns)),
    rows: system.rows,
    columns: columns.length,
  };
}

/** In falling order. Those below 1e-16 of the first are rounding noise. */
export function* systemSingularValues(solution: Solution): Task<Float64Array> {
  const { system, columns } = usedColumns(solution);
  if (system.rows * columns.length > mostSingularValues ** 2) {
    throw new Refusal(
      "nodes",
      `singular values are shown for matrices of up to ${mostSingularValues} by ${mostSingularValues}. Use fewer nodes.`,
    );
  }
  return columns.length === 0
    ? new Float64Array(0)
    : yield* singularValues(system.block(indexRange(system.rows), columns));
}
