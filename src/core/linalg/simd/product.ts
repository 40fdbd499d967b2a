// Matrix product on packed panels: a 4 by 4 tile of the result stays in eight registers while the panels stream past.
import { addProduct, at, entry, get, set } from "./memory";

const DEPTH = 256;
const PANEL_ROWS = 96;
const PANEL_COLUMNS = 1024;
const packedLeft = memory.data(PANEL_ROWS * DEPTH * 8, 16);
const packedRight = memory.data(PANEL_COLUMNS * DEPTH * 8, 16);
const edgeTile = memory.data(16 * 8, 16);

/** Copies `count` lines of `depth` entries into strips of four lines, padded with zeros. */
function pack(count: i32, depth: i32, source: usize, lineStep: i32, depthStep: i32, target: usize): void {
  const next = (<usize>lineStep) << 3;
  for (let line = 0; line < count; line += 4) {
    let from = at(source, line * lineStep);
    const end = at(target, 4 * depth);
    if (line + 4 > count) {
      for (; target < end; target += 32, from = at(from, depthStep)) {
        for (let i = 0; i < 4; i++) set(target, i, line + i < count ? get(from, i * lineStep) : 0);
      }
    } else if (lineStep === 1) {
      for (; target < end; target += 32, from = at(from, depthStep)) {
        v128.store(target, v128.load(from));
        v128.store(target, v128.load(from, 16), 16);
      }
    } else {
      for (; target < end; target += 32, from = at(from, depthStep)) {
        store<f64>(target, load<f64>(from));
        store<f64>(target, load<f64>(from + next), 8);
        store<f64>(target, load<f64>(from + 2 * next), 16);
        store<f64>(target, load<f64>(from + 3 * next), 24);
      }
    }
  }
}

function addColumn(column: usize, alpha: v128, top: v128, bottom: v128): void {
  v128.store(column, addProduct(v128.load(column), alpha, top));
  v128.store(column, addProduct(v128.load(column, 16), alpha, bottom), 16);
}

function tile(depth: i32, alpha: f64, a: usize, b: usize, c: usize, stride: i32): void {
  let top0 = f64x2.splat(0);
  let top1 = top0,
    top2 = top0,
    top3 = top0,
    bottom0 = top0,
    bottom1 = top0,
    bottom2 = top0,
    bottom3 = top0;
  let top: v128, bottom: v128, factor: v128;
  // Four steps a turn. The exits between them also stop the engine from hoisting all the loads and spilling registers.
  const end = at(b, 4 * depth);
  do {
    top = v128.load(a, 0);
    bottom = v128.load(a, 16);
    factor = v128.load64_splat(b, 0);
    top0 = addProduct(top0, top, factor);
    bottom0 = addProduct(bottom0, bottom, factor);
    factor = v128.load64_splat(b, 8);
    top1 = addProduct(top1, top, factor);
    bottom1 = addProduct(bottom1, bottom, factor);
    factor = v128.load64_splat(b, 16);
    top2 = addProduct(top2, top, factor);
    bottom2 = addProduct(bottom2, bottom, factor);
    factor = v128.load64_splat(b, 24);
    top3 = addProduct(top3, top, factor);
    bottom3 = addProduct(bottom3, bottom, factor);
    if ((b += 32) === end) break;
    top = v128.load(a, 32);
    bottom = v128.load(a, 48);
    factor = v128.load64_splat(b, 0);
    top0 = addProduct(top0, top, factor);
    bottom0 = addProduct(bottom0, bottom, factor);
    factor = v128.load64_splat(b, 8);
    top1 = addProduct(top1, top, factor);
    bottom1 = addProduct(bottom1, bottom, factor);
    factor = v128.load64_splat(b, 16);
    top2 = addProduct(top2, top, factor);
    bottom2 = addProduct(bottom2, bottom, factor);
    factor = v128.load64_splat(b, 24);
    top3 = addProduct(top3, top, factor);
    bottom3 = addProduct(bottom3, bottom, factor);
    if ((b += 32) === end) break;
    top = v128.load(a, 64);
    bottom = v128.load(a, 80);
    factor = v128.load64_splat(b, 0);
    top0 = addProduct(top0, top, factor);
    bottom0 = addProduct(bottom0, bottom, factor);
    factor = v128.load64_splat(b, 8);
    top1 = addProduct(top1, top, factor);
    bottom1 = addProduct(bottom1, bottom, factor);
    factor = v128.load64_splat(b, 16);
    top2 = addProduct(top2, top, factor);
    bottom2 = addProduct(bottom2, bottom, factor);
    factor = v128.load64_splat(b, 24);
    top3 = addProduct(top3, top, factor);
    bottom3 = addProduct(bottom3, bottom, factor);
    if ((b += 32) === end) break;
    top = v128.load(a, 96);
    bottom = v128.load(a, 112);
    factor = v128.load64_splat(b, 0);
    top0 = addProduct(top0, top, factor);
    bottom0 = addProduct(bottom0, bottom, factor);
    factor = v128.load64_splat(b, 8);
    top1 = addProduct(top1, top, factor);
    bottom1 = addProduct(bottom1, bottom, factor);
    factor = v128.load64_splat(b, 16);
    top2 = addProduct(top2, top, factor);
    bottom2 = addProduct(bottom2, bottom, factor);
    factor = v128.load64_splat(b, 24);
    top3 = addProduct(top3, top, factor);
    bottom3 = addProduct(bottom3, bottom, factor);
    a += 128;
  } while ((b += 32) !== end);
  factor = f64x2.splat(alpha);
  addColumn(c, factor, top0, bottom0);
  addColumn(at(c, stride), factor, top1, bottom1);
  addColumn(at(c, 2 * stride), factor, top2, bottom2);
  addColumn(at(c, 3 * stride), factor, top3, bottom3);
}

function multiplyPanels(rows: i32, columns: i32, depth: i32, alpha: f64, c: usize, stride: i32): void {
  for (let j = 0; j < columns; j += 4) {
    const right = at(packedRight, j * depth);
    for (let i = 0; i < rows; i += 4) {
      const left = at(packedLeft, i * depth);
      const corner = entry(c, stride, i, j);
      if (i + 4 <= rows && j + 4 <= columns) {
        tile(depth, alpha, left, right, corner, stride);
        continue;
      }
      for (let k = 0; k < 16; k += 2) v128.store(at(edgeTile, k), f64x2.splat(0));
      tile(depth, alpha, left, right, edgeTile, 4);
      for (let q = 0; q < min(4, columns - j); q++) {
        for (let p = 0; p < min(4, rows - i); p++) {
          set(corner, p + q * stride, get(corner, p + q * stride) + get(edgeTile, p + 4 * q));
        }
      }
    }
  }
}

/** C += alpha*A*B. A and B each come with the steps to their next row and next column, so either may be transposed. */
export function multiply(
  rows: i32,
  columns: i32,
  depth: i32,
  alpha: f64,
  a: usize,
  aDown: i32,
  aAcross: i32,
  b: usize,
  bDown: i32,
  bAcross: i32,
  c: usize,
  stride: i32,
): void {
  if (rows <= 0) return;
  for (let j = 0; j < columns; j += PANEL_COLUMNS) {
    const width = min(PANEL_COLUMNS, columns - j);
    for (let k = 0; k < depth; k += DEPTH) {
      const thickness = min(DEPTH, depth - k);
      pack(width, thickness, at(b, k * bDown + j * bAcross), bAcross, bDown, packedRight);
      for (let i = 0; i < rows; i += PANEL_ROWS) {
        const height = min(PANEL_ROWS, rows - i);
        pack(height, thickness, at(a, i * aDown + k * aAcross), aDown, aAcross, packedLeft);
        multiplyPanels(height, width, thickness, alpha, entry(c, stride, i, j), stride);
      }
    }
  }
}

/** Half of n, rounded up to whole tiles. */
export function half(n: i32): i32 {
  return ((n >> 1) + 3) & ~3;
}
