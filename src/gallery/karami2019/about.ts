import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["moving boundaries"],
  method: String.raw`
Heat flows through a melted slab $0 < y < s(t)$, and what reaches the front melts more of it. The coordinate $x = y/s$
holds the front still, at the price of one more term and one more unknown:

$$
u_t = \frac{\alpha}{s^2}\,u_{xx} + x\,\frac{s'}{s}\,u_x, \qquad \kappa\,s' = -\frac{u_x(1, t)}{s}.
$$

The temperature is a moving least-squares fit with a quadratic basis, and the equation is integrated over a short interval
round each node. A step first moves the front by Euler's formula, and then the temperature by Crank and Nicolson's.
`,
  misprints: [
    "The title speaks of an inverse problem, but the wall's temperature is given and the run goes forward.",
    "The exponent of the solution of example 3 must end in $0.1t$, not $t$.",
    "Tables 3 and 4 come out only if the coefficients of the fit are taken for its values, in the data and in the error. That is the option `nodal`.",
    "Without noise, the printed scheme is over a hundred times more accurate than Tables 1 and 2 say.",
    "Every front in the paper has a constant speed, which hides that Euler's formula is of first order.",
    "The width of the weight has to shrink with the spacing. The captions keep it at 0.011, where coarse nodes give a singular fit.",
    "Equation (42) would freeze the boundary values; (43) is followed here.",
  ],
};
