import type { Domain } from "../../geometry/domain.ts";
import { indicesWhere } from "../../geometry/points.ts";
import type { Task } from "../../task.ts";
import { integrate, sitesOf, type WeakTarget } from "./integrate.ts";
import type { TestRegions } from "./test-regions.ts";
import type { WeakProblem } from "./weak-problem.ts";

const nodesAtOnce = 200;

/** The local Petrov-Galerkin form: each node tests the equations over a small region of its own. */
export function* addLocalWeakRows(
  target: WeakTarget,
  weak: WeakProblem,
  domain: Domain,
  regions: TestRegions,
  natural: boolean,
): Task<void> {
  const { space, isWeak } = target;
  const active = indicesWhere(space.bases[0].nodes.count, (node) =>
    space.bases.some((_, field) => isWeak[space.starts[field] + node]),
  );
  for (let first = 0; first < active.length; first += nodesAtOnce) {
    yield { stage: "Integrating the weak form", fraction: first / active.length };
    const batch = Array.from(active.subarray(first, first + nodesAtOnce), (node) => {
      const region = regions.regionOf(node);
      return { region, stencil: Int32Array.of(node), rule: regions.ruleOf(node, region) };
    });
    for (const kind of ["volume", "edge", "boundary"] as const) {
      const samples = batch.flatMap(({ rule }) => rule[kind]);
      if (samples.length === 0) continue;
      const tests = batch.flatMap(({ region, stencil, rule }) =>
        rule[kind].map(({ point }) => ({ stencil, values: new Float64Array(regions.testAt(region, point)) })),
      );
      const sites = { ...sitesOf(samples, domain.dimension), owners: tests.map(({ stencil }) => stencil[0]) };
      const integrands = {
        volume: () => weak.inVolume(sites, !regions.isFlat),
        edge: () => weak.onEdge(sites),
        boundary: () =>
          weak.onBoundary(
            sites,
            domain.withNormals(batch.flatMap(({ rule }) => rule.boundary.map(({ foot }) => foot))),
            { natural },
          ),
      }[kind]();
      integrate(target, samples, sites, tests, integrands);
    }
  }
}
