import { describe, expect, it } from "vitest";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import { complete } from "../../src/core/task.ts";
import { toPoints } from "../../src/core/geometry/points.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";

/** With so weak a sink u is nearly constant, and its value is the inflow over the area. */
function inflow(domain, area, where, name) {
  const scene = {
    domain,
    equations: ["lap(u) = u/10000"],
    boundary: [{ where, conditions: ["dn(u) = 1/10000"] }, { conditions: ["dn(u) = 0"] }],
    nodes: { type: "grid", counts: [11, 11] },
    method: { name },
  };
  const solution = complete(fit(buildModel(parseScene(scene))));
  return area * fieldValues(solution, 1, toPoints([[0.5, 0.5]], 2))[0][0];
}

const square = { type: "box", min: [0, 0], max: [1, 1] };
const disc = { type: "ball", center: [0, 0], radius: 1 };

describe("a load on part of a side has its true size", () => {
  it.each(["fem", "lc-pim", "efg"])("with %s, even between two quadrature points", (name) => {
    expect(inflow(square, 1, "y == 1 and 0.215 < x < 0.235", name) / 0.02).toBeCloseTo(1, 3);
    expect(inflow(square, 1, "y == 1 and x > 0.327", name) / 0.673).toBeCloseTo(1, 3);
  });

  it("on a curved side", () => {
    expect(inflow(disc, Math.PI, "0.51 < theta < 0.56", "fem") / 0.05).toBeCloseTo(1, 1);
  });

  it("in a local weak form, in proportion to its width", () => {
    const [narrow, wide] = [0.002, 0.006].map((half) =>
      inflow(square, 1, `y == 1 and abs(x - 0.43) < ${half}`, "lpim"),
    );
    expect(wide / narrow).toBeCloseTo(3, 1);
  });
});
