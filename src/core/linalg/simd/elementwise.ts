// Functions of whole arrays, two entries at a time. An odd count is rounded up, so arrays need one entry of padding.
import { addProduct, at } from "./memory";

// Constants are loaded from memory, because engines rebuild a vector literal at every use.
const EXP = memory.data<f64>([
  1.4426950408889634,
  6755399441056767.0,
  -0.6931471803691238,
  -1.9082149292705877e-10,
  -708.0,
  709.0,
  1.0 / 2,
  1.0 / 6,
  1.0 / 24,
  1.0 / 120,
  1.0 / 720,
  1.0 / 5040,
  1.0 / 40320,
  1.0 / 362880,
  1.0 / 3628800,
  1.0 / 39916800,
  1.0 / 479001600,
  1.0 / 6227020800.0,
]);
const LOG = memory.data<f64>([
  0.7071067811865476,
  4503599627370496.0,
  4503599627371519.0,
  0.6931471803691238,
  1.9082149292705877e-10,
  1.0,
  2.0 / 3,
  2.0 / 5,
  2.0 / 7,
  2.0 / 9,
  2.0 / 11,
  2.0 / 13,
  2.0 / 15,
  2.0 / 17,
  2.0 / 19,
  2.0 / 21,
]);

/** Bytes handled a pass, and room for what one pass hands to the next. */
const CHUNK: usize = 2048;
const held = memory.data(4096, 16);

function constant(table: usize, index: i32): v128 {
  return v128.load64_splat(at(table, index));
}

/** c[i] + c[i+1]*x */
function linear(table: usize, index: i32, x: v128): v128 {
  return addProduct(constant(table, index), constant(table, index + 1), x);
}

/**
 * out = factor*exp(rate*x), zero where it would underflow. With y = k*log(2) + r, exp(y) = 2^k*exp(r), and exp(r) is
 * its Taylor polynomial of degree 13. Adding 1.5*2^52 + 1023 rounds k and leaves the exponent bits of 2^k at the bottom.
 * The reduction and the polynomial are separate passes: short loops let the processor overlap more iterations.
 */
export function exponential(count: i32, x: usize, rate: f64, factor: f64, out: usize): void {
  const rates = f64x2.splat(rate);
  const factors = f64x2.splat(factor);
  const total = (<usize>count) << 3;
  for (let start: usize = 0; start < total; start += CHUNK) {
    const bytes = min(CHUNK, total - start);
    for (let i: usize = 0; i < bytes; i += 16) {
      const y = f64x2.pmin(f64x2.mul(v128.load(x + start + i), rates), constant(EXP, 5));
      const rounded = addProduct(constant(EXP, 1), y, constant(EXP, 0));
      const k = f64x2.sub(rounded, constant(EXP, 1));
      const underflows = f64x2.lt(y, constant(EXP, 4));
      const r = addProduct(addProduct(y, k, constant(EXP, 2)), k, constant(EXP, 3));
      v128.store(out + start + i, v128.andnot(r, underflows));
      v128.store(held + i, f64x2.mul(factors, v128.andnot(i64x2.shl(rounded, 52), underflows)));
    }
    for (let i: usize = 0; i < bytes; i += 16) {
      const r = v128.load(out + start + i);
      const r2 = f64x2.mul(r, r);
      const r4 = f64x2.mul(r2, r2);
      const low = addProduct(linear(EXP, 6, r), r2, linear(EXP, 8, r));
      const middle = addProduct(linear(EXP, 10, r), r2, linear(EXP, 12, r));
      const high = addProduct(linear(EXP, 14, r), r2, linear(EXP, 16, r));
      const minusOne = addProduct(r, r2, addProduct(low, r4, addProduct(middle, r4, high)));
      const scale = v128.load(held + i);
      v128.store(out + start + i, addProduct(scale, scale, minusOne));
    }
  }
}

/**
 * out = offset + factor*log(x) for positive x; zero gives a large negative number. With x = 2^k*(1 + f) and 1 + f
 * between sqrt(1/2) and sqrt(2), log(1 + f) = 2*atanh(s) = f - s*(f - R(s^2)) for s = f/(2 + f).
 */
export function logarithm(count: i32, x: usize, factor: f64, offset: f64, out: usize): void {
  const factors = f64x2.splat(factor);
  const offsets = f64x2.splat(offset);
  const total = (<usize>count) << 3;
  for (let start: usize = 0; start < total; start += CHUNK) {
    const bytes = min(CHUNK, total - start);
    for (let i: usize = 0; i < bytes; i += 16) {
      const bits = v128.load(x + start + i);
      const one = constant(LOG, 5);
      const biased = i64x2.shr_u(i64x2.add(i64x2.sub(bits, constant(LOG, 0)), one), 52);
      const mantissa = i64x2.add(i64x2.sub(bits, i64x2.shl(biased, 52)), one);
      const k = f64x2.sub(v128.or(biased, constant(LOG, 1)), constant(LOG, 2));
      const f = f64x2.sub(mantissa, one);
      v128.store(out + start + i, f);
      v128.store(held + i, f64x2.div(f, f64x2.add(mantissa, one)));
      v128.store(held + CHUNK + i, k);
    }
    for (let i: usize = 0; i < bytes; i += 16) {
      const f = v128.load(out + start + i);
      const s = v128.load(held + i);
      const k = v128.load(held + CHUNK + i);
      const z = f64x2.mul(s, s);
      const z2 = f64x2.mul(z, z);
      const z4 = f64x2.mul(z2, z2);
      const low = addProduct(linear(LOG, 6, z), z2, linear(LOG, 8, z));
      const high = addProduct(addProduct(linear(LOG, 10, z), z2, linear(LOG, 12, z)), z4, linear(LOG, 14, z));
      const series = f64x2.mul(z, addProduct(low, z4, high));
      const small = addProduct(f64x2.mul(s, f64x2.sub(series, f)), k, constant(LOG, 4));
      const value = addProduct(f64x2.add(f, small), k, constant(LOG, 3));
      v128.store(out + start + i, addProduct(offsets, factors, value));
    }
  }
}

/** out = factor*max(0, shift + slope*x)^(halves/2) */
export function halfPower(count: i32, x: usize, shift: f64, slope: f64, halves: i32, factor: f64, out: usize): void {
  const shifts = f64x2.splat(shift);
  const slopes = f64x2.splat(slope);
  const factors = f64x2.splat(factor);
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  const whole = abs(halves) >> 1;
  const end = (<usize>count) << 3;
  // The powers in a multiquadric and its first two derivatives have loops without branches.
  if (halves === 1) {
    for (let i: usize = 0; i < end; i += 16) {
      const base = f64x2.pmax(addProduct(shifts, slopes, v128.load(x + i)), zero);
      v128.store(out + i, f64x2.mul(factors, f64x2.sqrt(base)));
    }
    return;
  }
  if (halves === -1 || halves === -3) {
    const keepsBase = i64x2.splat(halves === -3 ? -1 : 0);
    for (let i: usize = 0; i < end; i += 16) {
      const base = f64x2.pmax(addProduct(shifts, slopes, v128.load(x + i)), zero);
      v128.store(out + i, f64x2.div(factors, f64x2.mul(f64x2.sqrt(base), v128.bitselect(base, one, keepsBase))));
    }
    return;
  }
  for (let i: usize = 0; i < end; i += 16) {
    const base = f64x2.pmax(addProduct(shifts, slopes, v128.load(x + i)), zero);
    let value = one;
    if (halves & 1) value = f64x2.sqrt(base);
    for (let k = 0; k < whole; k++) value = f64x2.mul(value, base);
    if (halves < 0) v128.store(out + i, f64x2.div(factors, value));
    else v128.store(out + i, f64x2.mul(factors, value));
  }
}

/** out = c[0] + c[1]*x + ... + c[degree]*x^degree */
export function polynomial(count: i32, x: usize, coefficients: usize, degree: i32, out: usize): void {
  for (let i: usize = 0, end = (<usize>count) << 3; i < end; i += 16) {
    const pair = v128.load(x + i);
    let value = constant(coefficients, degree);
    for (let k = degree - 1; k >= 0; k--) value = addProduct(constant(coefficients, k), value, pair);
    v128.store(out + i, value);
  }
}

export function product(count: i32, x: usize, y: usize, out: usize): void {
  for (let i: usize = 0, end = (<usize>count) << 3; i < end; i += 16) {
    v128.store(out + i, f64x2.mul(v128.load(x + i), v128.load(y + i)));
  }
}
