import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["greedy selection"],
  method: String.raw`
The collocation system $A\lambda = b$ is never formed. A square block $S$ of it grows by one row and one column a step.
Each step solves

$$
S\lambda = b, \qquad S^{\mathsf T}\nu = -\lambda
$$

on the chosen rows. The next row is the equation that $\lambda$ misses most. The next column is the one with the largest
dual residual $|A^{\mathsf T}\nu|$, which promises the greatest fall in the size of the coefficients. The growth ends when
$S$ becomes singular to double precision, and the $K$ chosen columns are then fitted to all rows by least squares.
`,
  misprints: [
    "Example 3 names the cube $[-1, 1]^3$, but its table comes from $[0, 1]^3$, where $K$ often agrees exactly.",
    "Example 1 counts $(1/h + 1)^2$ nodes where it means $(2/h + 1)^2$.",
    "Example 2 gives no value for its boundary weight; it is 10 here. The error is measured against a Fourier series in place of the paper's finite elements.",
    "The column that trips the condition test has to be dropped to get the printed $K$.",
    "The claimed advantage over the older determinant rule did not appear in the independent check, so no figure tests it.",
    "The proof that no chosen block is singular assumes what it sets out to show. Here a column with a tiny pivot waits its turn.",
  ],
};
