import { binary } from "./binary.generated.ts";

/** A byte address in a workspace's memory. */
export type Address = number;

/** The exports of the SIMD module. Each is described where it is defined, in simd/. */
// prettier-ignore
export interface Routines {
  memory: WebAssembly.Memory;
  firstFreeAddress(): Address;
  axpy(count: number, alpha: number, x: Address, y: Address): void;
  dot(count: number, x: Address, y: Address): number;
  rotate(count: number, x: Address, y: Address, cosine: number, sine: number): void;
  multiplyVector(rows: number, columns: number, alpha: number, a: Address, stride: number, x: Address, step: number, y: Address): void;
  multiplyTransposedVector(rows: number, columns: number, alpha: number, a: Address, stride: number, x: Address, y: Address): void;
  multiply(rows: number, columns: number, depth: number, alpha: number, a: Address, aDown: number, aAcross: number,
    b: Address, bDown: number, bAcross: number, c: Address, stride: number): void;
  solveTriangular(n: number, columns: number, t: Address, down: number, across: number, lower: boolean, unit: boolean,
    b: Address, stride: number): void;
  luStep(n: number, a: Address, stride: number, pivots: Address, first: number, last: number, from: number, to: number): void;
  factorConstraints(n: number, m: number, p: Address, stride: number, pivots: Address, dependence: number, norms: Address): number;
  factorSaddle(n: number, m: number, p: Address, a: Address, stride: number, pivots: Address): number;
  solveSaddle(n: number, m: number, p: Address, a: Address, stride: number, pivots: Address, columns: number, k: Address,
    moments: Address): void;
  frontStep(n: number, summed: number, a: Address, pivots: Address, labels: Address, first: number, last: number, from: number,
    to: number): number;
  postponeColumns(n: number, a: Address, labels: Address, first: number, last: number, end: number): number;
  addToFront(count: number, block: Address, places: Address, n: number, a: Address): void;
  packRemainder(n: number, a: Address, done: number, block: Address): void;
  recordLength(n: number, done: number): number;
  packFront(n: number, done: number, a: Address, rows: Address, columns: Address, spare: number, record: Address): void;
  solveFronts(records: Address, length: number, transposed: boolean, b: Address, x: Address, local: Address): void;
  multiplyRows(rows: number, starts: Address, offsets: Address, values: Address, x: Address, y: Address): void;
  choleskyStep(n: number, width: number, a: Address, stride: number): number;
  symmetricOneNorm(n: number, a: Address, stride: number, sums: Address): number;
  reflectSymmetric(n: number, a: Address, stride: number, v: Address, tau: number, w: Address): void;
  qrPanel(rows: number, columns: number, a: Address, stride: number, taus: Address): void;
  applyReflectors(rows: number, columns: number, count: number, reflectors: Address, reflectorStride: number, taus: Address,
    transposed: boolean, c: Address, stride: number, scratch: Address): void;
  columnNorms(rows: number, columns: number, a: Address, stride: number, norms: Address): void;
  pivotedQrStep(rows: number, columns: number, a: Address, stride: number, first: number, most: number, taus: Address,
    order: Address, norms: Address, computed: Address, scratch: Address): number;
  bidiagonalStep(rows: number, columns: number, a: Address, k: number, leftTaus: Address, right: Address, rightTaus: Address,
    scratch: Address): void;
  exponential(count: number, x: Address, rate: number, factor: number, out: Address): void;
  logarithm(count: number, x: Address, factor: number, offset: number, out: Address): void;
  halfPower(count: number, x: Address, shift: number, slope: number, halves: number, factor: number, out: Address): void;
  polynomial(count: number, x: Address, coefficients: Address, degree: number, out: Address): void;
  product(count: number, x: Address, y: Address, out: Address): void;
  scaledDistances(rows: number, columns: number, dimension: number, x: Address, axisStride: number, centers: Address, out: Address): void;
  clearAtCenters(count: number, distances: Address, limit: number, values: Address): void;
  addRadialTerm(rows: number, columns: number, x: Address, axisStride: number, centers: Address, profile: Address, factor: number,
    shapePower: number, powerX: number, powerY: number, powerZ: number, rowWeights: Address, columnWeights: Address,
    out: Address, outStride: number): void;
  wideAffine(count: number, x: Address, a: number, aLow: number, b: number, bLow: number, out: Address): void;
  wideProduct(count: number, x: Address, y: Address, c: number, cLow: number, out: Address): void;
  wideAxpy(count: number, a: number, aLow: number, x: Address, y: Address, stride: number): void;
  wideDot(count: number, x: Address, y: Address, stride: number, sums: Address): void;
  wideAtLeast(count: number, x: Address, least: number, out: Address): void;
  wideRoot(count: number, x: Address, out: Address): void;
  wideReciprocal(count: number, x: Address, out: Address): void;
  wideExponentSteps(count: number, x: Address, table: Address, steps: Address, scales: Address): void;
}

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
  if (!WebAssembly.validate(bytes)) {
    throw new Error("Meshless Lab needs WebAssembly SIMD: Chrome 91, Firefox 89, Safari 16.4, Node 20 or later.");
  }
  return new WebAssembly.Module(bytes);
}

/** A new instance of the SIMD module, with a memory of its own. */
export function instantiateRoutines(): Routines {
  compiled ??= compile();
  return new WebAssembly.Instance(compiled).exports as unknown as Routines;
}
