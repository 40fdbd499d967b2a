import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["memory", "nonlinear"],
  method: String.raw`
Healthy cells $p$ are infected by free virus $r$ and by infected cells $q$, which in turn shed virus. Only the virus
diffuses. Every rate of change is a Caputo derivative $D^\alpha$:

$$
\begin{aligned}
D^\alpha p &= 0.332 - b_1 p r - 2 p q - p, \\
D^\alpha q &= b_1 p r + 2 p q - q, \\
D^\alpha r &= D\,r_{xx} + 2 q - r.
\end{aligned}
$$

Whatever the order, the infection takes hold where $R_0 = 0.664\,(1 + b_1)$ exceeds 1. Space is discretized by moving
Kriging on seven nodes, tested at the nodes, and time by the implicit L1 formula. The paper solves each step by Picard's
iteration; Newton's method solves the same equations here.
`,
  misprints: [
    "The paper has only plots, and gives no nodes, step, final time, correlation or stencil. All of these are ours.",
    "The block $B_{11}$ has a derivative of the shape function where the function itself belongs.",
    "The right sides $C_2$ and $C_3$ have shape functions in place of $p$ and $q$.",
    "The limit on the step in section 4 drops most of the history, and does not hold.",
    "An example that is called unstable is one in which the infection persists. Nothing blows up.",
  ],
};
