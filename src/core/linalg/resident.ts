import type { Address } from "./routines.ts";
import { withWorkspace, Workspace } from "./workspace.ts";

/** For fewer doubles than this, a memory of their own costs more than many copies. */
const leastForOwnMemory = 1 << 14;

function ownWorkspace(): Workspace | undefined {
  try {
    return new Workspace();
  } catch (error) {
    // A browser has address space for only about a hundred memories.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/**
 * Data that the SIMD routines read again and again, and that the garbage collector frees. Much data has a WebAssembly
 * memory of its own; a little is copied into a borrowed one at each use.
 */
export class Resident {
  /** In doubles. */
  length = 0;
  private readonly home: Workspace | undefined;
  private readonly address: Address;
  private kept: Float64Array;

  constructor(expectedLength: number) {
    this.home = expectedLength < leastForOwnMemory ? undefined : ownWorkspace();
    this.address = this.home?.temporarily(() => this.home!.reserve(expectedLength)) ?? 0;
    this.kept = new Float64Array(this.home ? 0 : expectedLength);
  }

  /** Copies the bits, so the doubles may be packed integers. */
  append(data: Float64Array): void {
    const { home, length } = this;
    this.length += data.length;
    if (home) {
      home.temporarily(() => home.reserve(this.length));
      home.view(this.address, this.length).set(data, length);
      return;
    }
    if (this.length > this.kept.length) {
      const larger = new Float64Array(Math.ceil(1.5 * this.length));
      larger.set(this.kept);
      this.kept = larger;
    }
    this.kept.set(data, length);
  }

  /** Runs `work` in a workspace that holds the data at `address`, and frees what it reserves. */
  use<Value>(work: (space: Workspace, address: Address) => Value): Value {
    const { home, length } = this;
    if (home) return home.temporarily(() => work(home, home.reserve(length)));
    return withWorkspace((space) => work(space, space.store(this.kept.subarray(0, length))));
  }
}
