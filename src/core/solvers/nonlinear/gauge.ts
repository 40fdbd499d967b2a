/** Where one field's values, or one scalar, stand among the nodal values. */
export interface Range {
  from: number;
  to: number;
  /** It has a derivative in time. */
  evolves: boolean;
}

/** Sizes below these shares of a field's own peak, and of the largest field, are not resolved any further. */
const floors = { peak: 1e-4, scalarPeak: 0.1, largest: 1e-6 };

/** Measures changes of the coefficients by what they do at the nodes, each field against its own size. */
export class Gauge {
  readonly ranges: Range[];
  readonly peaks: number[];
  readonly valuesOf: (coefficients: Float64Array) => Float64Array;

  constructor(ranges: Range[], valuesOf: Gauge["valuesOf"]) {
    [this.ranges, this.valuesOf, this.peaks] = [ranges, valuesOf, ranges.map(() => 0)];
  }

  /** The largest absolute value of each field and scalar. */
  sizesOf(coefficients: Float64Array): number[] {
    const values = this.valuesOf(coefficients);
    return this.ranges.map(({ from, to }) => {
      let size = 0;
      for (let i = from; i < to; i++) if (!(Math.abs(values[i]) <= size) && size === size) size = Math.abs(values[i]);
      return size;
    });
  }

  remember(sizes: number[]): void {
    sizes.forEach((size, k) => (this.peaks[k] = Math.max(this.peaks[k], size)));
  }

  /** What changes are compared with, near these coefficients. */
  scalesAt(coefficients: Float64Array): number[] {
    const sizes = this.sizesOf(coefficients);
    const least = Math.max(floors.largest * Math.max(...sizes), 1e-290);
    return this.ranges.map(({ from, to }, k) =>
      Math.max(sizes[k], (to - from > 1 ? floors.peak : floors.scalarPeak) * this.peaks[k], least),
    );
  }

  /** The relative size of a change in each field and scalar. */
  sharesOf(change: Float64Array, scales: number[], which: "all" | "evolving" = "all"): number[] {
    return this.sizesOf(change).map((size, k) => (which === "all" || this.ranges[k].evolves ? size / scales[k] : 0));
  }

  /** The largest of them. */
  measure(change: Float64Array, scales: number[], which?: "all" | "evolving"): number {
    return Math.max(...this.sharesOf(change, scales, which));
  }
}
