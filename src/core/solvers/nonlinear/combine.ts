/** x + factor*y */
export function addScaled(x: Float64Array, factor: number, y: Float64Array): Float64Array {
  const sum = new Float64Array(x.length);
  for (let i = 0; i < sum.length; i++) sum[i] = x[i] + factor * y[i];
  return sum;
}

/** factor*(x - y) */
export function scaledDifference(factor: number, x: Float64Array, y: Float64Array): Float64Array {
  const difference = new Float64Array(x.length);
  for (let i = 0; i < difference.length; i++) difference[i] = factor * (x[i] - y[i]);
  return difference;
}
