import type { Task } from "../../task.ts";
import type { Address } from "../routines.ts";
import type { Workspace } from "../workspace.ts";
import type { Group } from "./dissection.ts";
import { Factors } from "./factors.ts";
import type { SparseMatrix, Transposition } from "./matrix.ts";
import { checkFactorSize, frontWork, type Plan } from "./plan.ts";

/** A dense square part of the matrix under elimination, on the workspace's stack. */
interface Front {
  address: Address;
  rows: Int32Array;
  columns: Int32Array;
  /** The leading rows and columns to which nothing more will be added. The others have the same labels both ways. */
  summed: number;
  free: () => void;
}

const panelWidth = 128;
const workBetweenReports = 2e8;

/**
 * Eliminates group after group. What remains of a front, with any rows and columns that found no stable pivot, is added
 * to its parent's. Gives nothing if the matrix is singular.
 */
export function* factorFronts(
  space: Workspace,
  matrix: SparseMatrix,
  transposed: Transposition,
  plan: Plan,
): Task<Factors | undefined> {
  const { routines } = space;
  const factors = new Factors(space, plan);
  const [pivots, labels] = [space.reserve(matrix.rows), space.reserve(matrix.rows)];
  // Growing the memory once is much cheaper than growing it front by front.
  space.temporarily(() => space.reserve(plan.stackEntries));
  const places = new Int32Array(matrix.rows);
  const waiting: Front[] = [];
  let [work, reported] = [0, -Infinity];

  for (const [g, group] of plan.groups.entries()) {
    const children = waiting.splice(waiting.length - group.children);
    const { rows, columns, summed } = labelFront(
      plan.order.subarray(group.first, group.last),
      children,
      plan.borders[g],
    );
    const n = rows.length;
    const free = space.mark();
    checkFactorSize(matrix.rows, factors.entries + space.reserve(0) / 8 + n * n);
    const { address } = space.zeros(n, n);

    // Delayed rows and columns come after the group's own, child by child, and are placed by counting.
    const own = group.last - group.first;
    for (let i = 0; i < own; i++) places[rows[i]] = i;
    for (let i = summed; i < n; i++) places[rows[i]] = i;
    addEntries(matrix, transposed, plan, group, places, space.view(address, n * n), n);
    let delayed = own;
    for (const child of children) {
      const targets = space.integers(labels, child.rows.length);
      for (let i = 0; i < targets.length; i++) targets[i] = i < child.summed ? delayed++ : places[child.rows[i]];
      routines.addToFront(targets.length, child.address, labels, n, address);
    }

    space.integers(labels, summed).set(columns.subarray(0, summed));
    let done = 0;
    // A column that was passed over may find a pivot once others are gone, so go round until nothing changes.
    for (let before = -1; before < done;) {
      before = done;
      for (let end = summed; done < end;) {
        const [first, last] = [done, Math.min(end, done + panelWidth)];
        if (work - reported > workBetweenReports) {
          reported = work;
          yield { stage: "Factoring", fraction: Math.min(1, work / plan.work) };
        }
        done = routines.frontStep(n, summed, address, pivots, labels, first, last, 0, n);
        end = routines.postponeColumns(n, address, labels, done, last, end);
        work += frontWork(n - first, done - first);
      }
    }
    columns.set(space.integers(labels, summed));
    exchange(rows, space.integers(pivots, done));

    const entries = space.view(address, n * n);
    for (let j = done; j < summed; j++) {
      if (!entries.subarray(done + j * n, n + j * n).some((value) => Math.abs(value) > 0)) return undefined;
    }
    if (done > 0) factors.add(space, address, done, rows, columns);

    const freeAll = children[0]?.free ?? free;
    freeAll();
    const remainder = space.reserve((n - done) ** 2);
    routines.packRemainder(n, address, done, remainder);
    waiting.push({
      address: remainder,
      rows: rows.subarray(done),
      columns: columns.subarray(done),
      summed: summed - done,
      free: freeAll,
    });
  }
  return factors;
}

function labelFront(
  own: Int32Array,
  children: Front[],
  border: Int32Array,
): Pick<Front, "rows" | "columns" | "summed"> {
  const summed = children.reduce((sum, child) => sum + child.summed, own.length);
  const [rows, columns] = (["rows", "columns"] as const).map((side) => {
    const labels = new Int32Array(summed + border.length);
    labels.set(own);
    let at = own.length;
    for (const child of children) for (let i = 0; i < child.summed; i++) labels[at++] = child[side][i];
    labels.set(border, summed);
    return labels;
  });
  return { rows, columns, summed };
}

/** Each entry of the matrix enters the front of its row or of its column, whichever comes first. */
function addEntries(
  matrix: SparseMatrix,
  transposed: Transposition,
  { order, ranks }: Plan,
  { first, last }: Group,
  places: Int32Array,
  front: Float64Array,
  n: number,
): void {
  for (let rank = first; rank < last; rank++) {
    const v = order[rank];
    for (let k = matrix.starts[v], end = matrix.starts[v + 1]; k < end; k++) {
      const w = matrix.indices[k];
      if (ranks[w] >= first) front[rank - first + places[w] * n] = matrix.values[k];
    }
    for (let k = transposed.starts[v], end = transposed.starts[v + 1]; k < end; k++) {
      const w = transposed.indices[k];
      if (ranks[w] >= last) front[places[w] + (rank - first) * n] = matrix.values[transposed.positions[k]];
    }
  }
}

function exchange(labels: Int32Array, partners: Int32Array): void {
  for (let i = 0; i < partners.length; i++) {
    const kept = labels[i];
    labels[i] = labels[partners[i]];
    labels[partners[i]] = kept;
  }
}
