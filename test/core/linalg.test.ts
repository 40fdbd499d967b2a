import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { factorCholesky } from "../../src/core/linalg/cholesky.ts";
import { inverseOneNorm } from "../../src/core/linalg/condition.ts";
import { leastSquares } from "../../src/core/linalg/least-squares.ts";
import { factorLu } from "../../src/core/linalg/lu.ts";
import { asColumn, oneNorm, tabulate, transpose } from "../../src/core/linalg/matrix.ts";
import { multiply } from "../../src/core/linalg/product.ts";
import { applyQ, factorPivotedQr, factorQr, numericalRank } from "../../src/core/linalg/qr.ts";
import { singularValueDecomposition, singularValues } from "../../src/core/linalg/svd.ts";
import { solveTriangular } from "../../src/core/linalg/triangular.ts";
import { difference, maxAbs } from "../../src/core/linalg/vector.ts";
import { retainedBytes, withWorkspace } from "../../src/core/linalg/workspace.ts";
import { complete } from "../../src/core/task.ts";

const noise = (rows, columns, seed = 1) =>
  tabulate(rows, columns, (i, j) => (Math.sin(12.9898 * i + 78.233 * j + seed) * 43758.5453) % 1);
const at = (a, i, j) => a.data[i + j * a.rows];
const gap = (a, b) => maxAbs(difference(a.data, b.data));
const eye = (n) => tabulate(n, n, (i, j) => Number(i === j));
const times = (a, x) => multiply(a, asColumn(x)).data;
const size = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 13, max: 300 }));
const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 30 });

describe("dense algebra", () => {
  it("multiplies like the triple loop, transposed or not", () => {
    forAll(size, size, size, (m, n, k) => {
      const [a, b] = [noise(m, k), noise(k, n, 2)];
      const expected = tabulate(m, n, (i, j) => {
        let sum = 0;
        for (let p = 0; p < k; p++) sum += at(a, i, p) * at(b, p, j);
        return sum;
      });
      expect(gap(multiply(a, b), expected)).toBeLessThan(1e-12);
      expect(
        gap(multiply(transpose(a), transpose(b), { transposeLeft: true, transposeRight: true }), expected),
      ).toBeLessThan(1e-12);
    });
  });

  it("solves every kind of triangle", () => {
    forAll(size, size, fc.boolean(), fc.boolean(), fc.boolean(), (n, m, lower, transposed, unit) => {
      const random = noise(n, n);
      const stored = tabulate(n, n, (i, j) => (i === j ? 2 + at(random, i, j) : at(random, i, j) / n));
      const t = tabulate(n, n, (i, j) => (i === j && unit ? 1 : i === j || i > j === lower ? at(stored, i, j) : 0));
      const x = noise(n, m, 3);
      withWorkspace((space) => {
        const b = space.upload(multiply(t, x, { transposeLeft: transposed }));
        solveTriangular(space, space.upload(stored), { part: lower ? "lower" : "upper", transposed, unit }, b);
        expect(gap(space.download(b), x)).toBeLessThan(1e-13);
      });
    });
  });

  it("solves A and A' by LU, and estimates the inverse's norm from below", () => {
    forAll(size, (n) => {
      const [a, b] = [noise(n, n), noise(n, 1, 5).data];
      withWorkspace((space) => {
        const lu = complete(factorLu(space, space.upload(a)));
        expect(maxAbs(difference(times(a, lu.solve(b)), b))).toBeLessThan(1e-9);
        expect(maxAbs(difference(times(transpose(a), lu.solveTransposed(b)), b))).toBeLessThan(1e-9);
        const columns = Array.from({ length: n }, (_, j) => lu.solve(b.map((_value, i) => Number(i === j))));
        const ratio = inverseOneNorm(lu) / oneNorm(tabulate(n, n, (i, j) => columns[j][i]));
        expect(ratio).toBeGreaterThan(0.3);
        expect(ratio).toBeLessThan(1 + 1e-9);
      });
    });
  });

  it("finds the condition number of the Hilbert matrix and notices singularity", () => {
    withWorkspace((space) => {
      const hilbert = tabulate(6, 6, (i, j) => 1 / (i + j + 1));
      expect(oneNorm(hilbert) * inverseOneNorm(complete(factorLu(space, space.upload(hilbert))))).toBeCloseTo(
        29070279,
        -1,
      );
      expect(complete(factorLu(space, space.upload(tabulate(20, 20, () => 1)))).singular).toBe(true);
    });
  });

  it("factors a definite matrix by Cholesky and declines an indefinite one", () => {
    forAll(size, (n) => {
      const a = multiply(noise(2 * n, n), noise(2 * n, n), { transposeLeft: true });
      withWorkspace((space) => {
        const { factor } = complete(factorCholesky(space, space.upload(a)));
        const r = tabulate(n, n, (i, j) => (i <= j ? space.entry(factor, i, j) : 0));
        expect(gap(multiply(r, r, { transposeLeft: true }), a)).toBeLessThan(1e-11);
        a.data[n * n - 1] = -1;
        expect(complete(factorCholesky(space, space.upload(a)))).toBeUndefined();
      });
    });
  });

  it.each([factorQr, factorPivotedQr])("gives A = Q*R with an orthogonal Q (%#)", (factor) => {
    forAll(size, size, (m, n) => {
      const a = noise(m, n);
      withWorkspace((space) => {
        const qr = complete(factor(space, space.upload(a)));
        const block = space.upload(eye(m));
        applyQ(space, qr, block);
        const q = space.download(block);
        const r = tabulate(m, n, (i, j) => (i <= j ? space.entry(qr.factors, i, j) : 0));
        expect(gap(multiply(q, q, { transposeLeft: true }), eye(m))).toBeLessThan(1e-13);
        expect(
          gap(
            multiply(q, r),
            tabulate(m, n, (i, j) => at(a, i, qr.order?.[j] ?? j)),
          ),
        ).toBeLessThan(1e-12);
      });
    });
  });

  it("reveals rank by pivoting", () => {
    withWorkspace((space) => {
      const qr = complete(factorPivotedQr(space, space.upload(multiply(noise(150, 70), noise(70, 200, 2)))));
      expect(numericalRank(space, qr, 1e-12)).toBe(70);
      for (let k = 1; k < 70; k++) {
        expect(Math.abs(space.entry(qr.factors, k, k))).toBeLessThan(
          1.0001 * Math.abs(space.entry(qr.factors, k - 1, k - 1)),
        );
      }
    });
  });

  it("keeps a tiny column in least squares", () => {
    const a = tabulate(30, 3, (i, j) => (i / 29) ** j * (j === 2 ? 1e-25 : 1));
    const { solution } = complete(leastSquares(a, times(a, Float64Array.of(1, 2, 3e25))));
    expect(solution[2] / 3e25).toBeCloseTo(1, 12);
  });

  it("decomposes into singular values and orthogonal vectors, at any rank", () => {
    forAll(size, size, size, (m, n, rank) => {
      const a = multiply(noise(m, rank), noise(rank, n, 2));
      const { left, values, right } = complete(singularValueDecomposition(a));
      const scaled = tabulate(m, values.length, (i, j) => at(left, i, j) * values[j]);
      expect(gap(multiply(scaled, right, { transposeRight: true }), a)).toBeLessThan(1e-13 * values[0]);
      for (const q of [left, right])
        expect(gap(multiply(q, q, { transposeLeft: true }), eye(values.length))).toBeLessThan(1e-13);
    });
  });

  it("finds the singular values of the second difference", () => {
    const values = complete(singularValues(tabulate(50, 50, (i, j) => (i === j ? 2 : Math.abs(i - j) === 1 ? -1 : 0))));
    values.forEach((value, k) => expect(value).toBeCloseTo(2 + 2 * Math.cos(((k + 1) * Math.PI) / 51), 13));
    expect([...complete(singularValues(tabulate(3, 3, () => 0)))]).toEqual([0, 0, 0]);
  });

  it("does not keep a very large workspace", () => {
    withWorkspace((space) => space.reserve(5e7));
    expect(retainedBytes()).toBeLessThan(4e8);
  });
});
