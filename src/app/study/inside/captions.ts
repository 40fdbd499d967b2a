import type { Inside } from "../../../../workers/jobs/inside.ts";
import type { Point } from "../../../core/geometry/points.ts";
import type { Scene } from "../../../core/scene/schema.ts";
import { compact, placeLabel } from "../../labels.ts";
import { isBeyondDouble } from "../../panels/method-options.ts";

export const viewNames: Record<Inside["kind"], string> = {
  power: "Power function",
  lebesgue: "Lebesgue function",
  cardinal: "Cardinal function",
  matrix: "Matrix",
  singular: "Singular values",
  coefficients: "Coefficients",
  distances: "Fill and separation",
};

const mostCondition = 1e15;
const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 0);
const written = (point: Point): string => (point.length === 1 ? `x = ${compact(point[0], 3)}` : placeLabel(point));

export function captionOf(view: Inside, scene: Scene): string {
  switch (view.kind) {
    case "matrix":
      return `The size of each entry of the ${view.rows} × ${view.columns} matrix${view.entries.rows < view.rows || view.entries.columns < view.columns ? ", thinned evenly" : ""}. Zeros are blank.`;
    case "singular": {
      const lost = view.values.filter((value) => value < Number.EPSILON * view.values[0]).length;
      const ratio = compact(view.values[0] / view.values.at(-1)!);
      return lost > 0
        ? `${lost} of ${view.values.length} lie in the grey band, where they are rounding noise in double.`
        : `The largest is ${ratio} times the smallest.`;
    }
    case "coefficients":
      return `The largest is ${compact(largest(view.values))}. Coefficients far larger than the solution cancel, and digits go with them.`;
    case "distances": {
      const { fillDistance: h, separationDistance: q, emptiest } = view;
      const depth = emptiest.length === 3 ? " Dashed circles are projected onto the slice." : "";
      return `Fill distance h = ${compact(h, 3)}, the widest gap, at ${written(emptiest)}. Separation q = ${compact(q, 3)}, half the least distance. h/q = ${compact(h / q)}.${depth}`;
    }
    default: {
      if (!(view.condition < mostCondition))
        return `Rounding rules this picture: it is computed in double${isBeyondDouble(scene) ? " whatever the solver" : ""}, and the condition number is ${compact(view.condition)}. Raise ε.`;
      const most = `${compact(largest(view.values), 3)}${view.nodes.axes.length === 3 ? " in the slice" : ""}`;
      const meaning = {
        power: `The worst error for a function of native norm 1: at most ${most}.`,
        lebesgue: `How far errors of 1 in the data can move the interpolant: at most ${most}.`,
        cardinal: `1 at the node ${written(view.node ?? [])} and 0 at the others. Click another under Nodes.`,
      }[view.kind];
      const isOwn = !scene.equations && !scene.centers;
      return isOwn ? meaning : `${meaning} This is for interpolation at the nodes with the same kernel.`;
    }
  }
}
