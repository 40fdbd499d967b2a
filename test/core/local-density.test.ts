import { expect, it } from "vitest";
import { nearestOthers } from "../../src/core/geometry/neighbors.ts";
import { isOnBoundary, toList } from "../../src/core/geometry/points.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import type { Scene } from "../../src/index.ts";
import { interval, pde, refusalOf, square } from "./scenes.ts";

const cube: Scene["domain"] = { type: "box", min: [0, 0, 0], max: [1, 1, 1] };
const sceneOf = (domain: Scene["domain"], nodes: Scene["nodes"]): Scene => ({
  ...pde(domain, "lap(u) = 0", "x"),
  nodes,
});
const rightShare = (points: number[][]) => points.filter(([x]) => x > 0.5).length / points.length;

for (const type of ["halton", "random", "poisson-disk"] as const) {
  it.each([interval, square, cube])(`${type} nodes follow a density in the box up to $max`, (domain) => {
    const { nodes } = buildModel(sceneOf(domain, { type, count: 1500, density: "1 + 3*(x > 0.5)" }));
    const list = toList(nodes);
    expect(new Set(list.map(String)).size).toBe(1500);
    expect(Math.abs(rightShare(list.filter((_, i) => !isOnBoundary(nodes, i))) - 0.8)).toBeLessThan(0.05);
    if (domain === interval) return;
    // The spacing goes as density^(-1/dimension), on a side as inside.
    const ratio = 4 ** (1 - 1 / nodes.axes.length);
    const onSide = list.filter(([, y]) => Math.abs(y) < 1e-6);
    expect(Math.abs(rightShare(onSide) - ratio / (1 + ratio))).toBeLessThan(0.06);
  });
}

it("leaves Halton nodes as they are under a constant density", () => {
  const [plain, graded] = [undefined, 7].map((density) =>
    toList(buildModel(sceneOf(square, { type: "halton", count: 200, density })).nodes).flat(),
  );
  expect(graded).toEqual(plain.map((value) => expect.closeTo(value, 9)));
});

it("keeps Poisson-disk nodes apart by a share of the local spacing", () => {
  const { nodes } = buildModel(sceneOf(square, { type: "poisson-disk", count: 600, density: "exp(4x)", boundary: 90 }));
  const gaps = nearestOthers(nodes).map(({ distance }, i) => distance * Math.exp(2 * nodes.axes[0][i]));
  expect(Math.min(...gaps) / Math.max(...gaps)).toBeGreaterThan(0.4);
  expect(toList(nodes).filter((_, i) => isOnBoundary(nodes, i))).toHaveLength(90);
});

it.each([
  ["x - 0.5", /must be positive/],
  ["1/r", /not finite at \(0, 0\)/],
  ["1 + 1e12*(r < 1e-4)", /too far above its mean/],
])("refuses the density %s", async (density, reason) => {
  const refusal = await refusalOf(sceneOf(square, { type: "halton", count: 300, density }));
  expect(refusal).toMatchObject({ key: "nodes.density", reason: expect.stringMatching(reason) });
});
