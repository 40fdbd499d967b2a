import { toPoints } from "../../core/geometry/points.ts";
import { noDerivative } from "../../core/expression/tree.ts";
import { difference, maxAbs } from "../../core/linalg/vector.ts";
import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import type { TimeSpec } from "../../core/scene/time/options.ts";
import { atMost, withinPercent } from "../figures.ts";
import { measuredCase, nodalError, nodalValues, periodOf, type Trace, traceAt } from "../patterns/readings.ts";
import type { Numbers } from "../solids/readings.ts";
import type { Case, Figure, Outcome } from "../types.ts";
import { closedReactor, onHalton, onPetals, onSquare } from "./scenes.ts";

type Printed = [published: number, reference: number];

function near(percent: number, [published, reference]: Printed): Numbers {
  return { published, reference, accept: withinPercent(percent, published) };
}

const below = (reference: number, bound: number): Numbers => ({ reference, accept: atMost(bound) });
const timed = (scene: Scene, time: Partial<TimeSpec>): Scene => ({ ...scene, time: { ...scene.time!, ...time } });

function errors(layout: string, setting: string, scene: () => Scene, u: Numbers, v: Numbers): Case {
  return measuredCase(`shivanian2021-ex4.1-${layout}`, setting, scene, [
    ["error of u", nodalError("u"), u],
    ["error of v", nodalError("v"), v],
  ]);
}

function tabulated(perUnit: number, end: number, percent: number, u: Printed, v: Printed): Case {
  const scene = (): Scene => onSquare(1 / perUnit, end);
  return {
    ...errors("square", `dt = 1/${perUnit}, T = ${end}`, scene, near(percent, u), near(percent, v)),
    note: "The paper omits the degree, which is 5, and prints a scheme of first order that does not give its table.",
  };
}

/** E(n): the largest change of a field in step n, over its size. */
function changeIn({ solution }: Outcome, field: number, step: number): number {
  const { frames } = solution!.run!;
  const [before, after] = [step - 1, step].map((n) =>
    nodalValues(
      frames.find(({ index }) => index === n)!,
      field,
    ),
  );
  return maxAbs(difference(after, before)) / maxAbs(after);
}

/** `printed` has E(200) and E(1000) of u, then of v. */
function changes(rates: [number, number], percent: number, printed: Printed[]): Case {
  return {
    example: "shivanian2021-ex4.2-change",
    setting: `A = ${rates[0]}, B = ${rates[1]}`,
    variants: () => [timed(closedReactor(rates, 20, 0.001, 1), { frames: 1001 })],
    slow: true,
    figures: printed.map((numbers, k) => {
      const [field, step] = [k >> 1, k % 2 ? 1000 : 200];
      return {
        quantity: `E(${step}) of ${"uv"[field]}`,
        read: (run) => changeIn(run, field, step),
        ...near(percent, numbers),
      };
    }),
  };
}

function distanceFrom(fine: Outcome, coarse: Outcome, field: number): number {
  const { space, coefficients } = fine.solution!;
  const [values] = space.evaluate(toPoints(coarse.nodes, 2), [{ field, derivative: noDerivative }], coefficients);
  return maxAbs(difference(values, nodalValues(coarse.solution!.run!.frames.at(-1)!, field)));
}

/** `references` are for u on 10 and 20 cells, then for v. */
function refined(setting: string, method: MethodSpec, references: number[]): Case {
  return {
    example: "shivanian2021-ex4.2-refine",
    setting: `A = 3/4, B = 1/3, ${setting}`,
    variants: () =>
      [10, 20, 32]
        .map((cells) => closedReactor([3 / 4, 1 / 3], cells, 0.01, 1))
        .map((scene) => ({ ...scene, method: { ...scene.method, ...method } })),
    slow: true,
    note: "Table 3 depends on a rule for the walls that the paper does not describe. The solution for h = 1/32 is read by its own shape functions, where the paper has a spline.",
    differsFromPaper: true,
    figures: references.map((reference, k): Figure => ({
      quantity: `E_h of ${"uv"[k >> 1]}, h = 1/${k % 2 ? 20 : 10}`,
      read: (...runs) => distanceFrom(runs[2], runs[k % 2], k >> 1),
      published: [1.7e-5, 3.19e-6, 1.01e-4, 2.09e-5][k],
      ...below(reference, Number((1.3 * reference).toPrecision(12))),
    })),
  };
}

function steady([A, B]: [number, number], cells: number, u: Numbers, v: Numbers): Case {
  const scene = (): Scene => closedReactor([A, B], cells, 0.01, 10);
  return {
    ...measuredCase("shivanian2021-ex4.2-steady", `A = ${A}, B = ${B}, T = 10`, scene, [
      ["distance of u from B", "maximum(abs(u - B), nodes)", u],
      ["distance of v from A/B", "maximum(abs(v - A/B), nodes)", v],
    ]),
    slow: cells > 10,
  };
}

const lateTrace = (outcome: Outcome): Trace => traceAt(outcome, [0.5, 0.5], 20);

// prettier-ignore
export const cases: Case[] = [
  tabulated(10, 1, 3, [2.2747e-4, 2.2708e-4], [2.1832e-5, 2.1744e-5]),
  tabulated(80, 1, 5, [3.4204e-6, 3.4653e-6], [2.7807e-7, 2.7717e-7]),
  tabulated(40, 5, 2, [4.7854e-9, 4.7854e-9], [2.9496e-8, 2.9496e-8]),
  errors("petals", "T = 1", onPetals, below(1.3e-7, 1e-6), below(1.3e-7, 1e-6)),
  errors("halton", "T = 1", onHalton, below(2.2e-6, 4e-6), below(1.5e-7, 1e-6)),

  changes([0.5, 1], 0.5, [[2.5089e-3, 2.5088e-3], [4.7029e-4, 4.703e-4], [7.8577e-4, 7.8571e-4], [6.9362e-4, 6.9358e-4]]),
  changes([1, 2], 2, [[8.4542e-4, 8.4824e-4], [2.8905e-4, 2.896e-4], [4.7095e-3, 4.7193e-3], [2.3917e-4, 2.3909e-4]]),

  refined("one-sided walls", {}, [2.29e-5, 4.39e-6, 1.41e-4, 2.74e-5]),
  refined("degree 2", { degree: 2, neumann: "pointwise" }, [7.8e-5, 9.1e-6, 4.2e-4, 5.2e-5]),

  steady([0.5, 1], 24, below(5.3e-4, 1e-3), below(7.7e-4, 1e-3)),
  steady([1, 2], 10, below(2e-7, 1e-5), below(9.3e-8, 1e-5)),
  {
    example: "shivanian2021-ex4.2-cycle", setting: "centre, t from 20 to 60", slow: true,
    variants: () => [timed(closedReactor([3, 1], 10, 0.01, 60), { frames: 6001 })],
    figures: [
      { quantity: "period", read: (run) => periodOf(lateTrace(run), 2), reference: 7.16, accept: withinPercent(1, 7.16) },
      { quantity: "least u", read: (run) => Math.min(...lateTrace(run).values), reference: 0.371, accept: withinPercent(3, 0.371) },
      { quantity: "largest u", read: (run) => Math.max(...lateTrace(run).values), reference: 3.751, accept: withinPercent(3, 3.751) },
    ],
  },
];
