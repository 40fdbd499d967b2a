import type { Quadrature } from "../forms/summed-row.ts";
import { nodalSizes } from "../geometry/mesh.ts";
import { joinPoints, type Points } from "../geometry/points.ts";
import { Refusal } from "../refusal.ts";
import { buildNodes } from "./build-nodes.ts";
import { checkPointsFor } from "./diagnosis/check-points.ts";
import { meshNodes, modelMesh } from "./methods/local/discretize.ts";
import { type Model, probesOf } from "./model.ts";
import { gaussQuadrature } from "./quadrature.ts";

// The points over which measures are taken.

function once(make: () => Points): () => Points {
  let points: Points | undefined;
  return () => (points ??= make());
}

export function pointSets(model: Model): Map<string, () => Points> {
  const { scene, domain, scope, nodes } = model;
  const sets = new Map<string, () => Points>([
    ["domain", once(() => joinPoints(checkPointsFor(model).even, checkPointsFor(model).boundary))],
    ["boundary", once(() => checkPointsFor(model).boundary)],
    ["nodes", () => nodes],
    ["probes", once(() => probesOf(model))],
  ]);
  for (const [name, spec] of Object.entries(scene.samples ?? {})) {
    if (sets.has(name))
      throw new Refusal(`samples.${name}`, `"${name}" is a built-in set of points. Choose another name.`);
    sets.set(
      name,
      once(() => buildNodes(spec, `samples.${name}`, { domain, scope, withBoundary: true })),
    );
  }
  return sets;
}

/** The measures are read before the solve and again after it, with the same nodes. */
function onceForNodes(build: (model: Model) => Quadrature): (model: Model) => Quadrature {
  const known = new WeakMap<Points, Quadrature>();
  return (model) => known.get(model.nodes) ?? known.set(model.nodes, build(model)).get(model.nodes)!;
}

export const quadratures = {
  gauss: onceForNodes(gaussQuadrature),
  nodal: onceForNodes((model) => ({ points: meshNodes(model), weights: nodalSizes(modelMesh(model)) })),
};
