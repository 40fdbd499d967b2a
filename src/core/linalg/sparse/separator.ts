import type { Graph } from "./graph.ts";

/** Where a vertex lies with respect to the part being divided. */
export const [outside, left, right, separator] = [0, 1, 2, 3];

/** Finds the fewest vertices that touch every edge from left to right, by a maximum matching and König's theorem. */
export class VertexCover {
  private readonly graph: Graph;
  private readonly sides: Uint8Array;
  private readonly mates: Int32Array;
  private readonly reachedFrom: Int32Array;
  private readonly queue: Int32Array;
  private readonly reached: Int32Array;

  constructor(graph: Graph, sides: Uint8Array) {
    this.graph = graph;
    this.sides = sides;
    [this.mates, this.reachedFrom, this.queue, this.reached] = [0, 1, 2, 3].map(() =>
      new Int32Array(graph.size).fill(-1),
    );
  }

  /** Moves the cover to the separator. `rim` has the left vertices with a neighbor on the right. */
  separate(rim: Int32Array): void {
    const { sides, mates, reachedFrom } = this;
    for (const v of rim) this.augment(v);
    for (const v of rim) {
      const w = mates[v];
      if (w < 0) continue;
      sides[reachedFrom[w] < 0 ? v : w] = separator;
      mates[v] = mates[w] = reachedFrom[w] = -1;
    }
  }

  /** Searches for an alternating path. A failed search leaves its marks: they are the right half of the cover. */
  private augment(root: number): void {
    const { sides, mates, reachedFrom, queue, reached } = this;
    const { starts, neighbors } = this.graph;
    queue[0] = root;
    for (let head = 0, count = 0; head <= count; head++) {
      const v = queue[head];
      for (let k = starts[v], end = starts[v + 1]; k < end; k++) {
        let w = neighbors[k];
        if (sides[w] !== right || reachedFrom[w] >= 0) continue;
        reachedFrom[w] = v;
        reached[count++] = w;
        queue[count] = mates[w];
        if (mates[w] >= 0) continue;
        while (w >= 0) {
          const from = reachedFrom[w];
          const freed = mates[from];
          mates[from] = w;
          mates[w] = from;
          w = freed;
        }
        for (let i = 0; i < count; i++) reachedFrom[reached[i]] = -1;
        return;
      }
    }
  }
}
