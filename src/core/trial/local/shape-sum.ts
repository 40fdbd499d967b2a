import type { Shapes } from "./basis.ts";

/** Adds multiples of shape functions that have different stencils. */
export class ShapeSum {
  private readonly width: number;
  private readonly sums = new Map<number, number[]>();

  constructor(width: number) {
    this.width = width;
  }

  /** Adds `factor` times derivative `from` of the shapes to derivative `to` of the sum. */
  add({ stencil, values }: Shapes, from: number, to: number, factor: number): void {
    stencil.forEach((node, j) => {
      if (!this.sums.has(node))
        this.sums.set(
          node,
          Array.from({ length: this.width }, () => 0),
        );
      this.sums.get(node)![to] += factor * values[from * stencil.length + j];
    });
  }

  get shapes(): Shapes {
    const values = new Float64Array(this.width * this.sums.size);
    [...this.sums.values()].forEach((sum, j) => sum.forEach((value, d) => (values[d * this.sums.size + j] = value)));
    return { stencil: Int32Array.from(this.sums.keys()), values };
  }
}
