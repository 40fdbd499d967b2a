import { expect, it } from "vitest";
import { findExample } from "../../src/gallery/index.ts";
import { hydrostatic, navierDeflection, uniform } from "../../src/gallery/kaewumpai2015/series.ts";
import { coarsePlateWithHole } from "../../src/gallery/kaewumpai2015/scenes.ts";
import { orderOfConvergence } from "../../src/gallery/solids/readings.ts";

it("sums Navier's series to the known deflections", () => {
  expect(navierDeflection(uniform, [0.5, 0.5])).toBeCloseTo(0.00406235, 8);
  expect(navierDeflection(hydrostatic, [0.5, 0.5])).toBeCloseTo(0.00203118, 8);
  expect(navierDeflection(hydrostatic, [0.5, 0.25])).toBeCloseTo(0.00146909, 8);
});

it("lays out as many nodes as the figures name", () => {
  const scenes = [coarsePlateWithHole(2), findExample("liu2001-ex6.5").scene(), findExample("liu2005-ex3.5").scene()];
  expect(scenes.map(({ nodes }) => nodes.points.length)).toEqual([152, 209, 2754]);
});

it("fits the order of a power law", () => {
  const steps = [1, 0.4, 0.1];
  const errors = steps.map((step) => 7 * step ** 1.5);
  expect(orderOfConvergence(steps, errors)).toBeCloseTo(1.5, 12);
});
