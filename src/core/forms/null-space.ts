import type { Bounds } from "../geometry/points.ts";
import { columnOf } from "../linalg/matrix.ts";
import { singularValueDecomposition } from "../linalg/svd.ts";
import { maxAbs } from "../linalg/vector.ts";
import { complete } from "../task.ts";
import { polynomialSpace } from "../trial/polynomial-space.ts";
import { joinSpaces } from "../trial/space.ts";
import type { TestForm } from "./form.ts";
import { equilibrateRows } from "./scaling.ts";
import { assemble, wholeMatrix } from "./system.ts";

/**
 * The fields of a polynomial that every functional of the form sends to zero, if there is one: a constant under Neumann
 * conditions, say, or a rigid motion of an unsupported solid. It could be added to any solution.
 */
export function undeterminedFields(form: TestForm, bounds: Bounds, fields: number, degree: number): number[] {
  const spaces = Array.from({ length: fields }, (_, field) => polynomialSpace(bounds, degree, field));
  const matrix = wholeMatrix(assemble({ space: joinSpaces(spaces), form, sideConditions: [] }));
  if (matrix.rows < matrix.columns) return [];
  equilibrateRows(matrix);
  const { values, right } = complete(singularValueDecomposition(matrix));
  if (values.at(-1)! > 1e-12 * values[0]) return [];

  // A small singular value may only reflect the fields' units. A true null vector cancels within every row.
  const candidate = columnOf(right, right.columns - 1).map((value) => (Math.abs(value) < 1e-12 ? 0 : value));
  for (let i = 0; i < matrix.rows; i++) {
    const terms = candidate.map((value, j) => value * matrix.data[i + j * matrix.rows]);
    if (Math.abs(terms.reduce((a, b) => a + b)) > 1e-9 * maxAbs(terms) + 4e-15) return [];
  }
  const { size } = spaces[0];
  return spaces
    .map((_, field) => field)
    .filter((field) => maxAbs(candidate.subarray(field * size, (field + 1) * size)) > 0);
}
