import fc from "fast-check";
import { expect, it } from "vitest";
import { Refusal, solve } from "../../src/index.ts";
import { elsewhere, holed, interval, on, pde } from "./scenes.ts";

type Holder = Record<string, unknown>;

it("answers any damaged scene with a result free of NaN, or a refusal", async () => {
  const method = { kernel: "multiquadric", epsilon: 2, degree: 1, solver: "auto" };
  const seeds = [
    {
      ...pde(holed, "lap(u) + k*u = auto", "sin(2x + 1)*cos(y)", on("x == 0", "dn(u) = auto"), elsewhere("u = auto")),
      parameters: { k: 1 },
      nodes: { type: "halton", count: 25, boundary: 14 },
      method,
      probes: [[0.1, 0.1]],
    },
    {
      ...pde(interval, "u'' = auto", "x^3"),
      nodes: { type: "grid", counts: [6], map: "x^2", jitter: 0.1 },
      centers: { type: "list", points: [[0], [0.4], [1]] },
      method,
    },
    {
      data: {
        points: [
          [0, 0],
          [1, 0],
          [0, 1],
          [1, 2],
        ],
        values: [1, 2, 3, 4],
      },
      method: { ...method, smoothing: 0 },
      probes: [[0.5, 0.5]],
    },
    {
      domain: { type: "polar", radius: "2", center: [0, 0] },
      target: "x",
      nodes: { type: "poisson-disk", count: 8 },
      method,
    },
  ];
  const values = [
    undefined,
    null,
    0,
    1,
    2,
    -1,
    0.5,
    1e-300,
    1e300,
    1e15,
    NaN,
    "",
    "x",
    "1/x",
    "0/0",
    "u = 0",
    "svd",
    "gaussian",
    [],
    [0],
    [[0]],
    {},
  ];
  const placesIn = (parent: Holder): [Holder, string][] =>
    parent && typeof parent === "object"
      ? Object.keys(parent).flatMap((key): [Holder, string][] => [[parent, key], ...placesIn(parent[key] as Holder)])
      : [];
  let solved = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(...seeds),
    fc.nat(),
    fc.constantFrom(...values),
    async (seed, place, value) => {
      const scene = JSON.parse(JSON.stringify(seed));
      const places = placesIn(scene);
      const [parent, key] = places[place % places.length];
      parent[key] = value;
      const outcome = await solve(scene).catch((error: unknown) => error);
      if (outcome instanceof Refusal) return;
      if (outcome instanceof Error) throw new Error(`${JSON.stringify(scene)}: ${outcome.stack}`);
      const broken = placesIn(outcome as Holder).filter(([holder, name]) => Number.isNaN(holder[name]));
      if (broken.length > 0) throw new Error(`${JSON.stringify(scene)} gave NaN as ${broken.map(([, name]) => name)}`);
      solved++;
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1500, endOnFailure: true });
  expect(solved).toBeGreaterThan(100);
});
