import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["interpolation"],
  method: String.raw`
Given values $f_i$ at nodes $x_i$, the interpolant is a sum of shifted kernels and a polynomial,

$$
s(x) = \sum_j c_j\, \varphi(\varepsilon \|x - x_j\|) + p(x),
$$

with $s(x_i) = f_i$ and the coefficients $c$ orthogonal to the polynomials. These examples come from no single paper.
Their figures are checked against SciPy's RBFInterpolator, and against separate runs of the greedy rules and of the flat
limit.
`,
};
