import { limits } from "../limits.ts";
import type { Scope } from "./scope.ts";
import { mistake, type Source, type Token } from "./tokens.ts";
import { Uses } from "./tree.ts";

// Text that would parse, but not as its writer means it.

/** The index of the first token from `from` on that closes an earlier bracket, or is one of `stops` outside brackets. */
function endOfOperand(tokens: Token[], from: number, stops: string[] = []): number {
  let end = from;
  for (let depth = 0; end < tokens.length; end++) {
    const { text } = tokens[end];
    if (text === "(" || text === "[") depth++;
    else if (text === ")" || text === "]" ? depth-- === 0 : depth === 0 && stops.includes(text)) break;
  }
  return end;
}

/** Brackets what follows each `not`, so that `not x < 1` denies the comparison. mathjs would read (not x) < 1. */
export function withLooseNot(source: Source, tokens: Token[]): Token[] {
  const result = [...tokens];
  for (let i = 0; i < result.length; i++) {
    if (result[i].text !== "not") continue;
    const end = endOfOperand(result, i + 1, ["and", "or", "?", ":", ","]);
    const operand = result.slice(i + 1, end);
    if (operand.filter(({ text }) => text === "not").length >= limits.expressionNesting)
      throw mistake(source, result[i], `"not" is nested more than ${limits.expressionNesting} deep. Remove some.`);
    if (operand.length <= 1 || (operand[0].text === "(" && endOfOperand(operand, 1) === operand.length - 1)) continue;
    result.splice(end, 0, { ...result[end - 1], kind: "symbol", text: ")" });
    result.splice(i + 1, 0, { ...result[i], text: "(" });
  }
  return result;
}

export function takesNoArguments(source: Source, token: Token): Error {
  const typed = source.text.slice(token.start, token.end);
  const reason = `"${typed}" takes no arguments. Write ${typed} alone (a boundary condition gets its place from "where"), or ${typed}*(...) for a product.`;
  return mistake(source, token, reason);
}

/**
 * u(pi/2) and f(2x) ask for a value elsewhere, but would be read as products. A field or a varying definition
 * multiplies a bracket only if that holds the name itself or a field, as in s(1 - s) or k(u_xx + u_yy).
 */
export function rejectArguments(source: Source, tokens: Token[], scope: Scope): void {
  const usesOf = ({ text }: Token): number =>
    [scope.get(scope.splitDerivative(text)?.base ?? text) ?? []].flat().reduce((bits, { uses }) => bits | uses, 0);
  tokens.forEach((token, i) => {
    // The bracket that an operator sign puts round a name, as in Δu, has the name's own place.
    let next = i + 1;
    while (tokens[next]?.text === ")" && tokens[next].start === token.start) next++;
    if (token.kind !== "name" || tokens[next]?.text !== "(" || usesOf(token) === 0) return;
    if (!scope.isDeclared(scope.splitDerivative(token.text)?.base ?? token.text)) return;
    const inside = tokens.slice(next + 1, endOfOperand(tokens, next + 1));
    if (inside.some((other) => other.text === token.text || usesOf(other) & Uses.field)) return;
    throw takesNoArguments(source, token);
  });
}

/** Δx² may be the Laplacian of a square or the square of a Laplacian; `x == 0 or 1` always holds. */
export function rejectDoubtfulOperands(source: Source, tokens: Token[]): void {
  const joins = (token: Token | undefined): boolean => token?.text === "and" || token?.text === "or";
  tokens.forEach((token, i) => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    if (token.text === ")" && before.start === token.start && after?.text === "^") {
      throw mistake(source, after, "it is unclear what this power acts on. Add brackets, as in Δ(u^2) or (Δu)^2.");
    }
    const joiner = before?.text === "-" ? tokens[i - 2] : before;
    if (token.kind === "number" && joins(joiner) && (!after || joins(after) || after.text === ")"))
      throw mistake(source, token, "a number is not a condition. Repeat the comparison, as in x == 0 or x == 1.");
  });
}
