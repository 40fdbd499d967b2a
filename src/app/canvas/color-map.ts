import { interpolateBlues, interpolateGreens, interpolateViridis } from "d3-scale-chromatic";
import type { Picture } from "../../../workers/jobs/picture.ts";
import type { Still } from "../../../workers/jobs/time/stills.ts";
import { rangeOf } from "../../../workers/range.ts";

/** The values under the nodes, and the range that the colors span. */
export interface Backdrop {
  name: string;
  values: Float64Array | Uint8Array;
  low: number;
  high: number;
  ramp: (fraction: number) => string;
}

// The error starts from the color of the paper, so that only trouble stands out.
const onLight = (fraction: number): string => interpolateBlues(0.03 + 0.72 * fraction);
const onDark = (fraction: number): string => interpolateBlues(1 - 0.72 * fraction);

const greens = {
  light: (fraction: number): string => interpolateGreens(0.02 + 0.7 * fraction),
  dark: (fraction: number): string =>
    `rgb(${[36 + 11 * fraction, 36 + 143 * fraction, 36 + 92 * fraction].map(Math.round).join()})`,
};

/** For what drove a greedy choice, so that it is not mistaken for the error. */
export const driverRamp = (isDark: boolean): Backdrop["ramp"] => greens[isDark ? "dark" : "light"];

export function backdropOf({ deviation, values }: Picture, isDark: boolean): Backdrop {
  if (deviation.kind !== "misfit")
    return {
      name: deviation.kind,
      values: deviation.values,
      low: 0,
      high: deviation.max,
      ramp: isDark ? onDark : onLight,
    };
  const [low, high] = rangeOf(values);
  return { name: "value", values, low, high, ramp: interpolateViridis };
}

export function backdropOfStill({ name, values, low, high }: Still): Backdrop {
  // Rounding in a field that is flat must not be spread over all the colors.
  return { name, values, low, high: Math.max(high, low + 1e-6 * Math.abs(low)), ramp: interpolateViridis };
}

export function gradientOf(ramp: Backdrop["ramp"]): string {
  return `linear-gradient(to right, ${[0, 0.25, 0.5, 0.75, 1].map(ramp).join()})`;
}

const tables = new Map<Backdrop["ramp"], Uint32Array>();

/** 256 pixels along a ramp, as image data stores them. */
export function pixelTable(ramp: Backdrop["ramp"]): Uint32Array {
  if (!tables.has(ramp)) {
    const context = new OffscreenCanvas(256, 1).getContext("2d", { willReadFrequently: true })!;
    for (let i = 0; i < 256; i++) {
      context.fillStyle = ramp(i / 255);
      context.fillRect(i, 0, 1, 1);
    }
    tables.set(ramp, new Uint32Array(context.getImageData(0, 0, 256, 1).data.buffer));
  }
  return tables.get(ramp)!;
}
