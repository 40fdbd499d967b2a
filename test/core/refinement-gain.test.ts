import { expect, it } from "vitest";
import { reentrantCorner, steepFront } from "../../src/gallery/refinement/scenes.ts";
import { againstEvenNodes } from "./refinement-gain.ts";

it.each([
  ["the corner of an L", reentrantCorner],
  ["a steep front", steepFront],
])("beats a grid of 10,000 nodes with at most 2,500 on %s", (_, scene) => {
  const { nodes, refined, uniform } = againstEvenNodes(scene());
  expect(nodes).toBeLessThanOrEqual(2500);
  expect(refined).toBeLessThan(uniform);
});
