import { Domain } from "../geometry/domain.ts";
import { indicesWhere, isOnBoundary, type Points, selectPoints } from "../geometry/points.ts";
import { box } from "../geometry/primitives.ts";
import { checkDenseSize } from "../limits.ts";
import { Refusal, type Warning } from "../refusal.ts";
import { denseAlternative, denseRemedies } from "../solvers/direct.ts";
import { plural } from "../words.ts";
import { boxAround, buildData } from "./build-data.ts";
import { buildDomain } from "./build-domain.ts";
import {
  buildNodes,
  checkDimensions,
  coincidentGroups,
  defaultNodes,
  expectedCount,
  type NodeContext,
} from "./build-nodes.ts";
import { buildProblem } from "./build-problem.ts";
import { buildScope } from "./build-scope.ts";
import { findMethod } from "./methods/catalog.ts";
import { isSmoothed, solverOf } from "./methods/choices.ts";
import type { Model } from "./model.ts";
import { withoutSeams } from "./periodic.ts";
import type { NodesSpec, Scene } from "./schema.ts";

function distinctNodes(spec: NodesSpec, key: string, context: NodeContext, warnings: Warning[]): Points {
  const nodes = buildNodes(spec, key, context);
  if (spec.type !== "list" && spec.map === undefined) return nodes;
  const groups = coincidentGroups(nodes);
  if (groups.length === nodes.count) return nodes;
  warnings.push({
    code: "duplicates-merged",
    message: `${plural(nodes.count - groups.length, "repeated point")} in "${key}" counted once.`,
  });
  return selectPoints(
    nodes,
    groups.map(([first]) => first),
  );
}

/** Placing half a million nodes takes a while, so a matrix that cannot fit is refused first. */
function checkExpectedSize(scene: Scene, rows: number, domain: Domain, fields: number): void {
  if (findMethod(scene.method?.name).defaults || solverOf(scene).kind !== "direct") return;
  const columns = scene.centers ? expectedCount(scene.centers, domain) : rows;
  checkDenseSize(fields * rows, fields * columns, scene.data ? "data" : "nodes", denseAlternative, 8, denseRemedies);
}

export function buildModel(scene: Scene): Model {
  const warnings: Warning[] = [];
  const scope = buildScope(scene);
  checkDimensions(scene.probes ?? [], scope.dimension, "probes");
  if (scene.data && scene.nodes)
    throw new Refusal("nodes", 'the points of "data" are the nodes. Remove one of the two keys.');

  const data = scene.data && buildData(scene.data, scope.dimension, isSmoothed(scene), warnings);
  const bounds = data && boxAround(data.points);
  const domain = scene.domain ? buildDomain(scene.domain, scene, scope) : new Domain(box(bounds!.min, bounds!.max));
  const problem = buildProblem(scene, scope, domain);

  const { boundaryOnly } = findMethod(scene.method?.name);
  const given = scene.nodes ?? defaultNodes(scene, scope.dimension);
  const spec =
    boundaryOnly && "count" in given && !["grid", "chebyshev"].includes(given.type)
      ? { boundary: given.count, ...given }
      : given;
  checkExpectedSize(scene, data?.points.count ?? expectedCount(spec, domain), domain, problem.fields.length);
  const context = { domain, scope, withBoundary: problem.kind === "differential" };
  const all = data?.points ?? withoutSeams(distinctNodes(spec, "nodes", context, warnings), domain, problem.periodic);
  const nodes =
    boundaryOnly && scene.equations
      ? selectPoints(
          all,
          indicesWhere(all.count, (i) => isOnBoundary(all, i)),
        )
      : all;
  const centers = scene.centers && distinctNodes(scene.centers, "centers", context, warnings);
  return { scene, scope, domain, problem, nodes, values: data?.values, centers, warnings };
}
