import type { Pair } from "../../../workers/plane.ts";

/** A magnified view of the canvas: a pixel p of the fitted picture is drawn at scale*p + shift. */
export interface Camera {
  scale: number;
  shift: Pair;
}

const largestScale = 200;

/** Keeps the picture covering the canvas. Nothing once it is back at its fitted size. */
function bounded({ scale, shift }: Camera, size: Pair): Camera | undefined {
  if (scale <= 1.001) return undefined;
  return { scale, shift: shift.map((offset, k) => Math.min(0, Math.max((1 - scale) * size[k], offset))) as Pair };
}

/** Magnifies by a factor, and keeps what is under the pixel there. */
export function zoomed(camera: Camera | undefined, factor: number, pixel: Pair, size: Pair): Camera | undefined {
  const { scale = 1, shift = [0, 0] } = camera ?? {};
  const next = Math.min(largestScale, scale * factor);
  return bounded({ scale: next, shift: pixel.map((at, k) => at - ((at - shift[k]) * next) / scale) as Pair }, size);
}

export function panned(camera: Camera | undefined, by: Pair, size: Pair): Camera | undefined {
  return camera && bounded({ ...camera, shift: [camera.shift[0] + by[0], camera.shift[1] + by[1]] }, size);
}
