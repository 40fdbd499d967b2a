import { leastSquares } from "../core/linalg/least-squares.ts";
import { factorLu } from "../core/linalg/lu.ts";
import { asColumn, columnOf, type Matrix, tabulate } from "../core/linalg/matrix.ts";
import { multiply } from "../core/linalg/product.ts";
import { difference, maxAbs } from "../core/linalg/vector.ts";
import { taskWithWorkspace } from "../core/linalg/workspace.ts";
import { normsOf } from "../core/scene/diagnosis/residuals.ts";
import type { Result } from "../core/scene/result.ts";
import { selectColumns } from "../core/solvers/greedy/select-columns.ts";
import type { Task } from "../core/task.ts";
import { brief, plural } from "../core/words.ts";
import type { MatrixProblem } from "./types.ts";

/** The keys of a result that mean something without a domain. */
export type MatrixResult = Required<
  Pick<
    Result,
    | "status"
    | "verdict"
    | "warnings"
    | "selected"
    | "selection"
    | "condition"
    | "misfit"
    | "probes"
    | "scalars"
    | "measures"
  >
>;

/** max|inv(B)*A|: the largest coefficient that any column of A needs in the basis B. At best it is 1. */
function largestCoefficient(basis: Matrix, matrix: Matrix): Task<number> {
  return taskWithWorkspace(function* (space) {
    const lu = yield* factorLu(space, space.upload(basis));
    let largest = 0;
    for (let j = 0; j < matrix.columns; j++) {
      if (j % 64 === 0) yield { stage: "Expanding every column", fraction: j / matrix.columns };
      largest = Math.max(largest, maxAbs(lu.solve(columnOf(matrix, j))));
    }
    return largest;
  });
}

/** Chooses columns, and judges them by how well they fit the right side. */
export function* solveMatrix({ matrix, ...options }: MatrixProblem): Task<MatrixResult> {
  yield { stage: "Choosing columns", fraction: 0 };
  const rightSide = Float64Array.from(options.rightSide ?? new Float64Array(matrix.rows).fill(1));
  const { rows, columns, condition, stop } = selectColumns(matrix, { ...options, rightSide });
  const basis = tabulate(matrix.rows, columns.length, (i, j) => matrix.data[i + columns[j] * matrix.rows]);
  const { solution } = yield* leastSquares(basis, rightSide);
  const missed = difference(multiply(basis, asColumn(solution)).data, rightSide);
  const isSquare = columns.length === matrix.rows;
  return {
    status: maxAbs(missed) <= 0.05 * maxAbs(rightSide) ? "ok" : "unreliable",
    verdict: `${columns.length} of ${plural(matrix.columns, "column")} fit the right side to ${brief(maxAbs(missed))}.`,
    warnings: [],
    selected: columns.length,
    selection: { rows, columns, stop },
    condition,
    misfit: normsOf(missed),
    probes: {},
    scalars: {},
    measures: isSquare ? { largestCoefficient: yield* largestCoefficient(basis, matrix) } : {},
  };
}
