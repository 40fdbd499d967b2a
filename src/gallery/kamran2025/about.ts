import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["layers"],
  method: String.raw`
Four methods solve $a u'' + b u' + c u = f$ with constant coefficients. The first is collocation with multiquadrics on
stencils of a few nodes, made as flat as a condition number of $10^{12}$ allows. The other three treat $x$ as time and
invert the Laplace transform

$$
U(s) = \frac{F(s) + a\,(s\,u(0) + u'(0)) + b\,u(0)}{a s^2 + b s + c}.
$$

Talbot's method integrates along a contour that wraps round the poles of $U$. Euler's sums a Fourier series along a
vertical line. Weeks' expands $u$ in Laguerre functions. All three need the slope $u'(0)$, which a two-point problem does
not give, and never use $u(1)$. So the comparison with collocation is not like for like.
`,
  misprints: [
    String.raw`Problem 5.2 is printed as $u'' + \epsilon u = 0$ with $u(0) = 1$. Its solution and its tables belong to $\epsilon u'' + u = 0$ with $u(0) = 0$.`,
    "The paper does not say where $u'(0)$ comes from. Taking it from the exact solution gives its tables.",
    "The error is defined as a maximum, but the entries for the three inversions are those at $x = 1$.",
    "The printed numerator of $U$ lacks the coefficients $a$ and $b$.",
    "The search for the shape parameter never starts as printed: its test has “and” for “or”.",
    "No parameters are given for Weeks' method. Here they minimise a bound on its error, without the exact solution.",
    "In Problem 5.4 the local error falls for the thinnest layers only because they slip between the first two nodes.",
  ],
};
