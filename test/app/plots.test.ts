import { expect, test } from "vitest";
import { palettes } from "../../src/app/colors.ts";
import { solutionFigure } from "../../src/app/plots/solution-figure.ts";
import { uprightAxis } from "../../src/app/plots/upright-axis.ts";
import { namesOf, traitsOf } from "../../src/app/study/curves.ts";
import { chartFigure } from "../../src/app/time/chart-figure.ts";

test.each([
  [0, 1, [0.2, 0.4, 0.6, 0.8, 1]],
  [-0.5, 0.55, [-0.25, 0, 0.25, 0.5]],
  [-3e-9, 0, [-2e-9, -1e-9, 0]],
])("an upright axis from %d to %d has round ticks, and none at its foot", (low, high, ticks) => {
  expect(uprightAxis([low, high]).tickvals).toEqual(ticks);
});

test.each([
  ["constant but for rounding is level", [-2 - 1e-12, -2], "u", [-2, -2]],
  ["nearly constant is its difference from a round number", [2, 2 + 2 ** -30], "u − 2", [0, 2 ** -30]],
  ["nearly constant below zero is a sum", [-300.5 - 2 ** -12, -300.5], "u + 300.5", [-(2 ** -12), 0]],
  ["small but varying is as it is", [-1e-20, 0], "u", [-1e-20, 0]],
])("the plot of a solution that is %s", (_, heights, name, drawn) => {
  const [points, values] = [{ axes: [Float64Array.of(0, 1)] }, Float64Array.from(heights)];
  const mesh = { vertices: points, cells: Int32Array.of(0, 1) };
  const layout = { bounds: { min: [0], max: [1] }, nodes: points, mesh };
  const picture = { layout, values, nodeValues: values, exact: values, fields: ["u"], field: 0, quantity: "u" };
  const figure = solutionFigure({ scene: {}, picture }, palettes.light, false);
  expect(figure.data.map(({ y }) => Array.from(y))).toEqual([drawn, drawn, drawn]);
  expect(figure.layout.yaxis.title.text).toBe(name);
});

test("a logarithmic chart over about one decade is marked by at least two whole powers, and nothing between", () => {
  const curves = [{ x: [0, 1, 2], y: [0, 2e-5, 6e-4] }];
  const chart = { x: { title: "t" }, y: { title: "error", isLog: true }, curves, caption: "" };
  const { dtick, range } = chartFigure(chart, palettes.light).layout.yaxis;
  expect([dtick, Math.ceil(range[0]), Math.floor(range[1])]).toEqual([1, -5, -3]);
});

test.each(["data", "points", "count", "constructor"])(
  "curves that differ in a parameter %s are named by it",
  (name) => {
    const drawing = { picture: { kernel: { name: "gaussian" } } };
    const curves = [1, { value: 2, min: 0 }].map((parameter) => ({
      traits: traitsOf({ parameters: { [name]: parameter } }, drawing, "method.epsilon"),
      samples: [],
    }));
    expect(namesOf(curves)).toEqual([`${name} 1`, `${name} 2`]);
  },
);
