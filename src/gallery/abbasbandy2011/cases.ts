import type { TimeSpec } from "../../core/scene/time/options.ts";
import { atMost, between, withinPercent } from "../figures.ts";
import { measuredCase, nodalError } from "../patterns/readings.ts";
import { measured, measuring, type Numbers } from "../solids/readings.ts";
import type { Case, Figure } from "../types.ts";
import { doubling, linearPair, nonlinearPair } from "./scenes.ts";

function row(count: number, time: TimeSpec, scheme: string, ...numbers: Numbers[]): Case {
  return {
    ...measuredCase(
      "abbasbandy2011-ex1",
      `${count} x ${count}, t = ${time.end}, dt = ${time.step}, ${scheme}`,
      () => nonlinearPair(count, time),
      numbers.map((own, k) => [`error of ${"uv"[k]}`, nodalError("uv"[k]), own]),
    ),
    slow: count > 11,
  };
}

/** The paper counts the solves after the first as iterations. */
function iterated(count: number, end: number, step: number, iterations: number, ...numbers: Numbers[]): Case {
  return row(count, { end, step, sweeps: iterations + 1 }, `ITR = ${iterations}`, ...numbers);
}

function near(percent: number, published: number, reference: number): Numbers {
  return { published, reference, accept: withinPercent(percent, published) };
}

function explicitLoad(count: number, end: number, step: number, ...numbers: Numbers[]): Case {
  return {
    ...row(count, { end, step, load: "explicit" }, "explicit load", ...numbers),
    note: "Tables 1 to 3 come out only with the sources and nonlinear terms at the old time, which is not the printed scheme.",
  };
}

function asPrinted(count: number, numbers: Numbers): Case {
  return {
    ...iterated(count, 2, 0.005, 1, numbers),
    note: "The printed scheme is more accurate than Table 2, which was made with another.",
    differsFromPaper: true,
  };
}

const peaks = {
  peak: `maximum(${nodalError("v")}, time)`,
  peakTime: `maximum(${nodalError("v")} >= peak ? t : 0, time)`,
  ratio: `peak/maximum(${nodalError("u")}, time)`,
};

function decaying(setting: string, time: TimeSpec, measures: Record<string, string>, figures: Figure[]): Case {
  return {
    example: "abbasbandy2011-ex2",
    setting: `21 x 21, ${setting}`,
    variants: () => [measuring(measures, linearPair(21, time))],
    slow: true,
    note: "The end, t = 1, and the longest step are ours.",
    figures: [measured("peak error of v", "peak", { reference: 1.38e-4, accept: atMost(1.7e-4) }), ...figures],
  };
}

// prettier-ignore
export const cases: Case[] = [
  iterated(21, 0.5, 0.1, 0, near(10, 2.508e-5, 2.519e-5), near(3, 1.999e-3, 2.005e-3)),
  iterated(21, 0.5, 0.1, 1,
    { published: 9.242e-6, reference: 9.125e-6, accept: atMost(1.1e-5) },
    { published: 4.958e-5, reference: 3.816e-5, accept: atMost(5.5e-5) }),
  iterated(21, 0.5, 0.1, 4,
    { published: 8.781e-6, reference: 8.664e-6, accept: atMost(1e-5) },
    { published: 2.373e-5, reference: 4.3e-9, accept: atMost(2.5e-5) }),
  iterated(21, 0.5, 0.01, 0,
    { published: 7.795e-6, reference: 7.71e-6, accept: atMost(9e-6) }, near(3, 2.031e-4, 2.048e-4)),

  explicitLoad(11, 2, 0.1, near(3, 1.212e-2, 1.214e-2), near(3, 9.412e-3, 9.41e-3)),
  explicitLoad(11, 2, 0.01, near(5, 1.757e-3, 1.776e-3), near(5, 9.233e-4, 9.225e-4)),
  explicitLoad(9, 2, 0.005, near(6, 1.528e-3, 1.565e-3), near(6, 4.356e-4, 4.341e-4)),
  explicitLoad(21, 2, 0.005, near(5, 7.257e-4, 7.236e-4), near(5, 4.711e-4, 4.706e-4)),
  explicitLoad(21, 0.2, 0.005, near(5, 6.451e-5, 6.45e-5), near(5, 3.817e-4, 3.828e-4)),

  asPrinted(11, { published: 1.184e-3, reference: 6.3e-4, accept: atMost(7e-4) }),
  asPrinted(21, { published: 7.257e-4, reference: 1.5e-4, accept: atMost(1.8e-4) }),

  decaying("dt = 0.0005", { end: 1, step: 0.0005 }, peaks, [
    measured("time of the peak", "peakTime", { reference: 0.114, accept: between(0.09, 0.14) }),
    measured("error of v over error of u", "ratio", { reference: 4, accept: between(3.9, 4.1) }),
  ]),
  decaying("doubling from 2^-17", doubling, { peak: peaks.peak }, [
    { quantity: "steps", read: ({ solution }) => solution!.run!.steps, reference: 1146, accept: between(1100, 1200) },
  ]),
];
