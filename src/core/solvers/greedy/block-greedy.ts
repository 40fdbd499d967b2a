import { columnPanels, type LinearSystem } from "../../forms/system.ts";
import { indicesWhere } from "../../geometry/points.ts";
import { limits } from "../../limits.ts";
import { ColumnStore } from "../../linalg/column-store.ts";
import { inverseNorm, leadingNorms } from "../../linalg/incremental-condition.ts";
import { asColumn } from "../../linalg/matrix.ts";
import { transposedTimesVector } from "../../linalg/product.ts";
import { applyQ, applyQTransposed, factorPivotedQr, factorQr, type Qr, solveQr } from "../../linalg/qr.ts";
import { substitute } from "../../linalg/triangular.ts";
import { gather, indexOfMaxAbs, indexRange, maxAbs } from "../../linalg/vector.ts";
import { type Block, subBlock, taskWithWorkspace, withWorkspace, type Workspace } from "../../linalg/workspace.ts";
import { asStage, type Task } from "../../task.ts";
import { brief, plural } from "../../words.ts";
import {
  columnBudget,
  conditionStop,
  type Drivers,
  type GreedyOptions,
  reportStep,
  residualStop,
  type Selection,
} from "./selection.ts";

// Ling's block-greedy selection (2016). The chosen block A(rows, columns) about doubles each round: the rows come from
// the primal residual, and the columns from a pivoted QR of candidates that the dual residual may have thinned out.

/** A chosen block, solved. */
interface Chosen {
  rows: Int32Array;
  columns: Int32Array;
  /** eta, which minimizes |A(rows, columns)*eta - b(rows)|. */
  coefficients: Float64Array;
  /** zeta = -Q*inv(R')*eta, the multipliers of the chosen rows. */
  multipliers: Float64Array;
  condition: number;
  /** Set once a block had to be cut short to stay under the condition limit. */
  isCut: boolean;
}

export function blockGreedy(given: LinearSystem, options: GreedyOptions): Task<Selection> {
  const { tolerance = Number.EPSILON, stopAt = Number.EPSILON, enlarge } = options;
  return taskWithWorkspace(function* (space) {
    let system = given;
    const smallResidual = stopAt * maxAbs(system.rightSide);
    const none = new Int32Array(0);
    if (maxAbs(system.rightSide) === 0) return { rows: none, columns: none, condition: 1, stop: residualStop(0, 0, 0) };

    const free = space.mark();
    let kept = new ColumnStore(space, system.rows);
    let { chosen, drivers, reason } = yield* startingBlock(system);
    if (chosen.isCut) return { ...chosen, stop: conditionStop(0, 1 / tolerance) };
    for (;;) {
      const { rows, columns, coefficients, condition } = chosen;
      if (enlarge && !chosen.isCut && (3 * rows.length > system.rows || 3 * columns.length > system.columns)) {
        system = enlarge(rows, columns);
        free();
        kept = new ColumnStore(space, system.rows);
      }
      for (const { panel } of columnPanels(system, indexRange(system.rows), columns.subarray(kept.columns)))
        kept.appendAll(panel);
      const primal = kept.addProduct(
        system.rightSide.map((value) => -value),
        1,
        coefficients,
      );
      const residual = maxAbs(primal);
      const budget = columnBudget(system, options, 2 * system.rows);
      yield reportStep({ rows, columns, coefficients, residual, condition, drivers, reason }, budget.most);

      if (chosen.isCut) return { ...chosen, stop: conditionStop(columns.length, 1 / tolerance) };
      if (residual <= smallResidual) return { ...chosen, stop: residualStop(columns.length, residual, smallResidual) };
      if (columns.length >= budget.most) return { ...chosen, stop: budget.stop };

      const dual = dualResidual(system, chosen);
      const moreRows = Int32Array.from([
        ...rows,
        ...everyNth(ranked(primal, rows), Math.floor((system.rows - rows.length) / rows.length)),
      ]);
      const wanted = Math.min(columns.length, Math.min(moreRows.length, budget.most) - columns.length);
      const candidates = candidateColumns(system, columns, dual, wanted, moreRows.length, options);
      const next = yield* asStage(
        "Searching for centres",
        extend(system, moreRows, columns, candidates, wanted, 1 / tolerance),
      );
      drivers = { primal, dual };
      reason = explain(
        chosen,
        next,
        wanted,
        candidates.length < system.columns - columns.length ? candidates.length : undefined,
        residual,
      );
      chosen = next;
    }
  });
}

function* startingBlock(system: LinearSystem): Task<{ chosen: Chosen; drivers: Drivers; reason: string }> {
  const rows = Int32Array.of(indexOfMaxAbs(system.rightSide));
  const entries = system.block(rows, indexRange(system.columns)).data;
  const chosen = yield* extend(
    system,
    rows,
    new Int32Array(0),
    Int32Array.of(indexOfMaxAbs(entries)),
    1,
    Number.MAX_VALUE,
  );
  const reason = "Start with the point where the right side is largest, and the centre that acts most strongly there.";
  return { chosen, drivers: { primal: system.rightSide.map((value) => -value), dual: entries }, reason };
}

/** nu = A(rows, all)'*zeta: how much each column could shorten the coefficient vector. */
function dualResidual(system: LinearSystem, { rows, multipliers }: Chosen): Float64Array {
  const dual = new Float64Array(system.columns);
  for (const { first, panel } of columnPanels(system, rows, indexRange(system.columns))) {
    dual.set(
      withWorkspace((space) => transposedTimesVector(space, space.upload(panel), multipliers)),
      first,
    );
  }
  return dual;
}

/** The indices not yet chosen, by falling absolute value. */
function ranked(values: Float64Array, chosen: Int32Array): Int32Array {
  const taken = new Set(chosen);
  return indicesWhere(values.length, (i) => !taken.has(i)).toSorted(
    (i, j) => Math.abs(values[j]) - Math.abs(values[i]) || i - j,
  );
}

function everyNth(indices: Int32Array, stride: number): Int32Array {
  return indices.filter((_, k) => k % Math.max(1, stride) === 0);
}

function candidateColumns(
  system: LinearSystem,
  columns: Int32Array,
  dual: Float64Array,
  wanted: number,
  height: number,
  { search }: GreedyOptions,
): Int32Array {
  const unchosen = ranked(dual, columns);
  const isFull = search ? search === "full" : 9 * system.rows > 7 * system.columns;
  const listLength = Math.max(2, Math.log10(system.rows)) * columns.length;
  const stride = isFull ? 1 : Math.round(unchosen.length / listLength);
  const strideThatFits = Math.ceil((8 * height * unchosen.length) / (limits.denseBytes / 2));
  return everyNth(unchosen, Math.min(Math.max(stride, strideThatFits), Math.floor(unchosen.length / wanted)));
}

function uploadColumns(space: Workspace, system: LinearSystem, rows: Int32Array, columns: Int32Array): Block {
  const block = {
    address: space.reserve(rows.length * columns.length),
    rows: rows.length,
    columns: columns.length,
    stride: rows.length,
  };
  for (const { first, panel } of columnPanels(system, rows, columns))
    space.view(subBlock(block, 0, first).address, panel.data.length).set(panel.data);
  return block;
}

/** Factors A(rows, columns) afresh, and adds the `wanted` candidates that a pivoted QR takes from what is orthogonal to it. */
function extend(
  system: LinearSystem,
  rows: Int32Array,
  columns: Int32Array,
  candidates: Int32Array,
  wanted: number,
  limit: number,
): Task<Chosen> {
  return taskWithWorkspace(function* (space) {
    const n = columns.length;
    const factors = uploadColumns(space, system, rows, Int32Array.from([...columns, ...candidates]));
    const old = yield* factorQr(space, subBlock(factors, 0, 0, rows.length, n));
    applyQTransposed(space, old, subBlock(factors, 0, n));
    const added = yield* factorPivotedQr(space, subBlock(factors, n, n), wanted);

    // The pivoting moved only the rows below n; the rows above must follow.
    const picks = added.order.subarray(0, wanted);
    const tops = Array.from(picks, (pick) => space.column(factors, n + pick).slice(0, n));
    tops.forEach((top, k) => space.column(factors, n + k).set(top));
    const taus = space.store([...space.view(old.taus, n), ...space.view(added.taus, wanted)]);

    const { count, condition } = longestStablePrefix(space, factors, n, n + wanted, limit);
    const all = Int32Array.from([...columns, ...picks.map((pick) => candidates[pick])]);
    const solved = solveBlock(space, { factors, taus, count }, gather(system.rightSide, rows));
    return { rows, columns: all.subarray(0, count), ...solved, condition, isCut: count < n + wanted };
  });
}

/** The most leading columns of R, between `stable` and `size`, whose condition number is within the limit; by bisection. */
function longestStablePrefix(
  space: Workspace,
  r: Block,
  stable: number,
  size: number,
  limit: number,
): { count: number; condition: number } {
  const norms = leadingNorms(space, r, size);
  const conditionAt = (count: number): number => (count === 0 ? 1 : norms[count - 1] * inverseNorm(space, r, count));
  let [low, high] = conditionAt(size) <= limit ? [size, size] : [stable, size];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (conditionAt(middle) <= limit) low = middle;
    else high = middle;
  }
  return { count: low, condition: conditionAt(low) };
}

function solveBlock(space: Workspace, qr: Qr, b: Float64Array): Pick<Chosen, "coefficients" | "multipliers"> {
  const coefficients = solveQr(space, qr, b);
  const padded = new Float64Array(b.length);
  padded.set(
    substitute(
      space,
      qr.factors,
      [{ part: "upper", transposed: true }],
      coefficients.map((value) => -value),
    ),
  );
  const multipliers = space.upload(asColumn(padded));
  applyQ(space, qr, multipliers);
  return { coefficients, multipliers: space.column(multipliers, 0).slice() };
}

function explain(
  before: Chosen,
  after: Chosen,
  wanted: number,
  shortlisted: number | undefined,
  residual: number,
): string {
  const [newRows, newColumns] = [after.rows.length - before.rows.length, after.columns.length - before.columns.length];
  const points =
    newRows > 0
      ? `${plural(newRows, "point")}, from the largest residual (${brief(residual)}) down at even steps, and `
      : "";
  const pool = shortlisted === undefined ? "all candidates" : `${shortlisted} shortlisted by dual residual`;
  const cut = after.isCut ? `, cut from ${wanted} by the condition limit` : "";
  return `Took ${points}the ${plural(newColumns, "centre")} most independent of those chosen, among ${pool}${cut}.`;
}
