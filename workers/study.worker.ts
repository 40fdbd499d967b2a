import { expose } from "comlink";
import { Refusal } from "../src/core/refusal.ts";
import { findMethod } from "../src/core/scene/methods/catalog.ts";
import { buildModel } from "../src/core/scene/build-model.ts";
import { parseScene } from "../src/core/scene/parse-scene.ts";
import type { Scene } from "../src/core/scene/schema.ts";
import { scaledCenters } from "../src/core/scene/tuning/choose-epsilon.ts";
import { frankeEpsilon, hardyEpsilon } from "../src/core/scene/tuning/classical.ts";
import { tune } from "../src/core/scene/tuning/tune.ts";
import { findSolver } from "../src/core/solvers/catalog.ts";
import { convergenceScenes, type Held } from "../src/core/study/convergence.ts";
import { type RunOutcome, studyRun } from "../src/core/study/run.ts";
import { complete } from "../src/core/task.ts";
import { holdLock } from "./hold-lock.ts";
import { type FileKind, fileOf } from "./jobs/files.ts";
import { type Inside, insideOf, type InsideRequest } from "./jobs/inside.ts";

export interface Failure {
  failure: string;
}

/** The values of epsilon that three rules would choose. */
export type Marks = Record<"auto" | "Hardy" | "Franke", number | undefined>;

function orFailure<Value>(work: () => Value): Value | Failure {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return { failure: error.message };
    throw error;
  }
}

function marksOf(scene: Scene): Marks {
  const model = buildModel(parseScene({ ...scene, method: { ...scene.method, epsilon: "auto" } }));
  const tuned = complete(tune(model, findMethod(scene.method?.name), findSolver(scene.method?.solver ?? "auto")));
  const centers = scaledCenters(model);
  return { auto: tuned.epsilon, Hardy: hardyEpsilon(centers), Franke: frankeEpsilon(centers) };
}

const study = {
  run: (scene: Scene): RunOutcome => complete(studyRun(scene)),
  refine: (scene: Scene, count: number, held: Held, epsilon: number): RunOutcome =>
    orFailure(() => complete(studyRun(convergenceScenes(parseScene(scene), [count], held, epsilon)[0]))),
  marks: (scene: Scene): Marks | Failure => orFailure(() => marksOf(scene)),
  inside: (request: InsideRequest): Inside | Failure => orFailure(() => insideOf(request)),
  file: (scene: Scene, kind: FileKind): Blob | Failure => orFailure(() => fileOf(scene, kind)),
  holdLock,
};

export type Study = typeof study;

expose(study);
