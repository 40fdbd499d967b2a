import { expect, test } from "vitest";
import { cellsOf } from "../../src/app/greedy/driver-map.ts";
import { planeOf } from "../../workers/plane.ts";
import { distance, toList } from "../../src/core/geometry/points.ts";
import { fit, isSelectionProgress } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import { complete, mapSteps } from "../../src/core/task.ts";
import { hullOf } from "../../workers/jobs/greedy/hull.ts";
import { Recording } from "../../workers/jobs/greedy/recording.ts";
import { Projector } from "../../workers/jobs/greedy/reel.ts";
import { pictureOf } from "../../workers/jobs/picture.ts";

const view = { field: 0, slice: { axis: 2, fraction: 0.5 }, measure: "error" } as const;
const poisson = {
  domain: { type: "ball", center: [0, 0], radius: 1 },
  equations: ["lap(u) = -1 - x"],
  boundary: [{ conditions: ["u = 0"] }],
  nodes: { type: "halton", count: 60 },
  method: { kernel: "gaussian", epsilon: 2, solver: "block-greedy" },
};
const withMethod = (method) => ({ ...poisson, method: { ...poisson.method, ...method } });

test.each([
  ["a residual, with polynomials", withMethod({ degree: 1 })],
  ["growing pools", withMethod({ growPools: true, maxCenters: 70 })],
  ["symmetric collocation", withMethod({ name: "symmetric", solver: "f-greedy" })],
  ["an error", { ...poisson, exact: { u: "(1 - x^2 - y^2)*(2 + x)/8" } }],
  [
    "data",
    {
      data: { points: [[0], [1], [3], [4]], values: [1, 3, 2, 5] },
      method: { solver: "p-greedy", epsilon: 1, maxCenters: 3 },
    },
  ],
  ["a zero right side", { ...poisson, equations: ["lap(u) = 0"] }],
])("the streamed reel ends on the picture of the solution: %s", (_, scene) => {
  const recording = new Recording(buildModel(parseScene(scene)));
  const projector = new Projector(recording, view, 12);
  const streamed = [];
  const solution = complete(
    mapSteps(fit(recording.model), (progress) => {
      if (isSelectionProgress(progress)) recording.add(progress);
      if (projector.hasNews) streamed.push(...projector.news().frames);
      return progress;
    }),
  );
  const { end, frames, kind } = projector.whole(solution);
  const { values, deviation } = pictureOf(solution, view, 12);
  expect(kind).toBe(deviation.kind);
  values.forEach((value, i) => expect(end!.still.values[i]).toBeCloseTo(value, 7));
  expect(end!.still.max).toBeCloseTo(deviation.max, 5);
  expect(frames.map(({ columns }) => columns)).toEqual(streamed.map(({ columns }) => columns));
  expect(frames.at(-1)?.columns ?? 0).toBe(solution.outcome.selection!.columns.length);
});

test("a long run keeps every step's figures, but its detail within bounds", () => {
  const model = buildModel(parseScene(poisson));
  const { discretization } = complete(fit(model));
  const recording = new Recording(model);
  const [none, coefficients] = [new Int32Array(), new Float64Array(500_000)];
  const step = { rows: none, columns: none, coefficients, residual: 1, condition: 1, drivers: {}, reason: "" };
  for (let k = 0; k < 200; k++) recording.add({ stage: "", fraction: 0, step, discretization });
  expect(recording.takes).toHaveLength(200);
  expect(recording.takes.filter(({ detail }) => detail).length * coefficients.byteLength).toBeLessThan(150e6);
});

test("each cell of a map takes the value of the nearest candidate, to within a cell", () => {
  const { domain, nodes } = buildModel(parseScene(poisson));
  const { cells, columns, rows } = cellsOf(planeOf(domain, view.slice), nodes, nodes.count);
  const sites = toList(nodes);
  const excess = Array.from(cells, (site, cell) => {
    const middle = [(2 * (cell % columns) + 1) / columns - 1, (2 * Math.floor(cell / columns) + 1) / rows - 1];
    return distance(sites[site], middle) - Math.min(...sites.map((other) => distance(other, middle)));
  });
  expect(Math.max(...excess)).toBeLessThan(2 / columns);
});

test("the hull of a ball lies on the sphere and closes it", () => {
  const domain = { type: "ball", center: [0, 0, 0], radius: 1 };
  const { vertices, triangles } = hullOf(buildModel(parseScene({ domain, target: "x" })).domain);
  for (const vertex of toList(vertices)) expect(Math.hypot(...vertex)).toBeCloseTo(1, 6);
  // Euler's formula, V - E + F = 2, with E = 3F/2.
  expect(vertices.count - triangles.length / 6).toBe(2);
});
