import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  method: String.raw`
On one side of the square the temperature is known only up to a factor, $T = e^x \mu(t)$. In return the total is known:

$$
T_t + T_x + T_y - K \Delta T = f, \qquad \int_\Omega T = m(t).
$$

So the number $\mu$ is an unknown beside the field, and the matrix has one more row and column. It has no derivative in
time, and needs no initial value. The field is a moving Kriging interpolant through all nodes, its equation is integrated
over a disc round each node, and the steps are Crank and Nicolson's.
`,
  misprints: [
    "The source of example 2 has $-2t$ in an exponent where $+2t$ belongs.",
    "The flux at $x = 0$ in example 2 is $T_x$, not the outward derivative that the text defines.",
    String.raw`Formula (28) has $2C + \Delta t\,D$ on both sides; the right one needs a minus.`,
    "The correlation length, the time of the tables and the norm are not given, so the printed errors serve as upper bounds.",
    "Which side has which condition is never said. It follows from the exact solutions.",
  ],
};
