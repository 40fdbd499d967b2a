import { Refusal } from "../refusal.ts";
import { Differentiator } from "./derivative.ts";
import { isValidName } from "./tokens.ts";
import {
  add,
  apply,
  constant,
  coordinate,
  type Expression,
  multiply,
  normal,
  power,
  scalar,
  time,
  divide,
} from "./tree.ts";

/** A number, or a vector of them. */
export type Value = Expression | Expression[];

export const axisNames = ["x", "y", "z"] as const;

/** Built-in names that a declaration may not hide. Any other built-in gives way to it. */
const reserved = new Set(
  `pi x y z t nx ny nz and or not auto sin cos tan asin acos atan atan2 sinh cosh tanh exp log sqrt abs sign min max erf
   gamma franke peaks dx dy dz lap dn div grad caputo integral at exact`.split(/\s+/),
);

/** An integral over the domain, or a value at a point. Each counts as one more scalar unknown. */
export interface Functional {
  key: string;
  operand: Expression;
  point?: number[];
}

/** Steady, stepped in time, or with time as the next coordinate, on which a unit of time has the given length. */
export type Clock = "steady" | "stepped" | { length: number };

/** The names that expressions of one scene can use. */
export class Scope {
  readonly dimension: number;
  readonly differentiator = new Differentiator();
  readonly clock: Clock;
  /** What the expressions read so far have brought in. `unknowns` counts the fields and the named scalars. */
  usage = { unknowns: 0, functionals: [] as Functional[], hasMemory: false };
  private readonly values = new Map<string, Value>();
  private readonly declared = new Set<string>();

  constructor(dimension: number, clock: Clock = "steady") {
    this.dimension = dimension;
    this.clock = clock;
    if (clock !== "steady")
      this.values.set("t", clock === "stepped" ? time : divide(coordinate(dimension), clock.length));
    const position = axisNames.slice(0, dimension).map((name, axis) => {
      this.values.set(name, coordinate(axis)).set(`n${name}`, normal(axis));
      return coordinate(axis);
    });
    this.values.set("pi", constant(Math.PI)).set("e", constant(Math.E));
    this.values.set("r", apply("sqrt", add(...position.map((axis) => power(axis, 2)))));
    if (dimension > 1) this.values.set("theta", apply("atan2", position[1], position[0]));
  }

  get timeAxis(): number | undefined {
    return typeof this.clock === "object" ? this.dimension : undefined;
  }

  inTime(expression: Expression): Expression {
    const { clock, differentiator, dimension } = this;
    return typeof clock === "object"
      ? multiply(clock.length, differentiator.along(expression, dimension))
      : differentiator.inTime(expression);
  }

  addFunctional(functional: Functional): Expression {
    return scalar(this.usage.unknowns + this.usage.functionals.push(functional) - 1);
  }

  /** Declares a parameter, field or definition. */
  declare(name: string, value: Value, key: string): void {
    if (reserved.has(name)) throw new Refusal(key, `"${name}" is a built-in name. Choose another, such as "${name}0".`);
    if (!isValidName(name))
      throw new Refusal(key, `"${name}" cannot be a name. Start with a letter and use letters, digits and "_".`);
    if (this.declared.has(name)) throw new Refusal(key, `"${name}" is declared twice.`);
    this.declared.add(name);
    this.values.set(name, value);
  }

  /** A copy in which some names mean something else, as `theta` does in a polar radius. */
  with(bindings: Record<string, Value>): Scope {
    const copy = new Scope(this.dimension, this.clock);
    copy.usage = this.usage;
    for (const [name, value] of [...this.values, ...Object.entries(bindings)]) copy.values.set(name, value);
    for (const name of this.declared) copy.declared.add(name);
    return copy;
  }

  get names(): string[] {
    return [...this.values.keys()];
  }

  get(name: string): Value | undefined {
    return this.values.get(name);
  }

  /** Splits a name such as `u_xy` into a declared name and its suffix. */
  splitDerivative(name: string): { base: string; suffix: string } | undefined {
    const [, base, suffix] = /^(.+)_([xyzt]+)$/.exec(name) ?? [];
    return !this.values.has(name) && this.declared.has(base) ? { base, suffix } : undefined;
  }

  isDeclared(name: string): boolean {
    return this.declared.has(name);
  }

  isValue(name: string): boolean {
    return this.values.has(name) || this.splitDerivative(name) !== undefined;
  }
}
