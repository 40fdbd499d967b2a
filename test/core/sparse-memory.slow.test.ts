import { expect, test } from "vitest";
import { factorSparseLu } from "../../src/core/linalg/sparse/lu.ts";
import { prepareProduct } from "../../src/core/linalg/sparse/product.ts";
import { complete } from "../../src/core/task.ts";

/** The identity, with small entries stored in a band round it. */
function banded(n, width) {
  const indices = Int32Array.from({ length: n * width }, (_, k) => (Math.floor(k / width) + (k % width)) % n);
  const values = Float64Array.from(indices, (_, k) => (k % width ? 1e-9 : 1));
  const starts = Int32Array.from({ length: n + 1 }, (_, i) => i * width);
  const matrix = { rows: n, columns: n, starts, indices, values };
  return { matrix, lu: complete(factorSparseLu(matrix, [Float64Array.from({ length: n }, (_, i) => i)])) };
}

function megabytesGained(count, step) {
  for (let k = 0; k < count / 5; k++) step();
  const before = process.memoryUsage.rss();
  for (let k = 0; k < count; k++) step();
  return (process.memoryUsage.rss() - before) / 1e6;
}

// Keeping one vector a step would take 800 MB, and keeping the factors over 1 GB.
test("100,000 solves and products take no more memory", () => {
  const { matrix, lu } = banded(1000, 20);
  const product = prepareProduct(matrix);
  let x = new Float64Array(1000).fill(1);
  expect(megabytesGained(100_000, () => (x = lu.solveOnce(product(x))))).toBeLessThan(100);
  expect(x[500]).toBeCloseTo(1, 8);
});

test("factors that are let go are freed, with no turn of the event loop", () => {
  const { matrix, lu } = banded(1000, 20);
  expect(8 * lu.factorEntries).toBeGreaterThan(5e5);
  expect(megabytesGained(2000, () => complete(lu.refactor(matrix.values)))).toBeLessThan(200);
});
