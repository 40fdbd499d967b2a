// Double-double arithmetic: a number is the unevaluated sum of a high and a low double, about 32 digits in all.
// An array holds its high parts and then its low parts. The elementwise routines need an even count.
import { addProduct, at, get, set } from "./memory";

/** 2^27 + 1 */
const SPLITTER = memory.data<f64>([134217729.0]);

/** The leading 26 bits (Veltkamp). Products of such halves are exact, which stands in for a fused multiply-add. */
function head(a: v128): v128 {
  const scaled = f64x2.mul(a, v128.load64_splat(SPLITTER));
  return f64x2.sub(scaled, f64x2.sub(scaled, a));
}

/** a*b - rounded, exactly (Dekker). */
function productError(a: v128, aHead: v128, b: v128, rounded: v128): v128 {
  const bHead = head(b);
  const aTail = f64x2.sub(a, aHead);
  const bTail = f64x2.sub(b, bHead);
  const leading = f64x2.sub(f64x2.mul(aHead, bHead), rounded);
  return addProduct(addProduct(addProduct(leading, aHead, bTail), aTail, bHead), aTail, bTail);
}

/** Stores high + low so that the low part is below half a unit in the last place of the high one. */
function storeSum(out: usize, gap: usize, high: v128, low: v128): void {
  const sum = f64x2.add(high, low);
  v128.store(out, sum);
  v128.store(out + gap, f64x2.sub(low, f64x2.sub(sum, high)));
}

/** Stores a*b + c. */
// prettier-ignore
function storeMultiplyAdd(out: usize, gap: usize, a: v128, aHead: v128, aLow: v128,
  b: v128, bLow: v128, c: v128, cLow: v128): void {
  const product = f64x2.mul(a, b);
  const productLow = f64x2.add(inline.always(productError(a, aHead, b, product)), addProduct(f64x2.mul(a, bLow), aLow, b));
  const sum = f64x2.add(product, c);
  const part = f64x2.sub(sum, product);
  const sumError = f64x2.add(f64x2.sub(product, f64x2.sub(sum, part)), f64x2.sub(c, part));
  storeSum(out, gap, sum, f64x2.add(sumError, f64x2.add(productLow, cLow)));
}

/** out = a*x + b */
export function wideAffine(count: i32, x: usize, a: f64, aLow: f64, b: f64, bLow: f64, out: usize): void {
  const gap = (<usize>count) << 3;
  const slope = f64x2.splat(a);
  const slopeHead = head(slope);
  const slopeLow = f64x2.splat(aLow);
  const shift = f64x2.splat(b);
  const shiftLow = f64x2.splat(bLow);
  for (let i: usize = 0; i < gap; i += 16) {
    // prettier-ignore
    inline.always(storeMultiplyAdd(out + i, gap, slope, slopeHead, slopeLow, v128.load(x + i), v128.load(x + gap + i), shift, shiftLow));
  }
}

/** out = x*y + c */
export function wideProduct(count: i32, x: usize, y: usize, c: f64, cLow: f64, out: usize): void {
  const gap = (<usize>count) << 3;
  const shift = f64x2.splat(c);
  const shiftLow = f64x2.splat(cLow);
  for (let i: usize = 0; i < gap; i += 16) {
    const a = v128.load(x + i);
    // prettier-ignore
    inline.always(storeMultiplyAdd(out + i, gap, a, head(a), v128.load(x + gap + i),
      v128.load(y + i), v128.load(y + gap + i), shift, shiftLow));
  }
}

/** y += a*x, for any count. In both arrays a low part stands `stride` doubles after its high part. */
export function wideAxpy(count: i32, a: f64, aLow: f64, x: usize, y: usize, stride: i32): void {
  const gap = (<usize>stride) << 3;
  const factor = f64x2.splat(a);
  const factorHead = head(factor);
  const factorLow = f64x2.splat(aLow);
  const beyond = get(y, count);
  const beyondLow = get(y + gap, count);
  for (let i: usize = 0, end = (<usize>count) << 3; i < end; i += 16) {
    // prettier-ignore
    inline.always(storeMultiplyAdd(y + i, gap, factor, factorHead, factorLow, v128.load(x + i), v128.load(x + gap + i),
      v128.load(y + i), v128.load(y + gap + i)));
  }
  if (count & 1) {
    set(y, count, beyond);
    set(y + gap, count, beyondLow);
  }
}

/** The dot product as eight partial sums, added to the array `sums`, so that one addition need not wait for another. */
export function wideDot(count: i32, x: usize, y: usize, stride: i32, sums: usize): void {
  const gap = (<usize>stride) << 3;
  const end = (<usize>(count & ~1)) << 3;
  for (let i: usize = 0; i < end; i += 16) {
    const a = v128.load(x + i);
    const sum = sums + (i & 48);
    // prettier-ignore
    inline.always(storeMultiplyAdd(sum, 64, a, head(a), v128.load(x + gap + i),
      v128.load(y + i), v128.load(y + gap + i), v128.load(sum), v128.load(sum + 64)));
  }
  if (count & 1) {
    const a = v128.load64_zero(x + end);
    // prettier-ignore
    inline.always(storeMultiplyAdd(sums, 64, a, head(a), v128.load64_zero(x + gap + end),
      v128.load64_zero(y + end), v128.load64_zero(y + gap + end), v128.load(sums), v128.load(sums + 64)));
  }
}

/** out = x, or `least` where x is below it. */
export function wideAtLeast(count: i32, x: usize, least: f64, out: usize): void {
  const gap = (<usize>count) << 3;
  const bound = f64x2.splat(least);
  for (let i: usize = 0; i < gap; i += 16) {
    const high = v128.load(x + i);
    v128.store(out + gap + i, v128.andnot(v128.load(x + gap + i), f64x2.lt(high, bound)));
    v128.store(out + i, f64x2.pmax(high, bound));
  }
}

/** out = sqrt(x) for x >= 0, by one Newton step from the double root. */
export function wideRoot(count: i32, x: usize, out: usize): void {
  const gap = (<usize>count) << 3;
  const zero = f64x2.splat(0);
  for (let i: usize = 0; i < gap; i += 16) {
    const high = v128.load(x + i);
    const root = f64x2.sqrt(high);
    const square = f64x2.mul(root, root);
    const rest = f64x2.sub(f64x2.sub(high, square), inline.always(productError(root, head(root), root, square)));
    const step = f64x2.div(f64x2.add(rest, v128.load(x + gap + i)), f64x2.add(root, root));
    storeSum(out + i, gap, root, v128.andnot(step, f64x2.eq(high, zero)));
  }
}

/** out = 1/x, by one Newton step from the double quotient. */
export function wideReciprocal(count: i32, x: usize, out: usize): void {
  const gap = (<usize>count) << 3;
  const one = f64x2.splat(1);
  for (let i: usize = 0; i < gap; i += 16) {
    const high = v128.load(x + i);
    const guess = f64x2.div(one, high);
    const product = f64x2.mul(guess, high);
    const rest = f64x2.sub(f64x2.sub(one, product), inline.always(productError(guess, head(guess), high, product)));
    storeSum(out + i, gap, guess, f64x2.mul(guess, f64x2.sub(rest, f64x2.mul(guess, v128.load(x + gap + i)))));
  }
}

/**
 * Prepares exp(x) = 2^(k/256)*exp(x - k*log(2)/256): `steps` gets the nearest whole k and `scales` 2^(k/256), from a
 * table of the first 256 such powers as (high, low) pairs. The scale is 0 below 1e-290, where low parts underflow.
 */
export function wideExponentSteps(count: i32, x: usize, table: usize, steps: usize, scales: usize): void {
  for (let i = 0; i < count; i++) {
    const nearestStep = nearest(get(x, i) * 369.3299304675746);
    const k = nearestStep < 262144 ? <i32>nearestStep : 262144;
    const power = nearestStep < -246000 ? 0 : reinterpret<f64>((<i64>((k >> 8) + 1023)) << 52);
    const pair = at(table, 2 * (k & 255));
    set(steps, i, nearestStep);
    set(steps, count + i, 0);
    set(scales, i, power * get(pair, 0));
    set(scales, count + i, power * get(pair, 1));
  }
}
