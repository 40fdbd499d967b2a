import { rangeOf } from "../../../workers/range.ts";
import { quantityName } from "../labels.ts";
import type { Shown } from "./shown.ts";

/** Shares of the values' size. WebGL's single precision cannot show less than the first; the second is rounding. */
const [leastShown, rounding] = [1e-4, 1e-10];

function withHeights(picture: Shown["picture"], height: (value: number) => number): Shown["picture"] {
  const { values, nodeValues, exact } = picture;
  return { ...picture, values: values.map(height), nodeValues: nodeValues.map(height), exact: exact?.map(height) };
}

/**
 * Values that hardly vary become their difference from a round number, and are named so.
 * Those that vary by rounding alone become equal, or the rounding would be drawn as a shape.
 */
export function magnified({ scene, picture }: Shown): Shown["picture"] {
  const [low, high] = rangeOf([picture.values, picture.nodeValues, picture.exact ?? []].flatMap(rangeOf));
  const share = (high - low) / Math.abs(high);
  if (!(share > 0 && share < leastShown)) return picture;
  if (share < rounding) return withHeights(picture, (value) => (Number.isFinite(value) ? high : value));
  const base = Number(low.toPrecision(Math.floor(-Math.log10(share))));
  const quantity = `${quantityName(scene, picture)} ${base < 0 ? "+" : "−"} ${Math.abs(base)}`;
  return { ...withHeights(picture, (value) => value - base), quantity };
}
