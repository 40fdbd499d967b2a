import { expect, test } from "vitest";
import { examples } from "../../src/app/examples.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { meshOf } from "../../workers/jobs/mesh.ts";

const domainOf = (title: string) => examples.find((example) => example.title!.includes(title))!.domain;

test.each([
  ["square", domainOf("Franke"), 1, 1],
  ["L shape", domainOf("L shape"), 3, 1],
  ["plate with a hole", domainOf("hole"), 5 - 0.16 * Math.PI, 2],
  ["star", domainOf("star"), Math.PI * (1 + 0.25 ** 2 / 2), 1],
  [
    "slanted triangle",
    {
      type: "polygon",
      vertices: [
        [0, 0],
        [3, 1],
        [1, 2],
      ],
    },
    2.5,
    1,
  ],
  ["slice of a ball", domainOf("ball"), 0.75 * Math.PI, 1],
  ["slice of a box", { type: "box", min: [0, 0, 0], max: [1, 2, 3] }, 2, 1],
])("the triangles drawn for a %s have its area and its outline", (_name, spec, area, loops) => {
  const { domain } = buildModel({ domain: spec, target: 1 });
  const mesh = meshOf(domain, { axis: 2, fraction: 0.75 }, 48);
  const [x, y] = mesh.vertices.axes;
  let covered = 0;
  for (let t = 0; t < mesh.triangles.length; t += 3) {
    const [a, b, c] = mesh.triangles.slice(t, t + 3);
    covered += Math.abs((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])) / 2;
  }
  expect(Math.abs(covered / area - 1)).toBeLessThan(1e-3);
  expect(mesh.loops).toHaveLength(loops);
  const offBoundary = mesh.loops.flat().filter((i) => !domain.normalAt(mesh.vertices.axes.map((axis) => axis[i])));
  expect(offBoundary).toEqual([]);
});
