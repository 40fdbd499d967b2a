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
  private readonly order: Int32Array;
  private readonly splitAxis: Uint8Array;

  constructor(points: Points) {
    this.axes = points.axes;
    this.order = indexRange(points.count);
    this.splitAxis = new Uint8Array(points.count);
    this.build(0, points.count);
  }

  /** The `count` nearest points, nearest first. */
  nearest(point: Point, count: number): Neighbor[] {
    const { axes, order, splitAxis } = this;
    const found: Neighbor[] = [];
    let reach = Infinity;
    const consider = (index: number): void => {
      let squared = 0;
      for (let axis = 0; axis < axes.length; axis++) squared += (axes[axis][index] - point[axis]) ** 2;
      if (squared >= reach) return;
      let place = Math.min(found.length, count - 1);
      for (; place > 0 && found[place - 1].distance > squared; place--) found[place] = found[place - 1];
      found[place] = { index, distance: squared };
      if (found.length === count) reach = found[count - 1].distance;
    };
    const search = (from: number, to: number): void => {
      if (to - from <= leafSize) {
        for (let i = from; i < to; i++) consider(order[i]);
        return;
      }
      const middle = (from + to) >> 1;
      const gap = point[splitAxis[middle]] - axes[splitAxis[middle]][order[middle]];
      consider(order[middle]);
      search(gap < 0 ? from : middle + 1, gap < 0 ? middle : to);
      if (gap * gap < reach) search(gap < 0 ? middle + 1 : from, gap < 0 ? to : middle);
    };
    search(0, order.length);
    for (const neighbor of found) neighbor.distance = Math.sqrt(neighbor.distance);
    return found;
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

  private build(from: number, to: number): void {
    if (to - from <= leafSize) return;
    const spreads = this.axes.map((values) => {
      let [low, high] = [Infinity, -Infinity];
      for (let i = from; i < to; i++) {
        low = Math.min(low, values[this.order[i]]);
        high = Math.max(high, values[this.order[i]]);
      }
      return high - low;
    });
    const middle = (from + to) >> 1;
    this.splitAxis[middle] = spreads.indexOf(Math.max(...spreads));
    this.placeMedian(this.axes[this.splitAxis[middle]], from, to - 1, middle);
    this.build(from, middle);
    this.build(middle + 1, to);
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
