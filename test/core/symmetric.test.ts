import { describe, expect, it } from "vitest";
import { wholeMatrix } from "../../src/core/forms/system.ts";
import { transpose } from "../../src/core/linalg/matrix.ts";
import { difference, maxAbs } from "../../src/core/linalg/vector.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { complete } from "../../src/core/task.ts";
import { parseScene, solve } from "../../src/index.ts";

/** Odd derivatives and varying coefficients are where a wrong sign would hide. */
const scene = (method, count = 150) => ({
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  equations: ["(1 + x^2)*lap(u) + y*u_x - 2u_y + u = auto"],
  boundary: [{ where: "y == 1", conditions: ["dn(u) + x*u = auto"] }, { conditions: ["u = auto"] }],
  exact: { u: "sin(2x + y)" },
  nodes: { type: "halton", count },
  method: { name: "symmetric", kernel: "inverse_multiquadric", epsilon: 1.5, degree: -1, ...method },
});

describe("symmetric collocation", () => {
  it.each([{}, { kernel: "gaussian", epsilon: 4 }, { kernel: "multiquadric", degree: 2 }])(
    "is symmetric with %j",
    (method) => {
      const matrix = wholeMatrix(complete(fit(buildModel(parseScene(scene(method, 60))))).discretization.system);
      expect(maxAbs(difference(matrix.data, transpose(matrix).data))).toBeLessThan(1e-13 * maxAbs(matrix.data));
    },
  );

  it("converges fast", async () => {
    const errors = [];
    for (const count of [40, 160, 400]) errors.push((await solve(scene({}, count))).error.u.max);
    expect(errors[1]).toBeLessThan(errors[0] / 10);
    expect(errors[2]).toBeLessThan(errors[1] / 10);
  });

  // prettier-ignore
  it.each(["auto", "cholesky", "qr", "svd", "block-greedy", "sequential-greedy", "determinant-greedy", "p-greedy", "f-greedy", "fp-greedy"])(
    "gives the answer of LU with %s",
    async (solver) => {
      const probes = [[0.3, 0.6]];
      const [result, direct] = await Promise.all([solver, "lu"].map((name) => solve({ ...scene({ solver: name, epsilon: 2.5 }), probes })));
      expect(result.probes.u[0]).toBeCloseTo(direct.probes.u[0], 7);
      expect(result.error.u.max).toBeLessThan(1e-2);
    },
  );

  it("reproduces the polynomials that it is given", async () => {
    expect(
      (await solve({ ...scene({ degree: 2, epsilon: 3 }, 50), exact: { u: "x^2 - 3x*y + 1" } })).error.u.max,
    ).toBeLessThan(1e-9);
  });

  it.each([
    [{ centers: { type: "halton", count: 20 } }, {}, "centers:"],
    [{}, { epsilon: { rule: "random", min: 1, max: 2 } }, "method.epsilon:"],
    [{}, { kernel: "cubic" }, "method.kernel:"],
  ])("refuses %j with %j", async (keys, method, message) => {
    await expect(solve({ ...scene(method), ...keys })).rejects.toThrow(message);
  });
});
