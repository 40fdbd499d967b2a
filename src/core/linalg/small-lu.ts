/**
 * Factors a small n by n matrix in place and returns its solver, which overwrites the right side. Gives nothing if a
 * pivot is at most `tolerance` times the largest entry. For a dozen unknowns this beats a trip to the SIMD module.
 */
export function smallLu(
  a: Float64Array,
  n: number,
  tolerance: number,
): ((b: Float64Array) => Float64Array) | undefined {
  const pivots: number[] = [];
  let largest = 0;
  for (let i = 0; i < n * n; i++) largest = Math.max(largest, Math.abs(a[i]));
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i + k * n]) > Math.abs(a[pivot + k * n])) pivot = i;
    if (!(Math.abs(a[pivot + k * n]) > tolerance * largest)) return undefined;
    pivots.push(pivot);
    for (let j = 0; j < n; j++) exchange(a, k + j * n, pivot + j * n);
    for (let i = k + 1; i < n; i++) a[i + k * n] /= a[k + k * n];
    for (let j = k + 1; j < n; j++) for (let i = k + 1; i < n; i++) a[i + j * n] -= a[i + k * n] * a[k + j * n];
  }
  return (b) => {
    for (let k = 0; k < n; k++) exchange(b, k, pivots[k]);
    for (let k = 0; k < n; k++) for (let i = k + 1; i < n; i++) b[i] -= a[i + k * n] * b[k];
    for (let k = n - 1; k >= 0; k--) {
      b[k] /= a[k + k * n];
      for (let i = 0; i < k; i++) b[i] -= a[i + k * n] * b[k];
    }
    return b;
  };
}

export function exchange(values: Float64Array | number[], i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}
