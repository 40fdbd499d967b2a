import erf from "@stdlib/math-base-special-erf";
import erfc from "@stdlib/math-base-special-erfc";
import erfcx from "@stdlib/math-base-special-erfcx";
import gamma from "@stdlib/math-base-special-gamma";
import { besselI, besselJ, besselK, besselY } from "./bessel.ts";
import { dawson } from "./dawson.ts";
import { mittagLeffler } from "./mittag-leffler.ts";
import { noise } from "./noise.ts";
import { polygamma } from "./polygamma.ts";

export type Operation = (a: number, b: number, c: number) => number;

/** Functions of one argument that users call by these names. */
export const unaryFunctions = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  exp: Math.exp,
  expm1: Math.expm1,
  log: Math.log,
  log1p: Math.log1p,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  ceil: Math.ceil,
  erf: (x: number): number => erf(x),
  erfc: (x: number): number => erfc(x),
  erfcx: (x: number): number => erfcx(x),
  gamma: (x: number): number => gamma(x),
} satisfies Record<string, Operation>;

/** Functions whose first argument is a whole number, the order. */
export const orderedFunctions = {
  besselj: besselJ,
  bessely: besselY,
  besseli: besselI,
  besselk: besselK,
  polygamma,
} satisfies Record<string, Operation>;

/** Everything a tree can compute. Truth is 1 and falsehood 0. */
export const operations = {
  ...unaryFunctions,
  ...orderedFunctions,
  dawson,
  mittagLeffler,
  noise,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: (a, b) => a ** b,
  atan2: Math.atan2,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  less: (a, b) => Number(a < b),
  lessOrEqual: (a, b) => Number(a <= b),
  equal: (a, b) => Number(a === b),
  and: (a, b) => Number(a !== 0 && b !== 0),
  or: (a, b) => Number(a !== 0 || b !== 0),
  not: (a) => Number(a === 0),
  select: (condition, a, b) => (condition !== 0 ? a : b),
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof operations;
