import type { Task } from "../../task.ts";
import { Bisector } from "./bisection.ts";
import type { Graph } from "./graph.ts";

/** The unknowns order[first..last-1], eliminated together. */
export interface Group {
  first: number;
  last: number;
  /** How many of the subtrees just before it hang from it. */
  children: number;
}

/** An order of elimination, and its tree with children before parents. Edges join a group only to its ancestors. */
export interface Dissection {
  order: Int32Array;
  groups: Group[];
}

const largestLeaf = 32;
const verticesBetweenReports = 50_000;

/** Sorts `vertices` into ranges with no edge between them, such as uncoupled fields. The smallest pieces share one. */
function separatePieces({ size, starts, neighbors }: Graph, vertices: Int32Array): [number, number][] {
  const unseen = new Uint8Array(size);
  for (const v of vertices) unseen[v] = 1;
  const pieces = new Int32Array(size).fill(-1);
  const queue = new Int32Array(vertices.length);
  const ranges: [number, number][] = [];
  let end = 0;
  for (const root of vertices) {
    if (!unseen[root]) continue;
    unseen[(queue[0] = root)] = 0;
    let count = 1;
    for (let head = 0; head < count; head++) {
      for (let k = starts[queue[head]], last = starts[queue[head] + 1]; k < last; k++) {
        if (unseen[neighbors[k]]) unseen[(queue[count++] = neighbors[k])] = 0;
      }
    }
    if (count <= largestLeaf) continue;
    for (let i = 0; i < count; i++) pieces[queue[i]] = ranges.length;
    ranges.push([end, (end += count)]);
  }
  const next = ranges.map(([first]) => first);
  if (end < vertices.length) ranges.push([end, vertices.length]);
  for (const v of vertices.slice()) vertices[pieces[v] < 0 ? end++ : next[pieces[v]]++] = v;
  return ranges;
}

/** Nested dissection. Vertices joined to very many others would spoil every separator, so they form the root. */
export function* dissect(graph: Graph, axes: readonly Float64Array[]): Task<Dissection> {
  const { size, starts } = graph;
  const order = new Int32Array(size);
  const highDegree = 10 * Math.sqrt(size);
  let ordinary = 0;
  for (let v = 0, end = size; v < size; v++) order[starts[v + 1] - starts[v] > highDegree ? --end : ordinary++] = v;

  const bisector = new Bisector(graph, axes, order.subarray(0, ordinary));
  const groups: Group[] = [];
  const parts = separatePieces(graph, order.subarray(0, ordinary));
  if (ordinary < size) groups.push({ first: ordinary, last: size, children: parts.length });
  for (let work = 0, part = parts.pop(); part; part = parts.pop()) {
    const [first, last] = part;
    if (last - first <= largestLeaf) {
      groups.push({ first, last, children: 0 });
      continue;
    }
    const [leftSize, rightSize] = bisector.divide(order.subarray(first, last));
    const [middle, end] = [first + leftSize, first + leftSize + rightSize];
    groups.push({ first: end, last, children: Math.sign(leftSize) + Math.sign(rightSize) });
    if (leftSize > 0) parts.push([first, middle]);
    if (rightSize > 0) parts.push([middle, end]);
    work += last - first;
    if (work < verticesBetweenReports) continue;
    work = 0;
    yield { stage: "Ordering", fraction: 1 - last / size };
  }
  return { order, groups: groups.reverse() };
}
