import type { Domain } from "../../geometry/domain.ts";
import { NeighborSearch } from "../../geometry/neighbors.ts";
import { distance, moved, type Point, type Points, toList, toPoints, unit } from "../../geometry/points.ts";
import { dot } from "../../linalg/vector.ts";
import type { Model } from "../model.ts";

/** Normals averaged over the nearby boundary, so that they fan out round a corner and leave no gap behind it. */
function smoothedNormals(feet: Points, width: number): Point[] {
  const normals = toList({ count: feet.count, axes: feet.normals! });
  const search = new NeighborSearch(feet);
  return toList(feet).map((foot, i) => {
    const alike = search.nearest(foot, 32).filter(({ index }) => dot(normals[index], normals[i]) > -0.1);
    return unit(
      alike.reduce(
        (sum, near) => moved(sum, normals[near.index], Math.exp(-((near.distance / width) ** 2))),
        normals[i].map(() => 0),
      ),
    );
  });
}

/** Points about `reach` out from the boundary, and nearer where a hole or a notch leaves less room. */
function ring(domain: Domain, count: number, reach: number, boundary: NeighborSearch): Point[] {
  const feet = domain.boundaryNodes(count);
  const normals = smoothedNormals(feet, reach);
  return toList(feet).flatMap((foot, i) => {
    const normal = normals[i];
    const hasRoom = (step: number): boolean => {
      const beyond = moved(foot, normal, 1.6 * step);
      return !domain.encloses(beyond) && boundary.distanceTo(beyond) > step;
    };
    let step = reach;
    while (step > Math.max(reach / 200, domain.tolerance) && !hasRoom(step)) step *= 0.85;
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
