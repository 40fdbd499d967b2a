import { NeighborSearch } from "../../geometry/neighbors.ts";
import { lengthOf, type Point, pointAt, type Points } from "../../geometry/points.ts";

/** The nearest so many nodes, or those within a radius or a box. Radius and half-width are in units of the spacing. */
export type StencilRule = { count: number } | { radius: number } | { box: number };

/** The spacing along each axis at a node. */
export type Spacing = (node: number) => Point;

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
  const smoothed = remembered((node) => {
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
    const found = this.search.nearest(point, count);
    const indices = new Int32Array(found.length);
    for (let j = 0; j < found.length; j++) indices[j] = found[j].index;
    return indices;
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
    return (this.reaches[node] ??= nodes.axes.map(
      () => 1.05 * this.search.nearest(pointAt(nodes, node), rule.count).at(-1)!.distance || 1,
    ));
  }

  /** A stencil a quarter larger, or nothing once it has all the nodes or a dozen times its `first` size. */
  grown(point: Point, size: number, first: number): Int32Array | undefined {
    return size >= Math.min(this.nodes.count, 12 * first + 200)
      ? undefined
      : this.nearest(point, Math.ceil(1.25 * size) + 1);
  }
}
