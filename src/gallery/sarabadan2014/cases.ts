import { atMost, between, withinPercent } from "../figures.ts";
import { measuredCase, nodalError } from "../patterns/readings.ts";
import { atLeast, measuring, type Numbers } from "../solids/readings.ts";
import type { Case } from "../types.ts";
import { cavityMode, plasma } from "./scenes.ts";

const magneticError = `max(${nodalError("Hx")}, ${nodalError("Hy")})`;

function row(count: number, step: number, end: number, magnetic: Numbers, electric: Numbers): Case {
  const setting = `${count} x ${count}, dt = ${step}, T = ${end}`;
  return {
    ...measuredCase("sarabadan2014-ex1", setting, () => cavityMode(count, step, end), [
      ["error of H", magneticError, magnetic],
      ["error of Ez", nodalError("Ez"), electric],
    ]),
    slow: count > 16 || end > 1,
  };
}

type Printed = [published: number, reference: number, bound: number];

const printed = ([published, reference, bound]: Printed): Numbers => ({ published, reference, accept: atMost(bound) });

function tabulated(count: number, step: number, magnetic: Printed, electric: Printed): Case {
  return {
    ...row(count, step, 0.1, printed(magnetic), printed(electric)),
    note: "The final time is inferred. The shape parameter and the support are ours, so the digits differ.",
  };
}

/** The amplitude of Ez at t = 1, from the three ordinary equations of this mode. */
const plasmaError = "maximum(abs(Ez - 0.32544593*sin(pi*x)*sin(pi*y)), nodes)";

function withCurrent(current: "mean" | "old", step: number, numbers: Numbers): Case {
  return {
    ...measuredCase("sarabadan2014-plasma", `32 x 32, ${current} J, dt = ${step}`, () => plasma(32, step, current), [
      ["error of Ez", plasmaError, numbers],
    ]),
    slow: true,
  };
}

// prettier-ignore
export const cases: Case[] = [
  tabulated(4, 1e-3, [1.03e-2, 1.09e-2, 1.2e-2], [1.01e-2, 1.24e-3, 1.1e-2]),
  tabulated(8, 1e-3, [3.51e-3, 2.08e-3, 3.6e-3], [2.53e-3, 2.54e-4, 2.6e-3]),
  tabulated(16, 1e-3, [8.33e-4, 3.73e-4, 8.4e-4], [5.71e-4, 5.37e-5, 5.8e-4]),
  tabulated(32, 1e-2, [2.41e-4, 1.1e-4, 2.5e-4], [1.66e-4, 3.03e-5, 1.7e-4]),
  tabulated(32, 1e-3, [1.97e-4, 1.1e-4, 2e-4], [1.35e-4, 1.11e-5, 1.4e-4]),
  {
    example: "sarabadan2014-ex1", setting: "16 x 16 to 32 x 32, dt = 0.001, T = 0.1", slow: true, differsFromPaper: true,
    variants: () => [16, 32].map((count) => measuring({ error: magneticError }, cavityMode(count, 1e-3, 0.1))),
    figures: [{
      quantity: "order of the error of H", published: 2.08, reference: 1.76, accept: atLeast(1.6),
      read: (coarse, fine) => Math.log2(coarse.measures.error / fine.measures.error),
    }],
  },
  row(32, 1e-2, 1, { reference: 2.45e-4, accept: atMost(4e-4) }, { reference: 6.93e-4, accept: between(6e-4, 9e-4) }),
  row(16, 1e-2, 10, { reference: 4.94e-3, accept: atMost(1e-2) }, { reference: 3.13e-3, accept: atMost(1e-2) }),

  withCurrent("mean", 0.02, { reference: 1.57e-3, accept: atMost(2e-3) }),
  withCurrent("mean", 0.01, { reference: 3.9e-4, accept: atMost(5e-4) }),
  withCurrent("old", 0.02, { reference: 1.41e-2, accept: withinPercent(10, 1.41e-2) }),
  withCurrent("old", 0.01, { reference: 7.41e-3, accept: withinPercent(10, 7.41e-3) }),
];
