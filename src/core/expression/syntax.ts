import type {
  ArrayNode,
  ConditionalNode,
  ConstantNode,
  FunctionNode,
  MathNode,
  OperatorNode,
  ParenthesisNode,
  RelationalNode,
  SymbolNode,
} from "mathjs";
import { create, parseDependencies } from "mathjs/number";
import { limits } from "../limits.ts";
import type { Span } from "../refusal.ts";
import { takesNoArguments } from "./ambiguity.ts";
import { mistake, type Source, type Token } from "./tokens.ts";

/** An expression as typed, before names have a meaning. Long runs of like operators are flat, so the tree is shallow. */
export type Syntax =
  | { kind: "number"; value: number }
  | { kind: "name"; name: string; span: Span }
  | { kind: "call"; name: string; span: Span; operands: Syntax[] }
  | { kind: "chain" | "comparison"; operators: string[]; operands: Syntax[] }
  | { kind: "negative" | "not" | "group" | "power" | "choice" | "vector"; operands: Syntax[] };

// Only the parser of mathjs is used. Its nodes are never compiled or evaluated, and it sees none of the user's names:
// token i goes in as "n<i>", which also tells us where in the text each name stood.
const { parse } = create({ parseDependencies });

const chainFamilies = new Map(
  Object.entries({ "+": "sum", "-": "sum", "*": "product", "/": "product", and: "and", or: "or" }),
);
// prettier-ignore
const comparisons = new Map(Object.entries({
  smaller: "<", smallerEq: "<=", larger: ">", largerEq: ">=", equal: "==", unequal: "!=",
}));

/** Parses tokens. `isValue` tells the names that multiply a following bracket, as in x(1-x), from functions. */
export function parseTokens(source: Source, tokens: Token[], isValue: (name: string) => boolean): Syntax {
  if (tokens.length === 0)
    throw mistake(source, { start: 0, end: source.text.length }, "an expression is missing. Type one, such as 0.");
  const whole = { start: tokens[0].start, end: tokens.at(-1)!.end };
  const pieces = tokens.map((token, i) => {
    if (token.text === "=") throw mistake(source, token, 'this "=" is one too many. To compare, write "==".');
    if (token.kind !== "name") return token.text;
    if (!isValue(token.text) || tokens[i + 1]?.text !== "(") return `n${i}`;
    rejectValueWithArguments(source, tokens, i);
    return `(n${i})`;
  });
  const tooDeep = (): Error =>
    mistake(
      source,
      whole,
      `the expression is nested more than ${limits.expressionNesting} deep. Split it into definitions.`,
    );

  let root: MathNode;
  try {
    root = parse(pieces.join(" "));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw tooDeep();
    throw syntaxMistake(source, tokens, pieces, (error as { char?: number }).char ?? 0);
  }

  const convert = (node: MathNode, depth: number): Syntax => {
    if (depth > 4 * limits.expressionNesting) throw tooDeep();
    const all = (nodes: MathNode[]): Syntax[] => nodes.map((child) => convert(child, depth + 1));
    const named = (symbol: SymbolNode): { name: string; span: Span } => {
      const token = symbol.name?.startsWith("n") ? tokens[Number(symbol.name.slice(1))] : undefined;
      if (!token) throw mistake(source, whole, "an operator is missing or misplaced. Write * between factors.");
      return { name: token.text, span: token };
    };
    switch (node.type) {
      case "ConstantNode":
        return { kind: "number", value: (node as ConstantNode).value };
      case "SymbolNode":
        return { kind: "name", ...named(node as SymbolNode) };
      case "FunctionNode":
        return { kind: "call", ...named((node as FunctionNode).fn), operands: all((node as FunctionNode).args) };
      case "ParenthesisNode":
        return { kind: "group", operands: all([(node as ParenthesisNode).content]) };
      case "ArrayNode":
        return { kind: "vector", operands: all((node as ArrayNode).items) };
      case "ConditionalNode": {
        const { condition, trueExpr, falseExpr } = node as ConditionalNode;
        return { kind: "choice", operands: all([condition, trueExpr, falseExpr]) };
      }
      case "RelationalNode": {
        const { conditionals, params } = node as RelationalNode;
        return {
          kind: "comparison",
          operators: conditionals.map((name) => comparisons.get(name)!),
          operands: all(params),
        };
      }
      case "OperatorNode":
        return convertOperator(node as OperatorNode, all);
      default:
        throw mistake(
          source,
          whole,
          'square brackets only make vectors, and ":" only follows "?". Use round brackets to group.',
        );
    }
  };
  return convert(root, 0);
}

function convertOperator(node: OperatorNode, all: (nodes: MathNode[]) => Syntax[]): Syntax {
  const op: string = node.op;
  if (node.args.length === 1)
    return op === "+" ? all(node.args)[0] : { kind: op === "-" ? "negative" : "not", operands: all(node.args) };
  if (op === "^") return { kind: "power", operands: all(node.args) };
  const family = chainFamilies.get(op);
  if (!family) return { kind: "comparison", operators: [op], operands: all(node.args) };
  const operators: string[] = [];
  const operands: MathNode[] = [];
  let left = node;
  for (
    ;
    left.type === "OperatorNode" && left.args.length === 2 && chainFamilies.get(left.op) === family;
    left = left.args[0] as OperatorNode
  ) {
    operators.push(left.op);
    operands.push(left.args[1]);
  }
  return { kind: "chain", operators: operators.toReversed(), operands: all([left, ...operands.toReversed()]) };
}

/** u(0) and f(x, y) look like products to the parser, but nobody means them so. */
function rejectValueWithArguments(source: Source, tokens: Token[], index: number): void {
  const first = index + (tokens[index + 2].text === "-" ? 3 : 2);
  if (tokens[first + 1]?.text !== ")" && tokens[first + 1]?.text !== ",") return;
  throw takesNoArguments(source, tokens[index]);
}

function syntaxMistake(source: Source, tokens: Token[], pieces: string[], character: number): Error {
  let end = 0;
  const index = pieces.findIndex((piece) => character <= (end += piece.length + 1) - 1);
  const token = tokens.at(index)!;
  const typed = source.text.slice(token.start, token.end);
  if (index < 0)
    return mistake(source, token, `something must follow "${typed}". Complete the expression, or remove it.`);
  return mistake(source, token, `"${typed}" is not expected here. Look for a missing value or operator before it.`);
}
