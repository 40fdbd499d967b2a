import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  method: String.raw`
Both fields are moving least-squares fits of degree 2, with a Gaussian weight that is 0.6 spacings wide. The unknowns $U$
are coefficients, and the values at the nodes are $MU$. Each inner node balances its equation over a tiny disc, where the
Laplacian becomes a flux through the circle, so only first derivatives are needed.

With $K$ for the linear terms and $f$ for the sources and nonlinear terms, a step of Crank-Nicolson is

$$
\left(\frac{M}{\Delta t} - \frac{K}{2}\right)U^{n+1} = \left(\frac{M}{\Delta t} + \frac{K}{2}\right)U^n + \frac{f^n + f^{n+1}}{2}.
$$

The matrix is factored once. The fields in $f^{n+1}$ are taken from the solve before, so each further sweep costs one
substitution. In example 2 the step doubles whenever it has changed $u$ by little.
`,
  misprints: [
    "Tables 1 to 3 are of first order in time and contradict Table 4. They come out if $f^n$ stands in place of the mean, with one solve a step; the printed scheme gives Table 4.",
    "The 111 nodes of Table 1 are 121: its row for $\\Delta t = 0.005$ recurs in Table 2 under that number.",
    "The radius of the discs is given only as a range. Here it is 0.003, with eight evenly spaced angles.",
    "Table 4 stalls at an error near $10^{-5}$ in $v$, for which the converged scheme is all but exact.",
    "The error is printed as that of the coefficients. Here it is that of the values.",
    "The early peak of the error in example 2 is put down to the time step, but fixed and doubled steps give the same peak.",
  ],
};
