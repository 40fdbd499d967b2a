import type { Slice } from "../plane.ts";
import { NeighborSearch } from "../../src/core/geometry/neighbors.ts";
import { type Point, pointAt, type Points } from "../../src/core/geometry/points.ts";
import type { Matrix } from "../../src/core/linalg/matrix.ts";
import { Refusal } from "../../src/core/refusal.ts";
import { fit } from "../../src/core/scene/fit.ts";
import type { Solution } from "../../src/core/scene/solution.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import type { Scene } from "../../src/core/scene/schema.ts";
import { cardinalFunction, interpolationBehind, powerAndLebesgue } from "../../src/core/study/cardinal.ts";
import { matrixPicture, systemSingularValues } from "../../src/core/study/matrix-view.ts";
import { type NodeQuality, nodeQuality } from "../../src/core/study/node-quality.ts";
import { complete } from "../../src/core/task.ts";
import { type Mesh, meshOf } from "./mesh.ts";

export interface InsideRequest {
  kind: Inside["kind"];
  scene: Scene;
  /** What the main picture's search found, if it made one. */
  epsilon: number;
  slice: Slice;
  /** The cardinal function is that of the node nearest to this point. */
  near: Point;
  resolution: number;
}

interface Placed {
  mesh: Mesh;
  nodes: Points;
  spacing: number;
}

export interface FunctionView extends Placed {
  kind: "power" | "lebesgue" | "cardinal";
  /** At the mesh's vertices. */
  values: Float64Array;
  condition: number;
  node?: Point;
}

export type DistanceView = Placed & NodeQuality & { kind: "distances" };
export type MatrixView = { kind: "matrix"; entries: Matrix; rows: number; columns: number };
export type ListView = { kind: "singular" | "coefficients"; values: Float64Array };
export type Inside = FunctionView | DistanceView | MatrixView | ListView;

let latest: { text: string; solution: Solution } | undefined;

function solutionOf({ scene, epsilon }: InsideRequest): Solution {
  const text = JSON.stringify([scene, epsilon]);
  if (latest?.text !== text)
    latest = { text, solution: complete(fit(buildModel(parseScene(scene)), { held: { epsilon } })) };
  return latest.solution;
}

function functionView(kind: FunctionView["kind"], request: InsideRequest): FunctionView {
  const model = interpolationBehind(solutionOf(request));
  const { domain, nodes } = model;
  const mesh = meshOf(domain, request.slice, request.resolution);
  const placed = { kind, mesh, nodes, spacing: domain.spacingFor(nodes.count) };
  if (kind === "cardinal") {
    const [{ index }] = new NeighborSearch(nodes).nearest(request.near, 1);
    return { ...placed, ...complete(cardinalFunction(model, index, mesh.vertices)), node: pointAt(nodes, index) };
  }
  const { condition, [kind]: values } = complete(powerAndLebesgue(model, mesh.vertices));
  if (!values) throw new Refusal("method.epsilon", "the power function needs one epsilon for all centres.");
  return { ...placed, values, condition };
}

export function insideOf(request: InsideRequest): Inside {
  const { kind, scene, slice, resolution } = request;
  switch (kind) {
    case "distances": {
      const model = buildModel(parseScene(scene));
      const { domain, nodes } = model;
      const mesh = meshOf(domain, slice, resolution);
      return { kind, mesh, nodes, spacing: domain.spacingFor(nodes.count), ...nodeQuality(model) };
    }
    case "matrix":
      return { kind, ...matrixPicture(solutionOf(request), 5 * resolution) };
    case "singular":
      return { kind, values: complete(systemSingularValues(solutionOf(request))) };
    case "coefficients":
      return { kind, values: solutionOf(request).coefficients.map(Math.abs) };
    default:
      return functionView(kind, request);
  }
}
