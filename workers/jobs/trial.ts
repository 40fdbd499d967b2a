import { difference } from "../../src/core/linalg/vector.ts";
import { normsOf, residualsOf } from "../../src/core/scene/diagnosis/residuals.ts";
import { surveyOf } from "../../src/core/scene/diagnosis/survey.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import type { Scene } from "../../src/core/scene/schema.ts";
import type { Tuned } from "../../src/core/scene/tuning/tune.ts";
import type { Task } from "../../src/core/task.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";
import type { Deviation } from "./picture.ts";

/** How one solver did. */
export interface Trial {
  kind: Deviation["kind"];
  /** The largest over all fields, at points that are the same for every solver. */
  deviation: number;
  kept: number;
  offered: number;
  condition: number;
  milliseconds: number;
  /** What did the work, if the solver handed it on. */
  solver: string;
}

export function* trialOf(scene: Scene, held: Tuned): Task<Trial> {
  const model = buildModel(parseScene(scene));
  const start = performance.now();
  const solution = yield* fit(model, { held });
  const milliseconds = performance.now() - start;
  const { selection, rank, condition, solver } = solution.outcome;
  const offered = solution.discretization.system.columns;
  const facts = { kept: selection?.columns.length ?? rank ?? offered, offered, condition, milliseconds, solver };

  const { problem, nodes, values } = model;
  const hasExact = problem.exact.some(Boolean);
  if (values && !hasExact)
    return { ...facts, kind: "misfit", deviation: normsOf(difference(fieldValues(solution, 1, nodes)[0], values)).max };
  const { points, between, errorsOf } = surveyOf(model);
  const norms = hasExact
    ? errorsOf(fieldValues(solution, problem.fields.length, points))
    : residualsOf(between, solution).map((group) => normsOf(group.values));
  return { ...facts, kind: hasExact ? "error" : "residual", deviation: Math.max(...norms.map((of) => of?.max ?? 0)) };
}
