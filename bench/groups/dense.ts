import { LuDecomposition, Matrix, QrDecomposition } from "ml-matrix";
import * as np from "numpy-ts";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { tabulate, transpose } from "../../src/core/linalg/matrix.ts";
import { bundled } from "../built.ts";
import { race, takeTurns, timed } from "../race.ts";
import type { Target } from "../target.ts";

const n = 1000;
const indices = Array.from({ length: n }, (_, i) => i);

/** Reads and frees a result of numpy-ts, whose memory is otherwise slow to come back. */
function drain(array: np.NDArray, count: number): number[] {
  const values = Array.from((array.data as Float64Array).subarray(0, count));
  array.dispose();
  return values;
}

type Jobs = typeof import("../dense-jobs.ts");

/** The peer's time is what the product would take for the same number of operations: 2n^3, against 2n^3/3 and n^3/3. */
async function* rates(jobs: Jobs, random: () => number, size: number): AsyncGenerator<Target> {
  const general = tabulate(size, size, random);
  const definite = tabulate(size, size, (i, j) => Number(i === j) + 1 / (1 + i + j));
  const side = Float64Array.from({ length: size }, random);
  const product = timed(jobs.residentProduct(general, general), (row) => row);
  for (const [name, share, solve] of [
    ["LU", 1 / 3, () => jobs.luSolve(general, side)],
    ["Cholesky", 1 / 6, () => jobs.choleskySolve(definite, side)],
  ] as const) {
    const { ours, theirs } = await takeTurns(
      timed(solve, (x) => x),
      product,
      5,
    );
    yield {
      name: `rate of ${name}, n = ${size}`,
      peer: "our product",
      needed: 0.75,
      outcome: { ours, theirs: share * theirs },
    };
  }
}

export async function* dense(): AsyncGenerator<Target> {
  const ours = await bundled<Jobs>(new URL("../dense-jobs.ts", import.meta.url));
  const generator = mersenne(1);
  const random = (): number => uniformFloat64(generator) - 0.5;
  const [a, b] = [tabulate(n, n, random), tabulate(n, n, random)];
  const side = Float64Array.from(indices, random);
  const [rowsOfA, rowsOfB] = [a, b]
    .map(transpose)
    .map(({ data }) => indices.map((i) => [...data.subarray(i * n, (i + 1) * n)]));
  const [npA, npB, npSide] = [rowsOfA, rowsOfB, [...side]].map((values) => np.array(values) as np.NDArray);
  const [mlA, mlSide] = [new Matrix(rowsOfA), Matrix.columnVector([...side])];

  const product = timed(ours.residentProduct(a, b), (row) => row);
  const npProduct = timed(
    () => np.matmul(npA, npB),
    (c) => drain(c as np.NDArray, n),
  );
  yield { name: `matrix product, n = ${n}`, peer: "numpy-ts", needed: 1.7, outcome: await race(product, npProduct) };

  const lu = timed(
    () => ours.luSolve(a, side),
    (x) => x,
  );
  const npLu = timed(
    () => np.linalg.solve(npA, npSide),
    (x) => drain(x as np.NDArray, n),
  );
  const mlLu = timed(
    () => new LuDecomposition(mlA).solve(mlSide),
    (x) => x.getColumn(0),
  );
  yield { name: `LU solve, n = ${n}`, peer: "numpy-ts", needed: 1.3, outcome: await race(lu, npLu) };
  yield { name: `LU solve, n = ${n}`, peer: "ml-matrix", needed: 10, outcome: await race(lu, mlLu, 5) };

  // The diagonal of R is unique up to signs.
  const qr = timed(
    () => ours.qr(a),
    ({ data }) => indices.map((i) => Math.abs(data[i * n + i])),
  );
  const mlQr = timed(
    () => new QrDecomposition(mlA),
    (factors) => factors.upperTriangularMatrix.diag().map(Math.abs),
  );
  yield { name: `QR, n = ${n}`, peer: "ml-matrix", needed: 15, outcome: await race(qr, mlQr, 3) };
  yield* rates(ours, random, 2000);
}
