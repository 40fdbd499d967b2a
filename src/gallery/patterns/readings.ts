import { noDerivative } from "../../core/expression/tree.ts";
import type { Point } from "../../core/geometry/points.ts";
import type { Scene } from "../../core/scene/schema.ts";
import type { Frame } from "../../core/scene/time/history.ts";
import type { RowSpace } from "../../core/trial/stacked-space.ts";
import { mappedGrid } from "../solids/layouts.ts";
import { measured, type Numbers } from "../solids/readings.ts";
import type { Case, Outcome } from "../types.ts";

// What the figures read from a run in time.

export const nodalError = (field: string): string => `maximum(abs(${field} - exact(${field})), nodes)`;

/** A figure that is one measure: its name, its formula and its numbers. */
export type Reading = [quantity: string, formula: string, numbers: Numbers];

/** A case of one scene, all of whose figures are measures. */
export function measuredCase(example: string, setting: string, scene: () => Scene, readings: Reading[]): Case {
  const measures = Object.fromEntries(readings.map(([, formula], k) => [`reading${k}`, formula]));
  return {
    example,
    setting,
    variants: () => [{ ...scene(), measures }],
    figures: readings.map(([quantity, , numbers], k) => measured(quantity, `reading${k}`, numbers)),
  };
}

/** For methods whose unknowns are the values at the nodes. */
export function nodalValues({ space, coefficients, model }: Frame, field: number): Float64Array {
  const start = (space as RowSpace).nodalStart({ field, derivative: noDerivative })!;
  return coefficients.subarray(start, start + model.nodes.count);
}

export interface Trace {
  times: number[];
  values: number[];
}

/** The first field at the node nearest to a place, from some time on. */
export function traceAt({ solution, nodes }: Pick<Outcome, "solution" | "nodes">, [x, y]: Point, from: number): Trace {
  const distances = nodes.map((node) => Math.hypot(node[0] - x, node[1] - y));
  const node = distances.indexOf(Math.min(...distances));
  const frames = solution!.run!.frames.filter(({ time }) => time >= from);
  return { times: frames.map(({ time }) => time), values: frames.map((frame) => nodalValues(frame, 0)[node]) };
}

/** The time between the last two upward crossings of a level. */
export function periodOf({ times, values }: Trace, level: number): number {
  const crossings = values.flatMap((value, k) =>
    values[k - 1] < level && value >= level
      ? [times[k] - ((times[k] - times[k - 1]) * (value - level)) / (value - values[k - 1])]
      : [],
  );
  return crossings.at(-1)! - crossings.at(-2)!;
}

const samples = 51;

/** In sides of a square: 2*pi over the power-weighted mean of |k| in the first field's cosine series, less its mean. */
export function wavelengthOf({ valuesAt }: Pick<Outcome, "valuesAt">, side = 1): number {
  const values = valuesAt(mappedGrid([samples, samples], (s, t) => [side * s, side * t]));
  const indices = Array.from({ length: samples }, (_, k) => k);
  const cosines = indices.map((m) =>
    indices.map((i) => (i % (samples - 1) ? 1 : 0.5) * Math.cos((Math.PI * m * i) / (samples - 1))),
  );
  const transform = (m: number, at: (i: number) => number): number =>
    cosines[m].reduce((sum, cosine, i) => sum + cosine * at(i), 0);
  let [total, moment] = [0, 0];
  for (const m of indices) {
    const alongY = indices.map((j) => transform(m, (i) => values[i * samples + j]));
    for (const n of indices.slice(m === 0 ? 1 : 0)) {
      const power = transform(n, (j) => alongY[j]) ** 2 * (m && n ? 2 : 1);
      total += power;
      moment += power * Math.hypot(m, n);
    }
  }
  return (2 * total) / moment;
}
