import { Slab } from "../linalg/slab.ts";
import { indexRange } from "../linalg/vector.ts";
import { type Point, pointAt, type Points } from "./points.ts";

export interface Neighbor {
  index: number;
  distance: number;
}

const leafSize = 8;

/** A k-d tree in one to three dimensions, held as a permutation: each range is split at its middle entry. */
export class NeighborSearch {
  private readonly axes: readonly Float64Array[];
  /** The points' numbers, in an order that keeps near ones together. */
  private readonly order: Int32Array;
  private readonly splitAxis: Uint8Array;

  /** x, y and z of each point, in the tree's order. */
  private readonly places: Float64Array;
  /** The search in hand: where, how many are wanted, and those found so far with their squared distances. */
  private readonly target = new Float64Array(3);
  private wanted = 0;
  private found = 0;
  private indices = new Int32Array(0);
  private squares = new Float64Array(0);
  private readonly results = new Slab();

  constructor(points: Points) {
    this.axes = points.axes;
    this.order = indexRange(points.count);
    this.splitAxis = new Uint8Array(points.count);
    this.build(0, points.count);
    this.places = new Float64Array(3 * points.count);
    this.axes.forEach((values, axis) => this.order.forEach((index, i) => (this.places[3 * i + axis] = values[index])));
  }

  /** The `count` nearest points, nearest first. */
  nearest(point: Point, count: number): Neighbor[] {
    this.gather(point, count);
    const neighbors: Neighbor[] = [];
    for (let k = 0; k < this.found; k++)
      neighbors.push({ index: this.indices[k], distance: Math.sqrt(this.squares[k]) });
    return neighbors;
  }

  nearestIndices(point: Point, count: number): Int32Array {
    this.gather(point, count);
    const indices = this.results.integers(this.found);
    for (let k = 0; k < indices.length; k++) indices[k] = this.indices[k];
    return indices;
  }

  forEachWithin(point: Point, radius: number, visit: (index: number, squaredDistance: number) => void): void {
    const { axes, order, splitAxis } = this;
    const consider = (index: number): void => {
      let squared = 0;
      for (let axis = 0; axis < axes.length; axis++) squared += (axes[axis][index] - point[axis]) ** 2;
      if (squared <= radius * radius) visit(index, squared);
    };
    const search = (from: number, to: number): void => {
      if (to - from <= leafSize) {
        for (let i = from; i < to; i++) consider(order[i]);
        return;
      }
      const middle = (from + to) >> 1;
      const gap = point[splitAxis[middle]] - axes[splitAxis[middle]][order[middle]];
      consider(order[middle]);
      if (gap <= radius) search(from, middle);
      if (gap >= -radius) search(middle + 1, to);
    };
    search(0, order.length);
  }

  /** All the points within a distance, nearest first. */
  within(point: Point, radius: number): Neighbor[] {
    const found: Neighbor[] = [];
    this.forEachWithin(point, radius, (index, squared) => found.push({ index, distance: Math.sqrt(squared) }));
    return found.toSorted((a, b) => a.distance - b.distance || a.index - b.index);
  }

  /** Infinite if there are no points. */
  distanceTo(point: Point): number {
    return this.nearest(point, 1)[0]?.distance ?? Infinity;
  }

  private gather(point: Point, count: number): void {
    this.wanted = Math.min(count, this.order.length);
    this.found = 0;
    if (this.wanted === 0) return;
    if (this.wanted > this.indices.length) {
      this.indices = new Int32Array(this.wanted);
      this.squares = new Float64Array(this.wanted);
    }
    this.squares[this.wanted - 1] = Infinity;
    for (let axis = 0; axis < this.axes.length; axis++) this.target[axis] = point[axis];
    this.descend(0, this.order.length);
  }

  private descend(from: number, to: number): void {
    if (to - from <= leafSize) return this.consider(from, to);
    const middle = (from + to) >> 1;
    const axis = this.splitAxis[middle];
    const gap = this.target[axis] - this.places[3 * middle + axis];
    this.consider(middle, middle + 1);
    this.descend(gap < 0 ? from : middle + 1, gap < 0 ? middle : to);
    if (gap * gap < this.squares[this.wanted - 1]) this.descend(gap < 0 ? middle + 1 : from, gap < 0 ? to : middle);
  }

  private consider(from: number, to: number): void {
    const { places, target, indices, squares } = this;
    const last = this.wanted - 1;
    for (let i = from; i < to; i++) {
      const x = places[3 * i] - target[0];
      const y = places[3 * i + 1] - target[1];
      const z = places[3 * i + 2] - target[2];
      const squared = x * x + y * y + z * z;
      if (squared >= squares[last]) continue;
      let place = this.found > last ? last : this.found++;
      for (; place > 0 && squares[place - 1] > squared; place--) {
        squares[place] = squares[place - 1];
        indices[place] = indices[place - 1];
      }
      squares[place] = squared;
      indices[place] = this.order[i];
    }
  }

  private build(from: number, to: number): void {
    if (to - from <= leafSize) return;
    const spreads = this.axes.map((values) => this.spreadOf(values, from, to));
    const middle = (from + to) >> 1;
    this.splitAxis[middle] = spreads.indexOf(Math.max(...spreads));
    this.placeMedian(this.axes[this.splitAxis[middle]], from, to - 1, middle);
    this.build(from, middle);
    this.build(middle + 1, to);
  }

  private spreadOf(values: Float64Array, from: number, to: number): number {
    let low = Infinity;
    let high = -Infinity;
    let spread = 0;
    for (let i = from; i < to; i++) {
      low = Math.min(low, values[this.order[i]]);
      high = Math.max(high, values[this.order[i]]);
      spread = high - low;
    }
    return spread;
  }

  /** Quickselect: afterwards nothing before `middle` is larger than its entry, and nothing after it smaller. */
  private placeMedian(values: Float64Array, low: number, high: number, middle: number): void {
    const { order } = this;
    while (low < high) {
      const pivot = values[order[middle]];
      let [i, j] = [low, high];
      while (i <= j) {
        while (values[order[i]] < pivot) i++;
        while (values[order[j]] > pivot) j--;
        if (i > j) break;
        const kept = order[i];
        order[i++] = order[j];
        order[j--] = kept;
      }
      if (j < middle) low = i;
      if (i > middle) high = j;
    }
  }
}

/** For each point, the nearest other one. A lone point gets index -1 and an infinite distance. */
export function nearestOthers(points: Points): Neighbor[] {
  const search = new NeighborSearch(points);
  return Array.from({ length: points.count }, (_, i) => {
    return search.nearest(pointAt(points, i), 2).find(({ index }) => index !== i) ?? { index: -1, distance: Infinity };
  });
}

/**
 * The step of a regular grid as dense as these points typically are. It rests on the distance to the 2*dimension-th
 * neighbor, which a few close pairs do not disturb.
 */
export function typicalSpacing(points: Points): number {
  const search = new NeighborSearch(points);
  const stride = Math.ceil(points.count / 500);
  const reaches = new Float64Array(Math.ceil(points.count / stride)).map((_, k) => {
    return search.nearest(pointAt(points, k * stride), 2 * points.axes.length + 1).at(-1)!.distance;
  });
  return reaches.toSorted()[reaches.length >> 1] || 1;
}
