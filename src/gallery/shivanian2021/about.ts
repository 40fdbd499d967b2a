import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["nonlinear"],
  method: String.raw`
Spectral meshless radial point interpolation is collocation with local weights, also known as RBF-FD. On the nodes within
4.2 spacings of node $i$, the kernel $k = r^4 \log r$ and the polynomials $p$ up to degree 5 give a row $w$ of the Laplacian:

$$
\begin{pmatrix} R & P \\ P^{\mathsf T} & 0 \end{pmatrix}
\begin{pmatrix} w \\ \lambda \end{pmatrix} =
\begin{pmatrix} \Delta k(x_i) \\ \Delta p(x_i) \end{pmatrix}.
$$

There is no shape parameter and nothing to integrate. Crank-Nicolson takes the steps with one factorization: it predicts
with the old reactions, and corrects with the new. A closed wall is a one-sided difference of four nodes along the grid line.
`,
  misprints: [
    "The printed scheme holds the reactions at the old time, which gives an error of 0.015 where Table 1 has 0.00023. The table needs their mean over the step, iterated to convergence.",
    "The polynomial degree is not stated. With 5, the entries of Table 1 for $T = 5$ come out to their printed digits.",
    "The rule for closed walls is only cited. One-sided differences give 1.3 to 1.5 times the values of Table 3, at the same rate. Rows from the weights of degree 5 can be unstable.",
    "$E(n)$ in Table 2 is no error, but the change in one step. Any consistent method gives it.",
    "The curve of the petals is traced twice as its angle runs to $2\\pi$. The nodes on it, and the split of the Halton nodes, are ours.",
    "The paper speaks of Turing patterns, but its fields diffuse equally, so they can only settle or oscillate.",
  ],
};
