import { interpolateMagma } from "d3-scale-chromatic";
import type { LayoutAxis } from "plotly.js";
import { compact } from "../labels.ts";
import { rangeOf } from "../../../workers/range.ts";

/** A log axis round the values, with whole powers as ticks. */
export function powerScale(values: (number | null | undefined)[]): Partial<LayoutAxis> {
  const [low, high] = rangeOf(values.map((value) => Math.log10(value ?? NaN)));
  if (low > high) return { type: "log", range: [-16, 0], dtick: 4 };
  const margin = Math.max(0.08 * (high - low), (2.1 - high + low) / 2);
  return { type: "log", range: [low - margin, high + margin], dtick: Math.ceil((high - low + 2 * margin) / 6) };
}

/** Ticks at 1, 2 and 5 where there is room for them. */
export function roundTicks(from: number, to: number): Partial<LayoutAxis> {
  const [low, high] = [Math.floor(Math.log10(from)), Math.ceil(Math.log10(to))];
  if (high - low > 6) return {};
  const digits = Math.log10(to / from) > 2.5 ? [1] : [1, 2, 5];
  const tickvals = Array.from({ length: high - low + 1 }, (_, k) =>
    digits.map((digit) => Number(`${digit}e${low + k}`)),
  ).flat();
  return { tickmode: "array", tickvals, ticktext: tickvals.map((value) => compact(value, 1)) };
}

const magma = Array.from({ length: 11 }, (_, k): [number, string] => [k / 10, interpolateMagma(0.05 + 0.093 * k)]);

/** The colors for the logarithm of an error, and their bar with these powers marked. */
export function logColors(powers: number[], title?: string): object {
  const ticks = { tickvals: powers, ticktext: powers.map((power) => `10<sup>${power}</sup>`) };
  const heading = title && { title: { text: title, side: "right" } };
  return { colorscale: magma, colorbar: { thickness: 12, outlinewidth: 0, ...ticks, ...heading } };
}
