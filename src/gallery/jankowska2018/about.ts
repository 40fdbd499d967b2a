import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["nonlinear"],
  method: String.raw`
Kansa's kernels are joined by all monomials up to a high degree $p$:

$$
u(x) = \sum_n a_n \sqrt{1 + c^2 |x - x_n|^2} + \sum_k b_k\,p_k(x).
$$

There are more nodes than centres, and the coefficients minimize the sum of the squared residuals of the nonlinear equation
and its conditions. With $c$ fixed this takes a few steps of Gauss and Newton's method. The paper also makes $c$ one more
unknown, which needs Levenberg and Marquardt's damping. As $p$ grows the polynomials do most of the work on a smooth
solution, and the kernel and its shape cease to matter.
`,
  misprints: [
    "The two roots in the formula of the peanut are nested. As printed, the radius is complex.",
    String.raw`Example 2 has a second solution for $\varepsilon = 0.1$, and the start of zero leads there. The printed errors of 1.6 look like that branch.`,
    "The torque of example 3 is that of a quarter of the bar. Its nodes give fewer equations than coefficients, so the gallery takes more.",
    "Example 4 has the nodes of example 1, not of example 2.",
    "Example 5 could not be solved with the printed thin-plate splines. Here it has multiquadrics and heavily weighted conditions.",
    "The paper's side conditions apply the nonlinear operator to monomials. Here there are none, or the usual ones if rows are lacking.",
  ],
};
