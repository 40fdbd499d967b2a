import { NeighborSearch } from "../geometry/neighbors.ts";
import { pointAt, type Points } from "../geometry/points.ts";
import { indexOfMaxAbs, rootMeanSquare } from "../linalg/vector.ts";

/** A field whose peak stands out from its neighbors by this share of itself varies from node to node. */
const roughShare = 0.5;

/**
 * Watches one field for the mark of an unstable discretization: it grows tenfold again and again, no more slowly each
 * time, and is jagged at the scale of the nodes. A true solution may do one or the other, but not both.
 */
export class GrowthWatch {
  private readonly nodes: Points;
  private search?: NeighborSearch;
  private base = 0;
  /** When the field last grew tenfold while it was jagged. */
  private times: number[] = [];

  constructor(nodes: Points) {
    this.nodes = nodes;
  }

  /** Takes the field's largest size and its values at the nodes. Gives the node of the peak once the field is running away. */
  observe(time: number, size: number, valuesAtNodes: () => Float64Array): number | undefined {
    this.base = Math.min(this.base || size, size);
    if (!(size > 10 * this.base)) return undefined;
    this.base = size;
    const values = valuesAtNodes();
    const peak = indexOfMaxAbs(values);
    this.search ??= new NeighborSearch(this.nodes);
    const around = this.search.nearestIndices(pointAt(this.nodes, peak), 2 * this.nodes.axes.length + 1).subarray(1);
    const gaps = Array.from(around, (node) => values[node] - values[peak]);
    const isJagged = rootMeanSquare(gaps) > roughShare * Math.abs(values[peak]);
    this.times = isJagged ? [...this.times.slice(-2), time] : [];
    const [first, second, third] = this.times;
    return third - second <= 1.3 * (second - first) ? peak : undefined;
  }
}
