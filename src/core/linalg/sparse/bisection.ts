import type { Graph } from "./graph.ts";
import { left, outside, right, VertexCover } from "./separator.ts";

type Direction = readonly [number, number, number];

const slant = Math.SQRT1_2;
// prettier-ignore
const directionsByDimension: Direction[][] = [
  [[1, 0, 0]],
  [[1, 0, 0], [0, 1, 0], [slant, slant, 0], [slant, -slant, 0]],
  [[1, 0, 0], [0, 1, 0], [0, 0, 1], [slant, slant, 0], [slant, -slant, 0], [slant, 0, slant], [slant, 0, -slant],
    [0, slant, slant], [0, slant, -slant]],
];
/** Smaller parts are only cut along the axes. */
const leastForSlants = 400;
const mostSamples = 255;

/** Divides parts of a graph by the best of several planes through their middle. */
export class Bisector {
  private readonly graph: Graph;
  private readonly dimension: number;
  /** x, y, z and the length of the longest edge, for each vertex. */
  private readonly places: Float64Array;
  private readonly sides: Uint8Array;
  private readonly cover: VertexCover;
  private readonly heights: Float64Array;
  private readonly samples = new Float64Array(mostSamples);
  private readonly rim: Int32Array;
  private rimSize = 0;
  private readonly stamps: Int32Array;
  private stamp = 0;

  /** Only `vertices` will be divided. */
  constructor(graph: Graph, axes: readonly Float64Array[], vertices: Int32Array) {
    this.graph = graph;
    this.dimension = axes.length;
    this.places = measurePlaces(graph, axes, vertices);
    this.sides = new Uint8Array(graph.size);
    this.cover = new VertexCover(graph, this.sides);
    this.heights = new Float64Array(graph.size);
    this.rim = new Int32Array(graph.size);
    this.stamps = new Int32Array(graph.size);
  }

  /** Sorts `part` into two halves with no edge between them, then their separator. Returns the sizes of the halves. */
  divide(part: Int32Array): [number, number] {
    const directions = directionsByDimension[this.dimension - 1];
    const tried = part.length < leastForSlants ? this.dimension : directions.length;
    let best = -1;
    let least = Infinity;
    for (let d = 0; d < tried; d++) {
      const cost = this.cut(part, directions[d]);
      if (cost < least) [best, least] = [d, cost];
    }
    if (best < 0) this.cutAnywhere(part);
    else if (best < tried - 1) this.cut(part, directions[best]);
    this.cover.separate(this.rim.subarray(0, this.rimSize));
    const leftEnd = this.moveForward(part, 0, left);
    const rightEnd = this.moveForward(part, leftEnd, right);
    this.release(part);
    return [leftEnd, rightEnd - leftEnd];
  }

  /** Sets the sides and the rim. The cost is the number of vertices on cut edges, weighted against uneven halves. */
  private cut(part: Int32Array, direction: Direction): number {
    // Each loop has a method of its own: V8 compiles a long first loop before it has seen the rest, and then bails out on every call.
    this.measureHeights(part, direction[0], direction[1], direction[2]);
    const level = this.middleHeight(part.length);
    const leftCount = this.setSides(part, level);
    this.startRim();
    return (this.visitNear(part, level) + 1) / (leftCount * (part.length - leftCount));
  }

  private measureHeights(part: Int32Array, x: number, y: number, z: number): void {
    const { places, heights } = this;
    for (let i = 0; i < part.length; i++) {
      const at = 4 * part[i];
      heights[i] = x * places[at] + y * places[at + 1] + z * places[at + 2];
    }
  }

  private setSides(part: Int32Array, level: number): number {
    const { heights, sides } = this;
    let leftCount = 0;
    for (let i = 0; i < part.length; i++) {
      const below = Number(heights[i] < level);
      sides[part[i]] = right - below;
      leftCount += below;
    }
    return leftCount;
  }

  private visitNear(part: Int32Array, level: number): number {
    const { places, heights } = this;
    let touched = 0;
    for (let i = 0; i < part.length; i++) {
      if (heights[i] < level && !(level - heights[i] > places[4 * part[i] + 3])) touched += this.visit(part[i]);
    }
    return touched;
  }

  private release(part: Int32Array): void {
    for (let i = 0; i < part.length; i++) this.sides[part[i]] = outside;
  }

  /** For vertices that no plane divides. */
  private cutAnywhere(part: Int32Array): void {
    const half = part.length >> 1;
    part.forEach((v, i) => (this.sides[v] = i < half ? left : right));
    this.startRim();
    for (let i = 0; i < half; i++) this.visit(part[i]);
  }

  private middleHeight(count: number): number {
    const samples = this.samples.subarray(0, Math.min(mostSamples, 15 + (count >> 3), count));
    // Steps of the golden ratio do not fall in with the rows of a grid.
    for (let i = 0; i < samples.length; i++) samples[i] = this.heights[Math.floor(((i * 0.6180339887) % 1) * count)];
    samples.sort();
    let middle = samples.length >> 1;
    while (middle < samples.length - 1 && samples[middle] === samples[0]) middle++;
    return samples[middle];
  }

  private startRim(): void {
    this.rimSize = 0;
    this.stamp++;
  }

  /** Adds a left vertex to the rim if it has neighbors on the right. Counts the vertices newly found on cut edges. */
  private visit(v: number): number {
    const { sides, stamps, stamp } = this;
    const { starts, neighbors } = this.graph;
    let onRim = 0;
    let found = 0;
    for (let k = starts[v], end = starts[v + 1]; k < end; k++) {
      const w = neighbors[k];
      if (sides[w] !== right) continue;
      onRim = 1;
      found += Number(stamps[w] !== stamp);
      stamps[w] = stamp;
    }
    if (onRim) this.rim[this.rimSize++] = v;
    return found + onRim;
  }

  private moveForward(part: Int32Array, end: number, side: number): number {
    for (let i = end; i < part.length; i++) {
      const v = part[i];
      if (this.sides[v] !== side) continue;
      part[i] = part[end];
      part[end++] = v;
    }
    return end;
  }
}

function measurePlaces({ size, starts, neighbors }: Graph, axes: readonly Float64Array[], vertices: Int32Array) {
  const places = new Float64Array(4 * size);
  axes.forEach((axis, a) => {
    for (let v = 0; v < size; v++) places[4 * v + a] = axis[v];
  });
  const included = new Uint8Array(size);
  for (let i = 0; i < vertices.length; i++) included[vertices[i]] = 1;
  for (let v = 0; v < size; v++) {
    const x = places[4 * v];
    const y = places[4 * v + 1];
    const z = places[4 * v + 2];
    let longest = 0;
    for (let k = starts[v], end = starts[v + 1]; k < end; k++) {
      const w = neighbors[k];
      if (!included[w]) continue;
      longest = Math.max(
        longest,
        (places[4 * w] - x) ** 2 + (places[4 * w + 1] - y) ** 2 + (places[4 * w + 2] - z) ** 2,
      );
    }
    // The margins outweigh rounding and underflow, so that no cut edge is overlooked.
    places[4 * v + 3] = 1.001 * Math.sqrt(longest) + 1e-14 * (Math.abs(x) + Math.abs(y) + Math.abs(z)) + 1e-150;
  }
  return places;
}
