import { describe, expect, it } from "vitest";
import { retainedBytes, withWorkspace } from "../../src/core/linalg/workspace.ts";
import { type Result, type Scene, solve } from "../../src/index.ts";
import { interval, refusalOf, square } from "./scenes.ts";

const franke = (x: number, y: number) =>
  0.75 * Math.exp(-((9 * x - 2) ** 2 + (9 * y - 2) ** 2) / 4) +
  0.75 * Math.exp(-((9 * x + 1) ** 2) / 49 - (9 * y + 1) / 10) +
  0.5 * Math.exp(-((9 * x - 7) ** 2 + (9 * y - 3) ** 2) / 4) -
  0.2 * Math.exp(-((9 * x - 4) ** 2) - (9 * y - 7) ** 2);
const grid = Array.from({ length: 441 }, (_, k) => [(k % 21) / 20, Math.floor(k / 21) / 20]);
const codes = ({ warnings }: Result) => warnings.map(({ code }) => code);
const messages = ({ warnings }: Result) => warnings.map(({ message }) => message).join(" ");

describe.each(["auto", "lu", "cholesky", "qr", "svd"])("Franke's function on 25 Halton nodes, by %s", (solver) => {
  // From scipy.interpolate.RBFInterpolator: the value at (0.3, 0.6) and the largest error on the grid.
  it.each([
    ["linear", 1, 0, 0, 0.3447134472, 0.265757],
    ["thin_plate_spline", 1, 1, 0, 0.33699341, 0.439114],
    ["cubic", 1, 1, 0, 0.3401496287, 0.407297],
    ["quintic", 1, 2, 0, 0.3449799325, 0.648925],
    ["multiquadric", 3, 0, 0, 0.3474916483, 0.314491],
    ["inverse_multiquadric", 3, 0, 0, 0.3458781832, 0.206205],
    ["inverse_quadratic", 3, 0, 0, 0.3442926014, 0.148448],
    ["gaussian", 3, 0, 0, 0.3519888531, 0.204193],
    ["gaussian", 3, -1, 0, 0.3522856782, 0.183613],
    ["thin_plate_spline", 1, 1, 0.01, 0.3358471625, 0.461253],
    ["multiquadric", 3, 1, 0.01, 0.3319387857, 0.403983],
  ])("%s, epsilon %d, degree %d, smoothing %d", async (kernel, epsilon, degree, smoothing, value, error) => {
    const { probes } = await solve({
      domain: square,
      target: "franke(x, y)",
      nodes: { type: "halton", count: 25 },
      method: { kernel, epsilon, degree, smoothing, solver },
      probes: [...grid, [0.3, 0.6]],
    });
    expect(Math.abs(probes.u[441] - value)).toBeLessThan(1e-9);
    const largest = Math.max(...grid.map(([x, y], i) => Math.abs(probes.u[i] - franke(x, y))));
    expect(Math.abs(largest - error)).toBeLessThan(1e-6);
  });
});

describe("common pitfalls", () => {
  it("shows condition and misfit at every epsilon, and warns when flat", async () => {
    for (const epsilon of [20, 1, 0.1, 0.01]) {
      const result = await solve({
        domain: interval,
        target: "sin(2pi*x)",
        nodes: { type: "grid", counts: [30] },
        method: { kernel: "gaussian", epsilon },
      });
      expect(result.condition).toBeGreaterThan(1);
      expect(result.misfit.max).toBeGreaterThanOrEqual(0);
      expect(codes(result).includes("ill-conditioned")).toBe(epsilon < 20);
    }
  });

  it("copes with points on a line, or says that they are", async () => {
    const data = {
      points: [
        [0, 1],
        [1, 1],
        [2, 1],
      ],
      values: [0, 1, 2],
    };
    const result = await solve({ data, method: { kernel: "gaussian" }, probes: data.points });
    expect(result.probes.u).toEqual(data.values.map((value) => expect.closeTo(value, 6)));
    expect((await refusalOf({ data, method: { kernel: "thin_plate_spline" } })).reason).toMatch(/line/);
  });

  it("multiplies r by epsilon", async () => {
    const { probes } = await solve({
      data: { points: [[0], [1]], values: [1, 0] },
      method: { kernel: "gaussian", epsilon: 2, degree: -1 },
      probes: [[0.5]],
    });
    expect(probes.u[0]).toBeCloseTo(0.361263, 6);
  });

  it("names rows that share a place, and averages them when asked", async () => {
    const data = { points: [[0], [0.5], [0.5], [1]], values: [0, 1, 3, 0] };
    const scene = { data, method: { kernel: "cubic" }, probes: [[0.25]] };
    expect((await refusalOf(scene)).reason).toMatch(/rows 2 and 3.*smoothing/);
    expect((await solve({ ...scene, data: { ...data, duplicates: "average" } })).probes.u[0]).toBeCloseTo(1.375, 12);
  });

  it("adds a constant by default, and hints at it when it is missed", async () => {
    const scene = {
      data: {
        points: [
          [0, 0],
          [1, 0],
          [0, 1],
          [1, 1],
        ],
        values: [100, 101, 100, 101],
      },
      probes: [[0.5, 0.5]],
    };
    expect((await solve({ ...scene, method: { kernel: "gaussian", epsilon: 2 } })).probes.u[0]).toBeCloseTo(100.5, 10);
    const bare = await solve({ ...scene, method: { kernel: "gaussian", epsilon: 2, degree: -1 } });
    expect(bare.probes.u[0]).toBeCloseTo(52.47, 2);
    expect(messages(bare)).toMatch(/constant/);
  });

  it("notes unequal axes, and scaling them gives the unit square's result", async () => {
    const stretched = (height: number, scaleAxes: boolean) =>
      solve({
        domain: { type: "box", min: [0, 0], max: [1, height] },
        target: `sin(3x) + y/${height}`,
        nodes: { type: "halton", count: 50 },
        method: { epsilon: 3, scaleAxes },
        probes: [[0.3, 0.6 * height]],
      });
    expect(messages(await stretched(10_000, false))).toMatch(/scal/i);
    expect((await stretched(10_000, true)).probes.u[0]).toBeCloseTo((await stretched(1, false)).probes.u[0], 9);
  });

  it("refuses 50,000 nodes with the size", async () => {
    const { reason } = await refusalOf({ domain: square, target: "x", nodes: { type: "halton", count: 50_000 } });
    expect(reason).toMatch(/20 GB/);
  });
});

it.each([-1, 0, 3])("gives LU's answer and condition by Cholesky on 201 nodes, with degree %i", async (degree) => {
  const method = { kernel: "inverse_multiquadric", epsilon: 8, degree };
  const scene = { domain: square, target: "franke(x, y)", nodes: { type: "halton", count: 201 }, probes: [[0.3, 0.6]] };
  const [cholesky, lu] = await Promise.all(
    ["cholesky", "lu"].map((solver) => solve({ ...scene, method: { ...method, solver } })),
  );
  expect(cholesky.method.solver).toBe("cholesky");
  expect(cholesky.probes.u[0]).toBeCloseTo(lu.probes.u[0], 11);
  expect(cholesky.condition / lu.condition).toBeCloseTo(1, 6);
});

it("holds no more memory after a hundred solves", async () => {
  const scene: Scene = { data: { points: [[0], [1], [3]], values: [1, 0, 2] }, method: { epsilon: 1 } };
  await solve(scene);
  const held = () => [retainedBytes(), withWorkspace((space) => space.temporarily(() => space.reserve(0)))];
  const before = held();
  for (let run = 0; run < 100; run++) await solve(scene);
  expect(held()).toEqual(before);
});
