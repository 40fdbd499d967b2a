import type { Mesh } from "../../../geometry/mesh.ts";
import { extentsOf, type Points } from "../../../geometry/points.ts";
import { orderOfProblem, ratesOf } from "../../../problem/problem.ts";
import { Refusal } from "../../../refusal.ts";
import { type LocalBasis, nodeFinder } from "../../../trial/local/basis.ts";
import { type LocalSpace, localSpace } from "../../../trial/local/local-space.ts";
import { oneSidedBasis } from "../../../trial/local/one-sided.ts";
import { foldedBasis, haloOf } from "../../../trial/local/periodic.ts";
import { rbfBasis } from "../../../trial/local/rbf.ts";
import { Stencils } from "../../../trial/local/stencils.ts";
import { type RowSpace, type StackedSpace, stackedSpace } from "../../../trial/stacked-space.ts";
import type { Model } from "../../model.ts";
import { chooseKernel } from "../kernel-choice.ts";
import { buildBasis, type BuiltBasis, orderNeeded } from "./build-basis.ts";
import { globalBasis } from "./global-basis.ts";
import type { Slots } from "./slots.ts";

/** A kernel's length, in radii of its stencil. Much more, and the stencil's matrix is singular once nodes cluster. */
const radiiPerLength = 10;

/** Kernels on runs of consecutive nodes of a line, which stay two-sided however unevenly the nodes lie. */
export function lineBasis(model: Model, slots: Slots, nodes: Points, stencilOf: "node" | "point" = "node"): BuiltBasis {
  const { stencil = 5, degree = -1, epsilon: given = "auto" } = slots;
  if (typeof stencil !== "number") throw new Refusal("method.stencil", "this method takes a number of nodes.");
  if (typeof given === "object") throw new Refusal("method.epsilon", 'this method takes a number, or "auto".');
  const kernel = chooseKernel({ ...model, scene: { ...model.scene, method: slots } }, orderOfProblem(model.problem));
  const stencils = new Stencils(nodes, { count: stencil, centered: true }, "local");
  const epsilon = (_: number, radius: number): number =>
    given === "auto" ? Math.max(1 / model.domain.diameter, 1 / (radiiPerLength * radius)) : given;
  const typical = epsilon(0, ((stencil - 1) / 2) * stencils.spacing(nodes.count >> 1)[0]);
  return {
    stencils,
    degree,
    kernel,
    epsilon: typical,
    basis: rbfBasis(stencils, { kernel, degree, epsilon, stencilOf }),
  };
}

/** The trial space of the slots on some points: the model's nodes, then perhaps ghosts and periodic images. */
export function basisOn(model: Model, slots: Slots, points: Points, mesh: () => Mesh): BuiltBasis {
  if (slots.trial === "global") return globalBasis(model, slots, points, orderNeeded(model, slots));
  if (slots.trial === "line" && points.axes.length === 1) return lineBasis(model, slots, points);
  // Off a line, nodes have no order, and the nearest make the stencil.
  if (slots.trial === "line") return buildBasis(model, { ...slots, trial: "rbf", degree: 4 }, points, mesh);
  const built = buildBasis(model, slots, points, mesh);
  if (!slots.nodal || built.basis.interpolates) return built;
  return { ...built, basis: { ...built.basis, interpolates: true, nodeAt: nodeFinder(built.stencils.search) } };
}

/** The points to build a basis on, and the way to join it across the seams of a periodic box. */
export function acrossSeams(
  { problem, domain }: Model,
  { trial }: Slots,
  nodes: Points,
): { points: Points; join(basis: LocalBasis): LocalBasis } {
  if (!problem.periodic) return { points: nodes, join: (basis) => basis };
  const spacings = trial === "triangle" ? 0 : trial === "global" && domain.dimension === 1 ? 30 : 7;
  const reach = Math.min(spacings * domain.spacingFor(nodes.count), Math.max(...extentsOf(domain)));
  const halo = haloOf(nodes, domain, problem.periodic, reach);
  return { points: halo.points, join: (basis) => foldedBasis(basis, halo) };
}

/** With the model's scalars and derivatives in time. A run always has a first derivative, even if no equation does. */
export function stackedFor({ problem, scene }: Model, space: RowSpace): StackedSpace {
  const rates = ratesOf(problem);
  return stackedSpace(
    space,
    problem.fields.length,
    problem.scalarEquations.length,
    scene.time && rates.length === 1 ? [0, 1] : rates,
  );
}

/** The space in which conditions at boundary nodes are written. */
export function boundarySpace(model: Model, { neumann }: Slots, space: LocalSpace): StackedSpace {
  const { tolerance } = model.domain;
  return stackedFor(
    model,
    neumann === "one-sided" ? localSpace(space.bases.map((basis) => oneSidedBasis(basis, tolerance))) : space,
  );
}
