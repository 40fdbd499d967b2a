import type { Kernel } from "../../core/kernels/kernel.ts";

/** From a kernel's TeX to NumPy, in order. Reading the formula keeps each kernel in one record. */
const rewrites: [RegExp, string][] = [
  [/,\\ t=.*/g, ""],
  [/\\left|\\right/g, ""],
  [/\\log\(\\varepsilon r\)/g, "@log(tiny)"],
  [/\(\\varepsilon r\)|\\varepsilon r/g, "t"],
  [/t\^\{(\d+)\}K_\{\d+\}\(t\)/g, "tiny^{$1}@kv($1, tiny)"],
  [/\(1-t\)_\+/g, "np.maximum(1-t, 0)"],
  [/\\sqrt\{(.*?)\}/g, "np.sqrt($1)"],
  [/e\^\{(.*?)\}/g, "@exp($1)"],
  [/\^\{(.*?)\}/g, "^$1"],
  [/(?<=[\d)])(?=[t(@])/g, " * "],
  [/@kv/g, "scipy.special.kv"],
  [/@/g, "np."],
  [/(?<=[\dt)])([+-])/g, " $1 "],
  [/\^/g, "**"],
];

/** The kernel as a Python function of t = epsilon*r, or nothing if its formula is beyond this reader. */
export function kernelInPython({ formula }: Kernel): string | undefined {
  const body = rewrites.reduce((text, [pattern, replacement]) => text.replaceAll(pattern, replacement), formula);
  if (/[\\{}_]/.test(body)) return undefined;
  const guard = body.includes("tiny") ? "    tiny = np.maximum(t, 1e-20)  # At 0 the formula holds as a limit.\n" : "";
  return `def phi(t):\n${guard}    return ${body}\n`;
}
