import type { Pair } from "../../../workers/plane.ts";

/** By the parity of the sides that a ray to the left crosses. */
export function polygonContains(corners: Pair[], [x, y]: Pair): boolean {
  return corners.reduce((isInside, [ax, ay], i) => {
    const [bx, by] = corners.at(i - 1)!;
    return ay > y !== by > y && ax + ((bx - ax) * (y - ay)) / (by - ay) < x ? !isInside : isInside;
  }, false);
}
