import fc from "fast-check";
import { expect, it } from "vitest";
import { SparseBuilder } from "../../src/core/forms/sparse-builder.ts";

it("builds the matrix that dense sums give, however rows are returned to", () => {
  const [rows, columns] = [5, 40];
  const visit = fc.tuple(fc.nat(rows - 1), fc.array(fc.tuple(fc.nat(columns - 1), fc.integer({ min: -9, max: 9 }))));
  const property = fc.property(fc.array(visit, { maxLength: 60, size: "max" }), (visits) => {
    const builder = new SparseBuilder(rows, columns);
    const expected = new Float64Array(rows * columns);
    for (const [row, entries] of visits) {
      for (const [column, value] of entries) {
        builder.add(column, value);
        expected[row * columns + column] += value;
      }
      builder.commit(row);
    }
    const { starts, indices, values } = builder.matrix;
    const built = new Float64Array(rows * columns);
    for (let i = 0; i < rows; i++)
      for (let k = starts[i]; k < starts[i + 1]; k++) built[i * columns + indices[k]] = values[k];
    expect(built).toEqual(expected);
  });
  fc.assert(property, { seed: 3 });
});
