import type { Quadrature } from "../forms/summed-row.ts";
import { domainRule } from "../geometry/cell-rule.ts";
import type { Domain } from "../geometry/domain.ts";
import { extentsOf, joinPoints, type Points, toPoints } from "../geometry/points.ts";
import { Refusal } from "../refusal.ts";
import type { Scene } from "./schema.ts";

export function checkIntegrable({ dimension, shape }: Domain, key: string): void {
  if (dimension === 3 && shape.kind !== "box")
    throw new Refusal(key, "in three dimensions only a box can be integrated over.");
}

export function quadratureOver(domain: Domain, cells: number[], gaussPoints: number): Quadrature {
  const samples = domainRule(domain, cells, gaussPoints);
  return {
    points: joinPoints(
      toPoints(
        samples.map(({ point }) => point),
        domain.dimension,
      ),
    ),
    weights: Float64Array.from(samples, ({ weight }) => weight),
  };
}

/** Four Gauss points an axis in cells about as large as the node spacing; on a grid, in the grid's own cells. */
export function gaussQuadrature({ scene, domain, nodes }: { scene: Scene; domain: Domain; nodes: Points }): Quadrature {
  const counts = scene.nodes && "counts" in scene.nodes ? scene.nodes.counts : undefined;
  const spacing = domain.spacingFor(Math.min(Math.max(nodes.count, 300), domain.dimension === 3 ? 2000 : 10_000));
  const cells =
    counts && nodes.count <= 10_000
      ? counts.map((count) => Math.max(1, count - 1))
      : extentsOf(domain).map((extent) => Math.ceil(extent / spacing));
  return quadratureOver(domain, cells, 4);
}
