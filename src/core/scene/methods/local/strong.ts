import { collocate, collocationOf, type RowGroup, selectRows } from "../../../forms/collocation.ts";
import { SparseBuilder } from "../../../forms/sparse-builder.ts";
import { addPointRows } from "../../../forms/sparse-form.ts";
import type { TestRegions } from "../../../forms/weak/test-regions.ts";
import type { Mesh } from "../../../geometry/mesh.ts";
import { extentsOf, indicesWhere, type Point, type Points } from "../../../geometry/points.ts";
import { gather } from "../../../linalg/vector.ts";
import { boundaryPartsAt } from "../../../problem/problem.ts";
import type { Task } from "../../../task.ts";
import { type LocalSpace, localSpace } from "../../../trial/local/local-space.ts";
import { stretchedBasis } from "../../../trial/local/stretched.ts";
import type { StackedSpace } from "../../../trial/stacked-space.ts";
import { stretchPoints } from "../../../trial/stretched-space.ts";
import type { Model } from "../../model.ts";
import { withGhostCenters } from "../ghost-centers.ts";
import { stretchOf } from "../settings.ts";
import { acrossSeams, basisOn, boundarySpace, stackedFor } from "./bases.ts";
import type { BuiltBasis } from "./build-basis.ts";
import type { Slots } from "./slots.ts";

/** A local method's space and the rows that test it. */
export interface LocalSystem {
  built: BuiltBasis & { condition?: number };
  space: LocalSpace;
  stacked: StackedSpace;
  builder: SparseBuilder;
  /** The rows that are imposed at points. */
  groups: RowGroup[];
  regions?: TestRegions;
}

export function keepRows(group: RowGroup, keep: (node: number, k: number) => boolean): RowGroup {
  const kept = indicesWhere(group.indices.length, (k) => keep(group.indices[k], k));
  if (kept.length === group.indices.length) return group;
  return {
    ...group,
    ...selectRows(group, kept),
    indices: kept.map((k) => group.indices[k]),
    source: gather(group.source, kept),
  };
}

/** With ghost nodes, a second-order equation also holds where its field has a condition on a derivative. */
function strongGroups({ problem, nodes, values }: Model, { neumann }: Slots): RowGroup[] {
  const { groups } = collocate(problem, nodes);
  if (values) return [{ ...groups[0], source: values }];
  if (neumann === "pointwise" || neumann === "one-sided") return groups;
  const parts = boundaryPartsAt(problem, nodes);
  const needsGhost = (field: number, node: number): boolean => {
    const own = problem.boundary[parts[node]]?.conditions.filter(({ owner }) => owner === field) ?? [];
    return own.length === 1 && own[0].order > 0 && problem.equations[field].order === 2;
  };
  const hasAny = problem.boundary.some(({ conditions }) => conditions.some(({ order }) => order > 0));
  const everywhere = hasAny ? collocate(problem, nodes, { equationsOnBoundary: true, skipNonFinite: true }).groups : [];
  const extra = everywhere
    .filter(({ role }) => role === "equation")
    .map((group) => keepRows(group, (node) => needsGhost(group.field, node)));
  return [...extra.filter(({ indices }) => indices.length > 0), ...groups];
}

/** On a grid of long cells the nearest nodes lie on too few lines for a run to be stable, so the cells are made square. */
function squaringFactors({ scene, domain }: Model, { trial, stencil, epsilon = "auto" }: Slots): Point | undefined {
  const counts = scene.time && scene.nodes?.type === "grid" ? scene.nodes.counts : undefined;
  if (!counts || trial !== "rbf" || stencil !== undefined || epsilon !== "auto") return undefined;
  const steps = extentsOf(domain).map((extent, axis) => extent / Math.max(1, counts[axis] - 1));
  const shortest = Math.min(...steps);
  return Math.max(...steps) > 1.2 * shortest ? steps.map((step) => shortest / step) : undefined;
}

function scaledBasis(model: Model, slots: Slots, nodes: Points, mesh: () => Mesh): BuiltBasis {
  const factors = slots.scaleAxes ? stretchOf(model) : squaringFactors(model, slots);
  if (!factors || slots.trial === "triangle") return basisOn(model, slots, nodes, mesh);
  const built = basisOn(model, slots, stretchPoints(nodes, factors), mesh);
  return { ...built, basis: stretchedBasis(built.basis, nodes, factors) };
}

/** Collocation at the nodes. A node with a second row for some field gets a ghost node outside, as one more unknown. */
export function* strongSystem(model: Model, slots: Slots, mesh: () => Mesh): Task<LocalSystem> {
  const { problem, domain, nodes } = model;
  const groups = strongGroups(model, slots);
  const form = collocationOf(groups);
  const known = new Map<string, BuiltBasis>();
  const bases = problem.fields.map((_, field) => {
    const points = withGhostCenters(domain, nodes, form, field);
    const ghosts = points.axes.map((axis) => axis.subarray(nodes.count).join()).join();
    if (!known.has(ghosts)) {
      const seams = acrossSeams(model, slots, points);
      const built = scaledBasis(model, slots, seams.points, mesh);
      known.set(ghosts, { ...built, basis: seams.join(built.basis) });
    }
    return known.get(ghosts)!;
  });
  const space = localSpace(bases.map(({ basis }) => basis));

  // A node's first row goes with its own unknown, and further rows with its ghosts, which lie in the order of their nodes.
  const rowsAt = problem.fields.map(() => new Int32Array(nodes.count));
  const layers = groups.map(({ field, indices }) => indices.map((node) => rowsAt[field][node]++));
  const firstGhosts = rowsAt.map((counts) => {
    let next = nodes.count;
    return counts.map((count) => (next += count - 1) - (count - 1));
  });
  const stacked = stackedFor(model, space);
  const builder = new SparseBuilder(stacked.levelSize, stacked.size);
  for (const [g, group] of groups.entries()) {
    const { field, indices } = group;
    const rowOf = (k: number): number =>
      space.starts[field] + (layers[g][k] === 0 ? indices[k] : firstGhosts[field][indices[k]] + layers[g][k] - 1);
    yield* addPointRows(
      builder,
      group.role === "boundary" ? boundarySpace(model, slots, space) : stacked,
      group,
      rowOf,
    );
  }
  return { built: bases[0], space, stacked, builder, groups };
}
