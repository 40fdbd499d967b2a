const slabBytes = 32768;

/**
 * Hands out short zeroed arrays as views of longer ones. An array with a buffer of its own costs about a microsecond to
 * make and to collect. A view keeps its whole slab alive, so the arrays of one `Slab` should live about equally long.
 */
export class Slab {
  private buffer = new ArrayBuffer(0);
  private used = 0;

  doubles(count: number): Float64Array {
    const start = this.take(8 * count);
    return new Float64Array(this.buffer, start, count);
  }

  integers(count: number): Int32Array {
    const start = this.take(8 * Math.ceil(count / 2));
    return new Int32Array(this.buffer, start, count);
  }

  private take(bytes: number): number {
    if (this.used + bytes > this.buffer.byteLength) {
      this.buffer = new ArrayBuffer(Math.max(bytes, Math.min(slabBytes, 4 * this.buffer.byteLength)));
      this.used = 0;
    }
    return (this.used += bytes) - bytes;
  }
}
