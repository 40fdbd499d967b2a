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

/** A small matrix is formed in `store`, which nothing else may use while the matrix is needed. */
function* formMatrix(system: LinearSystem, store: Workspace): Task<Matrix> {
  const { rows, columns } = system;
  if (rows * columns < 2e6) return wholeMatrix(system, store.view(store.reserve(rows * columns), rows * columns));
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

/** How to factor a system. */
interface Strategy {
  factor(space: Workspace, matrix: Matrix, tolerance: number): Task<Factorization | undefined>;
  /** Try Cholesky first: with a warning if it fails, or quietly and only where it pays. */
  cholesky?: "asked" | "if-cheaper";
}

function* plainly(space: Workspace, matrix: Matrix): Task<Factorization | undefined> {
  if (matrix.rows === matrix.columns) return yield* byLu(space, matrix);
  return matrix.rows > matrix.columns ? yield* byHouseholder(space, matrix) : undefined;
}

/** Below this size LU is quick anyway, and a Cholesky that fails would only add to it. */
const worthTryingCholesky = 600;

function suitsCholesky({ symmetricBorder, mixedRows, rows }: LinearSystem): boolean {
  return symmetricBorder !== undefined && !mixedRows && rows >= worthTryingCholesky;
}

/** Nothing if the factorization broke down, or a solution is not finite. */
function solveAll(factored: Factorization | undefined, rightSides: Float64Array[]): Solved | undefined {
  const solutions = factored && rightSides.map((b) => factored.solve(b));
  return solutions?.every((x) => x.every(Number.isFinite)) ? { factored: factored!, solutions } : undefined;
}

interface Solved {
  factored: Factorization;
  solutions: Float64Array[];
}

function* factorAndSolve(
  [space, store]: Workspace[],
  system: LinearSystem,
  rightSides: Float64Array[],
  { factor, cholesky }: Strategy,
  tolerance: number,
  warnings: Warning[],
): Task<Solved> {
  const free = space.mark();
  if (cholesky === "asked" || (cholesky && suitsCholesky(system))) {
    const solved = solveAll(yield* byCholesky(space, system), rightSides);
    if (solved) return solved;
    free();
    const message = "In floating point the matrix is not positive definite, so LU was used in place of Cholesky.";
    if (cholesky === "asked") warnings.push({ code: "not-definite", message });
  }

  const matrix = yield* formMatrix(system, store);
  const scales = prepareRows(matrix, system);
  const scaled = scales ? rightSides.map((b) => b.map((value, i) => value * scales[i])) : rightSides;
  const solved = solveAll(yield* factor(space, matrix, tolerance), scaled);
  if (solved) return solved;
  free();

  const factored = yield* byPivotedQr(space, matrix, tolerance);
  if (matrix.rows >= matrix.columns) {
    warnings.push({
      code: "singular",
      message: `The matrix is singular, so pivoted QR was used. It kept ${factored.rank} of ${matrix.columns} columns.`,
    });
  }
  return { factored, solutions: scaled.map((b) => factored.solve(b)) };
}

/** Solves for several right sides with one factorization, and turns to pivoted QR if that breaks down. */
export function solveDirectly(
  system: LinearSystem,
  rightSides: Float64Array[],
  strategy: Strategy = { factor: plainly },
  cutoff?: number,
): Task<DirectOutcome> {
  if (isWide(system))
    return solveWide(system, rightSides, strategy.factor === byPivotedQr ? { tolerance: cutoff } : undefined);
  const tolerance = cutoff ?? Number.EPSILON;
  return taskWithWorkspace((space) =>
    taskWithWorkspace(function* (store) {
      checkDenseSize(system.rows, system.columns, "nodes", denseAlternative, 8, denseRemedies);
      const warnings: Warning[] = [];
      const { factored, solutions } = yield* factorAndSolve(
        [space, store],
        system,
        rightSides,
        strategy,
        tolerance,
        warnings,
      );
      const condition = Math.min(factored.condition(), Number.MAX_VALUE);
      if (condition > illConditioned) {
        const size = condition < Number.MAX_VALUE ? `about ${brief(condition, 1)}` : "infinite";
        const message = `The condition number is ${size}, so rounding rules the coefficients. The solution may still be good: judge it by its misfit and error.`;
        warnings.push({ code: "ill-conditioned", message });
      }
      return { solutions, condition, solver: factored.name, rank: factored.rank, warnings };
    }),
  );
}

function direct(
  naming: Pick<Solver, "name" | "label" | "summary">,
  options: string[],
  strategy: Strategy,
  check?: (system: LinearSystem) => LinearSystem | void,
): Solver {
  return {
    ...naming,
    kind: "direct",
    options,
    hasDoubleDouble: strategy.factor === byPivotedQr || (strategy.factor === plainly && strategy.cholesky !== "asked"),
    *solve(given, { tolerance }) {
      const system = check?.(given) ?? given;
      const { solutions, ...rest } = yield* solveDirectly(system, [system.rightSide], strategy, tolerance);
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
    { factor: plainly, cholesky: "if-cheaper" },
  ),
  direct(
    { name: "lu", label: "LU", summary: "Gaussian elimination with row pivoting." },
    [],
    { factor: plainly },
    ({ rows, columns }) => {
      if (rows !== columns)
        throw unsuitable(`LU needs a square system, but this one has ${rows} rows and ${columns} columns.`);
    },
  ),
  direct(
    { name: "cholesky", label: "Cholesky", summary: "Half the work of LU, for symmetric definite systems." },
    [],
    { factor: plainly, cholesky: "asked" },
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
    { factor: byPivotedQr },
  ),
  direct(
    { name: "svd", label: "Truncated SVD", summary: "Drops the singular values that are lost in rounding. Slow." },
    ["tolerance"],
    { factor: (_space, matrix, tolerance) => bySvd(matrix, tolerance) },
    ({ rows, columns }) =>
      checkDenseSize(
        rows,
        4 * columns,
        "method.solver",
        'The SVD holds four matrices of the system\'s size. Use "qr".',
      ),
  ),
];
