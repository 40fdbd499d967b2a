import type { Task } from "../task.ts";
import { type Matrix, zeros } from "./matrix.ts";
import { type Address, instantiateRoutines, type Routines } from "./routines.ts";

/** A matrix, or part of one, inside a workspace. `stride` counts the doubles from one column to the next. */
export interface Block {
  address: Address;
  rows: number;
  columns: number;
  stride: number;
}

export function subBlock(
  block: Block,
  row: number,
  column: number,
  rows = block.rows - row,
  columns = block.columns - column,
): Block {
  return { address: block.address + 8 * (row + column * block.stride), rows, columns, stride: block.stride };
}

const pageBytes = 65536;

/** An instance of the SIMD module whose memory is handed out as a stack. Get one from `withWorkspace`. */
export class Workspace {
  readonly routines: Routines = instantiateRoutines();
  private top: Address = this.routines.firstFreeAddress();
  /** All of the memory: the double at an address is entry address/8. Like a `view`, it dies at the next reservation. */
  doubles = new Float64Array(this.routines.memory.buffer);
  private words = new Int32Array(this.routines.memory.buffer);

  /** The size of the memory. */
  bytes = this.doubles.byteLength;

  /** Room for `count` doubles, not cleared. */
  reserve(count: number): Address {
    const address = Math.ceil(this.top / 64) * 64;
    const top = address + 8 * (count + 1);
    if (top > this.bytes) {
      this.routines.memory.grow(Math.ceil((top - this.bytes) / pageBytes) + 16);
      this.doubles = new Float64Array(this.routines.memory.buffer);
      this.words = new Int32Array(this.routines.memory.buffer);
      this.bytes = this.doubles.byteLength;
    }
    this.top = top;
    return address;
  }

  /** A view of the memory. It dies at the next reservation, so use it at once. */
  view(address: Address, count: number): Float64Array {
    return this.doubles.subarray(address / 8, address / 8 + count);
  }

  /** A view of the memory as integers, as short-lived as `view`. */
  integers(address: Address, count: number): Int32Array {
    return new Int32Array(this.doubles.buffer, address, count);
  }

  integer(address: Address, index: number): number {
    return this.words[address / 4 + index];
  }

  column(block: Block, j: number): Float64Array {
    return this.view(block.address + 8 * j * block.stride, block.rows);
  }

  entry(block: Block, i: number, j: number): number {
    return this.doubles[block.address / 8 + i + j * block.stride];
  }

  zeros(rows: number, columns: number): Block {
    const address = this.reserve(rows * columns);
    this.view(address, rows * columns).fill(0);
    return { address, rows, columns, stride: rows };
  }

  store(values: ArrayLike<number>): Address {
    const address = this.reserve(values.length);
    this.doubles.set(values, address / 8);
    return address;
  }

  upload({ rows, columns, data }: Matrix): Block {
    return { address: this.store(data), rows, columns, stride: rows };
  }

  download(block: Block): Matrix {
    const matrix = zeros(block.rows, block.columns);
    for (let j = 0; j < block.columns; j++) matrix.data.set(this.column(block, j), j * block.rows);
    return matrix;
  }

  /** Returns a function that frees everything reserved from now on. */
  mark(): () => void {
    const top = this.top;
    return () => void (this.top = top);
  }

  /** Runs `work` and frees what it reserved. */
  temporarily<Value>(work: () => Value): Value {
    const free = this.mark();
    try {
      return work();
    } finally {
      free();
    }
  }
}

// WebAssembly memory cannot shrink, so a workspace that has grown large is left to the garbage collector.
const largestKeptBytes = 160e6;
const mostKept = 4;
const idle: Workspace[] = [];

function borrow(): [Workspace, () => void] {
  const space = idle.pop() ?? new Workspace();
  const free = space.mark();
  const giveBack = (): void => {
    free();
    if (space.bytes <= largestKeptBytes && idle.length < mostKept) idle.push(space);
  };
  return [space, giveBack];
}

/** Lends a workspace for the length of `work`. Blocks and factorizations in it must not be used afterwards. */
export function withWorkspace<Value>(work: (space: Workspace) => Value): Value {
  const [space, giveBack] = borrow();
  try {
    return work(space);
  } finally {
    giveBack();
  }
}

/** Lends a workspace to a task. Each has its own, so tasks can be interleaved or abandoned. */
export function* taskWithWorkspace<Value, Step>(work: (space: Workspace) => Task<Value, Step>): Task<Value, Step> {
  const [space, giveBack] = borrow();
  try {
    return yield* work(space);
  } finally {
    giveBack();
  }
}

/** The memory that idle workspaces hold. */
export function retainedBytes(): number {
  return idle.reduce((sum, space) => sum + space.bytes, 0);
}
