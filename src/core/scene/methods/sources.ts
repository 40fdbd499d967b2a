import type { Domain } from "../../geometry/domain.ts";
import { NeighborSearch } from "../../geometry/neighbors.ts";
import { distance, moved, type Point, type Points, toList, toPoints } from "../../geometry/points.ts";
import type { Model } from "../model.ts";

/** Points about `reach` out from the boundary, and nearer where a hole or a notch leaves less room. */
function ring(domain: Domain, count: number, reach: number, boundary: NeighborSearch): Point[] {
  const feet = domain.boundaryNodes(count);
  return toList(feet).flatMap((foot, i) => {
    const normal = feet.normals!.map((component) => component[i]);
    const hasRoom = (step: number): boolean => {
      const beyond = moved(foot, normal, 1.6 * step);
      return !domain.encloses(beyond) && boundary.distanceTo(beyond) > step;
    };
    let step = reach;
    while (step > reach / 200 && !hasRoom(step)) step *= 0.85;
    const source = moved(foot, normal, step);
    return domain.contains(source) ? [] : [source];
  });
}

/**
 * Half as many sources as boundary nodes, so that the fit is by least squares; a greedy solver gets three rings to choose
 * from. Far sources suit smooth data, but they must lie within a few spacings and wavelengths to stay independent.
 */
export function defaultSources({ scene, domain, nodes }: Model, severalRings: boolean, waveNumber: number): Points {
  const { dimension, diameter } = domain;
  const count = Math.max(2, Math.floor(nodes.count / 2));
  const spacing = dimension === 1 ? diameter : (domain.surface / count) ** (1 / (dimension - 1));
  const reach = scene.method?.offset ?? Math.min(0.4 * diameter, 5 * spacing, 6 / waveNumber);
  const boundary = new NeighborSearch(domain.boundarySamples(1500));
  // Two sources of a standing wave can be a whole number of half waves apart, so an interval always gets spares.
  const rings = severalRings || dimension === 1 ? [1, 0.37, 2.3] : [1];
  const sources: Point[] = [];
  for (const source of rings.flatMap((scale) => ring(domain, count, scale * reach, boundary))) {
    if (sources.every((other) => distance(other, source) > domain.tolerance)) sources.push(source);
  }
  return toPoints(sources, dimension);
}
