import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["layers", "refinement"],
  method: String.raw`
The equation $\epsilon u'' + p u' + q u = f$ is solved in a stretched coordinate $s$, where $x$ is the map
$\sin(\pi s/2)$ applied $m$ times. Each map squares the distance to the ends, so five of them give a layer of width
$10^{-12}$ a sixth of the interval. The multiquadric stands for the second derivative, and is integrated twice:

$$
v_{ss} = \sum_j \lambda_j \sqrt{(s - s_j)^2 + c_j^2},
$$

with $c_j$ at 0.815 times the distance to the nearest node. The two constants of integration leave room for the equation
at the ends as well as the conditions. After solve $k$, an interval of length $h$ is halved if $h^k v_{sss}$ at its middle
lies half a standard deviation or more from the mean.
`,
  misprints: [
    String.raw`The printed basis function is not a second antiderivative of the multiquadric $w$: its first term should be $w^3/6$, and a sign in its logarithm is wrong.`,
    "The exact solution of Example 2 lacks a square root in the argument of erf, which makes it complex.",
    "The paper gets the map's curvature from repeated arcsines of $x$, which fails once $x$ has rounded to 1. Here it comes forward from $s$.",
    "The paper does not say what the equation becomes at a stretched end. Its limit there is $v_s = 0$.",
    "The width quoted for fixed nodes is half of 0.815 spacings. The full width is used here, and is more accurate.",
    "Example 3 states no interval; $[0, 1]$ gives its node count. Its factor $x - 1.5$ may be meant as $x - 0.5$, and is kept as printed.",
  ],
};
