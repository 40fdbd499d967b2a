import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  method: String.raw`
In a differential-algebraic system some fields have no derivative in time. Here $v$ is one, so it takes no initial value:

$$
u_t - u_{xx} + u + v = P_1, \qquad -v_{xx} + u - 4v = P_2.
$$

There are no steps. Time is a coordinate, the rectangle of $(x, t)$ is filled with nodes, and each field is a sum of
compactly supported kernels at all of them. Each equation is integrated over a small disc round each node, which turns
$u_t$ and $u_{xx}$ into fluxes through its edge. One linear system then gives the whole history.
`,
  misprints: [
    "The errors of $10^{-7}$ on 200 nodes are out of reach: even the best fit of the exact solution by these kernels is a hundred times worse.",
    "The printed condition numbers fall as the support grows, so they are not those of the kernel matrix.",
    "The shape of the grid, the radius of the discs and the size of the penalty are not given. Here the radius is half the distance to the nearest node, and conditions are collocated.",
    "The sources of (4.2) to (4.7) have the wrong sign, and the penalty ties the boundary to the initial values.",
    "The text asks for Neumann ends, though most of its solutions vanish there. The figures try both kinds.",
    "The supports 2.5 and 4 cover the whole rectangle, so the matrix is full.",
  ],
};
