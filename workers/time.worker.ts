import { expose } from "comlink";
import { buildModel } from "../src/core/scene/build-model.ts";
import type { Model } from "../src/core/scene/model.ts";
import { parseScene } from "../src/core/scene/parse-scene.ts";
import type { Scene } from "../src/core/scene/schema.ts";
import { frameNearest } from "../src/core/scene/time/history.ts";
import { drive } from "./drive.ts";
import { holdLock } from "./hold-lock.ts";
import type { Mesh } from "./jobs/mesh.ts";
import { layoutOf, type Picture, pictureOf, type View } from "./jobs/picture.ts";
import type { ChartRequest, Charts } from "./jobs/time/charts.ts";
import { type RunStatus, Session, type Stroke } from "./jobs/time/session.ts";
import { Camera, type Still } from "./jobs/time/stills.ts";
import { attempt, type Outcome } from "./outcome.ts";

// Holds one run. The page asks for one short piece of work after another, so a change is never kept waiting for long.

export interface Shot {
  status: RunStatus;
  still: Still;
  /** Sent only when it is new. */
  mesh?: Mesh;
}

export interface ShotRequest {
  time: number;
  /** So many frames on from that time, or back. */
  frames?: number;
  /** How long to step towards it before showing what there is. */
  budgetMs: number;
  mayBlend?: boolean;
}

let session: Session;
let camera: { slice: string; of: Camera } | undefined;

function shotOf({ time, frames = 0, budgetMs, mayBlend = false }: ShotRequest, view: View): Shot {
  drive(session.advance(frames > 0 ? time * (1 + 1e-12) + Number.MIN_VALUE : time, budgetMs));
  const neighbor =
    frames > 0
      ? session.frames.find((frame) => frame.time > time)
      : session.frames.findLast((frame) => frame.time < time);
  const slice = JSON.stringify(view.slice);
  const isNew = camera?.slice !== slice;
  if (isNew) camera = { slice, of: new Camera(session, view.slice) };
  const { of } = camera!;
  const still = of.stillAt(frames && neighbor ? neighbor.time : time, view, mayBlend);
  return { status: session.status, still, mesh: isNew ? of.mesh : undefined };
}

const player = {
  open(scene: Scene, view: View, resolution: number): Outcome<void> {
    let model: Model | undefined;
    const outcome = attempt(() => {
      model = buildModel(parseScene(scene));
      [session, camera] = [drive(Session.open(model)), undefined];
    });
    return outcome.mistake && model ? { ...outcome, layout: layoutOf(model, view, resolution) } : outcome;
  },
  shot: (request: ShotRequest, view: View): Outcome<Shot> => attempt(() => shotOf(request, view)),
  picture: (time: number, view: View, resolution: number): Outcome<Picture> =>
    attempt(() => pictureOf(session.solutionAt(frameNearest(session.frames, time)), view, resolution)),
  async charts(request: ChartRequest, view: View): Promise<Outcome<Charts>> {
    const { chartsOf } = await import("./jobs/time/charts.ts");
    return { value: chartsOf(session, request, view) };
  },
  retune: (scene: Scene, time: number): Outcome<boolean> => attempt(() => drive(session.retune(scene, time))),
  prolong: (): Outcome<boolean> => attempt(() => drive(session.prolong())),
  paint: (strokes: Stroke[], time: number): Outcome<number> => attempt(() => drive(session.paint(strokes, time))),
  holdLock,
};

export type TimeWorker = typeof player;

expose(player);
