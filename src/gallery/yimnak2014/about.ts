import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["nonlinear"],
  method: String.raw`
Moving Kriging interpolates on the nodes near a point, by the Gaussian $e^{-\theta r^2}$ and a polynomial of degree 1, 2
or 3. Its shape function $\phi_j$ is 1 at node $j$ and 0 at the others, so the unknowns are nodal values and a Dirichlet
condition is one trivial row.

Every other node integrates its equation over a disc, which the boundary may cut. With

$$
M_{ij} = \int_{\text{disc } i} \phi_j, \qquad L_{ij} = \int_{\text{arc } i} \frac{\partial \phi_j}{\partial n}
$$

this gives $MU' = DLU + F(U, V)$, where $F$ holds the integrals of the reactions, and of the given flux on a cut edge.
Crank-Nicolson takes the steps. The paper iterates on $F$; Newton's method finds the same values here.
`,
  misprints: [
    "The paper gives no correlation, stencil, disc or quadrature. Here $\\theta = 0.2/h^2$, a stencil reaches $3.2h$ (in example 2, all 25 nodes), and a disc has the radius $0.7h$.",
    "Table 1 is called exact, but is off by up to 0.014. It comes out to 0.003 if the term $Au$ is taken at the old time alone, a slip that is not copied here.",
    "The error is said to grow with the number of nodes. It does so only with a narrow Gaussian on one global stencil.",
    "With a step of 0.1 the error in time hides that in space, so the plots say little about the degree.",
  ],
};
