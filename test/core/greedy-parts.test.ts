import { Delaunay } from "d3-delaunay";
import { describe, expect, it } from "vitest";
import { toPoints } from "../../src/core/geometry/points.ts";
import { randomNumbers } from "../../src/core/geometry/sequences.ts";
import { voronoiVertices } from "../../src/core/geometry/voronoi.ts";
import { BorderedLu } from "../../src/core/linalg/bordered-lu.ts";
import { inverseNorm, leadingNorms } from "../../src/core/linalg/incremental-condition.ts";
import { leastSquares } from "../../src/core/linalg/least-squares.ts";
import { factorLu } from "../../src/core/linalg/lu.ts";
import { asColumn, oneNorm, tabulate, transpose } from "../../src/core/linalg/matrix.ts";
import { multiply } from "../../src/core/linalg/product.ts";
import { factorPivotedQr } from "../../src/core/linalg/qr.ts";
import { singularValues } from "../../src/core/linalg/svd.ts";
import { difference, gather, indexOfMaxAbs, indexRange, maxAbs } from "../../src/core/linalg/vector.ts";
import { withWorkspace } from "../../src/core/linalg/workspace.ts";
import { blockGreedy } from "../../src/core/solvers/greedy/block-greedy.ts";
import { byPower, byRatio, byResidual, newtonGreedy } from "../../src/core/solvers/greedy/newton-greedy.ts";
import { determinantGreedy, sequentialGreedy } from "../../src/core/solvers/greedy/sequential-greedy.ts";
import { complete } from "../../src/core/task.ts";
import { selectColumns } from "../../src/index.ts";

const noise = (rows, columns, seed = 1) => tabulate(rows, columns, randomNumbers(seed));
const at = (a, i, j) => a.data[i + j * a.rows];
const times = (a, x) => multiply(a, asColumn(x)).data;
const fitted = (a, b) => complete(leastSquares(a, b)).solution;
const expectClose = (a, b, tolerance = 1e-8) =>
  expect(maxAbs(difference(a, b))).toBeLessThanOrEqual(tolerance * maxAbs(b));
const stepsOf = (task) => [...task].flatMap(({ step }) => step ?? []);
const solvers = ["block-greedy", "sequential-greedy", "determinant-greedy"];

function systemOf(rows, columns, entry, rightSide = noise(rows, 1, 9).data) {
  const block = (I, J) => {
    system.entriesRead += I.length * J.length;
    return tabulate(I.length, J.length, (i, j) => entry(I[i], J[j]));
  };
  const system = { rows, columns, rightSide, block, entriesRead: 0 };
  return system;
}

function gaussianSystem(count, epsilon) {
  const [x, y] = [1, 2].map((seed) => noise(count, 1, seed).data);
  return systemOf(count, count, (i, j) => Math.exp(-(epsilon ** 2) * ((x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2)));
}

describe("block-greedy", () => {
  it("doubles through the sizes that its row rule implies", () => {
    const a = noise(961, 961);
    const steps = stepsOf(
      blockGreedy(
        systemOf(961, 961, (i, j) => at(a, i, j)),
        {},
      ),
    );
    expect(steps.map(({ rows, columns }) => `${rows.length},${columns.length}`).join(" ")).toBe(
      "1,1 2,2 5,4 11,8 23,16 47,32 96,64 193,128 449,256 961,512 961,961",
    );
  });

  it.each(["full", "shortlist"])("stops near the condition limit, by the SVD, with %s search", (search) => {
    const system = gaussianSystem(300, 2);
    const { rows, columns, condition, stop } = complete(blockGreedy(system, { tolerance: 1e-9, search }));
    const values = complete(singularValues(system.block(rows, columns)));
    const trueCondition = values[0] / values.at(-1);
    expect(stop.cause).toBe("condition");
    expect(condition).toBeLessThanOrEqual(Math.min(1e9, 1.001 * trueCondition));
    expect(condition).toBeGreaterThan(Math.max(1e8, 0.4 * trueCondition));
  });
});

describe("the factorizations behind selection", () => {
  it("bounds the norms of a triangle and its inverse closely from below", () => {
    const all = indexRange(120);
    withWorkspace((space) => {
      const { factors } = complete(factorPivotedQr(space, space.upload(gaussianSystem(120, 4).block(all, all))));
      const norms = leadingNorms(space, factors, 120);
      for (const size of [1, 2, 10, 50, 100]) {
        const values = complete(
          singularValues(tabulate(size, size, (i, j) => (i <= j ? space.entry(factors, i, j) : 0))),
        );
        const [forward, backward] = [norms[size - 1] / values[0], inverseNorm(space, factors, size) * values.at(-1)];
        expect(Math.max(forward, backward)).toBeLessThan(1 + 1e-6);
        expect(forward).toBeGreaterThan(0.9);
        expect(backward).toBeGreaterThan(0.5);
      }
    });
  });

  it("borders an LU that solves like a fresh one", () => {
    const random = noise(150, 150);
    const entry = (i, j) => at(random, i, j) - 0.5 + (i === j ? 6 : 0);
    withWorkspace((space) => {
      const bordered = new BorderedLu(space);
      for (let k = 0; k < 150; k++) {
        bordered.border(tabulate(k, 1, (i) => entry(i, k)).data, tabulate(k, 1, (j) => entry(k, j)).data, entry(k, k));
        if (k % 37 !== 0) continue;
        const [a, b] = [tabulate(k + 1, k + 1, entry), noise(k + 1, 1).data];
        withWorkspace((other) => {
          const fresh = complete(factorLu(other, other.upload(a)));
          expectClose(bordered.solve(b), fresh.solve(b), 1e-12);
          expectClose(bordered.solveTransposed(b), fresh.solveTransposed(b), 1e-12);
          const sums = Array.from(b, (_, j) => oneNorm(asColumn(fresh.solve(b.map((__, i) => Number(i === j))))));
          const ratio = bordered.condition() / (oneNorm(a) * Math.max(...sums));
          expect(ratio).toBeLessThan(1 + 1e-10);
          expect(ratio).toBeGreaterThan(0.5);
        });
      }
    });
  });
});

const selectors = {
  block: (system, options) => blockGreedy(system, { ...options, search: "shortlist" }),
  sequential: sequentialGreedy,
  determinant: determinantGreedy,
  p: (system, options) => newtonGreedy(system, options, byPower),
  f: (system, options) => newtonGreedy(system, options, byResidual),
  fp: (system, options) => newtonGreedy(system, options, byRatio),
};

describe.each(Object.entries(selectors))("the steps of %s-greedy", (name, select) => {
  it("read entries in proportion to N*K, not N^2", () => {
    const system = gaussianSystem(5000, 5);
    expect(complete(select(system, { maxCenters: 32 })).columns).toHaveLength(32);
    expect(system.entriesRead).toBeLessThan(5 * 5000 * 32);
  });

  it("report the fit to the chosen rows, and the maps that drove the next choice", () => {
    const system = gaussianSystem(200, 5);
    const [all, b] = [indexRange(200), system.rightSide];
    const steps = stepsOf(select(system, { maxCenters: 8 }));
    expect(steps.at(-1).columns).toHaveLength(8);
    steps.slice(0, -1).forEach(({ rows, columns, coefficients, residual }, k) => {
      // Without pivoting, the factors keep the rounding of the worst block that they passed through.
      const tolerance = 1e-13 * Math.max(...steps.slice(0, k + 1).map(({ condition }) => condition));
      const { drivers, reason, ...next } = steps[k + 1];
      const block = system.block(rows, columns);
      const primal = difference(times(system.block(all, columns), coefficients), b);
      expectClose(coefficients, fitted(block, gather(b, rows)), tolerance);
      expectClose([residual], [maxAbs(primal)], tolerance);
      expectClose(drivers.primal.map(Math.abs), primal.map(Math.abs), tolerance);
      expect([...next.columns.subarray(0, columns.length)]).toEqual([...columns]);
      expect(reason).toMatch(/^Took .*\.$/);

      const row = next.rows[rows.length];
      const score = { p: (_, p) => p, fp: (r, p) => r / p }[name] ?? ((r) => r);
      expect(row).toBe(indexOfMaxAbs(primal.map((r, i) => (rows.includes(i) ? 0 : score(r, drivers.power?.[i])))));
      const across = system.block(rows, all);
      const expansion = (j) => fitted(block, system.block(rows, Int32Array.of(j)).data);
      const schur = (i, j) =>
        system.block(Int32Array.of(i), Int32Array.of(j)).data[0] -
        times(system.block(Int32Array.of(i), columns), expansion(j))[0];
      if (drivers.power) {
        expectClose(
          drivers.power.map((value) => value ** 2),
          Float64Array.from(all, (i) => schur(i, i)),
        );
        return;
      }
      // The multipliers are the shortest solution of block'*zeta = -coefficients.
      const negated = coefficients.map((value) => -value);
      const multipliers =
        name === "block"
          ? times(block, fitted(multiply(transpose(block), block), negated))
          : fitted(transpose(block), negated);
      const dual =
        name === "determinant" ? Float64Array.from(all, (j) => schur(row, j)) : times(transpose(across), multipliers);
      expectClose(drivers.dual, dual, 1e-4);
    });
  });
});

describe.each(solvers)("selectColumns by %s", (solver) => {
  it("takes rows, stored columns or a function alike", () => {
    const a = noise(12, 40);
    const lists = Array.from({ length: 12 }, (_, i) => Array.from({ length: 40 }, (__, j) => at(a, i, j)));
    const selection = selectColumns(a, { solver });
    expect(new Set(selection.columns).size).toBe(12);
    expect(selectColumns(lists, { solver })).toEqual(selection);
    expect(selectColumns({ rows: 12, columns: 40, entry: (i, j) => lists[i][j] }, { solver })).toEqual(selection);
    expect(selectColumns(a, { solver, maxColumns: 5 })).toMatchObject({
      columns: { length: 5 },
      stop: { cause: "max-centers" },
    });
  });

  it("finds the rank", () => {
    const a = multiply(noise(30, 6), noise(6, 50, 2));
    expect(selectColumns(a, { solver, tolerance: 1e-10 })).toMatchObject({
      columns: { length: 6 },
      stop: { cause: "condition" },
    });
  });

  it("ends at a zero pivot", () => {
    expect(
      selectColumns(
        [
          [0, 0],
          [0, 0],
        ],
        { solver },
      ).columns,
    ).toEqual([]);
    const { columns, condition } = selectColumns(
      [
        [1, 1],
        [0, 0],
      ],
      { solver },
    );
    expect([columns, condition]).toEqual([[0], 1]);
  });

  it("breaks ties towards the lowest index", () => {
    const identity = tabulate(5, 5, (i, j) => Number(i === j));
    const { columns } = selectColumns(identity, { solver });
    expect([columns[0], columns.toSorted()]).toEqual([0, [0, 1, 2, 3, 4]]);
  });

  it.each([1e-200, 1e200])("chooses as many columns when the entries are near %s", (scale) => {
    const a = noise(8, 20);
    const { columns, condition } = selectColumns({ ...a, data: a.data.map((value) => scale * value) }, { solver });
    expect(columns).toHaveLength(8);
    expect(condition).toBeLessThan(1e5);
  });
});

it.each([
  [[], {}, "matrix: needs at least one row"],
  [[[1, 2], [3]], {}, "matrix[1]: has 1 number"],
  [[[1, NaN]], {}, "matrix[0][1]: is not a finite"],
  [{ rows: 2, columns: 2, data: [1] }, {}, "matrix.data"],
  [[[1]], { solver: "lu" }, "solver: must be one of"],
  [[[1]], { rightSide: [1, 2] }, "rightSide"],
  [[[1]], { maxColumns: 0 }, "maxColumns"],
  [[[1]], { tolerance: 2 }, "tolerance"],
])("selectColumns refuses %j with %j", (matrix, options, message) => {
  expect(() => selectColumns(matrix, options)).toThrow(message);
});

describe("Voronoi vertices", () => {
  const has = (list, point) => list.some((other) => Math.hypot(...difference(other, point)) < 1e-9);

  it("are those of d3-delaunay", () => {
    const next = randomNumbers(3);
    const list = Array.from({ length: 200 }, () => [next(), next()]);
    const { circumcenters } = Delaunay.from(list).voronoi();
    const theirs = Array.from({ length: circumcenters.length / 2 }, (_, k) => [
      circumcenters[2 * k],
      circumcenters[2 * k + 1],
    ]);
    const ours = voronoiVertices(toPoints(list, 2));
    expect(ours.filter((vertex) => !has(theirs, vertex))).toEqual([]);
    const inner = theirs.filter((vertex) => vertex.every((value) => value > 0.05 && value < 0.95));
    // Only near neighbors are tried, so the centers of a few long triangles are missed.
    expect(inner.filter((vertex) => has(ours, vertex)).length).toBeGreaterThan(0.97 * inner.length);
  });

  it.each([1, 2, 3])("are the center of a cube's corners in %iD", (dimension) => {
    const corners = Array.from({ length: 2 ** dimension }, (_, k) => [k & 1, (k >> 1) & 1, k >> 2].slice(0, dimension));
    const vertices = voronoiVertices(toPoints(corners, dimension));
    expect(new Set(vertices.flat().map((value) => value.toFixed(9)))).toEqual(new Set(["0.500000000"]));
  });
});
