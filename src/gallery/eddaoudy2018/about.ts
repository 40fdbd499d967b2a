import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["solids and plates"],
  method: String.raw`
At every quadrature point, the displacement is interpolated from the nodes in a box round it, with the kernel
$(r^2 + c^2)^q$ or $r^\eta$ and no polynomial part. Each node has a box $Q$ and a cubic spline $w$ that vanishes on its
sides, and gives two equations of equilibrium:

$$
\int_Q \sigma \nabla w = \int_{\partial Q} w\, \sigma n .
$$

No background mesh is needed. The paper varies the kernel, the stencil and the test box on a cantilever of four metals,
and reports the ranges in which the answer holds.
`,
  misprints: [
    "The paper prints no errors, only ranges of parameters. The beam, the grids and the relative energy error are our choices.",
    "The inner piece of the spline weight has $8r^3$ for $4r^3$, which would make it jump.",
    "The discrete equations have lost the given traction, and so the load.",
    "The stencil matrix is written with its inverse. It is all but singular in double precision, and only a solve by LU gives an answer.",
    String.raw`Steel is called most accurate, but only the absolute error depends on the metal, as $1/\sqrt{E}$.`,
    "More nodes do not lower the error at a fixed shape, and the independent check found no upper limits to the ranges.",
  ],
};
