import { expose } from "comlink";
import { assess } from "../src/core/scene/assess.ts";
import { fit, isSelectionProgress } from "../src/core/scene/fit.ts";
import type { Solution } from "../src/core/scene/solution.ts";
import { buildModel } from "../src/core/scene/build-model.ts";
import type { Model } from "../src/core/scene/model.ts";
import { parseScene } from "../src/core/scene/parse-scene.ts";
import type { Result } from "../src/core/scene/result.ts";
import type { Scene } from "../src/core/scene/schema.ts";
import type { Tuned } from "../src/core/scene/tuning/tune.ts";
import { mapSteps, type Progress } from "../src/core/task.ts";
import { drive, progressEveryMs } from "./drive.ts";
import { holdLock } from "./hold-lock.ts";
import { echoesOf } from "./jobs/echo.ts";
import { Recording } from "./jobs/greedy/recording.ts";
import { Projector, type Reel } from "./jobs/greedy/reel.ts";
import { atStep } from "./jobs/layers/refinement.ts";
import { menus } from "./jobs/menus.ts";
import { layoutOf, type Picture, pictureOf, type View } from "./jobs/picture.ts";
import type { TableRequest } from "./jobs/table.ts";
import { trialOf } from "./jobs/trial.ts";
import { type Places, valueColumns } from "./jobs/values.ts";
import { attempt, type Outcome } from "./outcome.ts";

/** The latest scene and how far it got. Another view of it, or its verdict, needs no second solve. */
let latest: {
  text?: string;
  setting?: string;
  model?: Model;
  recording?: Recording;
  solution?: Solution;
  milliseconds?: number;
} = {};

/** `onStep` hears of all progress from the first greedy step on. Its time is not counted as the solve's. */
function solutionOf(scene: Scene, held?: Tuned, onStep?: (progress: Progress) => void): Solution {
  const text = JSON.stringify([scene, held]);
  if (latest.text === text && latest.solution) return latest.solution;
  let start = performance.now();
  const setting = JSON.stringify({ ...scene, method: { ...scene.method, epsilon: undefined } });
  // Placing nodes can cost as much as solving, and epsilon has no bearing on them.
  const placed = latest.setting === setting ? latest.model : undefined;
  latest = { text, setting };
  latest.model = placed ? { ...placed, scene: parseScene(scene) } : buildModel(parseScene(scene));
  const recording = (latest.recording = new Recording(latest.model));
  const record = (progress: Progress): Progress => {
    const paused = performance.now();
    if (isSelectionProgress(progress)) recording.add(progress);
    if (recording.latest) onStep?.(progress);
    start += performance.now() - paused;
    return progress;
  };
  latest.solution = drive(mapSteps(fit(latest.model, { held }), record));
  latest.milliseconds = performance.now() - start;
  return latest.solution;
}

/** Whether to add the steps of a greedy run to a picture, and whether to send them ahead as they are taken. */
export type Filming = "live" | "afterwards";

export interface Drawn {
  picture: Picture;
  milliseconds: number;
  /** What a search for epsilon or smoothing found. */
  tuned: Tuned;
  reel?: Reel;
}

function drawnOf(scene: Scene, view: View, resolution: number, held?: Tuned, filming?: Filming): Drawn {
  let projector: Projector | undefined;
  const project = (): Projector => (projector ??= new Projector(latest.recording!, view, resolution));
  let due = 0;
  const stream = ({ stage, fraction }: Progress): void => {
    if (performance.now() < due || !project().hasNews) return;
    postMessage({ progress: { stage, fraction, reel: project().news() } });
    due = performance.now() + progressEveryMs;
  };
  const solution = solutionOf(scene, held, filming === "live" ? stream : undefined);
  const { shown, refinement } = atStep(solution, view.step);
  // Growing pools add candidates, which are not the scene's nodes. Refinement adds nodes, which are.
  const nodes = solution.outcome.selection ? latest.model!.nodes : shown.model.nodes;
  return {
    picture: { ...pictureOf({ ...shown, model: { ...shown.model, nodes } }, view, resolution), refinement },
    milliseconds: latest.milliseconds!,
    tuned: solution.tuned,
    reel: filming && solution.outcome.selection && project().whole(solution),
  };
}

const gallery = () => import("./jobs/gallery.ts");

const engine = {
  menus,
  echoes: echoesOf,
  table: (request: TableRequest) => import("./jobs/table.ts").then(({ readingOf }) => readingOf(request)),
  draw(scene: Scene, view: View, resolution: number, held?: Tuned, filming?: Filming): Outcome<Drawn> {
    const outcome = attempt(() => drawnOf(scene, view, resolution, held, filming));
    if (!outcome.mistake || !latest.model) return outcome;
    return { ...outcome, layout: layoutOf(latest.model, view, resolution) };
  },
  judge: (scene: Scene, held?: Tuned): Outcome<Result> => attempt(() => drive(assess(solutionOf(scene, held)))),
  values: (scene: Scene, places: Places): Outcome<Float64Array[]> =>
    attempt(() => valueColumns(solutionOf(scene), places)),
  trial: (scene: Scene, held: Tuned) => attempt(() => drive(trialOf(scene, held))),
  figures: (paper: string, index: number) =>
    gallery().then(({ figuresOf }) => attempt(() => drive(figuresOf(paper, index)))),
  matrix: (id: string) => gallery().then(({ matrixAnswerOf }) => attempt(() => drive(matrixAnswerOf(id)))),
  holdLock,
};

export type Engine = typeof engine;

expose(engine);
