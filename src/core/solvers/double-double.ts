import type { LinearSystem } from "../forms/system.ts";
import { checkDenseSize } from "../limits.ts";
import { factorWideLu, factorWideQr, type WideFactorization } from "../linalg/wide-factor.ts";
import { WideMatrix } from "../linalg/wide-matrix.ts";
import { taskWithWorkspace, type Workspace } from "../linalg/workspace.ts";
import { Refusal, type Warning } from "../refusal.ts";
import type { Task } from "../task.ts";
import { brief } from "../words.ts";
import type { DirectOutcome } from "./solver.ts";
import { illConditioned } from "./solver.ts";

/** A system that can also be formed in double-double. Its solutions are high parts followed by low parts. */
export interface WideSystem extends LinearSystem {
  /** Writes the columns from..to-1 into a matrix of zeros. */
  fillWide(matrix: WideMatrix, from: number, to: number): void;
}

export function isWide(system: LinearSystem): system is WideSystem {
  return "fillWide" in system;
}

const roundoff = 2 ** -104;
const exhausted = 1e31;
const entriesPerStep = 2e5;

function* formMatrix(space: Workspace, system: WideSystem): Task<WideMatrix> {
  const { rows, columns } = system;
  checkDenseSize(rows, columns, "method.precision", 'Use fewer nodes, or "double", which needs half as much.', 16);
  const matrix = new WideMatrix(space, rows, columns);
  const width = Math.ceil(entriesPerStep / rows);
  for (let from = 0; from < columns; from += width) {
    yield { stage: "Forming the matrix", fraction: from / columns };
    system.fillWide(matrix, from, Math.min(columns, from + width));
  }
  if (Number.isFinite(matrix.oneNorm())) return matrix;
  throw new Refusal(
    "method.epsilon",
    "the kernel overflows at this epsilon and size of domain. Choose an epsilon nearer to 1 over the node spacing.",
  );
}

/** The factors that even out mixed rows and weight the rows of a least-squares problem, as in double. */
function rowFactors(matrix: WideMatrix, { rows, columns, mixedRows, weights }: LinearSystem): Float64Array {
  const largest = new Float64Array(rows);
  for (let j = 0; mixedRows && j < columns; j++) {
    const column = matrix.high(j);
    for (let i = 0; i < rows; i++) largest[i] = Math.max(largest[i], Math.abs(column[i]));
  }
  return largest.map((size, i) => (rows > columns && weights ? weights[i] : 1) / (size > 1e-280 ? size : 1));
}

function rangeWarnings(condition: number): Warning[] {
  if (condition <= illConditioned) return [];
  const size = `The condition number is ${condition < Number.MAX_VALUE ? `about ${brief(condition, 1)}` : "infinite"}`;
  if (condition <= exhausted) {
    const message = `${size}: too large for double precision, but double-double keeps about ${Math.round(32 - Math.log10(condition))} of its 32 digits.`;
    return [{ code: "ill-conditioned", message }];
  }
  const set = {
    "method.kernel": "gaussian",
    "method.solver": "rbf-qr",
    "method.precision": "double",
    "method.degree": -1,
  };
  return [
    { code: "ill-conditioned", message: `${size}, so rounding rules the coefficients even in double-double.` },
    {
      code: "beyond-double-double",
      message:
        "Double-double has run out of digits: this is not what exact arithmetic would give, though it may still fit well. Use a larger epsilon, or the Gaussian with RBF-QR.",
      remedies: [{ label: "Use the Gaussian with RBF-QR", set }],
    },
  ];
}

/** LU if the system is square and least squares if not, or pivoted QR that drops columns if `truncation` is given. */
export function solveWide(
  system: WideSystem,
  rightSides: Float64Array[],
  truncation?: { tolerance?: number },
): Task<DirectOutcome> {
  return taskWithWorkspace(function* (space) {
    const { rows, columns } = system;
    const free = space.mark();
    function* solveBy(factor: (matrix: WideMatrix) => Task<WideFactorization | undefined>) {
      free();
      const matrix = yield* formMatrix(space, system);
      const scales = matrix.vector(rowFactors(matrix, system));
      matrix.scaleRows(scales);
      const factored = yield* factor(matrix);
      if (!factored) return undefined;
      const solutions = rightSides.map((values) =>
        space.temporarily(() => {
          const b = matrix.vector(values);
          b.scaleRows(scales);
          return factored.solve(b);
        }),
      );
      return { solutions, rank: factored.rank, condition: Math.min(factored.condition(), Number.MAX_VALUE) };
    }

    const keepsAll = !truncation && rows >= columns;
    if (keepsAll) {
      const found = yield* solveBy(rows === columns ? factorWideLu : (matrix) => factorWideQr(matrix, 0));
      if (found?.rank === columns && found.solutions.every((x) => x.every(Number.isFinite))) {
        const { solutions, condition } = found;
        return {
          solutions,
          condition,
          solver: rows === columns ? "lu" : "least-squares",
          warnings: rangeWarnings(condition),
        };
      }
    }
    const found = (yield* solveBy((matrix) => factorWideQr(matrix, truncation?.tolerance ?? roundoff)))!;
    const message = `The matrix is singular, so pivoted QR was used. It kept ${found.rank} of ${columns} columns.`;
    const warnings = [...(keepsAll ? [{ code: "singular", message }] : []), ...rangeWarnings(found.condition)];
    return { ...found, solver: "qr", warnings };
  });
}
