import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  method: String.raw`
When $\varepsilon$ is small, solutions of

$$
u_t = \varepsilon\,u_{xx} + F(x, t, u, u_x)
$$

grow thin layers that no even grid resolves. Derivatives come from kernel interpolation on five consecutive nodes, written
in the Newton basis that Cholesky's method gives, and a stiff integrator steps the nodal values. A hundred times in the run
the nodes are looked over. A midpoint becomes a node where the local interpolant misses the solution by more than a
threshold, and a node goes where the miss on both sides is a thousand times smaller.
`,
  misprints: [
    "The stencil, the order of the Matérn kernel, the shape of the inverse multiquadric and the integrator are not given.",
    "After the start, the paper does not say what the interpolant is compared with. Here it is the monotone cubic through the nodal values.",
    "The formula for a midpoint has a minus where a plus belongs.",
    "A fixed shape makes the stencils singular once nodes cluster, so here it follows their width. Nearest neighbours would make them one-sided, so they are centred by index.",
    "The threshold 0.01 gives the printed count of nodes in example 1, but wrong layers. The gallery uses 0.0001.",
    "The table of example 3 claims five digits from three or four nodes, which could not be confirmed.",
    "The paper's error is the gap between two grids, which is small also when both miss the layer.",
  ],
};
