import { typicalSpacing } from "../../geometry/neighbors.ts";
import { boundsOf, extentsOf } from "../../geometry/points.ts";
import type { Warning } from "../../refusal.ts";
import { brief } from "../../words.ts";
import type { Model } from "../model.ts";

/** A radial kernel treats all axes alike, which is wrong when they are in different units. */
function aspectWarnings({ nodes, scene }: Model): Warning[] {
  const extents = extentsOf(boundsOf(nodes)).filter((extent) => extent > 0);
  const ratio = Math.max(...extents) / Math.min(...extents);
  if (scene.method?.scaleAxes || !(ratio > 20) || (ratio < 500 && Math.min(...extents) > 2 * typicalSpacing(nodes)))
    return [];
  const message = `The points have an aspect ratio of ${brief(ratio)} to 1, so the kernel hardly sees the short axis. If the axes have different units, scale them ("scaleAxes": true).`;
  return [
    { code: "aspect-ratio", message, remedies: [{ label: "Scale the axes", set: { "method.scaleAxes": true } }] },
  ];
}

function offsetWarnings(values: Float64Array, degree: number): Warning[] {
  const { min, max } = boundsOf({ count: values.length, axes: [values] });
  if (degree >= 0 || values.length < 2 || Math.abs(min[0] + max[0]) <= 4 * (max[0] - min[0])) return [];
  const message =
    'The values lie far from zero, and without a constant term the interpolant sags between the nodes. Add one with "degree": 0.';
  return [{ code: "no-constant", message, remedies: [{ label: "Add a constant term", set: { "method.degree": 0 } }] }];
}

/** Ways in which an interpolant can match its data and still mislead. */
export function interpolationAdvice(model: Model, values: Float64Array, degree: number): Warning[] {
  return model.problem.kind === "interpolation" ? [...aspectWarnings(model), ...offsetWarnings(values, degree)] : [];
}
