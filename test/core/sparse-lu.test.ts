import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { factorLu } from "../../src/core/linalg/lu.ts";
import { oneNorm, zeros } from "../../src/core/linalg/matrix.ts";
import { factorSparseLu } from "../../src/core/linalg/sparse/lu.ts";
import { prepareProduct } from "../../src/core/linalg/sparse/product.ts";
import { difference, maxAbs, sumAbs } from "../../src/core/linalg/vector.ts";
import { withWorkspace } from "../../src/core/linalg/workspace.ts";
import { Refusal } from "../../src/core/refusal.ts";
import { complete } from "../../src/core/task.ts";

const noise = (seed) => () => (seed = (Math.imul(seed, 1664525) + 1013904223) | 0) / 2 ** 31;
const vector = (n, entry) => Float64Array.from({ length: n }, (_, i) => entry(i));

/** Rows are lists of [column, value]; a later entry replaces an earlier one in the same column. */
function compress(lists) {
  const rows = lists.map((row) => new Map<number, number>(row));
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.size));
  const indices = Int32Array.from(rows.flatMap((row) => [...row.keys()]));
  const values = Float64Array.from(rows.flatMap((row) => [...row.values()]));
  return { rows: rows.length, columns: rows.length, starts, indices, values };
}

function forEntries({ rows, starts, indices, values }, visit) {
  for (let i = 0; i < rows; i++) for (let k = starts[i]; k < starts[i + 1]; k++) visit(i, indices[k], values[k]);
}

function times(matrix, x, transposed = false) {
  const y = new Float64Array(x.length);
  forEntries(matrix, (i, j, value) => (transposed ? (y[j] += value * x[i]) : (y[i] += value * x[j])));
  return y;
}

const factor = (rows, axes) => complete(factorSparseLu(compress(rows), axes));

/** Recovers a known vector through the matrix and through its transpose. */
function expectSolves(rows, axes, tolerance) {
  const matrix = compress(rows);
  const lu = complete(factorSparseLu(matrix, axes));
  const x = vector(rows.length, noise(5));
  expect(maxAbs(difference(lu.solve(times(matrix, x)), x))).toBeLessThan(tolerance);
  expect(maxAbs(difference(lu.solveTransposed(times(matrix, x, true)), x))).toBeLessThan(tolerance);
  return lu;
}

/** Convection and diffusion by finite differences on a grid with `side` nodes each way. */
function grid(side, dimension, place = (t) => t) {
  const n = side ** dimension;
  const strides = [1, side, side * side].slice(0, dimension);
  const step = (i, stride) => Math.floor(i / stride) % side;
  const rows = Array.from({ length: n }, (_, i) => {
    const row = [[i, 2 * dimension]];
    for (const stride of strides) {
      if (step(i, stride) > 0) row.push([i - stride, -1.1]);
      if (step(i, stride) < side - 1) row.push([i + stride, -0.9]);
    }
    return row;
  });
  return { rows, axes: strides.map((stride) => vector(n, (i) => place(step(i, stride) / side))) };
}

/** Random entries near the diagonal and a few far from it. A hidden permutation keeps the matrix regular. */
const randomSystem = fc
  .record({
    n: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 41, max: 400 })),
    width: fc.integer({ min: 0, max: 8 }),
    far: fc.constantFrom(0, 0.02, 1),
    shift: fc.constantFrom(0, 1, 7, 150),
    weight: fc.constantFrom(1, 1e-3),
    dimension: fc.integer({ min: 1, max: 3 }),
    seed: fc.integer(),
  })
  .map(({ n, width, far, shift, weight, dimension, seed }) => {
    const random = noise(seed);
    const rows = Array.from({ length: n }, (_, i) => {
      const row = Array.from({ length: width }, () => {
        const reach = Math.abs(random()) < far ? n : 10;
        return [Math.abs(i + Math.round(reach * random())) % n, weight * random()];
      });
      return [...row, [(i + shift) % n, 2 + random()]];
    });
    return { rows, axes: [vector(n, (i) => i >> 1), vector(n, random), vector(n, random)].slice(0, dimension) };
  });

describe("sparse LU", () => {
  it("agrees with dense LU in solutions, transposed solutions and condition", () => {
    const property = fc.property(randomSystem, ({ rows, axes }) => {
      const n = rows.length;
      const dense = zeros(n, n);
      forEntries(compress(rows), (i, j, value) => (dense.data[i + j * n] = value));
      const sparse = factor(rows, axes);
      withWorkspace((space) => {
        const lu = complete(factorLu(space, space.upload(dense)));
        const unit = (j) => new Float64Array(n).fill(1, j, j + 1);
        const sizes = vector(n, (i) => maxAbs(vector(n, (j) => dense.data[i + j * n])));
        const scaled = { ...dense, data: dense.data.map((value, k) => value / sizes[k % n]) };
        const condition = oneNorm(scaled) * maxAbs(vector(n, (j) => sizes[j] * sumAbs(lu.solve(unit(j)))));
        const b = vector(n, noise(3));
        for (const solve of ["solve", "solveTransposed"]) {
          const expected = lu[solve](b);
          expect(maxAbs(difference(sparse[solve](b), expected))).toBeLessThan(1e-14 * condition * maxAbs(expected));
        }
        expect(sparse.condition()).toBeLessThan(1.001 * condition);
        expect(sparse.condition()).toBeGreaterThan(condition / 10);
      });
    });
    fc.assert(property, { seed: 7, numRuns: 120 });
  });

  it("solves Stokes flow on a staggered grid, whose pressures have no diagonal", () => {
    const side = 30;
    const { rows: laplacian, axes } = grid(side, 2);
    const n = side * side;
    const rows = [0, 1].flatMap((field) => laplacian.map((row) => row.map(([j, value]) => [field * n + j, value])));
    for (let i = 0; i < n; i++) {
      const divergence = [i, n + i].map((j) => [j, 1]);
      if (i % side > 0) divergence.push([i - 1, -1]);
      if (i >= side) divergence.push([n + i - side, -1]);
      for (const [j, value] of divergence) rows[j].push([2 * n + i, value]);
      rows.push(divergence);
    }
    const shared = axes.map((axis) => vector(3 * n, (i) => axis[i % n]));
    expect(expectSolves(rows, shared, 1e-10).factorEntries).toBeLessThan(12 * factor(laplacian, axes).factorEntries);
  });

  it("delays tiny pivots instead of using them", () => {
    const n = 600;
    const rows = Array.from({ length: n }, (_, i) => [
      [i, 1e-18],
      [(i + 1) % n, 0.3],
      [(i + n / 2) % n, 1],
    ]);
    expectSolves(rows, [vector(n, (i) => i)], 1e-13);
  });

  it("is indifferent to the scale of each row", () => {
    const { rows, axes } = grid(20, 2);
    const random = noise(1);
    const scales = vector(400, () => 10 ** (100 * random()));
    const matrix = compress(rows.map((row, i) => row.map(([j, value]) => [j, value * scales[i]])));
    const x = vector(400, random);
    expect(maxAbs(difference(complete(factorSparseLu(matrix, axes)).solve(times(matrix, x)), x))).toBeLessThan(1e-13);
  });

  it.each([
    ["an empty row", (rows) => rows.with(77, [])],
    ["an empty column", (rows) => rows.map((row) => row.filter(([j]) => j !== 77))],
    ["two conditions on one unknown", (rows) => rows.with(77, [[78, 1]]).with(78, [[78, 2]])],
    ["an entry that is not a number", (rows) => rows.with(77, [[77, NaN]])],
  ])("flags %s", (_, spoil) => {
    const { rows, axes } = grid(20, 2);
    const lu = factor(spoil(rows), axes);
    expect([lu.singular, lu.condition()]).toEqual([true, Infinity]);
    expect(factor(rows, axes).singular).toBe(false);
  });

  it("shows a floating Neumann problem by its condition, and solves it with a dense constraint", () => {
    const { rows, axes } = grid(60, 2);
    const n = rows.length;
    const floating = rows.map(([, ...others], i) => [[i, others.length], ...others.map(([j]) => [j, -1])]);
    expect(factor(floating, axes).condition()).toBeGreaterThan(1e15);
    const bordered = [...floating.map((row) => [...row, [n, 1]]), floating.map((_, j) => [j, 1])];
    const extended = axes.map((axis) => Float64Array.of(...axis, 0));
    expect(expectSolves(bordered, extended, 1e-10).factorEntries).toBeLessThan(1.1 * factor(rows, axes).factorEntries);
  });

  it("fills like n log n on plane grids, graded or not", () => {
    const perNode = [40, 80, 160].map((side) => {
      const { rows, axes } = grid(side, 2);
      return expectSolves(rows, axes, 1e-10).factorEntries / side ** 2;
    });
    // George's dissection of the nine-point grid adds 2 * 31/4 entries a node whenever the side doubles.
    expect(perNode[1] - perNode[0]).toBeLessThan(15.5);
    expect(perNode[2] - perNode[1]).toBeLessThan(15.5);
    const { rows, axes } = grid(80, 2, (t) => 1e-9 ** t);
    expect(factor(rows, axes).factorEntries / 80 ** 2).toBeLessThan(1.4 * perNode[1]);
  });

  it("copes with lines, solids, separate pieces and useless coordinates", () => {
    const [line, solid, plane] = [grid(5000, 1), grid(14, 3), grid(20, 2)];
    expect(expectSolves(line.rows, line.axes, 1e-9).factorEntries).toBeLessThan(40 * 5000);
    const bandEntries = 2 * 14 ** 5;
    expect(expectSolves(solid.rows, solid.axes, 1e-12).factorEntries).toBeLessThan(bandEntries / 2);
    const twice = [...plane.rows, ...plane.rows.map((row) => row.map(([j, value]) => [j + 400, value]))];
    expectSolves(twice, [vector(800, (i) => (i % 20) + (i < 400 ? 0 : 50))], 1e-12);
    for (const place of [() => 0, () => NaN, (i) => (i % 3 ? i : Infinity), noise(2)]) {
      expectSolves(plane.rows, [vector(400, place), vector(400, place)], 1e-12);
    }
    expect(factor([], [new Float64Array(0)]).solve(new Float64Array(0))).toHaveLength(0);
  });

  it("outlives its matrix and later factorizations", () => {
    const { rows, axes } = grid(20, 2);
    const matrix = compress(rows);
    const x = vector(400, noise(4));
    const b = times(matrix, x);
    const lu = complete(factorSparseLu(matrix, axes));
    for (const array of [matrix.values, matrix.indices, matrix.starts]) array.fill(0);
    factor(grid(30, 2).rows, grid(30, 2).axes);
    expect(maxAbs(difference(lu.solve(b), x))).toBeLessThan(1e-13);
  });

  it("solves in one pass, and multiplies, at every size of front and row", () => {
    const property = fc.property(randomSystem, ({ rows, axes }) => {
      const [matrix, x] = [compress(rows), vector(rows.length, noise(6))];
      const b = times(matrix, x);
      expect(maxAbs(difference(prepareProduct(matrix)(x), b))).toBeLessThan(1e-14);
      expect(maxAbs(difference(times(matrix, factor(rows, axes).solveOnce(b)), b))).toBeLessThan(1e-10);
    });
    fc.assert(property, { seed: 8, numRuns: 60 });
  });

  it.each([6, 40])("factors other values on a grid of side %i, even after singular ones", (side) => {
    const { rows, axes } = grid(side, 2);
    const [matrix, random] = [compress(rows), noise(3)];
    const x = vector(rows.length, random);
    const singular = complete(factorSparseLu({ ...matrix, values: matrix.values.map(() => 0) }, axes));
    const first = complete(singular.refactor(matrix.values));
    // Without a dominant diagonal the pivots are others.
    const other = { ...matrix, values: matrix.values.map((value) => (value > 0 ? 0.01 : value) * (2 + random())) };
    const second = complete(first.refactor(other.values));
    expect([singular.singular, second.singular]).toEqual([true, false]);
    expect(maxAbs(difference(second.solve(times(other, x)), x))).toBeLessThan(1e-14 * second.condition());
    expect(maxAbs(difference(first.solveOnce(times(matrix, x)), x))).toBeLessThan(1e-12);
    expect(maxAbs(difference(prepareProduct(other)(x), times(other, x)))).toBeLessThan(1e-14);
    first.solveOnce(x.map(() => NaN));
    expect(maxAbs(difference(first.solveOnce(times(matrix, x)), x))).toBeLessThan(1e-12);
  });

  it("gives uncoupled fields the fill that each has alone", () => {
    const { rows, axes } = grid(30, 2);
    const both = rows.flatMap((row) => [0, 1].map((field) => row.map(([j, value]) => [2 * j + field, value])));
    const shared = axes.map((axis) => vector(1800, (i) => axis[i >> 1]));
    // Dissected together, the two would have twice this. The cuts rest on samples, so they need not be the very same.
    const ratio = expectSolves(both, shared, 1e-12).factorEntries / factor(rows, axes).factorEntries;
    expect(Math.abs(ratio - 2)).toBeLessThan(0.2);
  });

  it("reports rising progress", () => {
    const { rows, axes } = grid(24, 3);
    const steps = [...factorSparseLu(compress(rows), axes)].filter(({ stage }) => stage === "Factoring");
    const fractions = steps.map(({ fraction }) => fraction);
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  });

  it("refuses factors that would not fit, before it starts on them", () => {
    const [n, random] = [60_000, noise(9)];
    const anywhere = () => [Math.floor(Math.abs(random()) * (n - 1)), 1];
    const rows = Array.from({ length: n }, (_, i) => [anywhere(), anywhere(), anywhere(), [i, 9]]);
    const run = () => {
      for (const { stage } of factorSparseLu(compress(rows), [vector(n, (i) => i)])) expect(stage).toBe("Ordering");
    };
    expect(run).toThrow(
      expect.objectContaining({ name: Refusal.name, key: "nodes", reason: expect.stringMatching(/60,000.*GB.*fewer/) }),
    );
  });
});
