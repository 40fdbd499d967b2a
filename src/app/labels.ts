import type { Picture } from "../../workers/jobs/picture.ts";
import type { Scene } from "../core/scene/schema.ts";

/** Two or three digits, with an exponent only where it is shorter. */
export function compact(value: number, digits = 2): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "undefined" : "∞";
  const size = Math.abs(value);
  if (size === 0 || (size >= 0.01 && size < 1e4)) return String(Number(value.toPrecision(digits)));
  return value.toExponential(digits - 1).replace("e+", "e");
}

/** Four digits, and no noughts to fill them up. */
export function timeLabel(time: number): string {
  return String(Number(time.toPrecision(4)));
}

export function placeLabel(point: readonly number[]): string {
  return `(${point.map((value) => compact(value, 3)).join(", ")})`;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${compact(milliseconds / 1000)} s`;
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function axisName(scene: Scene, axis: number): string {
  return scene.data?.names?.[axis] ?? "xyz"[axis];
}

export function fieldName(scene: Scene, field: number): string {
  return scene.data?.names?.[scene.data.points[0].length] ?? scene.fields?.[field] ?? "u";
}

/** What the plotted values are called. */
export function quantityName(
  scene: Scene,
  { fields, field, quantity }: Pick<Picture, "fields" | "field" | "quantity">,
): string {
  return quantity === fields[field] ? fieldName(scene, field) : quantity;
}
