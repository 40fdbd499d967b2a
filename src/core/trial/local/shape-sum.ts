import type { Shapes } from "./basis.ts";

/** Adds multiples of shape functions that have different stencils. */
export class ShapeSum {
  private readonly width: number;
  private readonly nodes: number[] = [];
  /** `width` entries for each of the nodes. */
  private readonly sums: number[] = [];

  constructor(width: number) {
    this.width = width;
  }

  /** Adds `factor` times derivative `from` of the shapes to derivative `to` of the sum. */
  add({ stencil, values }: Shapes, from: number, to: number, factor: number): void {
    const { nodes, sums, width } = this;
    for (let j = 0; j < stencil.length; j++) {
      // The stencils are short, so a search beats a map.
      let place = nodes.indexOf(stencil[j]);
      if (place < 0) {
        place = nodes.push(stencil[j]) - 1;
        for (let d = 0; d < width; d++) sums.push(0);
      }
      sums[place * width + to] += factor * values[from * stencil.length + j];
    }
  }

  get shapes(): Shapes {
    const { nodes, sums, width } = this;
    const values = new Float64Array(sums.length);
    for (let j = 0; j < nodes.length; j++)
      for (let d = 0; d < width; d++) values[d * nodes.length + j] = sums[j * width + d];
    return { stencil: new Int32Array(nodes), values };
  }
}
