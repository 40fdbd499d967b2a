import { fit } from "../src/core/scene/fit.ts";
import { buildModel } from "../src/core/scene/build-model.ts";
import type { Scene } from "../src/core/scene/schema.ts";
import { complete } from "../src/core/task.ts";
import { fieldValues } from "../src/core/trial/trial-function.ts";

/** Forms and solves the system, estimates its condition, and evaluates the solution at the nodes. */
export function solver(scene: Scene): () => Float64Array {
  const model = buildModel(scene);
  return () => fieldValues(complete(fit(model)), 1, model.nodes)[0];
}
