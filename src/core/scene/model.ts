import type { Scope } from "../expression/scope.ts";
import type { Domain } from "../geometry/domain.ts";
import { type Points, toPoints } from "../geometry/points.ts";
import type { Problem } from "../problem/problem.ts";
import type { Warning } from "../refusal.ts";
import type { Scene } from "./schema.ts";

/** A scene with its expressions read and its points placed. No method has been applied yet. */
export interface Model {
  scene: Scene;
  scope: Scope;
  /** For data without a domain, the box around it. */
  domain: Domain;
  problem: Problem;
  nodes: Points;
  /** The data at the nodes, if the scene has data. */
  values?: Float64Array;
  /** Present if the scene gives centers apart from the nodes. */
  centers?: Points;
  warnings: Warning[];
}

export function probesOf({ scene, scope }: Model): Points {
  return toPoints(scene.probes ?? [], scope.dimension);
}
