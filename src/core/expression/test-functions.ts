import { add, apply, divide, type Expression, multiply, negate, power, subtract } from "./tree.ts";

// The two standard test surfaces of the equation language.

const square = (a: Expression, shift = 0): Expression => power(add(a, shift), 2);
const decay = (...terms: Expression[]): Expression => apply("exp", negate(add(...terms)));

/** Franke's function on the unit square. Its second term is linear in y, as in the original. */
export function franke(x: Expression, y: Expression): Expression {
  const [u, v] = [multiply(9, x), multiply(9, y)];
  return add(
    multiply(0.75, decay(divide(add(square(u, -2), square(v, -2)), 4))),
    multiply(0.75, decay(divide(square(u, 1), 49), divide(add(v, 1), 10))),
    multiply(0.5, decay(divide(add(square(u, -7), square(v, -3)), 4))),
    multiply(-0.2, decay(square(u, -4), square(v, -7))),
  );
}

/** Three peaks and three pits, within [-3, 3] squared. */
export function peaks(x: Expression, y: Expression): Expression {
  return subtract(
    multiply(3, square(x, -1), decay(square(x), square(y, 1))),
    multiply(10, subtract(divide(x, 5), power(x, 3), power(y, 5)), decay(square(x), square(y))),
    divide(decay(square(x, 1), square(y)), 3),
  );
}
