import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["greedy selection"],
  method: String.raw`
Kansa's method leads to a system $A\eta = b$ with a row for each node and a column for each centre. When the kernels are
flat, most columns nearly repeat the others. This algorithm looks for a well-conditioned subset, and computes only the
entries of $A$ that it needs.

It starts from one row and one column, and about doubles both in each round. New rows are spread through the ranking of
the primal residual $A\eta - b$. The dual residual draws up a shortlist of columns, from which pivoted QR picks the most
independent. Once the estimated condition number passes $2^{52}$, bisection finds the largest count $K$ that stays
below it, and least squares on all rows gives the answer.
`,
  misprints: [
    String.raw`The multiquadric has no formula. With $\sqrt{1 + r^2/c^2}$, example 4.3 keeps about 500 columns where 813 are printed. The printed counts fit $\sqrt{1 + 2r^2/c^2}$, called MQ2 in the table; that reading is an inference.`,
    "The counts for random shapes come out if $1/c$ is uniform, not $c$.",
    "The test for a full column search is printed the wrong way round. The paper's cost formula needs $M > 7N/9$.",
    "The pseudocode stops once every row is chosen, which would cap $K$ at 512 of 961. It also leaves the upper block of $R$ unpermuted after pivoting, and has $q$ where it means $n + q$.",
    "The bound of Theorem 2.3 is false as stated. The algorithm does not rely on it.",
  ],
};
