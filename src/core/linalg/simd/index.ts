// The SIMD module. Arguments are byte addresses of doubles; matrices are stored column by column, and a stride
// counts the doubles from one column to the next. The signatures are mirrored in ../routines.ts.
export { axpy, dot, rotate, multiplyVector, multiplyTransposedVector } from "./vector";
export { multiply } from "./product";
export { solveTriangular } from "./triangular";
export { luStep } from "./lu";
export { factorConstraints, factorSaddle, solveSaddle } from "./saddle";
export { frontStep, postponeColumns, addToFront, packRemainder } from "./front";
export { recordLength, packFront, solveFronts, multiplyRows } from "./sparse";
export { choleskyStep } from "./cholesky";
export { symmetricOneNorm, reflectSymmetric } from "./symmetric";
export { qrPanel, applyReflectors } from "./householder";
export { columnNorms, pivotedQrStep } from "./pivoted-qr";
export { bidiagonalStep } from "./bidiagonal";
export { exponential, logarithm, halfPower, polynomial, product } from "./elementwise";
export { scaledDistances, clearAtCenters, addRadialTerm } from "./radial";
export {
  wideAffine,
  wideProduct,
  wideAxpy,
  wideDot,
  wideAtLeast,
  wideRoot,
  wideReciprocal,
  wideExponentSteps,
} from "./wide";

/** The first address that the caller may use. */
export function firstFreeAddress(): usize {
  return __heap_base;
}
