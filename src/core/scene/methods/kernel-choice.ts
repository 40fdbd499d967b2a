import { NeighborSearch } from "../../geometry/neighbors.ts";
import { toList } from "../../geometry/points.ts";
import { findKernel } from "../../kernels/catalog.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import { Refusal } from "../../refusal.ts";
import { plural } from "../../words.ts";
import type { Model } from "../model.ts";

const defaultKernel = "multiquadric";

/** Kernels to suggest in place of one that is too rough: of the same family if possible, the roughest that will do. */
const smootherKernels = [
  ["matern_3_2", "matern_5_2", "matern_7_2"],
  ["wendland_c2", "wendland_c4", "wendland_c6"],
  ["wu_c4"],
  ["cubic", "quintic", "polyharmonic"],
];

function smootherThan(kernel: Kernel, order: number): string {
  const family =
    smootherKernels.find(([name]) => name.split("_")[0] === kernel.name.split("_")[0]) ?? smootherKernels.at(-1)!;
  return family.find((name) => findKernel(name).smoothness > order) ?? "inverse_multiquadric";
}

/** One derivative more than a kernel has is harmless where no center sits on a node. */
function centersAvoidNodes({ centers, nodes, domain }: Model): boolean {
  if (!centers) return false;
  const search = new NeighborSearch(centers);
  return toList(nodes).every((node) => search.distanceTo(node) > domain.tolerance);
}

/** The scene's kernel, which must have continuous derivatives up to `order`. */
export function chooseKernel(model: Model, order: number, fallback = defaultKernel): Kernel {
  const { method = {} } = model.scene;
  const kernel = findKernel(method.kernel ?? fallback, method);
  if (order <= kernel.smoothness || (order === kernel.smoothness + 1 && order > 1 && centersAvoidNodes(model)))
    return kernel;
  const better = smootherThan(kernel, order);
  const reason = `${kernel.name} is too rough: it has ${plural(kernel.smoothness, "continuous derivative")} at its centre, and this problem needs ${order}. Use ${better}.`;
  throw new Refusal("method.kernel", reason, {
    remedies: [{ label: `Use ${findKernel(better).label}`, set: { "method.kernel": better } }],
  });
}
