import { expect, it } from "vitest";
import { reentrantCorner, steepFront } from "../../src/gallery/refinement/scenes.ts";
import { againstEvenNodes } from "./refinement-gain.ts";

const { target, ...front } = steepFront();
const poisson = {
  ...front,
  equations: ["lap(u) = auto"],
  boundary: [{ conditions: ["u = auto"] }],
  exact: { u: target },
};
const global = (scene) => ({ ...scene, method: { ...scene.method, name: "kansa" } });

it.each([
  ["Poisson's equation with a front, against Halton nodes", poisson, "halton"],
  ["the corner with a global kernel, against a grid", global(reentrantCorner()), "grid"],
  ["the front with a global kernel, against a grid", global(steepFront()), "grid"],
])("beats 10,000 nodes with at most 2,500: %s", (_, scene, type) => {
  const { nodes, refined, uniform } = againstEvenNodes(scene, type);
  expect(nodes).toBeLessThanOrEqual(2500);
  expect(refined).toBeLessThan(uniform);
});
