import { expect, it } from "vitest";
import { Domain } from "../../src/core/geometry/domain.ts";
import { meshOf } from "../../src/core/geometry/mesh.ts";
import { between } from "../../src/core/geometry/points.ts";
import { ball } from "../../src/core/geometry/primitives.ts";

it("triangulates nodes that lie on the chords of a curved side", () => {
  const domain = new Domain(ball([0, 0], 1));
  const rim = Array.from({ length: 12 }, (_, k) => [Math.cos((k * Math.PI) / 6), Math.sin((k * Math.PI) / 6)]);
  const middles = rim.map((point, k) => between(point, rim[(k + 1) % 12], 0.5));
  const { sizes } = meshOf(domain, domain.withNormals([...rim, ...middles, [0, 0]]));
  expect(sizes).toHaveLength(24);
  expect(sizes.reduce((a, b) => a + b)).toBeCloseTo(3, 12);
});
