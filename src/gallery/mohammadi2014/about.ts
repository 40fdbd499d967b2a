import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["nonlinear"],
  method: String.raw`
The Brusselator couples two concentrations:

$$
u_t = \delta + u^2 v - (\rho + 1)u + \mu_1 \Delta u, \qquad v_t = \rho u - u^2 v + \mu_2 \Delta v.
$$

Each is a sum of Matérn kernels, one at every node. Cholesky's factorization $A = VV^{\mathsf T}$ of the kernel matrix
gives the Newton basis, in which each function vanishes at all earlier nodes, and whose matrix $V$ has only the square
root of the condition number of $A$. Collocation then leaves ordinary differential equations in time for the values at the
inner nodes, while the boundary conditions fix the rest. This is the method of lines.

The even state $(\delta, \rho/\delta)$ starts to oscillate at $\rho = 1 + \delta^2$. Before that, from
$\rho = (1 + \delta\sqrt{\mu_1/\mu_2})^2$, it breaks into Turing patterns, if the domain can hold their wavelength.
`,
  misprints: [
    "Example 6 cannot form a pattern on the unit square, the only domain named. Waves grow for $0.55 < k^2 < 4.64$, and the longest that fits has $k^2 = \\pi^2$. The side is 10 here.",
    "The collocated equation for $v$ has the reaction $\\rho u^2 v$ where $\\rho u - u^2 v$ is meant.",
    "The matrix $V$ is lower triangular, not upper, and the column ranges of two blocks of the Laplacian are misprinted.",
    "No solver in time is named. Here it is the adaptive scheme.",
    "The initial data of examples 2 to 5 contradict the boundary conditions, so they hold at the inner nodes only. Example 4 gives none, and takes those of example 3.",
    "The paper has plots and no tables, so every figure is compared with an independent computation.",
  ],
};
