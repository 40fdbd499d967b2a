// Tiles of radial functions: `rows` points (an even number) by `columns` centers. The points' coordinates are three
// arrays `axisStride` doubles apart. A center is four doubles: its coordinates and epsilon^2.
import { addProduct, at, get } from "./memory";

/** Below this value of (epsilon*r)^2 a point counts as sitting on the center. */
const COINCIDENT: f64 = 1e-40;

function squaredLength(dx: v128, dy: v128): v128 {
  return addProduct(f64x2.mul(dx, dx), dy, dy);
}

/** out = (epsilon*r)^2 */
export function scaledDistances(
  rows: i32,
  columns: i32,
  dimension: i32,
  x: usize,
  axisStride: i32,
  centers: usize,
  out: usize,
): void {
  const y = at(x, axisStride);
  const z = at(y, axisStride);
  const end = (<usize>rows) << 3;
  let j = 0;
  // In the plane, two centers share each load of the points.
  for (; dimension < 3 && j + 2 <= columns; j += 2, centers += 64, out += 2 * end) {
    const firstX = v128.load64_splat(centers);
    const firstY = v128.load64_splat(centers, 8);
    const firstShape = v128.load64_splat(centers, 24);
    const secondX = v128.load64_splat(centers, 32);
    const secondY = v128.load64_splat(centers, 40);
    const secondShape = v128.load64_splat(centers, 56);
    const next = out + end;
    for (let i: usize = 0; i < end; i += 16) {
      const px = v128.load(x + i);
      const py = v128.load(y + i);
      v128.store(out + i, f64x2.mul(squaredLength(f64x2.sub(px, firstX), f64x2.sub(py, firstY)), firstShape));
      v128.store(next + i, f64x2.mul(squaredLength(f64x2.sub(px, secondX), f64x2.sub(py, secondY)), secondShape));
    }
  }
  for (; j < columns; j++, centers += 32, out += end) {
    const centerX = v128.load64_splat(centers);
    const centerY = v128.load64_splat(centers, 8);
    const centerZ = v128.load64_splat(centers, 16);
    const shape = v128.load64_splat(centers, 24);
    for (let i: usize = 0; i < end; i += 16) {
      let sum = squaredLength(f64x2.sub(v128.load(x + i), centerX), f64x2.sub(v128.load(y + i), centerY));
      if (dimension > 2) {
        const dz = f64x2.sub(v128.load(z + i), centerZ);
        sum = addProduct(sum, dz, dz);
      }
      v128.store(out + i, f64x2.mul(sum, shape));
    }
  }
}

/** Puts `limit` wherever the point sits on the center. */
export function clearAtCenters(count: i32, distances: usize, limit: f64, values: usize): void {
  const threshold = f64x2.splat(COINCIDENT);
  const limits = f64x2.splat(limit);
  for (let i: usize = 0, end = (<usize>count) << 3; i < end; i += 16) {
    v128.store(
      values + i,
      v128.bitselect(limits, v128.load(values + i), f64x2.lt(v128.load(distances + i), threshold)),
    );
  }
}

/** Adds four weighted columns of `bytes` each to `out`, one after the other but in one pass. */
function addFourColumns(bytes: usize, first: usize, factor: f64, weights: usize, out: usize): void {
  const a = f64x2.splat(factor * get(weights, 0));
  const b = f64x2.splat(factor * get(weights, 1));
  const c = f64x2.splat(factor * get(weights, 2));
  const d = f64x2.splat(factor * get(weights, 3));
  const second = first + bytes;
  const third = second + bytes;
  const fourth = third + bytes;
  for (let i: usize = 0; i < bytes; i += 16) {
    const half = addProduct(addProduct(v128.load(out + i), a, v128.load(first + i)), b, v128.load(second + i));
    v128.store(out + i, addProduct(addProduct(half, c, v128.load(third + i)), d, v128.load(fourth + i)));
  }
}

/**
 * out[i,j] += factor * rowWeights[i] * columnWeights[j] * (epsilon_j^2)^shapePower * d^powers * profile[i,j], where d is
 * the point minus the center. A zero `outStride` sums over the centers. Null weights count as ones.
 */
export function addRadialTerm(
  rows: i32,
  columns: i32,
  x: usize,
  axisStride: i32,
  centers: usize,
  profile: usize,
  factor: f64,
  shapePower: i32,
  powerX: i32,
  powerY: i32,
  powerZ: i32,
  rowWeights: usize,
  columnWeights: usize,
  out: usize,
  outStride: i32,
): void {
  const y = at(x, axisStride);
  const z = at(y, axisStride);
  const end = (<usize>rows) << 3;
  const plain = (powerX | powerY | powerZ) === 0 && rowWeights === 0;
  // The terms of a Laplacian have a loop of their own too.
  const isSquare = rowWeights === 0 && powerX + powerY + powerZ === 2 && (powerX | powerY | powerZ) === 2;
  const squaredAxis = isSquare ? (powerY >> 1) + powerZ : -1;
  let j = 0;
  if (plain && shapePower === 0 && columnWeights && outStride === 0) {
    for (; j + 4 <= columns; j += 4, centers += 128, profile += 4 * end) {
      addFourColumns(end, profile, factor, at(columnWeights, j), out);
    }
  }
  for (; j < columns; j++, centers += 32, profile += end, out = at(out, outStride)) {
    let weight = columnWeights ? factor * get(columnWeights, j) : factor;
    for (let k = 0; k < shapePower; k++) weight *= get(centers, 3);
    const weights = f64x2.splat(weight);
    if (plain) {
      for (let i: usize = 0; i < end; i += 16) {
        v128.store(out + i, addProduct(v128.load(out + i), weights, v128.load(profile + i)));
      }
      continue;
    }
    if (squaredAxis >= 0) {
      const center = v128.load64_splat(at(centers, squaredAxis));
      const along = at(x, squaredAxis * axisStride);
      for (let i: usize = 0; i < end; i += 16) {
        const offset = f64x2.sub(v128.load(along + i), center);
        const term = f64x2.mul(f64x2.mul(weights, offset), offset);
        v128.store(out + i, addProduct(v128.load(out + i), term, v128.load(profile + i)));
      }
      continue;
    }
    const centerX = v128.load64_splat(centers);
    const centerY = v128.load64_splat(centers, 8);
    const centerZ = v128.load64_splat(centers, 16);
    for (let i: usize = 0; i < end; i += 16) {
      let term = weights;
      if (rowWeights) term = f64x2.mul(term, v128.load(rowWeights + i));
      for (let k = 0; k < powerX; k++) term = f64x2.mul(term, f64x2.sub(v128.load(x + i), centerX));
      for (let k = 0; k < powerY; k++) term = f64x2.mul(term, f64x2.sub(v128.load(y + i), centerY));
      for (let k = 0; k < powerZ; k++) term = f64x2.mul(term, f64x2.sub(v128.load(z + i), centerZ));
      v128.store(out + i, addProduct(v128.load(out + i), term, v128.load(profile + i)));
    }
  }
}
