import { distance, pointAt, selectPoints, toList } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import { kernelValues } from "../../kernels/profile.ts";
import { tabulate } from "../../linalg/matrix.ts";
import { singularValues } from "../../linalg/svd.ts";
import { complete } from "../../task.ts";
import type { Stencils } from "./stencils.ts";

/** Epsilon times the spacing is a power of this, from about 60 down to 1e-7. */
const ratio = 0.98;
const [steepest, flattest] = [-200, 800];

/** The least whole number in a range that passes a test which larger ones pass too, searched outwards from a guess. */
function firstPassing(passes: (power: number) => boolean, guess: number): number {
  let [low, high] = [steepest - 1, flattest];
  for (let next = guess, stride = 1; high - low > 1; stride *= 2) {
    if (passes(next)) high = next;
    else low = next;
    next += high === next ? -stride : stride;
    if (next <= low || next >= high) next = (low + high) >> 1;
  }
  return high;
}

/**
 * For each node, the steepest epsilon at which the kernel matrix of its stencil has at least this condition number in
 * the 2-norm. Stencils of one shape share the search, so a grid needs only a few.
 */
export function epsilonByCondition(stencils: Stencils, kernel: Kernel, target: number): (node: number) => number {
  const byShape = new Map<string, number>();
  const byNode = new Float64Array(stencils.nodes.count);
  let latest = 100;
  function search(node: number): number {
    const points = toList(selectPoints(stencils.nodes, stencils.around(pointAt(stencils.nodes, node))));
    const gaps = tabulate(points.length, points.length, (i, j) => distance(points[i], points[j]));
    const spacing = gaps.data[1] || 1;
    const shape = gaps.data
      .map((gap) => Math.round((1e5 * gap) / spacing))
      .sort()
      .join();
    const isFlatEnough = (power: number): boolean => {
      const data = kernelValues(
        kernel,
        gaps.data.map((gap) => (ratio ** power * gap) / spacing),
      );
      const values = complete(singularValues({ ...gaps, data }));
      // Beyond 1e15 a singular value is rounding noise.
      return values[0] >= Math.min(target, 1e15) * values.at(-1)!;
    };
    latest = byShape.get(shape) ?? firstPassing(isFlatEnough, latest);
    if (byShape.size < 200) byShape.set(shape, latest);
    return ratio ** latest / spacing;
  }
  return (node) => (byNode[node] ||= search(node));
}
