import type { Domain } from "../../../src/core/geometry/domain.ts";
import { evenlySpaced, tensorGrid } from "../../../src/core/geometry/grid.ts";
import { extentsOf, moved, type Point, pointAt, type Points, toPoints } from "../../../src/core/geometry/points.ts";

/** The boundary of a solid, as triangles to paint on. */
export interface Hull {
  vertices: Points;
  triangles: Uint32Array;
}

const cellsAlongCube = 20;

/** Surface nets: a vertex in each lattice cell that the boundary cuts, and a quadrilateral round each cut edge. */
function trace(domain: Domain): Hull {
  const extents = extentsOf(domain);
  const step = Math.cbrt(extents.reduce((a, b) => a * b)) / cellsAlongCube;
  const lines = extents.map((extent, axis) => {
    const count = Math.min(80, Math.max(4, Math.ceil(extent / step)));
    const margin = extent / count / 2;
    return evenlySpaced(domain.min[axis] - 0.97 * margin, domain.max[axis] + 1.03 * margin, count + 2);
  });
  const lattice = tensorGrid(lines);
  const inside = new Uint8Array(lattice.count).map((_, i) => Number(domain.encloses(pointAt(lattice, i))));
  const strides = [1, lines[0].length, lines[0].length * lines[1].length];

  const cells = new Map<number, { vertex: number; crossings: Point[]; outward: Point }>();
  const triangles: number[] = [];
  strides.forEach((stride, axis) => {
    const [u, v] = [strides[(axis + 1) % 3], strides[(axis + 2) % 3]];
    for (let i = 0; i + stride < lattice.count; i++) {
      if (inside[i] === inside[i + stride]) continue;
      const [inner, outer] = (inside[i] ? [i, i + stride] : [i + stride, i]).map((index) => pointAt(lattice, index));
      const crossing = domain.boundaryBetween(inner, outer);
      const corners = [i, i - u, i - u - v, i - v].map((key) => {
        const cell = cells.get(key) ?? { vertex: cells.size, crossings: [], outward: [0, 0, 0] };
        cell.crossings.push(crossing);
        cell.outward = moved(cell.outward, moved(outer, inner, -1), 1);
        cells.set(key, cell);
        return cell.vertex;
      });
      const [a, b, c, d] = inside[i] ? corners : corners.toReversed();
      triangles.push(a, b, c, a, c, d);
    }
  });

  // The mean of the crossings lies off a curved boundary, where the error would be another.
  const vertices = Array.from(cells.values(), ({ crossings, outward }) => {
    const mean = crossings.reduce((sum, crossing) => moved(sum, crossing, 1 / crossings.length), [0, 0, 0]);
    const [inner, outer] = [-1, 1].map((sign) => moved(mean, outward, sign / crossings.length));
    return domain.encloses(inner) && !domain.encloses(outer) ? domain.boundaryBetween(inner, outer) : crossings[0];
  });
  return { vertices: toPoints(vertices, 3), triangles: Uint32Array.from(triangles) };
}

const known = new WeakMap<Domain, Hull>();

export function hullOf(domain: Domain): Hull {
  if (!known.has(domain)) known.set(domain, trace(domain));
  return known.get(domain)!;
}
