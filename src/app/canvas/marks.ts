import type { Pair } from "../../../workers/plane.ts";

export function dots(
  context: CanvasRenderingContext2D,
  pixels: Pair[],
  radius: number,
  fill?: string,
  edge?: string,
): void {
  context.fillStyle = fill ?? "";
  context.strokeStyle = edge ?? "";
  for (const [x, y] of pixels) {
    if (radius < 1.5 && fill) {
      context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      continue;
    }
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    if (fill) context.fill();
    if (edge) context.stroke();
  }
}

/** A radius at which this many dots stay apart in a box. */
export function radiusFor({ width, height }: { width: number; height: number }, count: number): number {
  return Math.min(4.5, Math.max(0.6, 0.17 * Math.sqrt((width * height) / count)));
}
