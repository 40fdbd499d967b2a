import { evaluate } from "../../src/core/expression/evaluate.ts";
import { type Points, selectPoints } from "../../src/core/geometry/points.ts";
import { fit } from "../../src/core/scene/fit.ts";
import type { Solution } from "../../src/core/scene/solution.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import type { Model } from "../../src/core/scene/model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import type { Scene } from "../../src/core/scene/schema.ts";
import { type Mesh, meshOf } from "../../workers/jobs/mesh.ts";
import { quantityOf, quantityValues } from "../../workers/jobs/quantity.ts";

/** What a thumbnail shows. */
export interface Subject {
  mesh: Mesh;
  /** At the mesh's vertices. Absent if the solve was too long and there is no exact solution. */
  values?: Float64Array;
  /** The nodes, or the centers that a greedy solver chose. */
  marks: Points;
}

const resolution = 36;
const mostCpuSeconds = 8;

function fitInTime(model: Model): Solution | undefined {
  const start = process.cpuUsage();
  const task = fit(model);
  while (process.cpuUsage(start).user < 1e6 * mostCpuSeconds) {
    const step = task.next();
    if (step.done) return step.value;
  }
  task.return(undefined as never);
  return undefined;
}

function marksOf({ model, discretization, outcome }: Solution): Points {
  const { centers } = discretization;
  if (!outcome.selection) return model.nodes;
  return selectPoints(
    centers,
    Int32Array.from(outcome.selection.columns).filter((column) => column < centers.count),
  );
}

/**
 * A solid is shown by its stress, and anything else by its first field. An exact solution looks the same as the computed
 * one, so such a scene is solved only to see which points it chooses.
 */
export function subjectOf(scene: Scene, isSlow: boolean): Subject {
  const model = buildModel(parseScene(scene));
  // Off the middle, where a solution with a symmetry may be zero.
  const mesh = meshOf(model.domain, { axis: 2, fraction: 0.58 }, resolution);
  const choosesPoints = scene.method?.solver?.endsWith("greedy") || scene.method?.refine;
  const solution = model.problem.exact.every(Boolean) && (isSlow || !choosesPoints) ? undefined : fitInTime(model);
  const quantity = quantityOf(solution?.model ?? model, 0, "mises");
  if (solution) return { mesh, values: quantityValues(solution, quantity, mesh.vertices), marks: marksOf(solution) };
  return {
    mesh,
    values: quantity.exact && evaluate(quantity.exact, { ...mesh.vertices, time: scene.time?.end }),
    marks: model.nodes,
  };
}
