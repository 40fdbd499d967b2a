import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["waves"],
  method: String.raw`
A transverse magnetic wave in the plane has three fields:

$$
\mu\,\partial_t H_x = -\partial_y E_z, \qquad \mu\,\partial_t H_y = \partial_x E_z, \qquad
\varepsilon\,\partial_t E_z = \partial_x H_y - \partial_y H_x - \sigma E_z - J.
$$

All share the same nodes and shape functions, which are multiquadrics with a linear part on nine nodes. Each node
integrates the equations over a disc of 0.71 spacings, and Crank-Nicolson takes the steps with one factorization. A
conducting wall has $E_z = 0$, and $H$ has no condition at all.

The current in a plasma remembers the past of $E_z$ with a fading weight. That is the same as a fourth field with
$J_t = \omega_p^2 E_z - \nu J$.
`,
  misprints: [
    "The exact $E_z$ is printed with $\\cos \\pi y$ for $\\sin \\pi y$, and the frequency as $\\sqrt{2\\pi}$ for $\\sqrt{2}\\,\\pi$.",
    "The table has no final time. It must be 0.1: at 1, the error of Crank-Nicolson alone is four times the printed total.",
    "Neither the shape parameter nor the support is given. Here they are 10 and 1.5 spacings; wider supports can blow up.",
    "The current is taken at the old time, which makes the scheme of first order. Here it is the mean over the step.",
    "The scheme is called stable, but on irregular nodes its operator has eigenvalues with a positive real part, which no time step cures.",
    "The paper derives its scheme with loss and a current, but has no example of them. The plasma is ours.",
  ],
};
