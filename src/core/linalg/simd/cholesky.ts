import { at, entry, get, set } from "./memory";
import { half, multiply } from "./product";
import { solveTriangular } from "./triangular";
import { dot } from "./vector";

/** C -= B'*B on and above the diagonal (and in small blocks just below it). B is depth by n. */
function subtractGram(n: i32, depth: i32, b: usize, c: usize, stride: i32): void {
  if (n <= 32) {
    multiply(n, n, depth, -1, b, stride, 1, b, 1, stride, c, stride);
    return;
  }
  const left = half(n);
  const right = at(b, left * stride);
  subtractGram(left, depth, b, c, stride);
  multiply(left, n - left, depth, -1, b, stride, 1, right, 1, stride, at(c, left * stride), stride);
  subtractGram(n - left, depth, right, entry(c, stride, left, left), stride);
}

function factorSmall(n: i32, a: usize, stride: i32): bool {
  for (let j = 0; j < n; j++) {
    const column = at(a, j * stride);
    solveTriangular(j, 1, a, stride, 1, true, false, column, stride);
    const pivot = get(column, j) - dot(j, column, column);
    if (!(pivot > 0)) return false;
    set(column, j, sqrt(pivot));
  }
  return true;
}

/** Finds the first `width` rows of R in A = R'*R and updates the rest of A. False if A is not positive definite. */
export function choleskyStep(n: i32, width: i32, a: usize, stride: i32): bool {
  if (width <= 16) {
    if (!factorSmall(width, a, stride)) return false;
  } else {
    const top = half(width);
    if (!choleskyStep(width, top, a, stride)) return false;
    if (!choleskyStep(width - top, width - top, entry(a, stride, top, top), stride)) return false;
  }
  const right = at(a, width * stride);
  solveTriangular(width, n - width, a, stride, 1, true, false, right, stride);
  subtractGram(n - width, width, right, at(right, width), stride);
  return true;
}
