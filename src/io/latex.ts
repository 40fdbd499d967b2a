import type { Cell } from "./csv.ts";

export interface LatexOptions {
  /** With one, the `tabular` stands in a `table`. */
  caption?: string;
  /** Significant digits of a number that is not whole. */
  digits?: number;
}

// prettier-ignore
const greek = {
  α: "alpha", β: "beta", γ: "gamma", δ: "delta", ε: "varepsilon", ζ: "zeta", η: "eta", θ: "theta", ι: "iota", κ: "kappa",
  λ: "lambda", μ: "mu", ν: "nu", ξ: "xi", π: "pi", ρ: "rho", σ: "sigma", τ: "tau", υ: "upsilon", φ: "varphi", χ: "chi",
  ψ: "psi", ω: "omega", Γ: "Gamma", Δ: "Delta", Θ: "Theta", Λ: "Lambda", Ξ: "Xi", Π: "Pi", Σ: "Sigma", Φ: "Phi", Ψ: "Psi",
  Ω: "Omega",
};
// prettier-ignore
const signs = {
  "×": "times", "·": "cdot", "±": "pm", "≤": "leq", "≥": "geq", "≈": "approx", "≠": "neq", "∞": "infty", "∇": "nabla",
  "∂": "partial", "√": "surd", "→": "to",
};

/** Characters that LaTeX would obey, print as something else, or not know. */
const spellings = new Map<string, string>([
  ...[..."#$%&_{}"].map((sign) => [sign, `\\${sign}`] as const),
  // After the end of a row these two would be read as its options.
  ...[..."[*"].map((sign) => [sign, `{${sign}}`] as const),
  ...Object.entries({ ...greek, ...signs }).map(([sign, name]) => [sign, `$\\${name}$`] as const),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((sign, digit) => [sign, `$^${digit}$`] as const),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((sign, digit) => [sign, `$_${digit}$`] as const),
  ["⁻", "$^-$"],
  ["−", "$-$"],
  ["\\", String.raw`\textbackslash{}`],
  ["^", String.raw`\textasciicircum{}`],
  ["~", String.raw`\textasciitilde{}`],
  ["`", String.raw`\textasciigrave{}`],
  ["<", String.raw`\textless{}`],
  [">", String.raw`\textgreater{}`],
  ["|", String.raw`\textbar{}`],
  ['"', String.raw`\texttt{"}`],
]);

/** Text that LaTeX prints as it stands, on one line. */
function latexText(text: string): string {
  const spelled = text.replaceAll(/[\s\p{Cc}]+/gu, " ").replaceAll(/./gu, (sign) => spellings.get(sign) ?? sign);
  return spelled.replaceAll(/-(?=-)/g, "-{}");
}

function latexNumber(value: number, digits: number): string {
  if (Number.isNaN(value)) return "--";
  const size = Math.abs(value);
  if (size === Infinity) return value > 0 ? String.raw`$\infty$` : String.raw`$-\infty$`;
  if (Number.isInteger(value) && size < 1e7) return `$${value}$`;
  if (size >= 0.01 && size < 10 ** digits - 0.5) return `$${value.toPrecision(digits)}$`;
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  return String.raw`$${mantissa} \times 10^{${Number(exponent)}}$`;
}

/** A table that needs no package. It takes what `writeCsv` takes, and all text in it stays text. */
export function writeLatex(
  header: readonly string[],
  rows: readonly (readonly Cell[])[],
  { caption, digits = 3 }: LatexOptions = {},
): string {
  function written(cell: Cell): string {
    if (typeof cell === "number") return latexNumber(cell, digits);
    return typeof cell === "boolean" ? (cell ? "yes" : "no") : latexText(cell ?? "");
  }
  const line = (cells: readonly Cell[]): string => `  ${header.map((_, k) => written(cells[k])).join(" & ")} \\\\`;
  const alignment = header.map((_, k) => (rows.some((row) => typeof row[k] === "number") ? "r" : "l")).join("");
  const rule = String.raw`  \hline`;
  const opening = String.raw`\begin{tabular}{${alignment}}`;
  const tabular = [opening, rule, line(header), rule, ...rows.map(line), rule, String.raw`\end{tabular}`].join("\n");
  if (caption === undefined) return `${tabular}\n`;
  return `\\begin{table}\n\\centering\n\\caption{${latexText(caption)}}\n${tabular}\n\\end{table}\n`;
}
