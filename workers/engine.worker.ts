import { expose } from "comlink";
import { Refusal, type Remedy, type Span } from "../src/core/refusal.ts";
import { assess } from "../src/core/scene/assess.ts";
import { fit, type Solution } from "../src/core/scene/fit.ts";
import { buildModel, type Model } from "../src/core/scene/model.ts";
import { parseScene } from "../src/core/scene/parse-scene.ts";
import type { Result } from "../src/core/scene/result.ts";
import type { Scene } from "../src/core/scene/schema.ts";
import type { Tuned } from "../src/core/scene/tuning/tune.ts";
import type { Task } from "../src/core/task.ts";
import { echoesOf } from "./jobs/echo.ts";
import { menus } from "./jobs/menus.ts";
import { type Layout, layoutOf, type Picture, pictureOf, type View } from "./jobs/picture.ts";
import { readingOf } from "./jobs/table.ts";
import { type Places, valueColumns } from "./jobs/values.ts";

/** A refusal as plain data, since an error loses its fields on the way to the page. */
export interface Mistake {
  key: string;
  reason: string;
  span?: Span;
  remedies: Remedy[];
}

export type Outcome<Value> = { value: Value; mistake?: undefined } | { mistake: Mistake; layout?: Layout };

const progressEveryMs = 80;

function drive<Value>(task: Task<Value>): Value {
  for (let reported = performance.now(); ;) {
    const step = task.next();
    if (step.done) return step.value;
    if (performance.now() - reported < progressEveryMs) continue;
    postMessage({ progress: { stage: step.value.stage, fraction: step.value.fraction } });
    reported = performance.now();
  }
}

/** The latest scene and how far it got. Another view of it, or its verdict, needs no second solve. */
let latest: { text?: string; setting?: string; model?: Model; solution?: Solution; milliseconds?: number } = {};

function solutionOf(scene: Scene, held?: Tuned): Solution {
  const text = JSON.stringify([scene, held]);
  if (latest.text === text && latest.solution) return latest.solution;
  const start = performance.now();
  const setting = JSON.stringify({ ...scene, method: { ...scene.method, epsilon: undefined } });
  // Placing nodes can cost as much as solving, and epsilon has no bearing on them.
  const placed = latest.setting === setting ? latest.model : undefined;
  latest = { text, setting };
  latest.model = placed ? { ...placed, scene: parseScene(scene) } : buildModel(parseScene(scene));
  latest.solution = drive(fit(latest.model, { held }));
  latest.milliseconds = performance.now() - start;
  return latest.solution;
}

function attempt<Value>(work: () => Value): Outcome<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { key, reason, span, remedies } = error;
    return { mistake: { key, reason, span, remedies } };
  }
}

const engine = {
  menus,
  echoes: echoesOf,
  table: readingOf,
  draw(
    scene: Scene,
    view: View,
    resolution: number,
    held?: Tuned,
  ): Outcome<{ picture: Picture; milliseconds: number; tuned: Tuned }> {
    const outcome = attempt(() => ({
      picture: pictureOf(solutionOf(scene, held), view, resolution),
      milliseconds: latest.milliseconds!,
      tuned: latest.solution!.tuned,
    }));
    if (!outcome.mistake || !latest.model) return outcome;
    return { ...outcome, layout: layoutOf(latest.model, view, resolution) };
  },
  judge: (scene: Scene, held?: Tuned): Outcome<Result> => attempt(() => drive(assess(solutionOf(scene, held)))),
  values: (scene: Scene, places: Places): Outcome<Float64Array[]> =>
    attempt(() => valueColumns(solutionOf(scene), places)),
  /** Holds a lock until this worker ends. The page waits for that lock, as a worker can die without any event. */
  holdLock: (name: string): Promise<void> =>
    new Promise((held) => void navigator.locks.request(name, () => new Promise(() => held()))),
};

export type Engine = typeof engine;

expose(engine);
