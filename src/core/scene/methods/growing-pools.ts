import { balancingFactors } from "../../forms/balance.ts";
import { collocate, collocationOf } from "../../forms/collocation.ts";
import type { Domain } from "../../geometry/domain.ts";
import { NeighborSearch } from "../../geometry/neighbors.ts";
import {
  indicesWhere,
  isOnBoundary,
  joinPoints,
  type Point,
  type Points,
  selectPoints,
  toList,
} from "../../geometry/points.ts";
import { voronoiVertices } from "../../geometry/voronoi.ts";
import { concatenate } from "../../linalg/vector.ts";
import { Refusal } from "../../refusal.ts";
import type { Solver } from "../../solvers/solver.ts";
import { joinSpaces } from "../../trial/space.ts";
import { coincidentGroups } from "../build-nodes.ts";
import type { Model } from "../model.ts";
import { globalSpace } from "./global-space.ts";
import type { Discretization } from "./method.ts";
import { stretchOf, unsymmetricSystem } from "./settings.ts";
import { chooseEpsilon } from "./shape.ts";
import { columnSites, rowSites } from "./sites.ts";

// The system-free variant of block-greedy: the pools of collocation points and centers start small, and grow where the
// chosen points leave holes.

/** A kernel that stays well conditioned would let the pools grow for ever. */
const largestPool = 4000;

/** The Voronoi vertices of the chosen points that lie inside, and boundary points between those of the pool. */
function newcomers(domain: Domain, pool: Points, chosen: Points): Points {
  const distinct = selectPoints(
    chosen,
    coincidentGroups(chosen).map(([first]) => first),
  );
  const vertices = voronoiVertices(distinct).filter((vertex) => domain.isInterior(vertex));
  const search = new NeighborSearch(pool);
  const repeats = new NeighborSearch(domain.withNormals(vertices));
  const isFirst = (vertex: Point, i: number): boolean =>
    repeats.nearest(vertex, 64).every(({ index, distance }) => index >= i || distance > domain.tolerance);
  const inner = vertices.filter((vertex, i) => isFirst(vertex, i) && search.distanceTo(vertex) > domain.tolerance);

  const rim = selectPoints(
    pool,
    indicesWhere(pool.count, (i) => isOnBoundary(pool, i)),
  );
  const gap = (domain.surface / (2 * rim.count)) ** (1 / (domain.dimension - 1));
  const rimSearch = new NeighborSearch(rim);
  const between =
    domain.dimension === 1
      ? []
      : toList(domain.boundaryNodes(2 * rim.count)).filter((point) => rimSearch.distanceTo(point) > 0.4 * gap);
  return domain.withNormals([...inner, ...between]);
}

export function withGrowingPools(model: Model, solver: Solver, start: Discretization): Discretization {
  const { domain, problem, scene } = model;
  if (model.values || start.smoothing)
    throw new Refusal(
      "method.growPools",
      "pools can only grow where the right side is a formula, and without smoothing.",
    );
  const factors = balancingFactors(start.form, start.space);
  const stretch = stretchOf(model);

  const growing = (present: Discretization, nodes: Points): Discretization => ({
    ...present,
    nodes,
    enlarge(rows, columns) {
      if (Math.max(nodes.count, present.centers.count) > Math.max(largestPool, 3 * (scene.method?.maxCenters ?? 0)))
        return this;
      const sites = columnSites(present);
      const moreNodes = newcomers(domain, nodes, selectPoints(rowSites(present), rows));
      const moreCenters = newcomers(
        domain,
        present.centers,
        selectPoints(
          sites,
          columns.filter((j) => !Number.isNaN(sites.epsilon[j])),
        ),
      );
      const centers = joinPoints(present.centers, moreCenters);
      const epsilon =
        typeof present.epsilon === "number"
          ? present.epsilon
          : (chooseEpsilon(model, present.kernel, centers, stretch) as Float64Array).subarray(present.centers.count);

      const added = globalSpace(
        present.kernel,
        -1,
        problem.fields.map(() => ({ centers: moreCenters, epsilon })),
        stretch,
      );
      const space = joinSpaces([present.space, added.space]);
      const addedRows = collocate(problem, moreNodes, { skipNonFinite: true }).groups.map((group) => ({
        ...group,
        indices: group.indices.map((i) => i + nodes.count),
      }));
      const form = collocationOf([...present.form.groups, ...addedRows]);
      const next = {
        ...present,
        space,
        form,
        centers,
        system: unsymmetricSystem(model, solver, { space, form, sideConditions: [] }, factors),
        centerGroups: [
          ...present.centerGroups,
          ...added.centerGroups.map((group) => ({ ...group, firstColumn: group.firstColumn + present.space.size })),
        ],
        epsilon: typeof epsilon === "number" ? epsilon : concatenate([present.epsilon as Float64Array, epsilon]),
      };
      return growing(next, joinPoints(nodes, moreNodes));
    },
  });
  return growing(start, model.nodes);
}
