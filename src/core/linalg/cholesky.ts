import type { Task } from "../task.ts";
import type { Inverse } from "./condition.ts";
import { substitute } from "./triangular.ts";
import { type Block, subBlock, type Workspace } from "./workspace.ts";

/** A = R'*R, with R in the upper triangle of `factor`. */
export interface Cholesky extends Inverse {
  factor: Block;
}

const panelWidth = 128;

/** Factors a symmetric block in place. Gives nothing if it is not positive definite in floating point. */
export function* factorCholesky(space: Workspace, a: Block): Task<Cholesky | undefined> {
  const n = a.rows;
  for (let k = 0; k < n; k += panelWidth) {
    yield { stage: "Factoring", fraction: 1 - (1 - k / n) ** 3 };
    const width = Math.min(panelWidth, n - k);
    if (!space.routines.choleskyStep(n - k, width, subBlock(a, k, k).address, a.stride)) return undefined;
  }
  const solve = (b: Float64Array): Float64Array =>
    substitute(space, a, [{ part: "upper", transposed: true }, { part: "upper" }], b);
  return { size: n, factor: a, solve, solveTransposed: solve };
}
