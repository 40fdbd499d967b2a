import { limits } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { rejectArguments, rejectDoubtfulOperands, withLooseNot } from "./ambiguity.ts";
import { TooLarge } from "./derivative.ts";
import { type Context, meaningOf } from "./meaning.ts";
import type { Scope, Value } from "./scope.ts";
import { parseTokens, type Syntax } from "./syntax.ts";
import { mistake, type Source, type Token, tokenize } from "./tokens.ts";
import { type Expression, postOrder } from "./tree.ts";

// From text to checked trees.

function parse(source: Source, tokens: Token[], scope: Scope): Syntax {
  rejectArguments(source, tokens, scope);
  rejectDoubtfulOperands(source, tokens);
  return parseTokens(source, withLooseNot(source, tokens), (name) => scope.isValue(name));
}

export function parseValue(source: Source, scope: Scope): Syntax {
  return parse(source, tokenize(source, scope.dimension), scope);
}

/** Like `parseValue`, but a single "=" compares, since a test has no other use for it. */
export function parseTest(source: Source, scope: Scope): Syntax {
  const tokens = tokenize(source, scope.dimension).map((token) =>
    token.text === "=" ? { ...token, text: "==" } : token,
  );
  return parse(source, tokens, scope);
}

export function parseEquation(source: Source, scope: Scope): [left: Syntax, right: Syntax] {
  const tokens = tokenize(source, scope.dimension);
  const split = tokens.findIndex(({ text }) => text === "=");
  if (split < 0)
    throw mistake(
      source,
      { start: 0, end: source.text.length },
      'an equation needs one "=", as in lap(u) = 1 or u = 0.',
    );
  const opened = tokens
    .slice(0, split)
    .reduce((depth, { text }) => depth + Number("([".includes(text)) - Number(")]".includes(text)), 0);
  if (opened > 0) throw mistake(source, tokens[split], 'this "=" stands inside brackets. To compare, write "==".');
  if (split === 0 || split === tokens.length - 1)
    throw mistake(source, tokens[split], 'one side of this "=" is empty. Write 0 if it is zero.');
  return [parse(source, tokens.slice(0, split), scope), parse(source, tokens.slice(split + 1), scope)];
}

/** Runs `build`, and refuses the expression at `key` if the outcome, or a derivative on the way, is too large. */
export function withinSizeLimit<Built extends Value>(key: string, build: () => Built): Built {
  try {
    const built = build();
    if (postOrder([built as Value].flat()).length <= limits.expressionSize) return built;
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
  }
  const limit = limits.expressionSize.toLocaleString("en-US");
  throw new Refusal(
    key,
    `with definitions and derivatives written out this takes over ${limit} operations. Simplify it.`,
  );
}

export function asNumber(syntax: Syntax, source: Source, context: Context): Expression {
  const value = withinSizeLimit(source.key, () => meaningOf(syntax, source, context));
  if (!Array.isArray(value)) return value;
  throw mistake(
    source,
    { start: 0, end: source.text.length },
    "this is a vector, but a number is needed. Use div() or dot() on it.",
  );
}

export function readValue(source: Source, context: Context): Value {
  return withinSizeLimit(source.key, () => meaningOf(parseValue(source, context.scope), source, context));
}

export function readExpression(source: Source, context: Context): Expression {
  return asNumber(parseValue(source, context.scope), source, context);
}

export function readTest(source: Source, context: Context): Expression {
  return asNumber(parseTest(source, context.scope), source, context);
}

export function readEquation(source: Source, context: Context): { left: Expression; right: Expression | "auto" } {
  const [left, right] = parseEquation(source, context.scope);
  const isAuto = right.kind === "name" && right.name === "auto";
  return { left: asNumber(left, source, context), right: isAuto ? "auto" : asNumber(right, source, context) };
}
