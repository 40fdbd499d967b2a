import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["solids and plates"],
  method: String.raw`
Near each point the displacement is the polynomial with $n$ terms through $n$ nodes, nine by default. Its shape
functions are 1 at their own node and 0 at the others, so a given displacement simply replaces an equation, which moving
least squares does not allow.

Equilibrium is tested on a small square round each node, with a weight that vanishes on its sides. The matrix is sparse
and not symmetric, and no mesh is used, not even for integration. The price is that $n$ nodes need not determine the
polynomial, so they have to be chosen with care.
`,
  misprints: [
    "The paper takes the nearest nodes, which are singular on a grid and beside any straight edge. Here they are picked by rank from three times as many.",
    "The beam's $v$ has the factor $-Py/(6EI)$, where equilibrium needs $P/(6EI)$.",
    "The non-zero entries of Table 1 are quadrature error, from a kink in weight B. Their size depends on the nodes; ours are larger.",
    "The irregular and graded nodes are ours, and so are the dam's outline and water levels.",
  ],
};
