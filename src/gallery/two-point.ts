import type { Scene } from "../core/scene/schema.ts";

/** An interval with the value of u at each end. */
export function withEndValues(
  left: number,
  right: number,
  [first, last]: [string, string],
): Pick<Scene, "domain" | "boundary"> {
  return {
    domain: { type: "box", min: [left], max: [right] },
    boundary: [
      { where: `x == ${left}`, conditions: [`u = ${first}`] },
      { where: `x == ${right}`, conditions: [`u = ${last}`] },
    ],
  };
}
