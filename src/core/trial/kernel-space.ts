import { indicesWhere, type Points } from "../geometry/points.ts";
import type { Kernel, Profile } from "../kernels/kernel.ts";
import { simdLanes } from "../kernels/lanes.ts";
import type { Address } from "../linalg/routines.ts";
import { gather } from "../linalg/vector.ts";
import { withWorkspace, type Workspace } from "../linalg/workspace.ts";
import { radialTerms } from "./radial-terms.ts";
import type { OperatorTerm, TrialSpace } from "./space.ts";

/** The functions phi(epsilon*|x - center|) for one field. Each center may have its own epsilon. */
export interface KernelBasis {
  kernel: Pick<Kernel, "derivative">;
  centers: Points;
  epsilon: number | Float64Array;
  field: number;
}

/** A few points by a few centers, small enough to stay in the processor's first cache. */
interface Tile {
  firstRow: number;
  firstColumn: number;
  /** Even, so the last tile may have one row of padding. */
  rows: number;
  columns: number;
  /** Adds term k of the operator to `out`; see `addRadialTerm`. */
  addTerm(k: number, columnWeights: Address, out: Address, outStride: number): void;
}

const tileRows = 128;
const tileEntries = 1024;
const evenUp = (count: number): number => count + (count % 2);

function forEachTile(
  space: Workspace,
  basis: KernelBasis,
  points: Points,
  operator: readonly OperatorTerm[],
  columns: Int32Array,
  visit: (tile: Tile) => void,
): void {
  const { routines } = space;
  const height = evenUp(points.count);
  const padded = (arrays: readonly Float64Array[], width: number): Address => {
    const block = space.zeros(height, width);
    arrays.forEach((values, j) => space.column(block, j).set(values));
    return block.address;
  };
  const coordinates = padded(points.axes, 3);
  const weights = operator.map((term) => (term.weights ? padded([term.weights], 1) : 0));
  const centers = uploadCenters(space, basis, columns);
  const expansions = operator.map(({ derivative }) => radialTerms(derivative));
  const profiles: Profile[] = [];
  for (const { order } of expansions.flat()) profiles[order] ??= basis.kernel.derivative(order);

  // One record and one set of lanes serve all tiles of a size, so the loop makes no garbage.
  let [x, z, count] = [0, 0, 0];
  let lanes = simdLanes(space, count);
  const values: Address[] = [];
  const tile: Tile = {
    firstRow: 0,
    firstColumn: 0,
    rows: 0,
    columns: 0,
    addTerm(k, columnWeights, out, outStride) {
      const rowWeights = weights[k] && weights[k] + 8 * tile.firstRow;
      for (const { factor, order, powers } of expansions[k]) {
        // prettier-ignore
        routines.addRadialTerm(tile.rows, tile.columns, x, height, z, values[order], factor, order, powers[0], powers[1], powers[2], rowWeights, columnWeights, out, outStride);
      }
    },
  };
  const free = space.mark();
  for (tile.firstRow = 0; tile.firstRow < height; tile.firstRow += tileRows) {
    tile.rows = Math.min(tileRows, height - tile.firstRow);
    x = coordinates + 8 * tile.firstRow;
    const most = Math.floor(tileEntries / tile.rows);
    for (tile.firstColumn = 0; tile.firstColumn < columns.length; tile.firstColumn += most) {
      tile.columns = Math.min(most, columns.length - tile.firstColumn);
      z = centers + 32 * tile.firstColumn;
      if (count !== tile.rows * tile.columns) lanes = simdLanes(space, (count = tile.rows * tile.columns));
      const s = space.reserve(count);
      routines.scaledDistances(tile.rows, tile.columns, points.axes.length, x, height, z, s);
      for (let order = 0; order < profiles.length; order++)
        if (profiles[order]) values[order] = profiles[order](s, lanes);
      visit(tile);
      free();
    }
  }
}

function uploadCenters(space: Workspace, { centers, epsilon }: KernelBasis, columns: Int32Array): Address {
  const { address } = space.zeros(4, columns.length);
  const packed = space.view(address, 4 * columns.length);
  centers.axes.forEach((values, axis) => {
    for (let j = 0; j < columns.length; j++) packed[4 * j + axis] = values[columns[j]];
  });
  for (let j = 0; j < columns.length; j++) {
    const shape = typeof epsilon === "number" ? epsilon : epsilon[columns[j]];
    packed[4 * j + 3] = shape * shape;
  }
  return address;
}

function addRun(count: number, source: Float64Array, from: number, target: Float64Array, to: number): void {
  for (let i = 0; i < count; i++) target[to + i] += source[from + i];
}

export function kernelSpace(basis: KernelBasis): TrialSpace {
  return {
    size: basis.centers.count,

    addMatrix({ matrix, row, column }, points, operator, columns) {
      const own = operator.filter(({ field }) => field === basis.field);
      if (own.length === 0) return;
      const { data, rows: stride } = matrix;
      withWorkspace((space) =>
        forEachTile(space, basis, points, own, columns, (tile) => {
          const { address } = space.zeros(tile.rows, tile.columns);
          own.forEach((_, k) => tile.addTerm(k, 0, address, tile.rows));
          const values = space.view(address, tile.rows * tile.columns);
          const rows = Math.min(tile.rows, points.count - tile.firstRow);
          for (let j = 0; j < tile.columns; j++) {
            const to = row + tile.firstRow + (column + tile.firstColumn + j) * stride;
            addRun(rows, values, j * tile.rows, data, to);
          }
        }),
      );
    },

    evaluate(points, unknowns, coefficients) {
      const own = unknowns
        .filter(({ field }) => field === basis.field)
        .map(({ field, derivative }) => ({ field, derivative }));
      const used = indicesWhere(own.length > 0 ? coefficients.length : 0, (j) => coefficients[j] !== 0);
      return withWorkspace((space) => {
        const sums = space.zeros(evenUp(points.count), own.length);
        const weights = space.store(gather(coefficients, used));
        forEachTile(space, basis, points, own, used, (tile) => {
          for (let k = 0; k < own.length; k++)
            tile.addTerm(k, weights + 8 * tile.firstColumn, sums.address + 8 * (k * sums.stride + tile.firstRow), 0);
        });
        let k = 0;
        return unknowns.map(({ field }) =>
          field === basis.field ? space.column(sums, k++).slice(0, points.count) : new Float64Array(points.count),
        );
      });
    },
  };
}
