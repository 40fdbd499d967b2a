import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["solids and plates"],
  method: String.raw`
A thin plate obeys $\Delta^2 w = q/D$. With the moment $m$ as a second unknown this becomes two Poisson problems,

$$
\Delta m = -q/D, \qquad \Delta w = -m,
$$

and a straight, simply supported edge has $w = m = 0$. Both fields are built by moving Kriging: Gaussian interpolation
with a polynomial part, on the few nodes near each point. The unknowns are thus the nodal values themselves. Each inner
node balances the flux through a small circle round it against the load inside, so only first derivatives are needed.
`,
  misprints: [
    "The paper gives neither the correlation length nor the support. Here they are 3 and 2.1 spacings, so to reproduce it means an error below the printed one, not the same digits.",
    "Example 4.3 sums its series over every index in $y$. Only the odd ones belong; the centre value hides the slip.",
    "The function of example 4.4 has a moment on the outer edges, so it is not simply supported. Its own $m$ is the boundary value here.",
    "The errors are relative, so they exist only at interior nodes, yet their mean is taken over all nodes.",
    "Table 2 has a largest error below the root mean square. Tables 1 and 2 drop abruptly between two grids, so no order is fitted to them.",
  ],
};
