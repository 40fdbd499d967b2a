import { assembledForm } from "../../../forms/sparse-form.ts";
import { assemble } from "../../../forms/system.ts";
import { type Mesh, meshOf } from "../../../geometry/mesh.ts";
import { joinPoints, type Points, toList } from "../../../geometry/points.ts";
import { Refusal } from "../../../refusal.ts";
import type { Solver } from "../../../solvers/solver.ts";
import type { Task } from "../../../task.ts";
import { haloOf } from "../../../trial/local/periodic.ts";
import type { Model } from "../../model.ts";
import { interpolationAdvice } from "../interpolation-advice.ts";
import { type Discretization, noKernel } from "../method.ts";
import { checkPairing } from "./pairing.ts";
import type { Slots } from "./slots.ts";
import { type LocalSystem, strongSystem } from "./strong.ts";
import { weakSystem } from "./weak.ts";

/** A named method's defaults under the scene's own settings. Those of a trial space or form that the scene replaces lapse. */
export function slotsOf({ scene, values }: Pick<Model, "scene" | "values">, defaults: Slots): Slots {
  const given = Object.fromEntries(Object.entries(scene.method ?? {}).filter(([, value]) => value !== undefined));
  const { trial = defaults.trial, form = defaults.form } = scene.method ?? {};
  const ofTrial = ["kernel", "order", "exponent", "epsilon", "degree", "stencil", "stencilOf", "weightWidth"];
  const kept = Object.entries(defaults).filter(([key]) =>
    ofTrial.includes(key) ? trial === defaults.trial : form === defaults.form,
  );
  const degree = trial === "triangle" ? { degree: form === "galerkin" ? 1 : 2 } : {};
  // Regions that overlap much make a mass matrix that is not positive, and the run then blows up.
  const isStepped = scene.time !== undefined && scene.time.scheme !== "space-time" && form === "local-weak";
  const size = isStepped ? { regionSize: (scene.method?.region ?? defaults.region) === "box" ? 0.5 : 0.3 } : {};
  // Data are known at the nodes only, so nothing can be integrated.
  return { ...degree, ...Object.fromEntries(kept), ...size, ...given, trial, form: values ? "collocation" : form };
}

/** The nodes, and in a periodic box their images on its far sides. */
export function meshNodes({ domain, nodes, problem }: Model): Points {
  return problem.periodic ? domain.withNormals(toList(haloOf(nodes, domain, problem.periodic, 0).points)) : nodes;
}

export function modelMesh(model: Model): Mesh {
  const { domain, scene } = model;
  const nodes = meshNodes(model);
  const given = scene.nodes?.triangles;
  const bad =
    given?.findIndex((cell) => cell.length !== domain.dimension + 1 || cell.some((vertex) => vertex >= nodes.count)) ??
    -1;
  if (bad >= 0)
    throw new Refusal(
      `nodes.triangles[${bad}]`,
      `needs ${domain.dimension + 1} node numbers, each from 0 to ${nodes.count - 1}.`,
    );
  return meshOf(domain, nodes, given);
}

export function* localSystem(model: Model, slots: Slots, solver: Solver): Task<LocalSystem & { mesh?: Mesh }> {
  checkPairing(model, slots, solver);
  let mesh: Mesh | undefined;
  const local = yield* (slots.form === "collocation" ? strongSystem : weakSystem)(
    model,
    slots,
    () => (mesh ??= modelMesh(model)),
  );
  return { ...local, mesh };
}

export function describeLocally(
  model: Model,
  slots: Slots,
  { built, space, regions, mesh }: LocalSystem & { mesh?: Mesh },
): Omit<Discretization, "space" | "form" | "system"> {
  const { kernel = noKernel, epsilon = 1, degree, condition } = built;
  return {
    kernel,
    degree,
    epsilon,
    centers: model.nodes,
    centerGroups: space.bases.map(({ nodes }, field) => ({
      firstColumn: space.starts[field],
      field,
      centers: nodes,
      epsilon,
    })),
    warnings: model.values
      ? interpolationAdvice(model, model.values, degree).map(({ code, message }) => ({ code, message }))
      : [],
    local: { slots, space, regions, mesh, condition },
  };
}

export function* discretizeLocally(model: Model, slots: Slots, solver: Solver): Task<Discretization> {
  const local = yield* localSystem(model, slots, solver);
  const { space, builder, groups } = local;
  const { matrix } = builder;
  const form = { ...assembledForm(matrix, builder.rightSide), groups };
  const { axes } = joinPoints(...space.bases.map(({ nodes }) => nodes));
  const system = { ...assemble({ space, form, sideConditions: [] }), mixedRows: true, sparse: { matrix, axes } };
  return { ...describeLocally(model, slots, local), space, form, system };
}
