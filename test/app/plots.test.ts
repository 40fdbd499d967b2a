import { expect, test } from "vitest";
import { palettes } from "../../src/app/colors.ts";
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
