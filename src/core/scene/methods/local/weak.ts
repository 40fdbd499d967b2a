import { collocateConditions, type RowGroup } from "../../../forms/collocation.ts";
import { SparseBuilder } from "../../../forms/sparse-builder.ts";
import { addPointRows } from "../../../forms/sparse-form.ts";
import { addGalerkinRows } from "../../../forms/weak/galerkin.ts";
import type { WeakTarget } from "../../../forms/weak/integrate.ts";
import { addLocalWeakRows } from "../../../forms/weak/local-weak.ts";
import { sharingSites } from "../../../forms/weak/shared-sites.ts";
import { type RegionSettings, TestRegions } from "../../../forms/weak/test-regions.ts";
import { isEssential, WeakProblem } from "../../../forms/weak/weak-problem.ts";
import type { Mesh } from "../../../geometry/mesh.ts";
import { pointAt, type Points } from "../../../geometry/points.ts";
import type { Condition } from "../../../problem/problem.ts";
import { fieldsOf } from "../../../problem/relation.ts";
import { Refusal } from "../../../refusal.ts";
import type { Task } from "../../../task.ts";
import type { LocalBasis } from "../../../trial/local/basis.ts";
import { localSpace } from "../../../trial/local/local-space.ts";
import { smoothedBasis } from "../../../trial/local/smoothed.ts";
import { triangleBasis } from "../../../trial/local/triangle.ts";
import type { Model } from "../../model.ts";
import { acrossSeams, basisOn, boundarySpace, stackedFor } from "./bases.ts";
import type { Slots } from "./slots.ts";
import { keepRows, type LocalSystem } from "./strong.ts";

function regionSettings({
  region = "disc",
  regionSize = 0.7,
  shrink = false,
  testFunction = "heaviside",
  cells = "knots",
  gaussPoints = 3,
}: Slots): RegionSettings {
  return { region, regionSize, shrink, testFunction, cells, gaussPoints };
}

const isWeakly = ({ neumann = "weak" }: Slots): boolean => neumann === "weak";

function basisFor({ domain }: Model, slots: Slots, basis: LocalBasis, mesh: () => Mesh): LocalBasis {
  if (slots.form === "nodal-galerkin") return smoothedBasis(basis, domain, mesh());
  const canShare = slots.region === "box" && (slots.stencilOf === "point" || slots.trial === "mls");
  return canShare ? sharingSites(basis, 1e-13 * domain.diameter) : basis;
}

/** Whether each condition is natural for its equation is judged with the normal of one face, since a corner's is an average. */
function facePoints({ domain }: Model, group: RowGroup): Points[] {
  const faces = Array.from(group.indices, (_, k) => domain.facesAt(pointAt(group.points, k)));
  return [0, -1].map((which) => ({
    ...group.points,
    normals: domain.min.map((_, axis) => Float64Array.from(faces, (own) => own.at(which)!.normal[axis])),
  }));
}

/**
 * Nodal integration cannot feel a checkerboard. The coupling of a solid's components holds it down, but a single field
 * needs a share of the fully integrated form.
 */
function* addMeshRows(
  model: Model,
  slots: Slots,
  target: WeakTarget,
  weak: WeakProblem,
  unsmoothed: LocalBasis,
  mesh: Mesh,
): Task<void> {
  const { problem, domain, nodes } = model;
  const natural = isWeakly(slots);
  const isCoupled = problem.equations.every((equation) => fieldsOf(equation, "leading").length > 1);
  const share = slots.form === "galerkin" ? 1 : (slots.stabilization ?? (isCoupled ? 0 : 0.5));
  if (share < 1) yield* addGalerkinRows(target, weak, domain, mesh, { quadrature: "nodal", natural, share: 1 - share });
  if (share === 0) return;
  const seams = acrossSeams(model, { ...slots, trial: "triangle" }, nodes);
  const basis = unsmoothed.interpolates ? seams.join(triangleBasis(seams.points, mesh, 1)) : unsmoothed;
  const space = localSpace(problem.fields.map(() => basis));
  yield* addGalerkinRows({ ...target, space, stacked: stackedFor(model, space) }, weak, domain, mesh, {
    quadrature: slots.gaussPoints ?? (basis.interpolates ? 2 : domain.dimension === 1 ? 10 : 3),
    natural,
    share,
  });
}

/** A weak form of the equations. Natural conditions enter its boundary integrals, and any other condition replaces a row. */
export function* weakSystem(model: Model, slots: Slots, mesh: () => Mesh): Task<LocalSystem> {
  const { problem, domain, nodes, scope } = model;
  const { form } = slots;
  const seams = acrossSeams(model, slots, nodes);
  const built = basisOn(model, slots, seams.points, mesh);
  const basis = seams.join(basisFor(model, slots, built.basis, mesh));
  const space = localSpace(problem.fields.map(() => basis));
  const weak = new WeakProblem(problem, domain.dimension, scope.differentiator);
  const natural = isWeakly(slots);
  const nitsche = form !== "local-weak" && !basis.interpolates;

  const stacked = stackedFor(model, space);
  const target = {
    builder: new SparseBuilder(stacked.levelSize, stacked.size),
    space,
    stacked,
    isWeak: new Uint8Array(space.size).fill(1),
  };
  const groups = collocateConditions(problem, nodes).map((group) => {
    const condition = group.relation as Condition;
    const { conditions } = problem.boundary.find((part) => part.conditions.includes(condition))!;
    if (conditions.some((other) => other !== condition && other.owner === condition.owner)) {
      throw new Refusal(
        condition.key,
        `a weak form takes one condition for each field, but ${problem.fields[condition.owner]} has two here. Use rbf-fd.`,
      );
    }
    // A condition at a lone point has no boundary to be integrated over.
    const isOnSide = domain.dimension === 1 || group.indices.length > 1;
    if (nitsche && isOnSide && isEssential(condition) && problem.equations[condition.owner].order === 2)
      return keepRows(group, () => false);
    if (!natural || condition.order !== 1) return group;
    const verdicts = facePoints(model, group).map((points) => weak.naturalAt(conditions, points).get(condition.owner)!);
    return keepRows(group, (_, k) => !verdicts.some((isNatural) => isNatural[k]));
  });
  for (const group of groups) {
    const rowOf = (k: number): number => space.starts[group.field] + group.indices[k];
    group.indices.forEach((_, k) => (target.isWeak[rowOf(k)] = 0));
    yield* addPointRows(target.builder, boundarySpace(model, slots, space), group, rowOf);
  }

  const regions =
    form === "local-weak"
      ? new TestRegions(domain, nodes, built.stencils.spacing, regionSettings(slots), weak.breaksOn(domain))
      : undefined;
  yield* regions
    ? addLocalWeakRows(target, weak, domain, regions, natural)
    : addMeshRows(model, slots, target, weak, seams.join(built.basis), mesh());
  return {
    built,
    space,
    stacked,
    builder: target.builder,
    regions,
    groups: groups.filter(({ indices }) => indices.length > 0),
  };
}
