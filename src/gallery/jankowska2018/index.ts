import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { bistable, cubicSource, fourthOrder, torsion, wavyChannel } from "./scenes.ts";

export const jankowska2018: Paper = {
  id: "jankowska2018",
  title: "Nonlinear problems by kernels and high polynomials",
  citation:
    'M. A. Jankowska, A. Karageorghis and C. S. Chen, "Improved Kansa RBF method for the solution of nonlinear boundary value problems", Eng. Anal. Bound. Elem. 87 (2018), 173-183.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "jankowska2018-ex1",
      "A cubic source on a peanut",
      [
        "Seventy multiquadrics and the polynomials of degree 8 solve a nonlinear equation to ten digits.",
        'Drag the degree from 0 to 12. At 0, give epsilon the rule "free" and let the iteration find it.',
      ],
      () => cubicSource({ c: 4, degree: 8 }),
    ),
    sceneExample(
      "jankowska2018-ex2",
      "One equation, two solutions",
      [
        "A plateau with thin layers along the sides solves this problem, but it is not the only solution.",
        "Drag the guess from 1 to 0, and the iteration ends at another, with u = -0.37 at the centre.",
      ],
      () => bistable(0.1, { c: 4, degree: 12 }),
      { slow: true, sketch: () => bistable(0.25, { c: 4, degree: 4 }) },
    ),
    sceneExample(
      "jankowska2018-ex3",
      "Twisting a bar until it yields",
      [
        "Prandtl's stress function on a quarter of a square bar, whose metal softens where the stress is high.",
        "Drag the twist from 1 to 5: the torque does not even triple.",
      ],
      () => torsion(3),
      { topics: ["solids and plates"], slow: true },
    ),
    sceneExample(
      "jankowska2018-ex4",
      "A nonlinear equation of fourth order",
      [
        "Each boundary node gives two rows, a value and a slope. Least squares needs no extra centres for them.",
        "Change the kernel to quintic: seven digits remain, since the polynomials do the work.",
      ],
      () => fourthOrder({ c: 4, degree: 8 }),
    ),
    sceneExample(
      "jankowska2018-ex5",
      "Flow through a wavy channel",
      [
        "The contours of psi are the streamlines of a steady viscous flow. Where it exceeds 1, an eddy turns in the furrow.",
        "Drag Re to 80 to grow the eddy.",
      ],
      () => wavyChannel(20),
      { slow: true, sketch: () => wavyChannel(0) },
    ),
  ],
};
