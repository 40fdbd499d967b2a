import type { Span } from "../refusal.ts";
import { plural, suggestion } from "../words.ts";
import { builtins } from "./builtins.ts";
import { isNonlocal, readNonlocal } from "./nonlocal.ts";
import type { OperationName } from "./operations.ts";
import { axisNames, type Scope, type Value } from "./scope.ts";
import type { Syntax } from "./syntax.ts";
import { mistake, type Source } from "./tokens.ts";
import { apply, constant, type Expression, negate, Uses } from "./tree.ts";

/** Where an expression stands, which decides what it may use. */
export interface Context {
  scope: Scope;
  /** Bits of `Uses`. */
  allowed: number;
  /** Functions that exist only here and read their own arguments. */
  special?: ReadonlyMap<string, (operands: Syntax[], span: Span, source: Source) => Value>;
}

// prettier-ignore
const chainOperations: Record<string, OperationName> = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", and: "and", or: "or" };
const comparisons: Record<string, (a: Expression, b: Expression) => Expression> = {
  "<": (a, b) => apply("less", a, b),
  ">": (a, b) => apply("less", b, a),
  "<=": (a, b) => apply("lessOrEqual", a, b),
  ">=": (a, b) => apply("lessOrEqual", b, a),
  "==": (a, b) => apply("equal", a, b),
  "!=": (a, b) => apply("not", apply("equal", a, b)),
};

const steadyOnly = 'there is no time t in a steady scene. Add "time", such as {"end": 1}.';
const unavailable = new Map([
  ["t", steadyOnly],
  ["exact", "exact() can only be used in measures."],
  ["auto", '"auto" must be the whole right side of an equation or condition.'],
]);
const largestOrder = 200;

/** Gives typed syntax its meaning: resolves names, takes derivatives and checks that numbers and vectors fit. */
export function meaningOf(root: Syntax, source: Source, context: Context): Value {
  const { scope } = context;
  const whole = { start: 0, end: source.text.length };

  function permitted(value: Value, name: string, span: Span): Value {
    const excess = [value].flat().reduce((bits, { uses }) => bits | uses, 0) & ~context.allowed;
    if (excess & Uses.field)
      throw mistake(source, span, `"${name}" involves an unknown field, which cannot be used here.`);
    if (excess & Uses.normal)
      throw mistake(source, span, `"${name}" needs the boundary normal, so it belongs in a boundary condition.`);
    if (excess & Uses.time) throw mistake(source, span, `"${name}" varies with time, which it may not here.`);
    if (excess) throw mistake(source, span, `"${name}" varies with position, but a constant is needed here.`);
    return value;
  }

  function axisOf(letter: string, span: Span): number {
    const axis = axisNames.findIndex((name) => name === letter);
    if (axis >= scope.dimension)
      throw mistake(source, span, `a problem in ${plural(scope.dimension, "dimension")} has no ${letter}.`);
    return axis;
  }

  function needsTime(span: Span): void {
    if (scope.clock === "steady") throw mistake(source, span, steadyOnly);
  }

  function ofName(name: string, span: Span): Value {
    const value = scope.get(name);
    if (value) return value;
    const split = scope.splitDerivative(name);
    if (split) {
      if (split.suffix.includes("t")) needsTime(span);
      const along = (a: Expression, letter: string): Expression =>
        letter === "t" ? scope.inTime(a) : scope.differentiator.along(a, axisOf(letter, span));
      return eachComponent(scope.get(split.base)!, (base) => split.suffix.split("").reduce(along, base));
    }
    if (/^n?[yz]$/.test(name)) axisOf(name.at(-1)!, span);
    const builtin = builtins.get(name);
    if (builtin)
      throw mistake(
        source,
        span,
        `"${name}" is a function and needs brackets straight after it, as in ${builtin.example}.`,
      );
    throw mistake(source, span, unavailable.get(name) ?? `"${name}" is not defined.${mendForName(name, scope)}`);
  }

  function ofCall(name: string, span: Span, syntax: Syntax[]): Value {
    const special = context.special?.get(name);
    if (special) return special(syntax, span, source);
    if (name === "dt" || name === "caputo") needsTime(span);
    if (isNonlocal(name)) return readNonlocal(name, syntax.map(number), scope, source, span);
    const builtin = builtins.get(name);
    if (!builtin) {
      const mend = suggestion(name, builtins.keys()) || mendForName(name, scope);
      throw mistake(source, span, unavailable.get(name) ?? `there is no function "${name}".${mend}`);
    }
    if (/^d[yz]$/.test(name)) axisOf(name[1], span);
    const operands = syntax.map(visit);
    const kinds = builtin.takes.replace("+", "");
    if (operands.length < kinds.length || (operands.length > kinds.length && kinds === builtin.takes)) {
      throw mistake(source, span, `"${name}" takes ${plural(kinds.length, "argument")}, as in ${builtin.example}.`);
    }
    operands.forEach((operand, i) => {
      const kind = kinds[i] ?? "n";
      const value = !Array.isArray(operand) && operand.kind === "constant" ? operand.value : NaN;
      const [fits, wanted] = {
        n: [!Array.isArray(operand), "a number"],
        v: [Array.isArray(operand), "a vector"],
        w: [Number.isInteger(value) && Math.abs(value) <= largestOrder, `a whole number up to ${largestOrder}`],
        a: [value > 0 && value <= 1, "a constant above 0 and at most 1"],
      }[kind]!;
      if (fits) return;
      throw mistake(source, span, `argument ${i + 1} of "${name}" must be ${wanted}, as in ${builtin.example}.`);
    });
    return builtin.build(operands, scope);
  }

  function number(syntax: Syntax): Expression {
    const value = visit(syntax);
    if (Array.isArray(value))
      throw mistake(source, whole, "a vector stands where a number is needed. Use div() or dot() on it.");
    return value;
  }

  function combine(operator: string, a: Value, b: Value): Value {
    const operation = chainOperations[operator];
    if (!Array.isArray(b) && (!Array.isArray(a) || "*/".includes(operator)))
      return eachComponent(a, (part) => apply(operation, part, b));
    if (!Array.isArray(a) && operator === "*") return eachComponent(b, (part) => apply(operation, a, part));
    if (Array.isArray(a) && Array.isArray(b) && "+-".includes(operator))
      return a.map((part, i) => apply(operation, part, b[i]));
    throw mistake(
      source,
      whole,
      `"${operator}" cannot join these vectors and numbers. Use dot(a, b) for a scalar product.`,
    );
  }

  function visit(node: Syntax): Value {
    switch (node.kind) {
      case "number":
        if (!Number.isFinite(node.value))
          throw mistake(source, whole, "a number here is too large for double precision.");
        return constant(node.value);
      case "name":
        return permitted(ofName(node.name, node.span), node.name, node.span);
      case "call":
        return permitted(ofCall(node.name, node.span, node.operands), node.name, node.span);
      case "group":
        return visit(node.operands[0]);
      case "negative":
        return eachComponent(visit(node.operands[0]), negate);
      case "not":
      case "power":
      case "choice":
        return apply(node.kind === "choice" ? "select" : node.kind, ...node.operands.map(number));
      case "vector":
        if (node.operands.length === scope.dimension) return node.operands.map(number);
        throw mistake(
          source,
          whole,
          `square brackets make a vector, which needs ${plural(scope.dimension, "component")}. Use round brackets to group.`,
        );
      case "chain":
        return node.operands.map(visit).reduce((a, b, i) => combine(node.operators[i - 1], a, b));
      case "comparison": {
        const sides = node.operands.map(number);
        return node.operators
          .map((operator, i) => comparisons[operator](sides[i], sides[i + 1]))
          .reduce((a, b) => apply("and", a, b));
      }
    }
  }

  return visit(root);
}

function eachComponent(value: Value, change: (part: Expression) => Expression): Value {
  return Array.isArray(value) ? value.map(change) : change(value);
}

function mendForName(name: string, scope: Scope): string {
  for (let cut = 1; cut < Math.min(name.length, 20); cut++) {
    const [head, tail] = [name.slice(0, cut), name.slice(cut)];
    if (scope.splitDerivative(`${head}_${tail}`)) return ` Did you mean ${head}_${tail}?`;
    if (scope.isValue(head) && (scope.isValue(tail) || builtins.has(tail))) return ` Did you mean ${head}*${tail}?`;
    if (builtins.has(head) && scope.isValue(tail)) return ` Did you mean ${head}(${tail})?`;
  }
  return suggestion(name, scope.names) || " Declare it as a parameter, a field or an earlier definition.";
}
