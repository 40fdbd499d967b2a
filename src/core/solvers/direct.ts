import { equilibrateRows, scaleRows } from "../forms/scaling.ts";
import { columnPanels, type LinearSystem, wholeMatrix } from "../forms/system.ts";
import { checkDenseSize } from "../limits.ts";
import { type Matrix, zeros } from "../linalg/matrix.ts";
import { indexRange } from "../linalg/vector.ts";
import { taskWithWorkspace, type Workspace } from "../linalg/workspace.ts";
import { Refusal, type Remedy, type Warning } from "../refusal.ts";
import type { Task } from "../task.ts";
import { brief } from "../words.ts";
import { byCholesky } from "./bordered-cholesky.ts";
import { isWide, solveWide } from "./double-double.ts";
import { byHouseholder, byLu, byPivotedQr, bySvd, type Factorization } from "./factorizations.ts";
import { type DirectOutcome, illConditioned, type Solver } from "./solver.ts";

/** What to do instead, when the whole matrix would not fit. */
export const denseAlternative =
  'Use rbf-fd, whose matrix is sparse; or fewer nodes, fewer "centers" than nodes, or a greedy solver.';
export const denseRemedies: Remedy[] = [{ label: "Use RBF-FD", set: { "method.name": "rbf-fd" } }];

function* formMatrix(system: LinearSystem): Task<Matrix> {
  const { rows, columns } = system;
  checkDenseSize(rows, columns, "nodes", denseAlternative, 8, denseRemedies);
  if (rows * columns < 2e6) return wholeMatrix(system);
  const matrix = zeros(rows, columns);
  for (const { first, panel } of columnPanels(system, indexRange(rows), indexRange(columns))) {
    matrix.data.set(panel.data, first * rows);
    yield { stage: "Forming the matrix", fraction: first / columns };
  }
  return matrix;
}

/** Evens out mixed rows, and weights the rows of a least-squares problem. Returns the factors, if there are any. */
function prepareRows(matrix: Matrix, { mixedRows, weights }: LinearSystem): Float64Array | undefined {
  const isWeighted = matrix.rows > matrix.columns && weights?.some((weight) => weight !== 1);
  if (mixedRows) return equilibrateRows(matrix, isWeighted ? weights : undefined);
  if (isWeighted) scaleRows(matrix, weights!);
  return isWeighted ? weights : undefined;
}

type Factor = (
  space: Workspace,
  matrix: Matrix,
  tolerance: number,
  system: LinearSystem,
  warnings: Warning[],
) => Task<Factorization | undefined>;

const plainly: Factor = function* (space, matrix) {
  if (matrix.rows === matrix.columns) return yield* byLu(space, matrix);
  return matrix.rows > matrix.columns ? yield* byHouseholder(space, matrix) : undefined;
};

/** Below this size LU is quick anyway, and a Cholesky that fails would only add to it. */
const worthTryingCholesky = 600;

const cheaply: Factor = function* (space, matrix, tolerance, system, warnings) {
  if (system.symmetricBorder !== undefined && !system.mixedRows && matrix.rows >= worthTryingCholesky) {
    const free = space.mark();
    const factored = yield* byCholesky(space, matrix, system.symmetricBorder);
    if (factored) return factored;
    free();
  }
  return yield* plainly(space, matrix, tolerance, system, warnings);
};

/** Solves for several right sides with one factorization, and turns to pivoted QR if that breaks down. */
export function solveDirectly(
  system: LinearSystem,
  rightSides: Float64Array[],
  factor = plainly,
  cutoff?: number,
): Task<DirectOutcome> {
  if (isWide(system)) return solveWide(system, rightSides, factor === byPivotedQr ? { tolerance: cutoff } : undefined);
  const tolerance = cutoff ?? Number.EPSILON;
  return taskWithWorkspace(function* (space) {
    const matrix = yield* formMatrix(system);
    const scales = prepareRows(matrix, system);
    const solveAll = ({ solve }: Factorization): Float64Array[] =>
      rightSides.map((b) => solve(scales ? b.map((value, i) => value * scales[i]) : b));

    const warnings: Warning[] = [];
    const free = space.mark();
    let factored = yield* factor(space, matrix, tolerance, system, warnings);
    let solutions = factored && solveAll(factored);
    if (!factored || !solutions?.every((x) => x.every(Number.isFinite))) {
      free();
      factored = yield* byPivotedQr(space, matrix, tolerance);
      solutions = solveAll(factored);
      if (matrix.rows >= matrix.columns) {
        warnings.push({
          code: "singular",
          message: `The matrix is singular, so pivoted QR was used. It kept ${factored.rank} of ${matrix.columns} columns.`,
        });
      }
    }
    const condition = Math.min(factored.condition(), Number.MAX_VALUE);
    if (condition > illConditioned) {
      const size = condition < Number.MAX_VALUE ? `about ${brief(condition, 1)}` : "infinite";
      const message = `The condition number is ${size}, so rounding rules the coefficients. The solution may still be good: judge it by its misfit and error.`;
      warnings.push({ code: "ill-conditioned", message });
    }
    return { solutions, condition, solver: factored.name, rank: factored.rank, warnings };
  });
}

function direct(
  naming: Pick<Solver, "name" | "label" | "summary">,
  options: string[],
  factor: Factor,
  check?: (system: LinearSystem) => LinearSystem | void,
): Solver {
  return {
    ...naming,
    kind: "direct",
    options,
    hasDoubleDouble: [plainly, cheaply, byPivotedQr].includes(factor),
    *solve(given, { tolerance }) {
      const system = check?.(given) ?? given;
      const { solutions, ...rest } = yield* solveDirectly(system, [system.rightSide], factor, tolerance);
      return { ...rest, coefficients: solutions[0] };
    },
  };
}

function unsuitable(reason: string): Refusal {
  return new Refusal("method.solver", `${reason} Use "auto".`, {
    remedies: [{ label: "Choose the solver for me", set: { "method.solver": "auto" } }],
  });
}

export const directSolvers: Solver[] = [
  direct(
    {
      name: "auto",
      label: "Automatic",
      summary: "LU or Cholesky for a square system, least squares for an oversampled one.",
    },
    [],
    cheaply,
  ),
  direct(
    { name: "lu", label: "LU", summary: "Gaussian elimination with row pivoting." },
    [],
    plainly,
    ({ rows, columns }) => {
      if (rows !== columns)
        throw unsuitable(`LU needs a square system, but this one has ${rows} rows and ${columns} columns.`);
    },
  ),
  direct(
    { name: "cholesky", label: "Cholesky", summary: "Half the work of LU, for symmetric definite systems." },
    [],
    function* (space, matrix, _tolerance, { symmetricBorder }, warnings) {
      const free = space.mark();
      const factored = yield* byCholesky(space, matrix, symmetricBorder!);
      if (factored) return factored;
      warnings.push({
        code: "not-definite",
        message: "In floating point the matrix is not positive definite, so LU was used in place of Cholesky.",
      });
      free();
      return yield* byLu(space, matrix);
    },
    (system) => {
      // Scaling the rows would spoil the symmetry.
      if (system.symmetricBorder !== undefined) return { ...system, mixedRows: false };
      throw unsuitable(
        "Cholesky needs a symmetric system: interpolation or the symmetric method, with one epsilon and the nodes as centres.",
      );
    },
  ),
  direct(
    { name: "qr", label: "Pivoted QR", summary: "Drops the columns that rounding has made dependent." },
    ["tolerance"],
    byPivotedQr,
  ),
  direct(
    { name: "svd", label: "Truncated SVD", summary: "Drops the singular values that are lost in rounding. Slow." },
    ["tolerance"],
    (_space, matrix, tolerance) => bySvd(matrix, tolerance),
    ({ rows, columns }) =>
      checkDenseSize(
        rows,
        4 * columns,
        "method.solver",
        'The SVD holds four matrices of the system\'s size. Use "qr".',
      ),
  ),
];
