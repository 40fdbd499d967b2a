import type { Remote } from "comlink";
import type { View } from "../../../workers/jobs/picture.ts";
import type { Stroke } from "../../../workers/jobs/time/session.ts";
import type { Outcome } from "../../../workers/outcome.ts";
import { Pool } from "../../../workers/pool.ts";
import type { ShotRequest, TimeWorker } from "../../../workers/time.worker.ts";
import type { Scene } from "../../core/scene/schema.ts";
import type { Progress } from "../../core/task.ts";
import { receiveReel } from "../greedy/playback.ts";
import { useDragging } from "../state/dragging.ts";
import { patienceMs, resolutions, restMs } from "../state/pace.ts";
import { useRun } from "../state/run-store.ts";
import { currentScene } from "../state/scene-store.ts";
import { fail, refuse } from "../state/setbacks.ts";
import { useView } from "../state/view-store.ts";
import { actsDuringRun, changedParameters } from "./live-change.ts";
import { usePlayer } from "./player-store.ts";
import { dropVerdict, judgeRun } from "./verdict.ts";

// Keeps the time worker and the pictures in step with what is wanted. The worker does one chore at a time, and
// `nextChore` picks the most pressing, so wishes that arrive meanwhile merge.

/** How long a run plays at speed 1. */
const wholeMs = 8000;
/** How long the worker may step before it shows a frame. */
const budgets = { playing: 8, seeking: 120 };
/** While it plays, Plotly is redrawn no more often than this for each dimension, and takes a small share of the time. */
const plots = { everyMs: [400, 2500, 2500], chartEveryMs: [400, 1250, 1250], pauseAsMultipleOfCost: 25 };
/** A rerun that takes longer than this to get back to the end is being watched, and so counts as playing. */
const watchedAfterMs = 1500;
const longestBreatherMs = 500;

const spawn = (): Worker => new Worker(new URL("../../../workers/time.worker.ts", import.meta.url), { type: "module" });
const workers = new Pool<TimeWorker>(1, () => undefined, spawn);

/** The scene last given to the worker, and whether it holds a run of it. */
let given: { scene: Scene; isOpen: boolean } | undefined;
let playhead = 0;
/** Where to go as fast as may be. */
let goal: { time: number; frames?: number; rerunSince?: number } | undefined;
/** After a change on the way, the film gets as long as the change took before the next, or a drag would freeze it. */
let breatherMs = 0;
let wantsMore = false;
let shownView: View | undefined;
let lastTick = 0;
/** Counts the stills shown and the changes to the run, so that what was drawn from them is known to be stale. */
let version = 0;
let changedAt = 0;
let plotted = { version: -1, resolution: 0, dueAt: 0 };
/** What the chart on show was made for. */
let charted = "";
let working: Promise<void> | undefined;
let call: { controller: AbortController; scene: Scene; isSlow: boolean } | undefined;
let restTimer: ReturnType<typeof setTimeout> | undefined;

/** The run cannot go on, and the status bar has been told why. */
class Halt extends Error {}

const mayAutoplay = (): boolean => !matchMedia("(prefers-reduced-motion: reduce)").matches;

const isGivenUp = (): boolean => ["cancelled", "failed", "refused"].includes(useRun.getState().phase);

function isAtEnd(): boolean {
  const status = usePlayer.getState().film?.status;
  return status !== undefined && status.isDone && playhead >= status.reached;
}

/** A hidden tab is given no frames. */
const nextFrame = (): Promise<unknown> =>
  new Promise((resume) => {
    requestAnimationFrame(resume);
    setTimeout(resume, 100);
  });

type Job<Value> = (worker: Remote<TimeWorker>) => Promise<Outcome<Value>>;

async function ask<Value>(job: Job<Value>): Promise<Value> {
  call = { controller: new AbortController(), scene: given!.scene, isSlow: false };
  const own = call;
  const show = (progress: Progress): void => {
    if (own.isSlow && useRun.getState().phase === "solving" && !given?.isOpen) useRun.setState({ progress });
  };
  const timer = setTimeout(() => {
    own.isSlow = true;
    show({ stage: "Setting up the run", fraction: 0 });
  }, patienceMs);
  try {
    const outcome = await workers.run(job, { signal: own.controller.signal, onProgress: show });
    if (!outcome.mistake) return outcome.value;
    if (own.scene !== currentScene()) throw new Halt();
    if (outcome.layout) useRun.setState({ placed: { scene: own.scene, layout: outcome.layout } });
    refuse(own.scene, outcome.mistake);
    throw new Halt();
  } finally {
    clearTimeout(timer);
    call = undefined;
  }
}

/** Nothing from the worker is shown once the scene is steady again. */
function checkWanted(): void {
  if (!given || !currentScene().time) throw new Halt();
}

/** A run is judged once it has been computed to its end untouched, wherever the film has got to. */
function reportPhase(): void {
  const { film, isPlaying } = usePlayer.getState();
  if (given!.scene !== currentScene() || plotted.resolution === 0) return;
  const { status } = film!;
  const run = useRun.getState();
  if (status.isDone && !status.isTouched) {
    if (run.phase !== "unchecked") void judgeRun(given!.scene);
    return;
  }
  dropVerdict();
  const phase = (isPlaying || goal || status.isRunningAhead) && !status.isDone ? "solving" : "unjudged";
  if (run.phase !== phase || run.result || run.progress)
    useRun.setState({ phase, result: undefined, progress: undefined });
}

async function shoot(request: ShotRequest): Promise<void> {
  const view = useView.getState();
  const { status, still, mesh } = await ask(async (worker) => await worker.shot(request, view));
  checkWanted();
  if (view !== shownView) plotted.dueAt = 0;
  shownView = view;
  // The canvas shows a film only on the layout of its own slice, and cannot wait for the next plot to bring that.
  if (mesh && plotted.resolution > 0)
    useRun.setState(({ placed }) => ({ placed: { ...placed!, layout: { ...placed!.layout, mesh } } }));
  [version, changedAt] = [version + 1, performance.now()];
  usePlayer.setState(({ film }) => ({ film: { status, still, mesh: mesh ?? film!.mesh } }));
}

async function plot(resolution: number): Promise<void> {
  const [{ scene }, view, start] = [given!, shownView!, performance.now()];
  const { still, status, mesh } = usePlayer.getState().film!;
  const picture = await ask(async (worker) => await worker.picture(still.time, view, resolution));
  checkWanted();
  const now = performance.now();
  const wait = Math.max(plots.everyMs[mesh.plane.origin.length - 1], plots.pauseAsMultipleOfCost * (now - start));
  plotted = { version, resolution, dueAt: now + wait };
  receiveReel(scene);
  useRun.setState({
    drawing: { scene, picture, milliseconds: status.milliseconds, tuned: {} },
    placed: { scene, layout: picture.layout },
    isGreedy: false,
    refusal: undefined,
  });
}

function chartWish(): string {
  const { film, wantsChart, chartLabel, probe, isPlaying } = usePlayer.getState();
  if (!wantsChart || !film) return "";
  const turn = Math.floor(changedAt / plots.chartEveryMs[film.mesh.plane.origin.length - 1]);
  return JSON.stringify([isPlaying, isPlaying ? turn : version, chartLabel, probe]);
}

async function chart(): Promise<void> {
  const { film, wantsChart, chartLabel: label, probe, isPlaying } = usePlayer.getState();
  charted = chartWish();
  if (!wantsChart) return;
  const request = { label, probe, time: film!.still.time, isResting: !isPlaying && !goal };
  const charts = await ask(async (worker) => await worker.charts(request, useView.getState()));
  checkWanted();
  if (usePlayer.getState().wantsChart) usePlayer.setState({ charts });
}

/** A new scene plays from its start. An edit while paused goes back to the same place, to show what became of it. */
async function open(scene: Scene): Promise<void> {
  const { film, isPlaying } = usePlayer.getState();
  const isEdit = film !== undefined && given?.scene.title === scene.title;
  const place = goal?.time ?? (isAtEnd() ? Infinity : playhead);
  given = { scene, isOpen: false };
  [wantsMore, playhead, plotted] = [false, 0, { version: -1, resolution: 0, dueAt: 0 }];
  const plays = isEdit ? isPlaying : mayAutoplay();
  goal = plays ? undefined : { time: isEdit ? place : Infinity, rerunSince: performance.now() };
  usePlayer.setState({
    isPlaying: plays,
    strokes: [],
    ...(!isEdit && { brush: undefined, probe: undefined, speed: 1, chartLabel: "" }),
  });
  await ask(async (worker) => await worker.open(scene, useView.getState(), resolutions.quick));
  checkWanted();
  given.isOpen = true;
  await (goal ? approach() : shoot({ time: 0, budgetMs: 0 }));
  await plot(resolutions.quick);
  lastTick = performance.now();
}

async function changeRun<Value>(job: Job<Value>): Promise<Value> {
  const start = performance.now();
  const value = await ask(job);
  const cost = performance.now() - start;
  breatherMs = Math.min(cost, longestBreatherMs);
  return value;
}

async function adopt(scene: Scene): Promise<void> {
  const changed = given?.isOpen ? changedParameters(given.scene, scene) : undefined;
  const isLive = usePlayer.getState().isPlaying && changed?.every((name) => actsDuringRun(scene, name));
  if (changed?.length === 0) given!.scene = scene;
  else if (!isLive) return open(scene);
  else {
    given!.scene = scene;
    if (!(await changeRun(async (worker) => await worker.retune(scene, playhead)))) return open(scene);
  }
  await (isLive ? tick() : shoot({ time: playhead, budgetMs: 0 }));
  useRun.setState(({ drawing }) => ({ drawing: drawing && { ...drawing, scene } }));
}

async function approach(): Promise<void> {
  const own = goal!;
  await shoot({ time: own.time, frames: own.frames, budgetMs: budgets.seeking });
  const { status, still } = usePlayer.getState().film!;
  playhead = still.time;
  if (goal !== own) return;
  if (own.frames || status.isDone || status.reached >= own.time) goal = undefined;
  else if (own.time === Infinity && performance.now() - (own.rerunSince ?? NaN) > watchedAfterMs && mayAutoplay())
    if (!useDragging.getState().isDragging) play();
}

async function tick(): Promise<void> {
  const now = performance.now();
  const elapsed = Math.min(now - lastTick, 100);
  breatherMs -= elapsed;
  const share = (elapsed * usePlayer.getState().speed) / wholeMs;
  const time = playhead + share * given!.scene.time!.end;
  lastTick = now;
  await Promise.all([shoot({ time, budgetMs: budgets.playing, mayBlend: true }), nextFrame()]);
  const { status } = usePlayer.getState().film!;
  playhead = Math.min(time, status.reached);
  if (status.isDone && time >= status.reached && !goal && usePlayer.getState().isPlaying) pause();
}

async function applyStrokes(): Promise<void> {
  const own = usePlayer.getState().strokes;
  const wasAtEnd = isAtEnd();
  playhead = await changeRun(async (worker) => await worker.paint(own, playhead));
  await shoot({ time: playhead, budgetMs: 0 });
  usePlayer.setState(({ strokes }) => ({ strokes: strokes.slice(own.length) }));
  if (wasAtEnd && mayAutoplay()) play();
}

async function lengthen(): Promise<void> {
  wantsMore = false;
  if (!(await ask(async (worker) => await worker.prolong()))) return;
  await shoot({ time: playhead, budgetMs: 0 });
  play();
}

function nextChore(): (() => Promise<void>) | undefined {
  const scene = currentScene();
  if (!scene.time) return undefined;
  const { film, isPlaying, strokes } = usePlayer.getState();
  if (given?.isOpen && isPlaying && breatherMs > 0) return tick;
  if (scene !== given?.scene) return () => adopt(scene);
  if (!given.isOpen) return undefined;
  const now = performance.now();
  if (strokes.length > 0) return applyStrokes;
  if (wantsMore) return lengthen;
  if ((isPlaying || goal) && now > plotted.dueAt && plotted.version !== version) return () => plot(resolutions.quick);
  if (isPlaying && charted !== chartWish()) return chart;
  if (goal) return approach;
  if (isPlaying) return tick;
  if (shownView !== useView.getState()) return () => shoot({ time: playhead, budgetMs: 0 });
  if (film!.status.isRunningAhead) return () => shoot({ time: playhead, budgetMs: budgets.seeking });
  if (plotted.version !== version) return () => plot(resolutions.quick);
  if (charted !== chartWish()) return chart;
  if (plotted.resolution === resolutions.fine) return undefined;
  if (now - changedAt >= restMs) return () => plot(resolutions.fine);
  setTimeout(wake, restMs);
  return undefined;
}

async function work(): Promise<void> {
  for (let chore = nextChore(); chore; chore = nextChore()) {
    try {
      await chore();
      checkWanted();
      if (!isGivenUp()) reportPhase();
    } catch (fault) {
      if (given) given.isOpen = false;
      if (!(fault instanceof Halt) && given?.scene === currentScene()) fail(fault);
    }
  }
  working = undefined;
}

/** Settles once the stores hold all that has been asked for, or the film has stopped. */
function wake(): Promise<void> {
  return (working ??= Promise.resolve().then(work));
}

usePlayer.subscribe(() => given?.isOpen && charted !== chartWish() && void wake());

/** Ending the worker loses the run. */
function abandon(): void {
  call?.controller.abort(new Halt());
}

/** Takes note of a change to the scene or the view. */
export function follow(): void {
  const scene = currentScene();
  if (scene === given?.scene && given.isOpen) {
    if (isGivenUp()) dropVerdict();
    reportPhase();
    return void wake();
  }
  if (!scene.time) return close();
  if (scene === given?.scene && call) return;
  // A run that was cancelled or failed is tried again.
  if (scene === given?.scene) given.scene = { ...scene, time: { ...scene.time } };
  dropVerdict();
  useRun.setState({ phase: "solving", progress: undefined });
  // Once the input rests, slow work on an older scene gives way, unless the run is to go on under the new one.
  clearTimeout(restTimer);
  const goesOn = (): boolean =>
    Boolean(given?.isOpen && usePlayer.getState().isPlaying && changedParameters(given.scene, scene));
  restTimer = setTimeout(() => call?.isSlow && call.scene !== scene && !goesOn() && abandon(), 3 * restMs);
  void wake();
}

function close(): void {
  if (!given) return;
  dropVerdict();
  abandon();
  given = goal = undefined;
  usePlayer.setState({ film: undefined, charts: undefined, isPlaying: false });
}

/** Gives up the verdict, or a run that is still being set up. */
export function halt(): void {
  dropVerdict();
  if (!given?.isOpen) abandon();
}

export function play(): void {
  if (isAtEnd()) playhead = 0;
  [goal, lastTick] = [undefined, performance.now()];
  usePlayer.setState({ isPlaying: true });
  void wake();
}

/** Pauses at the frame nearest to a time, computing up to it if need be. `frames` then moves one on or back. */
export function seek(time: number, frames?: 1 | -1): Promise<void> {
  goal = { time, frames };
  usePlayer.setState({ isPlaying: false });
  return wake();
}

export function pause(): void {
  void seek(playhead);
}

/** Runs the scene afresh, without whatever was painted or changed on the way. */
export function restart(): void {
  if (!given) return;
  given.isOpen = false;
  usePlayer.setState({ isPlaying: true });
  given.scene = { ...given.scene };
  follow();
}

/** Lets a finished run go on for as long again. */
export function prolong(): void {
  wantsMore = true;
  void wake();
}

export function paint(stroke: Stroke): void {
  if (!given?.isOpen) return;
  usePlayer.setState(({ strokes }) => ({ strokes: [...strokes, stroke] }));
  void wake();
}
