import type { LinearSystem } from "../../forms/system.ts";
import { ColumnStore, GrowingSquare } from "../../linalg/column-store.ts";
import { inverseNorm, leadingNorms } from "../../linalg/incremental-condition.ts";
import { substitute } from "../../linalg/triangular.ts";
import { indexRange, maxAbs } from "../../linalg/vector.ts";
import { taskWithWorkspace } from "../../linalg/workspace.ts";
import type { Task } from "../../task.ts";
import { brief, plural } from "../../words.ts";
import {
  bestUnchosen,
  columnBudget,
  type GreedyOptions,
  reportStep,
  residualStop,
  type Selection,
  type Stop,
} from "./selection.ts";

// Greedy selection on the Newton basis, which is a pivoted Cholesky factorization of a positive definite matrix.
// Taking candidate z adds N(x) = (K(x, z) - sum of earlier N(x)*N(z))/P(z), and lowers P(x)^2 by N(x)^2.

/** Scores a candidate by its residual and its power function, both for the functional scaled to norm 1. */
export interface NewtonRule {
  score(residual: number, power: number): number;
  describe(residual: number, power: number): string;
  ignoresData?: boolean;
}

export const byPower: NewtonRule = {
  score: (_, power) => power,
  describe: (_, power) => `the power function is largest (${brief(power)}), whatever the data`,
  ignoresData: true,
};

export const byResidual: NewtonRule = {
  score: (residual) => residual,
  describe: (residual) => `the residual is largest (${brief(residual)})`,
};

export const byRatio: NewtonRule = {
  score: (residual, power) => residual / power,
  describe: (residual, power) => `residual over power function is largest (${brief(residual)} / ${brief(power)})`,
};

function diagonalOf(system: LinearSystem): Float64Array {
  const diagonal = new Float64Array(system.rows);
  for (let first = 0; first < system.rows; first += 64) {
    const indices = indexRange(Math.min(64, system.rows - first), first);
    const { data } = system.block(indices, indices);
    indices.forEach((index, k) => (diagonal[index] = data[k * (indices.length + 1)]));
  }
  return diagonal;
}

function powerStop(kept: number, threshold: number): Stop {
  return {
    cause: "power",
    threshold,
    message: `Stopped at ${plural(kept, "centre")}: the power function is below ${brief(threshold)} of its start at every candidate.`,
  };
}

/** How far rounding alone may lift a basis function above the power function, for a functional of norm 1. */
const noise = 1e-6;

export function newtonGreedy(
  system: LinearSystem,
  options: GreedyOptions,
  rule: NewtonRule,
): Task<Selection & { coefficients: Float64Array }> {
  const { tolerance = 1e-13, stopAt = 1e-14 } = options;
  return taskWithWorkspace(function* (space) {
    const all = indexRange(system.rows);
    const budget = columnBudget(system, options, system.rows);
    const [chosen, isChosen] = [new Int32Array(budget.most), new Uint8Array(system.rows)];
    const [basis, factor] = [new ColumnStore(space, system.rows), new GrowingSquare(space)];
    const newtonCoefficients = new Float64Array(budget.most);
    const squaredPower = diagonalOf(system);
    const norms = squaredPower.map(Math.sqrt);
    let leastPower = Math.max(Math.sqrt(tolerance), rule.ignoresData ? stopAt : 0);
    const smallResidual = stopAt * maxAbs(system.rightSide);

    let [count, condition] = [0, 1];
    let [coefficients, residual]: Float64Array[] = [new Float64Array(0), system.rightSide];
    const finish = (stop: Stop): Selection & { coefficients: Float64Array } => {
      return { rows: chosen.subarray(0, count), columns: chosen.subarray(0, count), coefficients, condition, stop };
    };
    while (count < budget.most) {
      if (!rule.ignoresData && maxAbs(residual) <= smallResidual)
        return finish(residualStop(count, maxAbs(residual), smallResidual));
      const power = squaredPower.map(Math.sqrt);
      const z = bestUnchosen(isChosen, (i) =>
        power[i] > leastPower * norms[i]
          ? rule.score(Math.abs(residual[i]) / norms[i], power[i] / norms[i])
          : -Infinity,
      );
      if (z < 0) return finish(powerStop(count, leastPower));

      const earlier = basis.row(z);
      const values = basis
        .addProduct(system.block(all, Int32Array.of(z)).data, -1, earlier)
        .map((value) => value / power[z]);
      // N(x)^2 <= P(x)^2 in exact arithmetic. If not, a power as small as this one is mostly rounding, and dividing by
      // it would undo the fit.
      if (values.some((value, i) => value ** 2 > 2 * squaredPower[i] + (noise * norms[i]) ** 2)) {
        leastPower = (3 * power[z]) / norms[z];
        continue;
      }
      const amount = residual[z] / power[z];
      const drivers = { primal: residual, power };
      const reason = `Took the candidate where ${rule.describe(Math.abs(residual[z]), power[z])}.`;
      basis.append(values);
      factor.border(earlier, power[z]);
      [chosen[count], newtonCoefficients[count], isChosen[z]] = [z, amount, 1];
      count++;
      residual = residual.map((value, i) => value - amount * values[i]);
      for (let i = 0; i < values.length; i++)
        squaredPower[i] = isChosen[i] ? 0 : Math.max(0, squaredPower[i] - values[i] ** 2);

      coefficients = substitute(space, factor.block, [{ part: "upper" }], newtonCoefficients.subarray(0, count));
      condition = choleskyCondition(count);
      const picks = chosen.subarray(0, count);
      yield reportStep(
        { rows: picks, columns: picks, coefficients, residual: maxAbs(residual), condition, drivers, reason },
        budget.most,
      );
    }
    return finish(budget.stop);

    function choleskyCondition(size: number): number {
      return (leadingNorms(space, factor.block, size)[size - 1] * inverseNorm(space, factor.block, size)) ** 2;
    }
  });
}
