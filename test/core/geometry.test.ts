import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { nearestOthers, NeighborSearch } from "../../src/core/geometry/neighbors.ts";
import { distance, isOnBoundary, toList, toPoints } from "../../src/core/geometry/points.ts";
import { buildDomain } from "../../src/core/scene/build-domain.ts";
import { buildNodes } from "../../src/core/scene/build-nodes.ts";
import { buildScope } from "../../src/core/scene/build-scope.ts";
import type { DomainSpec, NodesSpec } from "../../src/core/scene/schema.ts";

const { PI, SQRT2 } = Math;
const box = (min: number[], max: number[]): DomainSpec => ({ type: "box", min, max });
const ball = (center: number[], radius: number): DomainSpec => ({ type: "ball", center, radius });
const implicit = (inside: string, dimension = 2): DomainSpec => ({
  type: "implicit",
  inside,
  min: Array(dimension).fill(-1),
  max: Array(dimension).fill(1),
});
const union = (...of: DomainSpec[]): DomainSpec => ({ type: "union", of });
const minus = (...of: DomainSpec[]): DomainSpec => ({ type: "difference", of });
const square = box([0, 0], [1, 1]);
const cube = box([0, 0, 0], [1, 1, 1]);
// prettier-ignore
const ell = [[-1, -1], [0, -1], [0, 0], [1, 0], [1, 1], [-1, 1]];

function contextOf(spec: DomainSpec) {
  const scope = buildScope({ domain: spec });
  return { scope, domain: buildDomain(spec, { domain: spec }, scope), withBoundary: true };
}
const nodesOf = (domain: DomainSpec, spec: NodesSpec) => buildNodes(spec, "nodes", contextOf(domain));

// Name, domain, volume, surface and, where it is plain, the number of corners.
// prettier-ignore
const domains: [string, DomainSpec, number, number, number?][] = [
  ["interval", box([2], [5]), 3, 2, 2],
  ["touching intervals", union(box([0], [1]), box([1], [2])), 2, 2, 2],
  ["interval with a gap", minus(box([0], [3]), ball([1.5], 0.5)), 2, 4, 4],
  ["implicit interval", implicit("x^2 < 0.25", 1), 1, 2, 2],
  ["square", square, 1, 4, 4],
  ["disk", ball([1, 2], 3), 9 * PI, 6 * PI, 0],
  ["L", { type: "polygon", vertices: ell }, 3, 8, 6],
  ["clockwise closed L", { type: "polygon", vertices: [...ell, ell[0]].toReversed() }, 3, 8, 6],
  ["L by difference", minus(box([-1, -1], [1, 1]), box([0, -1], [1, 0])), 3, 8, 6],
  ["cardioid", { type: "polar", radius: "1 + cos(theta)" }, 1.5 * PI, 8],
  ["polar square", { type: "polar", radius: "1/max(abs(cos(theta)), abs(sin(theta)))" }, 4, 8],
  ["plate with a hole", minus(square, ball([0.5, 0.5], 0.2)), 1 - 0.04 * PI, 4 + 0.4 * PI, 4],
  ["island in a hole", union(minus(ball([0, 0], 3), ball([0, 0], 2)), ball([0, 0], 1)), 6 * PI, 12 * PI, 0],
  ["shared edge", union(square, box([1, 0], [2, 1])), 2, 6],
  ["the same square twice", union(square, square), 1, 4, 4],
  ["stadium", union(box([0, -1], [2, 1]), ball([0, 0], 1), ball([2, 0], 1)), 4 + PI, 4 + 2 * PI],
  ["quarter disk", { type: "intersection", of: [square, ball([0, 0], 1)] }, PI / 4, 2 + PI / 2, 3],
  ["implicit disk that touches its box", implicit("x^2 + y^2 < 1"), PI, 2 * PI],
  ["implicit annulus", implicit("0.4 < r < 0.9"), 0.65 * PI, 2.6 * PI, 0],
  ["implicit half disk", implicit("r < 0.8 and y > 0"), 0.32 * PI, 1.6 + 0.8 * PI, 2],
  ["implicit L", implicit("x < 0 or y > 0"), 3, 8, 6],
  ["implicit L by denial", implicit("not (x > 0 and y < 0)"), 3, 8, 6],
  ["diamond", implicit("abs(x) + abs(y) < 1"), 2, 4 * SQRT2, 4],
  ["square by max", implicit("max(abs(x), abs(y)) < 0.5"), 1, 4, 4],
  ["under a root", implicit("y > 0 and y < sqrt(0.64 - x^2)"), 0.32 * PI, 1.6 + 0.8 * PI, 2],
  ["right of where a root begins", implicit("y < sqrt(x)"), 5 / 3, 4 + Math.sqrt(5) / 2 + Math.asinh(2) / 4, 4],
  ["step by a choice", implicit("x < 0 ? y < 0 : y < 0.5"), 2.5, 7, 6],
  ["sector that ends where theta jumps", implicit("r < 0.9 and theta > 0.5"), 0.405 * (PI - 0.5), 1.8 + 0.9 * (PI - 0.5), 3],
  ["wedge", implicit("r < 0.9 and abs(theta) < 1"), 0.81, 3.6, 3],
  ["re-entrant sector", implicit("r < 0.9 and theta > -pi/2"), 0.6075 * PI, 1.8 + 1.35 * PI, 3],
  ["far away", minus(box([1e6, 5e6], [1e6 + 1, 5e6 + 1]), ball([1e6, 5e6], 0.5)), 1 - PI / 16, 3 + PI / 4, 5],
  ["tiny", minus(box([0, 0], [1e-9, 1e-9]), ball([0, 0], 5e-10)), 1e-18 * (1 - PI / 16), 1e-9 * (3 + PI / 4), 5],
  ["huge", minus(box([0, 0], [1e12, 1e12]), ball([0, 0], 5e11)), 1e24 * (1 - PI / 16), 1e12 * (3 + PI / 4), 5],
  ["cube", cube, 1, 6],
  ["ball", ball([1, 2, 3], 1), (4 * PI) / 3, 4 * PI],
  ["two cubes", union(cube, box([1, 0, 0], [2, 1, 1])), 2, 10],
  ["cube with a cavity", minus(cube, ball([0.5, 0.5, 0.5], 0.3)), 1 - 0.036 * PI, 6 + 0.36 * PI],
  ["cylinder", implicit("x^2 + y^2 < 0.64", 3), 1.28 * PI, 4.48 * PI],
];

describe.each(domains)("%s", (_, spec, volume, surface, corners) => {
  it("has the right size and corners", () => {
    const { domain } = contextOf(spec);
    expect(Math.abs(domain.volume / volume - 1)).toBeLessThan(0.02);
    expect(Math.abs(domain.surface / surface - 1)).toBeLessThan(domain.dimension === 3 ? 0.02 : 1e-3);
    expect(domain.corners.length).toBe(corners ?? domain.corners.length);
  });

  it("has outward normals that satisfy the divergence theorem", () => {
    const { domain } = contextOf(spec);
    const samples = domain.boundarySamples(3000);
    const normals = toList({ count: samples.count, axes: samples.normals! });
    let [flux, weights] = [0, 0];
    toList(samples).forEach((point, i) => {
      // In space the samples lie on a lattice's edges, so their density is the 1-norm of the normal.
      const weight = domain.dimension === 3 ? 1 / normals[i].reduce((sum, part) => sum + Math.abs(part), 0) : 1;
      flux += weight * point.reduce((sum, value, axis) => sum + (value - domain.min[axis]) * normals[i][axis], 0);
      weights += weight;
    });
    const ratio = (flux * surface) / weights / domain.dimension / volume;
    expect(Math.abs(ratio - 1)).toBeLessThan(domain.dimension === 3 ? 0.05 : 0.01);
  });

  it.each(["halton", "random", "poisson-disk"] as const)("takes exactly 150 distinct %s nodes", (type) => {
    const { domain } = contextOf(spec);
    const nodes = nodesOf(spec, { type, count: 150 });
    expect(nodes.count).toBe(150);
    expect(toList(nodes).filter((point, i) => isOnBoundary(nodes, i) === domain.isInterior(point))).toEqual([]);
    const gap = Math.min(...nearestOthers(nodes).map((other) => other.distance)) / domain.spacingFor(150);
    expect(gap).toBeGreaterThan(type === "poisson-disk" ? 0.4 : 0);
  });
});

it.each([1, 2, 3])("refuses a boundary that is a jump of its formula, in %iD", (dimension) => {
  expect(() => contextOf(implicit("floor(2x) < 0.5", dimension))).toThrow(/no normal/);
});

describe("nodes", () => {
  it("starts the Halton sequence at index 1", () => {
    const points = toList(nodesOf(cube, { type: "halton", count: 2, boundary: 0 }));
    expect(points).toEqual([
      [1 / 2, 1 / 3, 1 / 5],
      [1 / 4, 2 / 3, 2 / 5],
    ]);
  });

  it("holds each vertex of a polygon once", () => {
    const points = toList(nodesOf({ type: "polygon", vertices: ell }, { type: "halton", count: 150 }));
    for (const vertex of ell) expect(points.filter((point) => distance(point, vertex) < 1e-9)).toHaveLength(1);
  });

  it("spaces boundary nodes evenly in arc length", () => {
    const rim = contextOf({ type: "polar", radius: "1 + 0.3cos(3theta)" }).domain.boundaryNodes(400);
    const gaps = nearestOthers(rim).map((other) => other.distance);
    expect(Math.max(...gaps) / Math.min(...gaps)).toBeLessThan(1.002);
  });

  it("repeats for a seed and differs between seeds", () => {
    const place = (seed: number) => toList(nodesOf(square, { type: "poisson-disk", count: 50, seed }));
    expect(place(3)).toEqual(place(3));
    expect(place(3)).not.toEqual(place(4));
  });

  it("jitters only the interior, within the amount", () => {
    const [plain, shaken] = [0, 0.3].map((jitter) =>
      toList(nodesOf(square, { type: "grid", counts: [11, 11], jitter })),
    );
    const moves = plain.map((point, i) => distance(point, shaken[i]));
    expect(moves.filter((move) => move === 0)).toHaveLength(40);
    expect(Math.max(...moves)).toBeLessThan(0.03 * SQRT2);
  });

  it("maps nodes and places Chebyshev ones", () => {
    const line = (spec: NodesSpec) => toList(nodesOf(box([0], [1]), spec)).flat();
    expect(line({ type: "grid", counts: [3], map: "x^2" })).toEqual([0, 0.25, 1]);
    expect(line({ type: "chebyshev", count: 4 })).toEqual([0, 0.25, 0.75, 1].map((value) => expect.closeTo(value, 14)));
  });

  it("finds the boundary nodes of a list typed to six digits, and averages corner normals", () => {
    const quarter: DomainSpec = { type: "intersection", of: [square, ball([0, 0], 1)] };
    const { normals } = nodesOf(quarter, {
      type: "list",
      points: [
        [0.866025, 0.5],
        [0, 0],
        [0.866, 0.5],
      ],
    });
    expect([...normals![1]]).toEqual([0.5, -SQRT2 / 2, 0].map((value) => expect.closeTo(value, 5)));
  });

  it("refuses a grid whose box dwarfs the domain", () => {
    expect(() => nodesOf(box([0], [1]), { type: "grid", count: 10, max: [1e30] })).toThrow(/nodes.count/);
  });

  it("places 100,000 nodes", () => {
    expect(nodesOf(minus(square, ball([0.5, 0.5], 0.2)), { type: "halton", count: 100_000 }).count).toBe(100_000);
  });
});

it("finds the same neighbors as brute force, also among ties", () => {
  const point = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 3, maxLength: 3 });
  const cloud = fc.array(point, { maxLength: 200, size: "max" });
  const property = fc.property(
    cloud,
    point,
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: 1, max: 20 }),
    (all, at, dimension, count) => {
      const query = at.slice(0, dimension);
      const found = new NeighborSearch(toPoints(all, dimension)).nearest(query, count);
      const nearest = all.map((other) => distance(query, other)).toSorted((a, b) => a - b);
      expect(found.map(({ index }) => distance(query, all[index]))).toEqual(nearest.slice(0, count));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
