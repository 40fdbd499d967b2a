import type { Syntax } from "./syntax.ts";

const greek = new Set(
  "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega".split(" "),
);

// prettier-ignore
const operatorSigns: Record<string, string> = {
  "<=": String.raw`\le`, ">=": String.raw`\ge`, "==": "=", "!=": String.raw`\ne`,
  and: String.raw`\text{ and }`, or: String.raw`\text{ or }`,
};

const bracketed = (tex: string): string => String.raw`\left(${tex}\right)`;
const ungrouped = (node: Syntax): string => typeset(node.kind === "group" ? node.operands[0] : node);
const tight = (node: Syntax): string =>
  node.kind === "name" || node.kind === "group" ? typeset(node) : bracketed(typeset(node));

const notations = new Map<string, (operand: Syntax) => string>(
  Object.entries({
    sqrt: (a) => String.raw`\sqrt{${typeset(a)}}`,
    abs: (a) => String.raw`\left|${typeset(a)}\right|`,
    gamma: (a) => String.raw`\Gamma${bracketed(typeset(a))}`,
    lap: (a) => String.raw`\Delta ${tight(a)}`,
    bilap: (a) => String.raw`\Delta^2 ${tight(a)}`,
    grad: (a) => String.raw`\nabla ${tight(a)}`,
    div: (a) => String.raw`\nabla\cdot ${tight(a)}`,
    dn: (a) => String.raw`\partial_n ${tight(a)}`,
    dt: (a) => String.raw`\partial_t ${tight(a)}`,
    dx: (a) => String.raw`\partial_x ${tight(a)}`,
    dy: (a) => String.raw`\partial_y ${tight(a)}`,
    dz: (a) => String.raw`\partial_z ${tight(a)}`,
  }),
);

/** Names hold only letters, digits and "_", so nothing in them can act as a TeX command. */
function typesetName(name: string): string {
  if (/^n[xyz]$/.test(name)) return `n_${name[1]}`;
  const [, stem, index] = /^(\p{L}+)_?(.*)$/u.exec(name)!;
  const head = greek.has(stem) ? `\\${stem}` : stem.length > 1 ? String.raw`\mathrm{${stem}}` : stem;
  return index ? `${head}_{${index.replaceAll("_", ",")}}` : head;
}

function typesetProduct(operators: string[], operands: Syntax[]): string {
  let tex = operators[0] === "/" ? ungrouped(operands[0]) : typeset(operands[0]);
  operators.forEach((operator, i) => {
    if (operator === "/") {
      tex = String.raw`\frac{${tex}}{${ungrouped(operands[i + 1])}}`;
      return;
    }
    const factor = typeset(operands[i + 1]);
    if (factor.startsWith("-")) tex += String.raw`\,${bracketed(factor)}`;
    else tex += /^(\{?\d|\\frac)/.test(factor) ? String.raw`\cdot ${factor}` : String.raw`\,${factor}`;
  });
  return tex;
}

/** TeX that shows how the text was read. */
export function typeset(node: Syntax): string {
  if (node.kind === "number") return String(node.value).replace(/e\+?(.+)/, String.raw`\cdot 10^{$1}`);
  if (node.kind === "name") return typesetName(node.name);
  const [first, second, third] = node.operands;
  switch (node.kind) {
    case "call": {
      const notation = node.operands.length === 1 ? notations.get(node.name) : undefined;
      if (notation) return notation(first);
      if (node.name === "caputo" && second) return String.raw`D_t^{${typeset(second)}} ${tight(first)}`;
      if (node.name === "integral" && first && !second) return String.raw`\int_\Omega ${tight(first)}`;
      return String.raw`\operatorname{${node.name.replaceAll("_", "\\_")}}${bracketed(node.operands.map(typeset).join(", "))}`;
    }
    case "group":
      return bracketed(typeset(first));
    case "negative":
      return `-${typeset(first)}`;
    case "not":
      return String.raw`\text{not }${tight(first)}`;
    case "power":
      return `{${first.kind === "call" || (first.kind === "number" && String(first.value).includes("e")) ? tight(first) : typeset(first)}}^{${ungrouped(second)}}`;
    case "vector":
      return String.raw`\left[${node.operands.map(typeset).join(", ")}\right]`;
    case "choice":
      return String.raw`\begin{cases}${typeset(second)} & \text{if }${typeset(first)}\\ ${typeset(third)} & \text{otherwise}\end{cases}`;
    default:
      if ("*/".includes(node.operators[0])) return typesetProduct(node.operators, node.operands);
      return node.operators.reduce(
        (tex, operator, i) => `${tex} ${operatorSigns[operator] ?? operator} ${typeset(node.operands[i + 1])}`,
        typeset(first),
      );
  }
}
