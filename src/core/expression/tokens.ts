import { limits } from "../limits.ts";
import { Refusal, type Span } from "../refusal.ts";

/** An expression's text, and its key in the scene for error messages. */
export interface Source {
  text: string;
  key: string;
}

/** A piece of the text in its plain spelling, with the place it came from. */
export interface Token extends Span {
  kind: "number" | "name" | "symbol";
  text: string;
}

export function mistake(source: Source, place: Span, reason: string): Refusal {
  return new Refusal(source.key, reason, { span: { start: place.start, end: place.end } });
}

// prettier-ignore
const spellings = new Map(Object.entries({
  "**": "^", "−": "-", "–": "-", "—": "-", "‐": "-", "×": "*", "·": "*", "⋅": "*", "∗": "*", "÷": "/", ".*": "*", "./": "/", ".^": "^",
  "≤": "<=", "≥": ">=", "≠": "!=", "~=": "!=", "&&": "and", "||": "or", "{": "(", "}": ")",
  "π": "pi", ln: "log", arcsin: "asin", arccos: "acos", arctan: "atan",
}));

/** Operator signs that stand before their argument, with or without brackets. */
// prettier-ignore
const prefixSigns = new Map(Object.entries({
  "Δ": "lap", "∆": "lap", "∇²": "lap", "∇^2": "lap", "∇·": "div", "∇⋅": "div", "∇": "grad", "√": "sqrt",
}));

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const letter = String.raw`(?:(?![πΔ])\p{L})`;
const namePattern = String.raw`${letter}(?:_\{[A-Za-z]+\}|${letter}|[0-9_])*`;
const tokenPattern = new RegExp(
  [
    String.raw`(?<space>[\s\u200b]+)`,
    String.raw`(?<number>(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:[eE][-+−]?\d+)?)`,
    String.raw`(?<name>π|${namePattern})(?<primes>['′’″‴]*)`,
    `(?<raised>⁻?[${superscripts}]+)`,
    String.raw`(?<sign>[Δ∆](?:²|\^2)|∇⁴|∇²|∇\^2|∇[·⋅]|[Δ∆∇√])`,
    String.raw`(?<symbol>\*\*|\.[*/^]|[<>=!~]=|&&|\|\||[-+*/^()[\]{},<>=?:−–—‐×·⋅∗÷≤≥≠])`,
  ].join("|"),
  "uy",
);

const advice = new Map([
  ["|", "Write abs(x) for an absolute value, and `or` between conditions."],
  ["&", "Write `and` between conditions."],
  ["∂", "Write derivatives as u_x, u_xx or dx(...)."],
  ["\\", "Write plain text, such as sin(pi*x), not LaTeX."],
  ["!", "Write gamma(n + 1) for a factorial, and `not` before a condition."],
  ["%", "Write mod(a, b) for a remainder."],
  [";", "Give each equation or condition a line of its own."],
]);

export function isValidName(name: string): boolean {
  return new RegExp(`^${namePattern}$`, "u").test(name) && !name.includes("{") && !spellings.has(name);
}

/** Splits the text and rewrites what people type or paste into one plain spelling. */
export function tokenize(source: Source, dimension: number): Token[] {
  const { text, key } = source;
  if (text.length > limits.expressionLength) {
    throw new Refusal(
      key,
      `the expression has ${text.length} characters; the limit is ${limits.expressionLength}. Split it into definitions.`,
    );
  }
  const tokens: Token[] = [];
  let waitingSigns: string[] = [];
  for (let start = 0; start < text.length;) {
    tokenPattern.lastIndex = start;
    const match = tokenPattern.exec(text);
    if (!match) {
      const character = String.fromCodePoint(text.codePointAt(start)!);
      const reason = `"${character}" has no meaning here. ${advice.get(character) ?? "Remove it."}`;
      throw mistake(source, { start, end: start + character.length }, reason);
    }
    const span = { start, end: (start += match[0].length) };
    const { space, number, name, primes, raised, sign, symbol } = match.groups!;
    const push = (kind: Token["kind"], spelling: string): number => tokens.push({ kind, text: spelling, ...span });
    if (space) continue;
    if (sign) {
      waitingSigns.push(prefixSigns.get(sign) ?? "bilap");
      continue;
    }
    // Signs before a bare name or number need brackets of their own; before a bracket, the last one uses that.
    const bare = symbol === undefined;
    if (!bare && waitingSigns.length > 1)
      throw mistake(source, span, "put brackets after each operator sign, as in div(grad(u)).");
    for (const operator of waitingSigns) {
      push("name", operator);
      if (bare) push("symbol", "(");
    }
    if (number) push("number", number.replace("−", "-"));
    else if (symbol) push("symbol", spellings.get(symbol) ?? symbol);
    else if (raised) pushExponent(raised, push);
    else if (["and", "or", "not"].includes(name)) push("symbol", name);
    else if (primes && dimension > 1)
      throw mistake(source, span, `primes are for one dimension. Write ${name}_x or ${name}_y.`);
    else push("name", (spellings.get(name) ?? name.replace(/[{}]/g, "")) + primeSuffix(primes));
    if (bare) waitingSigns.forEach(() => push("symbol", ")"));
    waitingSigns = [];
  }
  if (waitingSigns.length > 0)
    throw mistake(
      source,
      { start: text.trimEnd().length - 1, end: text.length },
      "this sign needs something to act on.",
    );
  checkBrackets(source, tokens);
  return tokens;
}

function pushExponent(raised: string, push: (kind: Token["kind"], spelling: string) => void): void {
  push("symbol", "^");
  if (raised.startsWith("⁻")) push("symbol", "-");
  push(
    "number",
    raised.replace("⁻", "").replace(/./g, (digit) => String(superscripts.indexOf(digit))),
  );
}

function primeSuffix(primes: string): string {
  return primes && `_${primes.replace(/./g, (prime) => (prime === "″" ? "xx" : prime === "‴" ? "xxx" : "x"))}`;
}

function checkBrackets(source: Source, tokens: Token[]): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.text === "(" || token.text === "[") {
      if (open.push(token) > limits.expressionNesting) {
        throw mistake(
          source,
          token,
          `brackets are nested more than ${limits.expressionNesting} deep. Split the expression into definitions.`,
        );
      }
    } else if ((token.text === ")" || token.text === "]") && open.pop()?.text !== (token.text === ")" ? "(" : "[")) {
      throw mistake(source, token, `this "${token.text}" closes nothing. Remove it, or add its partner.`);
    } else if (token.text === "," && open.length === 0) {
      throw mistake(
        source,
        token,
        "a comma only separates a function's arguments. Write decimals with a point, as in 0.5.",
      );
    }
  }
  const unclosed = open.pop();
  if (unclosed)
    throw mistake(
      source,
      unclosed,
      `this "${unclosed.text}" is never closed. Add "${unclosed.text === "(" ? ")" : "]"}".`,
    );
}
