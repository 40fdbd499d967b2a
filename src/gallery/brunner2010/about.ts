import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["memory", "greedy selection"],
  method: String.raw`
In subdiffusion the rate of change is Caputo's derivative of order $0 < \alpha < 1$, which weighs the whole past:

$$
\frac{1}{\Gamma(1 - \alpha)} \int_0^t \frac{u_t(s)}{(t - s)^\alpha}\,ds = \Delta u.
$$

The L1 formula takes $u$ to be linear over each step and integrates exactly. Solutions start like $t^\alpha$ and then
creep, so the step starts at $2^{-13}$ and doubles, up to $2^{-5}$, whenever the solution has changed by less than a share
$\tau$. Each step is a collocation problem with multiquadrics. A greedy rule keeps about 120 of the centres, which are
then fitted to all nodes by least squares; here they are chosen again only when the step changes.
`,
  misprints: [
    "The scheme is called explicit, but the printed peak of 0.34 after one step is that of the implicit one.",
    "Only the weights for equal steps are printed. Once the step has doubled they are wrong.",
    String.raw`The decay study gives $\tau = 0.05\,\%$, but its longest steps are those of $0.5\,\%$.`,
    "Neither the kernel, its shape nor the layout of the nodes is given. Here they are the multiquadric with $c = 2$ and a grid.",
    "The paper finds a small fixed step the least accurate at late times. Here it is the most accurate: doubling only saves work.",
    "A convection of 0.005 is too weak to cause the inflections that the paper describes.",
  ],
};
