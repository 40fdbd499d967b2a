// Small enough for the optimiser to inline everywhere.

export function at(address: usize, index: i32): usize {
  return address + ((<usize>index) << 3);
}

export function entry(matrix: usize, stride: i32, row: i32, column: i32): usize {
  return at(matrix, row + column * stride);
}

export function get(address: usize, index: i32): f64 {
  return load<f64>(at(address, index));
}

export function set(address: usize, index: i32, value: f64): void {
  store<f64>(at(address, index), value);
}

export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** sum + a*b, rounded twice so that every processor gives the same bits. */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}
