import { buildModel } from "../scene/build-model.ts";
import type { Scene } from "../scene/schema.ts";
import { withValue } from "./vary.ts";

/** What stays the same as nodes are added: epsilon, epsilon times the spacing, or whatever the scene says. */
export type Held = "epsilon" | "epsilon-times-spacing" | "settings";

/** The scene on each number of nodes. `epsilon` is the value that goes with the scene's own nodes. */
export function convergenceScenes(scene: Scene, counts: readonly number[], held: Held, epsilon: number): Scene[] {
  const { domain, nodes } = buildModel(scene);
  return counts.map((count) => {
    const resized = withValue(scene, "nodes.count", count);
    if (held === "settings") return resized;
    const growth = held === "epsilon" ? 1 : domain.spacingFor(nodes.count) / domain.spacingFor(count);
    return withValue(resized, "method.epsilon", epsilon * growth);
  });
}
