import { Resident } from "../resident.ts";
import type { Address } from "../routines.ts";
import { gather } from "../vector.ts";
import type { Workspace } from "../workspace.ts";
import type { Plan } from "./plan.ts";

/** Row i of the factored matrix is scales[i] times row order[i] of another, and `ranks` is the inverse of `order`. */
interface Numbering {
  order: Int32Array;
  ranks: Int32Array;
  scales: Float64Array;
}

/** The factors L*D*U of a matrix with permuted rows and columns, as the records that simd/sparse.ts describes. */
export class Factors {
  entries = 0;
  private readonly size: number;
  private readonly records: Resident;
  private largestFront = 0;

  constructor({ routines }: Workspace, { order, groups, borders }: Plan) {
    this.size = order.length;
    const lengths = groups.map(({ first, last }, g) =>
      routines.recordLength(last - first + borders[g].length, last - first),
    );
    this.records = new Resident(lengths.reduce((sum, length) => sum + length, 0));
  }

  /** Copies the first `count` steps from a front that holds L below its diagonal, and D*U on and above it. */
  add(space: Workspace, front: Address, count: number, rows: Int32Array, columns: Int32Array): void {
    const n = rows.length;
    const length = space.routines.recordLength(n, count);
    space.temporarily(() => {
      const [labels, record] = [space.reserve(n), space.reserve(length)];
      const both = space.integers(labels, 2 * n);
      both.set(rows);
      both.set(columns, n);
      space.routines.packFront(n, count, front, labels, labels + 4 * n, this.size, record);
      this.records.append(space.view(record, length));
    });
    this.entries += n ** 2 - (n - count) ** 2;
    this.largestFront = Math.max(this.largestFront, n);
  }

  /** With a `numbering`, b and the solution are those of the matrix before it was renumbered and scaled. */
  solve(b: Float64Array, transposed: boolean, numbering?: Numbering): Float64Array {
    const { size, records } = this;
    return records.use((space, address) => {
      const [given, x, local] = [
        space.reserve(size + 1),
        space.reserve(size + 1),
        space.reserve(this.largestFront + 4),
      ];
      const [right, solution] = [space.view(given, size + 1), space.view(x, size + 1)];
      if (numbering) for (let i = 0; i < size; i++) right[i] = numbering.scales[i] * b[numbering.order[i]];
      else right.set(b);
      right[size] = solution[size] = 0;
      space.routines.solveFronts(address, records.length, transposed, given, x, local);
      return numbering ? gather(solution, numbering.ranks) : solution.slice(0, size);
    });
  }
}
