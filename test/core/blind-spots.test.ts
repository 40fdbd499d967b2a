import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.ts";
import { everywhere, interval, square } from "./general.ts";

// Problems on which a solution and all its judges could go wrong in the same way.

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe("a pulse that is far shorter than a step", () => {
  it.each(["exp(-((t - 0.613)/0.0005)^2)/(0.0005*sqrt(pi))", "1000*(t > 0.613 and t < 0.614)"])(
    "brings all its heat: %s",
    async (source) => {
      const result = await solve({
        domain: interval,
        equations: [`u_t = u_xx + ${source}`],
        boundary: everywhere("dn(u) = 0"),
        initial: { u: 1 },
        nodes: { type: "grid", counts: [12] },
        time: { end: 1 },
        probes: [[0.5]],
      });
      expect(result.probes.u[0]).toBeCloseTo(2, 2);
      expect(result.status).toBe("ok");
    },
  );
});

describe("a start at or near an unstable state", () => {
  const bistable = (u, end) =>
    solve({
      domain: interval,
      equations: ["u_t = u_xx + 4u*(1 - u)*(u - 0.5)"],
      boundary: everywhere("dn(u) = 0"),
      initial: { u },
      time: { end },
      probes: [[0.4]],
    });

  it.each([
    ["0.5 + 1e-7", 1e6, 1],
    ["0.5 - 1e-9", 1e6, 0],
    ["0.5 + 1e-8*exp(-50(x - 0.3)^2)", 1e4, 1],
  ])("%s falls to its own side by t = %d", async (start, end, side) => {
    const result = await bistable(start, end);
    expect(result.probes.u[0]).toBeCloseTo(side, 6);
    expect(result.status).toBe("ok");
  });

  it.each([1e4, 1e6])("a seed grows by t = %d although another field moves from the start", async (end) => {
    const result = await solve({
      domain: interval,
      fields: ["u", "v"],
      equations: ["u_t = u_xx + 4u*(1 - u)*(u - 0.5)", "v_t = v_xx + 1"],
      boundary: [{ conditions: ["dn(u) = 0", "dn(v) = 0"] }],
      initial: { u: "0.5 + 1e-9", v: 1 },
      time: { end },
      probes: [[0.4]],
    });
    expect(result.probes.u[0]).toBeCloseTo(1, 6);
    expect(result.status).toBe("ok");
  });

  it.each([60, 80, 100, 150, 200, 300, 1e4])("stays there until t = %d, or is marked unreliable", async (end) => {
    const { probes, status } = await bistable(0.5, end);
    expect(Math.abs(probes.u[0] - 0.5) < 1e-3 ? "stays" : status).not.toBe("ok");
  });
});

describe("a spike between the nodes", () => {
  const spike = "exp(-((x - 0.4321)/0.001)^2)";
  it.each([
    ["in the starting values", "0", `1 + 30*${spike}`],
    ["in a source that changes with time", `100*t*${spike}/0.01`, "1"],
  ])("is noticed %s", async (_, source, start) => {
    const result = await solve({
      domain: interval,
      equations: [`u_t = 0.01*u_xx + ${source}`],
      boundary: everywhere("u = 1"),
      initial: { u: start },
      time: { end: 0.1 },
    });
    expect(result.status).toBe("unreliable");
  });

  it("is noticed in a coefficient, as a thin absorber", async () => {
    const result = await solve({
      domain: interval,
      equations: [`u_t = u_xx - 1000*${spike}*u`],
      boundary: everywhere("u = 1 - x"),
      initial: { u: "1 - x" },
      time: { end: 1 },
    });
    expect(result.status).toBe("unreliable");
  });

  it("is noticed in a flux through the boundary", async () => {
    const result = await solve({
      domain: square,
      equations: ["lap(u) = 0"],
      boundary: [{ where: "y == 0", conditions: [`dn(u) = 500*${spike}`] }, { conditions: ["u = 1"] }],
      nodes: { type: "halton", count: 100 },
    });
    expect(result.status).toBe("unreliable");
  });
});

describe("u_xx + k^2*u = k^2*x with u = x at the ends", () => {
  const helmholtz = (k, name) =>
    solve({
      domain: interval,
      parameters: { k },
      equations: ["u_xx + k^2*u = k^2*x"],
      boundary: everywhere("u = x"),
      method: { name },
    });

  it.each(["kansa", "rbf-fd", "fem"])("is not unique at k = 2*pi, by %s", async (name) => {
    const result = await helmholtz(2 * Math.PI, name);
    expect(result.status).toBe("unreliable");
    expect(codesOf(result)).toContain("not-unique");
  });

  it("is unique a thousandth away", async () => {
    expect((await helmholtz(2.002 * Math.PI, "rbf-fd")).status).toBe("ok");
  });
});

it("does not take an unresolved field for zero because another has larger units", async () => {
  const result = await solve({
    domain: interval,
    fields: ["u", "v"],
    equations: ["u_xx = auto", "v_xx + 3600*v = 0"],
    boundary: everywhere("u = auto", "v = auto"),
    exact: { u: "1e6*sin(x)", v: "sin(60*x)" },
    nodes: { type: "grid", counts: [15] },
  });
  expect(result.error.v.max).toBeGreaterThan(0.5);
  expect(result.status).toBe("unreliable");
});

it("advises smoothing, not more points, where the data scatter about the exact function", async () => {
  const points = Array.from({ length: 30 }, (_, i) => [i / 29]);
  const values = points.map(([x], i) => Math.sin(3 * x) + 0.1 * (-1) ** i);
  const { warnings } = await solve({ data: { points, values }, exact: { u: "sin(3*x)" } });
  expect(warnings.find(({ code }) => code === "exact-mismatch").remedies[0].set).toEqual({
    "method.smoothing": "auto",
  });
});

it("carries sound in a pipe with the default settings", async () => {
  const result = await solve({
    domain: interval,
    fields: ["u", "v"],
    equations: ["u_t + v_x = 0", "v_t + u_x = 0"],
    boundary: everywhere("u = 0"),
    exact: { u: "sin(pi*x)*cos(pi*t)", v: "-cos(pi*x)*sin(pi*t)" },
    time: { end: 2.2 },
  });
  expect(result.error.u.max).toBeLessThan(2e-3);
  expect(result.status).toBe("ok");
});

describe("transport", () => {
  const given = (equation, exact, where, more = {}) =>
    solve({
      domain: square,
      equations: [equation],
      boundary: [{ where, conditions: ["u = auto"] }],
      exact: { u: exact },
      nodes: { type: "halton", count: 100 },
      ...more,
    });

  it.each(["x == 0 or y == 0", "x == 1 or y == 1"])("is fixed by values where %s", async (where) => {
    expect((await given("u_x + u_y = 0", "sin(x - y)", where)).status).toBe("ok");
  });

  it("is not unique if some streamlines meet no condition", async () => {
    expect(codesOf(await given("u_x + u_y = 0", "x - y", "x == 0"))).toContain("not-unique");
  });

  it("needs its values where it enters, in a run", async () => {
    const run = { domain: interval, nodes: undefined, time: { end: 0.2 } };
    expect((await given("u_t + u_x = 0", "x - t", "x == 0", run)).status).toBe("ok");
    expect(codesOf(await given("u_t + u_x = 0", "x - t", "x == 1", run))).toContain("not-unique");
  });
});

describe("an insulating layer that adds 0.8 to a resistance of 1", () => {
  const [left, right] = [0.4317, 0.4325];
  const even = Array.from({ length: 21 }, (_, i) => i / 20);
  const across = (places) =>
    solve({
      domain: interval,
      equations: [`div((x > ${left} and x < ${right} ? 0.001 : 1)*grad(u)) = 0`],
      boundary: everywhere("u = x"),
      nodes: { type: "list", points: places.map((x) => [x]) },
      method: { name: "fem" },
      probes: [[0.4]],
    });

  it("is noticed between the nodes", async () => {
    expect((await across(even)).status).toBe("unreliable");
  });

  it("is solved with a node on each edge", async () => {
    const result = await across([...even, left, right]);
    expect(result.probes.u[0]).toBeCloseTo(0.4 / (1 + 999 * (right - left)), 8);
    expect(result.status).toBe("ok");
  });
});
