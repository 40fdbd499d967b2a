import type { Span } from "../refusal.ts";
import { brief, plural } from "../words.ts";
import type { Scope } from "./scope.ts";
import { mistake, type Source } from "./tokens.ts";
import { type Expression, Uses, withRate } from "./tree.ts";

// The functions whose value at a point depends on other times or places.

type Reader = (operands: Expression[], scope: Scope, fail: (reason: string) => Error, key: string) => Expression;

const caputo: Reader = ([operand, order, ...rest], scope, fail) => {
  if (!order || rest.length > 0 || operand.kind !== "unknown" || operand.rate)
    throw fail('"caputo" takes an unknown and an order, as in caputo(u, 0.5).');
  if (order.kind !== "constant") throw fail('the order of "caputo" must be a number or a parameter.');
  if (!(order.value > 0 && order.value <= 1))
    throw fail(`the order of "caputo" must be above 0 and at most 1, not ${brief(order.value, 6)}.`);
  if (scope.timeAxis !== undefined) throw fail('the space-time scheme has no memory. Remove "scheme".');
  scope.usage.hasMemory = true;
  return withRate(operand, order.value);
};

const integral: Reader = ([operand, ...rest], scope, fail, key) => {
  if (!operand || rest.length > 0 || operand.uses & Uses.normal)
    throw fail('"integral" takes one expression, which it integrates over the domain, as in integral(u).');
  return scope.addFunctional({ key, operand });
};

const at: Reader = ([operand, ...place], scope, fail, key) => {
  const point = place.flatMap((coordinate) => (coordinate.kind === "constant" ? [coordinate.value] : []));
  if (place.length !== scope.dimension || point.length < place.length)
    throw fail(`"at" takes an expression and ${plural(scope.dimension, "fixed coordinate")}.`);
  return scope.addFunctional({ key, operand, point });
};

const readers = new Map(Object.entries({ caputo, integral, at }));

export const isNonlocal = (name: string): boolean => readers.has(name);

export function readNonlocal(
  name: string,
  operands: Expression[],
  scope: Scope,
  source: Source,
  span: Span,
): Expression {
  return readers.get(name)!(operands, scope, (reason) => mistake(source, span, reason), source.key);
}
