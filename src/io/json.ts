import { Refusal } from "../core/refusal.ts";

interface Fault {
  offset: number;
  reason: string;
}

type Expected = "value" | "key" | "colon" | "comma" | "end";

const tokens = /[ \t\n]*("[^"\n]*"|[\w.+-]+|[^ \t\n])/gy;

function isJson(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

function complaint(token: string, wanted: string): string {
  if (token === "/" || token === "#") return "JSON has no comments. Remove this one.";
  if (/^['‘’“”„]/.test(token)) return `text needs straight double quotes ("), not ${token}.`;
  if (token === '"') return "this quote is not closed on its line.";
  if (token.startsWith('"') && !isJson(token))
    return "this text holds a tab or a lone backslash. Write \\t for a tab and \\\\ for a backslash.";
  if (/^\s/.test(token)) return "this is a special space, which JSON does not allow. Type an ordinary one.";
  return `expected ${wanted}, but found ${token.slice(0, 40)}.`;
}

/** The first mistake. `JSON.parse` words them differently in each browser, often with no place, and lets a key repeat. */
function findFault(text: string): Fault | undefined {
  const open: { closer: string; keys?: Set<string> }[] = [];
  let expected: Expected = "value";
  let previous = "";
  // Escapes are masked first: a pattern that stepped over them would overflow the stack on millions.
  for (const match of text.replace(/\\["\\]/g, "\\_").matchAll(tokens)) {
    const offset = match.index + match[0].length - match[1].length;
    const token = text.slice(offset, offset + match[1].length);
    const inside = open.at(-1);
    if (token === inside?.closer && (expected === "comma" || "{[,".includes(previous))) {
      if (previous === ",") return { offset, reason: `remove the comma before this ${token}.` };
      open.pop();
      expected = open.length > 0 ? "comma" : "end";
    } else if (expected === "value" && (token === "{" || token === "[")) {
      open.push(token === "{" ? { closer: "}", keys: new Set() } : { closer: "]" });
      if (open.length > 1000) return { offset, reason: "lists and objects are nested too deeply." };
      expected = token === "{" ? "key" : "value";
    } else if (expected === "value" && isJson(token)) {
      expected = inside ? "comma" : "end";
    } else if (expected === "key" && token.startsWith('"') && isJson(token)) {
      if (inside?.keys?.has(token)) return { offset, reason: `the key ${token.slice(0, 60)} is given twice.` };
      inside?.keys?.add(token);
      expected = "colon";
    } else if (expected === "colon" && token === ":") {
      expected = "value";
    } else if (expected === "comma" && token === ",") {
      expected = inside?.keys ? "key" : "value";
    } else {
      const wanted = {
        value: "a value (a number such as 0.5, text in double quotes, a list or an object)",
        key: "a key in double quotes",
        colon: "a colon",
        comma: `a comma or ${inside?.closer}`,
        end: "the end of the file",
      };
      return { offset, reason: complaint(token, wanted[expected]) };
    }
    previous = token;
  }
  if (expected === "end") return undefined;
  return { offset: text.trimEnd().length, reason: `the file ends before its closing ${open.at(-1)?.closer ?? "}"}.` };
}

/** Parses JSON whose lines end in `\n`. A refusal gives the line and column of the mistake. */
export function parseJson(text: string, name: string): unknown {
  const fault = findFault(text);
  if (!fault) return JSON.parse(text);
  let [line, lineStart] = [1, 0];
  for (let i = 0; i < fault.offset; i++) if (text[i] === "\n") [line, lineStart] = [line + 1, i + 1];
  throw new Refusal(name, `not valid JSON at line ${line}, column ${fault.offset - lineStart + 1}: ${fault.reason}`);
}
