import type { LinearSystem } from "../../forms/system.ts";
import { BorderedLu } from "../../linalg/bordered-lu.ts";
import { ColumnStore } from "../../linalg/column-store.ts";
import { gather, indexRange, maxAbs } from "../../linalg/vector.ts";
import { taskWithWorkspace } from "../../linalg/workspace.ts";
import type { Task } from "../../task.ts";
import { brief } from "../../words.ts";
import {
  bestUnchosen,
  columnBudget,
  conditionStop,
  type GreedyOptions,
  reportStep,
  residualStop,
  type Selection,
  type Selector,
  type Stop,
} from "./selection.ts";

// One row and one column a step (Ling and Schaback, 2009). The row is where the residual is largest; two rules give the
// column. Only the chosen rows and columns of A are ever computed.

/** What a column rule may look at. S = A(rows, columns) is the square block chosen so far. */
interface Situation {
  lu: BorderedLu;
  /** A(rows, all), transposed. */
  chosenRows: ColumnStore;
  /** The row that is being added, over all columns and over the chosen ones. */
  newRow: Float64Array;
  newRowInBlock: Float64Array;
  coefficients: Float64Array;
  logDeterminant: number;
}

interface ColumnRule {
  /** A value for every column, and how to score them. */
  rate(situation: Situation): { values: Float64Array; score: (value: number, column: number) => number };
  describe(value: number): string;
}

/** Each column would multiply det(S) by its pivot A(i, j) - A(i, columns)*inv(S)*A(rows, j). */
function pivotsOf({ lu, chosenRows, newRow, newRowInBlock }: Situation): Float64Array {
  return chosenRows.addProduct(newRow, -1, lu.solveTransposed(newRowInBlock));
}

/**
 * The dual residual does not look at the new row, so it can favor a column that does nothing there: a constant under a
 * Laplacian, or the twin of a chosen center. That would end the search, so columns with a negligible pivot wait.
 */
const byDualResidual: ColumnRule = {
  rate(situation) {
    const { lu, chosenRows, newRow, coefficients } = situation;
    if (lu.size === 0) return { values: newRow, score: Math.abs };
    const pivots = pivotsOf(situation);
    const negligible = Math.sqrt(Number.EPSILON) * maxAbs(pivots);
    return {
      values: chosenRows.addProduct(new Float64Array(newRow.length), -1, lu.solveTransposed(coefficients)),
      score: (value, column) => (Math.abs(pivots[column]) > negligible ? Math.abs(value) : -Infinity),
    };
  },
  describe: (value) => `with the largest dual residual (${brief(Math.abs(value))})`,
};

const byDeterminant: ColumnRule = {
  rate: (situation) => ({
    values: pivotsOf(situation),
    score:
      situation.lu.size === 0 ? Math.abs : (pivot) => -Math.abs(situation.logDeterminant + Math.log(Math.abs(pivot))),
  }),
  describe: (pivot) => `whose pivot (${brief(pivot)}) brings the determinant closest to 1`,
};

function select(system: LinearSystem, options: GreedyOptions, rule: ColumnRule): Task<Selection> {
  const { tolerance = Number.EPSILON, stopAt = 1e-14 } = options;
  return taskWithWorkspace(function* (space) {
    const { rightSide } = system;
    const [allRows, allColumns] = [indexRange(system.rows), indexRange(system.columns)];
    const [isRowChosen, isColumnChosen] = [new Uint8Array(system.rows), new Uint8Array(system.columns)];
    const [chosenColumns, chosenRows] = [new ColumnStore(space, system.rows), new ColumnStore(space, system.columns)];
    const budget = columnBudget(system, options, system.rows + system.columns);
    const [rows, columns] = [new Int32Array(budget.most), new Int32Array(budget.most)];
    const lu = new BorderedLu(space);
    const smallResidual = stopAt * maxAbs(rightSide);
    const negated = rightSide.map((value) => -value);

    let [count, condition, logDeterminant] = [0, 1, 0];
    let [coefficients, primal]: Float64Array[] = [new Float64Array(0), negated];
    const finish = (stop: Stop): Selection => ({
      rows: rows.subarray(0, count),
      columns: columns.subarray(0, count),
      condition,
      stop,
    });
    while (count < budget.most) {
      const row = bestUnchosen(isRowChosen, (i) => Math.abs(primal[i]));
      const missed = Math.abs(primal[row]);
      if (missed <= smallResidual) return finish(residualStop(count, missed, smallResidual));

      const newRow = system.block(Int32Array.of(row), allColumns).data;
      const newRowInBlock = chosenColumns.row(row);
      const { values, score } = rule.rate({ lu, chosenRows, newRow, newRowInBlock, coefficients, logDeterminant });
      const column = bestUnchosen(isColumnChosen, (j) => score(values[j], j));
      const pivot = column < 0 ? 0 : lu.border(chosenRows.row(column), newRowInBlock, newRow[column]);
      const nextCondition = pivot === 0 ? Infinity : lu.condition();
      if (pivot === 0 || !(nextCondition <= 1 / tolerance)) return finish(conditionStop(count, 1 / tolerance));

      [rows[count], columns[count], condition] = [row, column, nextCondition];
      count++;
      isRowChosen[row] = isColumnChosen[column] = 1;
      logDeterminant += Math.log(Math.abs(pivot));
      chosenRows.append(newRow);
      chosenColumns.append(system.block(allRows, Int32Array.of(column)).data);
      const drivers = { primal, dual: values };
      coefficients = lu.solve(gather(rightSide, rows.subarray(0, count)));
      primal = chosenColumns.addProduct(negated, 1, coefficients);
      const why = count === 1 ? "that acts most strongly there" : rule.describe(values[column]);
      const reason = `Took the point with the largest residual (${brief(missed)}) and the centre ${why}.`;
      const step = {
        rows: rows.subarray(0, count),
        columns: columns.subarray(0, count),
        coefficients,
        condition,
        drivers,
        reason,
      };
      yield reportStep({ ...step, residual: maxAbs(primal) }, budget.most);
    }
    return finish(budget.stop);
  });
}

export const sequentialGreedy: Selector = (system, options) => select(system, options, byDualResidual);
export const determinantGreedy: Selector = (system, options) => select(system, options, byDeterminant);
