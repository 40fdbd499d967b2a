import type { LayoutAxis } from "plotly.js";
import type { Range } from "../../../workers/range.ts";

/** The foot of the upright axis is a corner of the floor, where the label of another axis stands. */
const bareShare = 0.12;

/** The upright axis of a three-dimensional plot, with a few round ticks that keep clear of its foot. */
export function uprightAxis([low, high]: Range): Partial<LayoutAxis> {
  const least = (high - low) / 5;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 2.5, 5, 10].find((digit) => digit * power >= least)!;
  const [first, last] = [Math.ceil((low + bareShare * (high - low)) / step), Math.floor(high / step + 1e-9)];
  const tickvals = Array.from({ length: last - first + 1 }, (_, k) => Number(((first + k) * step).toPrecision(12)));
  return { range: [low, high], tickmode: "array", tickvals };
}
