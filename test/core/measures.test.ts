import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.ts";

/** The polynomial part holds the exact solution, so every measure is known. */
const scene = {
  parameters: { k: 3 },
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  equations: ["lap(u) = auto"],
  boundary: [{ conditions: ["u = auto"] }],
  exact: { u: "x^2 + y" },
  nodes: { type: "grid", counts: [5, 5] },
  method: { kernel: "quintic", degree: 2 },
  samples: { corners: { type: "grid", counts: [2, 2] } },
  probes: [[0.5, 0.25]],
};

describe("measures", () => {
  it.each([
    ["at(u, 0.5, 0.1)", 0.35, 9],
    ["k*at(u_x, 1/k, 0)", 2, 9],
    ["at(dn(u), 0.5, 0)", -1, 9],
    ["maximum(u, corners)", 2, 9],
    ["minimum(u - 1, corners)", -1, 9],
    ["rms(u, corners)", Math.sqrt(1.5), 9],
    ["mean(u, nodes)", 0.875, 9],
    ["mean(u, probes)", 0.5, 9],
    ["maximum(dn(u)*(y > 0)*(y < 1), boundary)", 2, 9],
    ["maximum(abs(u_xx - exact(u_xx)))", 0, 8],
    ["mean(exact(u), corners)", 1, 12],
    ["mean(u)", 5 / 6, 1],
  ])("%s", async (text, value, digits) => {
    expect((await solve({ ...scene, measures: { m: text } })).measures.m).toBeCloseTo(value, digits);
  });

  it("may use earlier ones", async () => {
    const { measures } = await solve({ ...scene, measures: { top: "maximum(u, nodes)", share: "at(u, 1, 0)/top" } });
    expect(measures.share).toBeCloseTo(0.5, 9);
  });

  it("warn if one is not finite", async () => {
    const { warnings } = await solve({ ...scene, measures: { m: "log(minimum(u - 1, nodes))" } });
    expect(warnings.map(({ code }) => code)).toContain("measure-not-finite");
  });

  it.each(["u", "x + 1", "at(u, 1)", "at(u, x, 0)", "rms(u, nowhere)", "rms()", "exact(u, u)", "later"])(
    "refuse %s",
    async (m) => {
      await expect(solve({ ...scene, measures: { m, later: 1 } })).rejects.toMatchObject({
        name: "Refusal",
        key: "measures.m",
      });
    },
  );

  it("refuse a sample named as a built-in set", async () => {
    await expect(solve({ ...scene, samples: { nodes: scene.nodes } })).rejects.toThrow("samples.nodes");
  });
});
