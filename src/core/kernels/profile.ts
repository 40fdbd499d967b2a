import { withWorkspace } from "../linalg/workspace.ts";
import type { Kernel } from "./kernel.ts";
import { simdLanes } from "./lanes.ts";

/** phi(t) at each t = epsilon*r. */
export function kernelValues(kernel: Kernel, distances: Float64Array): Float64Array {
  return withWorkspace((space) => {
    const squares = space.store(distances.map((t) => t * t));
    return space.view(kernel.derivative(0)(squares, simdLanes(space, distances.length)), distances.length).slice();
  });
}
