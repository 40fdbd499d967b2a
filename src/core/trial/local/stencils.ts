import { NeighborSearch } from "../../geometry/neighbors.ts";
import { distance, lengthOf, type Point, pointAt, type Points } from "../../geometry/points.ts";
import { indexRange } from "../../linalg/vector.ts";

/**
 * The nearest so many nodes, or those within a radius or a box. Radius and half-width are in units of the spacing. On a
 * line a `centered` stencil takes as many from each side, since the nearest may all lie on one side of a gap.
 */
export type StencilRule = { count: number; centered?: boolean } | { radius: number } | { box: number };

/** The spacing along each axis at a node. */
export type Spacing = (node: number) => Point;

/** How many of the sorted values are less than x. */
function countBelow(sorted: Float64Array, x: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

function widerGap(line: Float64Array, x: number): number {
  const place = countBelow(line, x);
  return Math.max(x - (line[place - 1] ?? x), (line[place + 1] ?? x) - x);
}

/** "local" is the grid step on a regular grid, and a smooth likeness of it elsewhere; "nearest" the distance to the nearest node. */
export function spacingOf(nodes: Points, search: NeighborSearch, kind: "local" | "nearest" | Point): Spacing {
  if (typeof kind !== "string") return () => kind;
  const dimension = nodes.axes.length;
  const remembered = (compute: (node: number) => number): ((node: number) => number) => {
    const known = new Float64Array(nodes.count);
    return (node) => (known[node] ||= compute(node));
  };
  const reach = remembered(
    (node) => search.nearest(pointAt(nodes, node), kind === "nearest" ? 2 : dimension + 1).at(-1)!.distance || 1,
  );
  const line = dimension === 1 ? nodes.axes[0].toSorted() : undefined;
  const smoothed = remembered((node) => {
    if (line) return widerGap(line, nodes.axes[0][node]) || 1;
    const around = search.nearest(pointAt(nodes, node), 3 ** dimension);
    return around.reduce((sum, { index }) => sum + reach(index), 0) / around.length;
  });
  return (node) => nodes.axes.map(() => (kind === "nearest" ? reach(node) : smoothed(node)));
}

/** Finds the nodes that a shape function at a point is built from. */
export class Stencils {
  readonly nodes: Points;
  readonly search: NeighborSearch;
  readonly spacing: Spacing;
  readonly rule: StencilRule;
  private readonly reaches: Point[] = [];
  private widest?: Float64Array;
  private line?: { order: Int32Array; places: Float64Array };

  constructor(nodes: Points, rule: StencilRule, spacing: "local" | "nearest" | Point) {
    this.nodes = nodes;
    this.rule = rule;
    this.search = new NeighborSearch(nodes);
    this.spacing = spacingOf(nodes, this.search, spacing);
  }

  nearestNode(point: Point): number {
    return this.search.nearest(point, 1)[0].index;
  }

  nearest(point: Point, count: number): Int32Array {
    const { rule, nodes } = this;
    if (!("count" in rule && rule.centered && nodes.axes.length === 1)) return this.search.nearestIndices(point, count);
    const [x] = nodes.axes;
    this.line ??= { order: indexRange(nodes.count).toSorted((a, b) => x[a] - x[b]), places: x.toSorted() };
    const middle = countBelow(this.line.places, point[0]);
    const first = Math.max(0, Math.min(middle - (count >> 1), nodes.count - count));
    return this.line.order
      .subarray(first, first + count)
      .toSorted((a, b) => Math.abs(x[a] - point[0]) - Math.abs(x[b] - point[0]));
  }

  /** Nearest first, and never empty. Nodes on the very edge of a radius or box count as inside. */
  around(point: Point): Int32Array {
    const { rule, nodes } = this;
    if ("count" in rule) return this.nearest(point, rule.count);
    const nearest = this.nearestNode(point);
    const widths = this.spacing(nearest).map((step) => step * (("box" in rule ? rule.box : rule.radius) + 1e-9));
    const inside = this.search.within(point, lengthOf(widths)).filter(({ index }) => {
      const offsets = widths.map((width, axis) => Math.abs(nodes.axes[axis][index] - point[axis]) / width);
      return ("box" in rule ? Math.max(...offsets) : lengthOf(offsets)) <= 1;
    });
    return inside.length > 0 ? Int32Array.from(inside, ({ index }) => index) : Int32Array.of(nearest);
  }

  /** How far a node's stencil extends along each axis; for a count, a little past its last node. */
  reachOf(node: number): Point {
    const { rule, nodes } = this;
    if (!("count" in rule))
      return (this.reaches[node] ??= this.spacing(node).map((step) => step * ("box" in rule ? rule.box : rule.radius)));
    const center = pointAt(nodes, node);
    return (this.reaches[node] ??= center.map(
      () => 1.05 * distance(center, pointAt(nodes, this.nearest(center, rule.count).at(-1)!)) || 1,
    ));
  }

  /** The longest reach among the nodes that can cover a point whose nearest node this is. */
  widestNear(node: number): number {
    if (!this.widest) {
      const widest = (this.widest = new Float64Array(this.nodes.count));
      for (let source = 0; source < widest.length; source++) {
        const reach = Math.max(...this.reachOf(source));
        this.search.forEachWithin(pointAt(this.nodes, source), 2 * reach, (other) => {
          if (reach > widest[other]) widest[other] = reach;
        });
      }
    }
    return this.widest[node];
  }

  /** A stencil a quarter larger, or nothing once it has all the nodes or a dozen times its `first` size. */
  grown(point: Point, size: number, first: number): Int32Array | undefined {
    return size >= Math.min(this.nodes.count, 12 * first + 200)
      ? undefined
      : this.nearest(point, Math.ceil(1.25 * size) + 1);
  }
}
