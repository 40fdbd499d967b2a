import { evaluateAll } from "../expression/evaluate.ts";
import { readExpression } from "../expression/read.ts";
import type { Scope } from "../expression/scope.ts";
import { Uses } from "../expression/tree.ts";
import type { Domain } from "../geometry/domain.ts";
import { type Density, gradedNodes } from "../geometry/graded-nodes.ts";
import { balancedCounts } from "../geometry/grid.ts";
import { gridNodes, jittered, scatteredNodes } from "../geometry/nodes.ts";
import { extentsOf, type Point, pointAt, type Points, toList, toPoints } from "../geometry/points.ts";
import { limits } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { brief, briefPoint, plural } from "../words.ts";
import { checkBounds } from "./build-domain.ts";
import { sourceAt } from "./build-scope.ts";
import type { NodesSpec, Scene } from "./schema.ts";

export interface NodeContext {
  domain: Domain;
  scope: Scope;
  /** Whether to put nodes on the boundary when the scene does not say. */
  withBoundary: boolean;
}

/** Halton nodes come in close pairs, whose false modes grow in a run that has no diffusion to damp them. */
export function scatteredKind({ time }: Scene): "halton" | "poisson-disk" {
  return time ? "poisson-disk" : "halton";
}

export function defaultNodes(scene: Scene, dimension: number): NodesSpec {
  return dimension === 1
    ? { type: "grid", counts: [40] }
    : { type: scatteredKind(scene), count: dimension === 2 ? 400 : 1000 };
}

export function checkDimensions(points: readonly Point[], dimension: number, key: string): void {
  const odd = points.findIndex((point) => point.length !== dimension);
  if (odd >= 0)
    throw new Refusal(
      `${key}[${odd}]`,
      `this point has ${plural(points[odd].length, "coordinate")}, but the problem has ${plural(dimension, "dimension")}.`,
    );
  const remote = points.findIndex((point) => point.some((value) => Math.abs(value) > 1e100));
  if (remote >= 0)
    throw new Refusal(`${key}[${remote}]`, "this point is too far out for double precision. Rescale the coordinates.");
}

/** How many nodes a description gives, without making them. For a grid that is cut to a domain this is an estimate. */
export function expectedCount(spec: NodesSpec, domain: Domain): number {
  if (spec.type === "list") return spec.points.length;
  if (!("counts" in spec) || !spec.counts) return Math.max(spec.count ?? 0, spec.boundary ?? 0);
  const filled = domain.volume / extentsOf(domain).reduce((a, b) => a * b);
  return Math.max(Math.round(filled * spec.counts.reduce((a, b) => a * b)), spec.boundary ?? 0);
}

function densityOf(text: string | number, key: string, scope: Scope): Density {
  const formula = readExpression(sourceAt(key, text), { scope, allowed: Uses.position });
  const at = (points: readonly Point[]): Float64Array => {
    const [values] = evaluateAll([formula], toPoints(points, scope.dimension));
    const bad = values.findIndex((value) => !(value > 0 && value < Infinity));
    if (bad < 0) return values;
    const reason = `must be positive and finite throughout the domain, but is ${values[bad] < Infinity ? brief(values[bad]) : "not finite"} at ${briefPoint(points[bad])}.`;
    throw new Refusal(key, reason, { places: [points[bad]] });
  };
  return { key, at };
}

function generate(spec: NodesSpec, key: string, { domain, scope, withBoundary }: NodeContext): Points {
  if (spec.type === "list") {
    checkDimensions(spec.points, domain.dimension, `${key}.points`);
    return domain.withNormals(spec.points);
  }
  const bounds = { min: spec.min ?? domain.min, max: spec.max ?? domain.max };
  checkBounds(bounds, domain.dimension, key);
  const placement = { bounds, boundary: spec.boundary ?? (withBoundary ? undefined : 0) };
  switch (spec.type) {
    case "grid":
    case "chebyshev": {
      if ((spec.counts === undefined) === (spec.count === undefined))
        throw new Refusal(key, 'give either "counts", one for each axis, or a total "count".');
      const extents = extentsOf(bounds);
      const uncut = ((spec.count ?? 0) * extents.reduce((a, b) => a * b)) / domain.volume;
      if (uncut > 2 * limits.nodes)
        throw new Refusal(
          `${key}.count`,
          "the domain fills too little of this grid's box for so many nodes. Use halton nodes.",
        );
      const counts = spec.counts ?? balancedCounts(extents, uncut);
      if (counts.length !== domain.dimension)
        throw new Refusal(`${key}.counts`, `needs ${plural(domain.dimension, "number")}, one for each axis.`);
      const total = counts.reduce((a, b) => a * b);
      if (total > limits.nodes)
        throw new Refusal(
          `${key}.counts`,
          `the grid has ${plural(total, "node")}; the limit is ${plural(limits.nodes, "node")}.`,
        );
      return gridNodes(domain, spec.type, counts, placement);
    }
    default:
      if ((spec.boundary ?? 0) > spec.count)
        throw new Refusal(`${key}.boundary`, `must not exceed "count", which includes the boundary nodes.`);
      if (spec.density === undefined) return scatteredNodes(domain, spec.type, spec.count, spec.seed ?? 1, placement);
      return gradedNodes(
        domain,
        spec.type,
        spec.count,
        spec.seed ?? 1,
        placement,
        densityOf(spec.density, `${key}.density`, scope),
      );
  }
}

function mapped(nodes: Points, map: (string | number)[], key: string, { domain, scope }: NodeContext): Points {
  if (map.length !== domain.dimension)
    throw new Refusal(key, `needs ${plural(domain.dimension, "expression")}, one for each new coordinate.`);
  const axes = evaluateAll(
    map.map((text, axis) => readExpression(sourceAt(`${key}[${axis}]`, text), { scope, allowed: Uses.position })),
    nodes,
  );
  const list = toList({ count: nodes.count, axes });
  const bad = list.findIndex((point) => !point.every(Number.isFinite));
  if (bad >= 0) throw new Refusal(key, `this is not finite at the node ${briefPoint(pointAt(nodes, bad))}.`);
  return domain.withNormals(list);
}

export function buildNodes(spec: NodesSpec, key: string, context: NodeContext): Points {
  let nodes = generate(spec, key, context);
  if (nodes.count === 0) throw new Refusal(key, "no node falls in the domain. Use a finer grid.");
  if (spec.jitter) {
    const isGraded = "density" in spec && spec.density !== undefined;
    nodes = jittered(context.domain, nodes, spec.jitter, spec.seed ?? 1, isGraded);
  }
  return spec.map === undefined ? nodes : mapped(nodes, [spec.map].flat(), `${key}.map`, context);
}

/** The groups of indices that share a place, in order of first appearance. */
export function coincidentGroups(points: Points): number[][] {
  // Points are told apart by their first coordinate if they can be, which spares most of them a key made of text.
  const sharing = new Map<number, number>();
  for (const x of points.axes[0]) sharing.set(x, (sharing.get(x) ?? 0) + 1);
  const groups = new Map<string | number, number[]>();
  for (let i = 0; i < points.count; i++) {
    const place = sharing.get(points.axes[0][i]) === 1 ? i : pointAt(points, i).join();
    if (!groups.get(place)?.push(i)) groups.set(place, [i]);
  }
  return [...groups.values()];
}
