import { type OperationName, orderedFunctions, unaryFunctions } from "./operations.ts";
import { axisNames, type Scope, type Value } from "./scope.ts";
import { franke, peaks } from "./test-functions.ts";
import { add, apply, coordinate, divide, type Expression, multiply, normal, power, subtract, zero } from "./tree.ts";

/** A function that users can call. */
export interface Builtin {
  /** A letter an argument: n for a number, v for a vector, w for a whole constant, a for a constant in (0, 1]. A final + repeats the last. */
  takes: string;
  example: string;
  build(operands: Value[], scope: Scope): Value;
}

function ofNumbers(takes: string, example: string, build: (operands: Expression[], scope: Scope) => Value): Builtin {
  return { takes, example, build: (operands, scope) => build(operands as Expression[], scope) };
}

function gradient(a: Expression, { dimension, differentiator }: Scope): Expression[] {
  return Array.from({ length: dimension }, (_, axis) => differentiator.along(a, axis));
}

function divergence(vector: Expression[], scope: Scope): Expression {
  return add(...vector.map((component, axis) => scope.differentiator.along(component, axis)));
}

const laplacian = (a: Expression, scope: Scope): Expression => divergence(gradient(a, scope), scope);
const dot = (a: Expression[], b: Expression[]): Expression =>
  add(...a.map((component, axis) => multiply(component, b[axis])));

function direct(names: string[], takes: string, example: string): [string, Builtin][] {
  return names.map((name) => [
    name,
    ofNumbers(takes, name + example, (operands) => apply(name as OperationName, ...operands)),
  ]);
}

export const builtins: ReadonlyMap<string, Builtin> = new Map([
  ...direct(Object.keys(unaryFunctions), "n", "(x)"),
  ...direct(Object.keys(orderedFunctions), "wn", "(0, x)"),
  ...direct(["atan2"], "nn", "(y, x)"),
  ...axisNames.map((name, axis): [string, Builtin] => [
    `d${name}`,
    ofNumbers("n", `d${name}(u)`, ([a], scope) => scope.differentiator.along(a, axis)),
  ]),
  ...Object.entries<Builtin>({
    min: ofNumbers("nn+", "min(x, 0)", (operands) => operands.reduce((a, b) => apply("min", a, b))),
    max: ofNumbers("nn+", "max(x, 0)", (operands) => operands.reduce((a, b) => apply("max", a, b))),
    hypot: ofNumbers("nn+", "hypot(x, y)", (operands) => apply("sqrt", add(...operands.map((a) => power(a, 2))))),
    mod: ofNumbers("nn", "mod(x, 1)", ([a, b]) => subtract(a, multiply(b, apply("floor", divide(a, b))))),
    sech: ofNumbers("n", "sech(x)", ([a]) => divide(1, apply("cosh", a))),
    log10: ofNumbers("n", "log10(x)", ([a]) => divide(apply("log", a), Math.LN10)),
    dawson: ofNumbers("n", "dawson(x)", ([a]) => apply("dawson", zero, a)),
    mittag: ofNumbers("an", "mittag(0.5, -sqrt(t))", ([alpha, a]) => apply("mittagLeffler", alpha, zero, a)),
    noise: ofNumbers("n+", "noise(1)", ([seed, ...given], { dimension }) => {
      const places = given.length > 0 ? given : Array.from({ length: dimension }, (_, axis) => coordinate(axis));
      return places.reduce((mixed, place) => apply("noise", mixed, place), seed);
    }),
    dt: ofNumbers("n", "dt(u)", ([a], scope) => scope.inTime(a)),
    franke: ofNumbers("nn", "franke(x, y)", ([x, y]) => franke(x, y)),
    peaks: ofNumbers("nn", "peaks(x, y)", ([x, y]) => peaks(x, y)),
    grad: ofNumbers("n", "grad(u)", ([a], scope) => gradient(a, scope)),
    lap: ofNumbers("n", "lap(u)", ([a], scope) => laplacian(a, scope)),
    bilap: ofNumbers("n", "bilap(u)", ([a], scope) => laplacian(laplacian(a, scope), scope)),
    dn: ofNumbers("n", "dn(u)", ([a], scope) =>
      add(...gradient(a, scope).map((slope, axis) => multiply(normal(axis), slope))),
    ),
    div: { takes: "v", example: "div(k*grad(u))", build: ([a], scope) => divergence(a as Expression[], scope) },
    dot: { takes: "vv", example: "dot([1, 2], grad(u))", build: ([a, b]) => dot(a as Expression[], b as Expression[]) },
  }),
]);
