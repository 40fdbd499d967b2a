import type { Pattern } from "./matrix.ts";

/** The cell of each coordinate among 2^bits equal ones that span them all. */
function cellsAlong(axis: Float64Array, bits: number): Int32Array {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < axis.length; i++) {
    if (axis[i] < low) low = axis[i];
    if (axis[i] > high) high = axis[i];
  }
  const cells = new Int32Array(axis.length);
  const scale = (2 ** bits - 0.5) / (high - low);
  // What is not finite lands in cell 0.
  for (let i = 0; i < axis.length; i++) cells[i] = scale * (axis[i] - low);
  return cells;
}

/**
 * The points in the order of a Z curve through a grid of cells, so that near ones mostly come together. Work that visits
 * each point's neighbors then finds them in the processor's cache.
 */
export function spatialOrder(axes: readonly Float64Array[]): Int32Array {
  const count = axes[0].length;
  const bits = Math.floor(Math.log2(1 + count / 4) / axes.length);
  const keys = new Int32Array(count);
  axes.forEach((axis, a) => {
    const spread = new Int32Array(2 ** bits);
    for (let cell = 1; cell < spread.length; cell++) spread[cell] = (spread[cell >> 1] << axes.length) | (cell & 1);
    const cells = cellsAlong(axis, bits);
    for (let i = 0; i < count; i++) keys[i] |= spread[cells[i]] << a;
  });
  const next = new Int32Array(2 ** (bits * axes.length) + 1);
  for (let i = 0; i < count; i++) next[keys[i] + 1]++;
  for (let key = 1; key < next.length; key++) next[key] += next[key - 1];
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[next[keys[i]]++] = i;
  return order;
}

export function inverseOrder(order: Int32Array): Int32Array {
  const ranks = new Int32Array(order.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return ranks;
}

/** A square pattern whose row and column i are row and column order[i] of the given one. */
export function renumber({ rows, starts, indices }: Pattern, order: Int32Array): Pattern {
  const ranks = inverseOrder(order);
  const renumbered = { rows, columns: rows, starts: new Int32Array(rows + 1), indices: new Int32Array(starts[rows]) };
  for (let i = 0, count = 0; i < rows; i++) {
    for (let k = starts[order[i]], end = starts[order[i] + 1]; k < end; k++)
      renumbered.indices[count++] = ranks[indices[k]];
    renumbered.starts[i + 1] = count;
  }
  return renumbered;
}
