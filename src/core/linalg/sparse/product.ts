import { Resident } from "../resident.ts";
import type { SparseMatrix } from "./matrix.ts";

/** x -> A*x in SIMD, for a matrix that is applied many times. It keeps a copy of the matrix. */
export function prepareProduct({ rows, starts, indices, values }: SparseMatrix): (x: Float64Array) => Float64Array {
  const count = starts[rows];
  const pattern = new Float64Array(Math.ceil((rows + 1 + count) / 2));
  const integers = new Int32Array(pattern.buffer);
  integers.set(starts.subarray(0, rows + 1));
  for (let k = 0; k < count; k++) integers[rows + 1 + k] = 8 * indices[k];
  const resident = new Resident(count + pattern.length);
  resident.append(values.subarray(0, count));
  resident.append(pattern);
  return (x) =>
    resident.use((space, address) => {
      const [from, to, startsAt] = [space.store(x), space.reserve(rows), address + 8 * count];
      space.routines.multiplyRows(rows, startsAt, startsAt + 4 * (rows + 1), address, from, to);
      return space.view(to, rows).slice();
    });
}
