import type { Points } from "../geometry/points.ts";
import { columnOf, type Matrix, zeros } from "../linalg/matrix.ts";
import { addProduct, multiply } from "../linalg/product.ts";
import { concatenate, dot } from "../linalg/vector.ts";
import { subBlock, withWorkspace } from "../linalg/workspace.ts";
import { addTerms, axisTables, type Term } from "./gaussian-terms.ts";
import type { TrialSpace } from "./space.ts";
import type { StableBasis } from "./stable-basis.ts";

const batchSize = 512;

function* batchesOf({ count, axes }: Points): Generator<[first: number, points: Points]> {
  for (let first = 0; first < count; first += batchSize) {
    const end = Math.min(count, first + batchSize);
    yield [first, { count: end - first, axes: axes.map((values) => values.subarray(first, end)) }];
  }
}

/** Terms that differ only along the first axis make a line. `amounts` has a column a line and a row a degree. */
function byLines(terms: Term[], values: Float64Array): { lines: number[][]; amounts: Matrix } {
  const places = new Map<string, number>();
  const lines: number[][] = [];
  const lineOf = terms.map(({ degrees }) => {
    const key = degrees.slice(1).join();
    if (!places.has(key)) places.set(key, lines.push(degrees) - 1);
    return places.get(key)!;
  });
  const amounts = zeros(1 + terms.reduce((most, { degrees }) => Math.max(most, degrees[0]), 0), lines.length);
  terms.forEach(({ degrees }, k) => (amounts.data[degrees[0] + lineOf[k] * amounts.rows] = values[k]));
  return { lines, amounts };
}

/** The span of the Gaussians of one field, in the basis of RBF-QR. */
export function stableSpace({ series, leading, trailing, corrections }: StableBasis, field: number): TrialSpace {
  const terms = [...leading, ...trailing];
  const size = leading.length;
  return {
    size,

    addMatrix({ matrix, row, column }, points, operator, columns) {
      const own = operator.filter((term) => term.field === field);
      if (own.length === 0) return;
      withWorkspace((space) => {
        const mixing = space.upload(corrections);
        for (const [first, batch] of batchesOf(points)) {
          const free = space.mark();
          const values = space.zeros(batch.count, terms.length);
          for (const { derivative, weights } of own) {
            const sum = space.view(values.address, batch.count * terms.length);
            addTerms(axisTables(series, terms, batch, derivative), terms, sum, weights?.subarray(first));
          }
          const psi = subBlock(values, 0, 0, batch.count, size);
          addProduct(space, psi, 1, subBlock(values, 0, size), mixing, { transposeRight: true });
          columns.forEach((j, place) => {
            const [entries, start] = [space.column(psi, j), row + first + (column + place) * matrix.rows];
            for (let i = 0; i < batch.count; i++) matrix.data[start + i] += entries[i];
          });
          free();
        }
      });
    },

    evaluate(points, unknowns, coefficients) {
      const ofTrailing = trailing.map((_, k) => dot(columnOf(corrections, k), coefficients));
      const { lines, amounts } = byLines(terms, concatenate([coefficients, ofTrailing]));
      return unknowns.map((unknown) => {
        const sum = new Float64Array(points.count);
        if (unknown.field !== field) return sum;
        for (const [first, batch] of batchesOf(points)) {
          const [along, ...across] = axisTables(series, terms, batch, unknown.derivative);
          const onLines = multiply(along, amounts);
          const ones = new Float64Array(batch.count).fill(1);
          lines.forEach((degrees, line) => {
            const x = columnOf(onLines, line);
            const [y = ones, z = ones] = across.map((table, axis) => columnOf(table, degrees[axis + 1]));
            for (let i = 0; i < batch.count; i++) sum[first + i] += x[i] * y[i] * z[i];
          });
        }
        return sum;
      });
    },
  };
}
