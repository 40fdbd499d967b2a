import type { Remote } from "comlink";
import type { Engine } from "../../../workers/engine.worker.ts";
import type { Reel } from "../../../workers/jobs/greedy/reel.ts";
import type { View } from "../../../workers/jobs/picture.ts";
import type { Outcome } from "../../../workers/outcome.ts";
import { WorkerDied } from "../../../workers/pool.ts";
import type { Result } from "../../core/scene/result.ts";
import type { Scene } from "../../core/scene/schema.ts";
import type { Tuned } from "../../core/scene/tuning/tune.ts";
import type { Progress } from "../../core/task.ts";
import { receiveReel } from "../greedy/playback.ts";
import { useDragging, watchDragging } from "./dragging.ts";
import { pool } from "./engine-pool.ts";
import { valueAt } from "./keys.ts";
import { patienceMs, resolutions, restMs } from "./pace.ts";
import { useRun } from "./run-store.ts";
import { currentScene, useScene } from "./scene-store.ts";
import { fail, refuse } from "./setbacks.ts";
import { usePicked, useView } from "./view-store.ts";

// Keeps the run in step with the scene: a quick picture after every change, then, once the input rests, a finer
// picture and the verdict. Changes that arrive during a quick picture merge into one request. A scene
// with time is handed to the player, and gets only its echoes here.

interface Job {
  kind: "draw" | "check";
  scene: Scene;
  view: View;
  held?: Tuned;
  controller: AbortController;
  isSlow: boolean;
}

const jobs = new Set<Job>();
let restTimer: ReturnType<typeof setTimeout> | undefined;
/** Another view of the same scene needs no second verdict. */
let judged: { scene: Scene; result: Result } | undefined;
/** During a drag, what the last search found stands in for a new one. */
let held: Tuned | undefined;
let echoed = "";
/** A worker that is still loading is slow through no fault of the scene. */
let hasAnswered = false;
let player: Promise<typeof import("../time/player.ts")> | undefined;

const isCurrent = (job: Job): boolean =>
  job.scene === currentScene() && job.view === useView.getState() && job.held === held;

async function echo(engine: Remote<Engine>, scene: Scene): Promise<void> {
  const typed = JSON.stringify({
    ...scene,
    nodes: valueAt(scene, "nodes.density"),
    centers: 0,
    method: 0,
    data: scene.data?.points[0].length,
  });
  if (typed === echoed) return;
  useRun.setState({ echoes: await engine.echoes(scene) });
  echoed = typed;
}

async function draw(engine: Remote<Engine>, job: Job): Promise<void> {
  const { scene, view } = job;
  const [, outcome] = await Promise.all([
    echo(engine, scene),
    !scene.time &&
      engine.draw(scene, view, resolutions.quick, job.held, useDragging.getState().isDragging ? "afterwards" : "live"),
    useRun.getState().menus ?? engine.menus().then((menus) => useRun.setState({ menus })),
  ]);
  hasAnswered = true;
  if (!outcome || currentScene().time) return;
  if (outcome.mistake) {
    if (outcome.layout) useRun.setState({ placed: { scene, layout: outcome.layout } });
    if (isCurrent(job)) refuse(scene, outcome.mistake);
    return;
  }
  const { reel, ...drawn } = outcome.value;
  receiveReel(scene, reel);
  useRun.setState({
    isGreedy: reel !== undefined,
    phase: isCurrent(job) ? "checking" : "solving",
    drawing: { scene, ...drawn },
    placed: { scene, layout: outcome.value.picture.layout },
    refusal: undefined,
    progress: undefined,
  });
}

async function check(engine: Remote<Engine>, job: Job): Promise<void> {
  const { scene, view } = job;
  const fine = await engine.draw(scene, view, resolutions.fine, job.held);
  if (!isCurrent(job)) return;
  if (fine.mistake) return refuse(scene, fine.mistake);
  useRun.setState({ drawing: { scene, ...fine.value }, placed: { scene, layout: fine.value.picture.layout } });
  const verdict: Outcome<Result> =
    judged?.scene === scene ? { value: judged.result } : await engine.judge(scene, job.held);
  if (!isCurrent(job)) return;
  if (verdict.mistake) return refuse(scene, verdict.mistake);
  judged = { scene, result: verdict.value };
  useRun.setState({ phase: "done", result: verdict.value, progress: undefined });
}

async function launch(kind: Job["kind"], isRetry = false): Promise<void> {
  const controller = new AbortController();
  const job: Job = { kind, scene: currentScene(), view: useView.getState(), held, controller, isSlow: false };
  let progress: Progress = { stage: kind === "draw" ? "Solving" : "Checking the answer", fraction: 0 };
  // Parts of a reel build on each other, so none is taken after one was missed.
  let isStreaming = true;
  const onProgress = ({ reel, ...latest }: Progress & { reel?: Reel }): void => {
    progress = latest;
    isStreaming &&= isCurrent(job);
    if (reel && isStreaming) {
      receiveReel(job.scene, reel);
      useRun.setState({ isGreedy: true, placed: { scene: job.scene, layout: reel.layout } });
    }
    if (job.isSlow && isCurrent(job) && !job.scene.time) useRun.setState({ progress });
  };
  const timer = setTimeout(() => {
    job.isSlow = true;
    onProgress(progress);
    // A drag on a slow machine would never see a picture if its jobs were ended from here.
    if (kind === "check" && !isCurrent(job)) controller.abort();
    else if (!isCurrent(job)) abandonAtRest();
  }, patienceMs);

  jobs.add(job);
  let fault: unknown;
  try {
    await pool.run((engine) => (kind === "draw" ? draw : check)(engine, job), {
      signal: controller.signal,
      onProgress,
    });
  } catch (error) {
    fault = error;
  }
  clearTimeout(timer);
  jobs.delete(job);

  if (controller.signal.aborted) return;
  if (!isCurrent(job)) return kind === "draw" ? launch("draw") : undefined;
  if (fault instanceof WorkerDied && !isRetry) return launch(kind, true);
  if (fault) return fail(fault);
  if (kind === "check" || job.scene.time) pool.fill();
  else if (useRun.getState().phase === "checking") afterRest(() => void launch("check"));
}

function afterRest(action: () => void): void {
  clearTimeout(restTimer);
  restTimer = setTimeout(action, restMs);
}

function abort(job: Job): void {
  jobs.delete(job);
  job.controller.abort();
}

/** Once the input rests, a slow picture of an older scene gives way to the newest. */
function abandonAtRest(): void {
  afterRest(() => {
    const stale = [...jobs].find((job) => job.kind === "draw" && job.isSlow && !isCurrent(job));
    if (!stale || !hasAnswered) return;
    abort(stale);
    void launch("draw");
  });
}

export function solveNow(): void {
  abandonAtRest();
  for (const job of jobs) if (job.kind === "check" && job.isSlow) abort(job);
  if (![...jobs].some(({ kind }) => kind === "draw")) void launch("draw");
  const { time } = currentScene();
  if (!time && useRun.getState().phase !== "solving") useRun.setState({ phase: "solving", progress: undefined });
  if (time) player ??= import("../time/player.ts");
  player?.then(({ follow }) => follow(), fail);
}

export function checkAgain(): void {
  useRun.setState({ phase: "checking" });
  solveNow();
}

export function cancel(): void {
  clearTimeout(restTimer);
  jobs.forEach(abort);
  void player?.then(({ halt }) => halt());
  useRun.setState(({ phase }) => ({ phase: phase === "checking" ? "unchecked" : "cancelled", progress: undefined }));
  pool.fill();
}

function onSceneChange({ scene }: { scene: Scene }, { scene: before }: { scene: Scene }): void {
  const { isDragging } = useDragging.getState();
  const tuned = useRun.getState().drawing?.tuned;
  if (isDragging && (tuned?.epsilon ?? tuned?.smoothing) !== undefined) held ??= tuned;
  const isPlacedAnew = scene.nodes !== before.nodes || scene.data !== before.data || scene.domain !== before.domain;
  if (scene.title !== before.title && useView.getState().definition) useView.setState({ definition: undefined });
  if (scene.title !== before.title && useView.getState().overlay !== undefined)
    useView.setState({ overlay: undefined });
  // The verdict on the scene before must not pass for that of a run that the player has yet to take up.
  if (scene.time && scene !== before) useRun.setState({ phase: "solving" });
  if (isPlacedAnew && !isDragging) usePicked.setState({ pickedNode: undefined });
  solveNow();
}

export function startRunner(): void {
  watchDragging();
  useDragging.subscribe(({ isDragging }) => {
    if (isDragging || !held) return;
    held = judged = undefined;
    solveNow();
  });
  useScene.subscribe(onSceneChange);
  useView.subscribe(solveNow);
  solveNow();
}
