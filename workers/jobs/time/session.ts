import { FrameStore } from "../../../src/core/evolution/frames.ts";
import { distance, type Point, pointAt, type Points, selectPoints } from "../../../src/core/geometry/points.ts";
import { difference, maxAbs } from "../../../src/core/linalg/vector.ts";
import type { Warning } from "../../../src/core/refusal.ts";
import { fit, sceneWarnings } from "../../../src/core/scene/fit.ts";
import type { Solution } from "../../../src/core/scene/solution.ts";
import { solutionAt, solutionOfRun } from "../../../src/core/scene/general/fit.ts";
import { checkMeasures } from "../../../src/core/scene/measures.ts";
import { buildModel } from "../../../src/core/scene/build-model.ts";
import type { Model } from "../../../src/core/scene/model.ts";
import { parseScene } from "../../../src/core/scene/parse-scene.ts";
import type { Scene } from "../../../src/core/scene/schema.ts";
import { Evolution } from "../../../src/core/scene/time/evolution.ts";
import { type Frame, frameNearest } from "../../../src/core/scene/time/history.ts";
import { findSolver } from "../../../src/core/solvers/catalog.ts";
import type { Task } from "../../../src/core/task.ts";
import { fieldValues } from "../../../src/core/trial/trial-function.ts";

/** Touches of the brush, each of which pulls a field towards a value. */
export interface Stroke {
  field: number;
  points: Point[];
  radius: number;
  value: number;
}

export interface RunStatus {
  end: number;
  reached: number;
  steps: number;
  isDone: boolean;
  /** It would step on unasked, given the time. */
  isRunningAhead: boolean;
  /** Why it stopped short. */
  trouble?: Warning;
  /** It was painted, changed or prolonged on the way, so it no longer solves its scene. */
  isTouched: boolean;
  /** All times were solved for at once, so there is no present to change. */
  isSpaceTime: boolean;
  hasMovingNodes: boolean;
  hasChosenCenters: boolean;
  /** Spent on computing. */
  milliseconds: number;
}

/** A frame, and how long it took to get there. */
type Kept = Frame & { milliseconds: number };

const usualFrames = 400;
const mostFrameBytes = 1e8;
/** A run goes ahead of what is shown for this long, so that a quick one is soon at its end and can be judged. */
const headStartMs = 1000;
/** To change a run at an earlier time, it is computed again up to there, if that takes no longer than this. */
const longestRewindMs = 2000;

const areSame = (a: Points, b: Points): boolean =>
  a.count === b.count && a.axes.every((axis, k) => axis.every((value, i) => value === b.axes[k][i]));

/** Whether two frames read coefficients alike, judged by one rough function at a few nodes. */
function haveSameSpace(a: Frame, b: Frame): boolean {
  const { nodes, problem } = a.model;
  if (a.coefficients.length !== b.coefficients.length || !areSame(nodes, b.model.nodes)) return false;
  const some = Array.from({ length: 8 }, (_, k) => Math.floor(((k + 0.5) * nodes.count) / 8));
  const shift = 0.3 * a.model.domain.spacingFor(nodes.count);
  const { count, axes } = selectPoints(nodes, some);
  const middle = axes.map((axis) => axis.reduce((sum, value) => sum + value) / count);
  const points = { count, axes: axes.map((axis, k) => axis.map((x) => x + shift * Math.sign(middle[k] - x))) };
  const coefficients = a.coefficients.map((_, k) => Math.sin(k * k));
  const [first, second] = [a, b].map(({ space }) =>
    fieldValues({ space, coefficients }, problem.fields.length, points),
  );
  return first.every((values, field) => maxAbs(difference(values, second[field])) <= 1e-9 * maxAbs(values));
}

/** A run as the playground holds it: computed only as far as it is watched, and open to change on the way. */
export class Session {
  /** Absent under the space-time scheme. */
  evolution?: Evolution;
  private given: Model;
  private whole?: Solution;
  private described?: { model: Model; isFinal: boolean; solution: Solution };
  private store = new FrameStore<Kept>();
  /** The last two frames, which the store may have thinned away. */
  private recent: Kept[] = [];
  /** The latest frame as the evolution gave it. */
  private newest?: Frame;
  private isTouched = false;
  private milliseconds = 0;

  private constructor(model: Model) {
    this.given = model;
  }

  static *open(model: Model): Task<Session> {
    const session = new Session(model);
    if (model.scene.time!.scheme === "space-time") session.whole = yield* session.timed(fit(model));
    else yield* session.begin();
    return session;
  }

  /** With the parameters now in force. */
  get model(): Model {
    return this.given;
  }

  get frames(): Frame[] {
    if (this.whole) return this.whole.run!.frames;
    const { frames } = this.store;
    return frames.includes(this.recent[0]) ? frames : frames.toSpliced(-1, 0, this.recent[0]);
  }

  get status(): RunStatus {
    const { evolution, whole, isTouched, milliseconds } = this;
    const last = this.frames.at(-1)!;
    return {
      end: (evolution?.model ?? this.given).scene.time!.end,
      reached: last.time,
      steps: whole?.run!.steps ?? last.index,
      isDone: evolution?.isDone ?? true,
      isRunningAhead: this.isRunningAhead,
      trouble: evolution?.stop ?? whole?.trouble,
      isTouched,
      isSpaceTime: !evolution,
      hasMovingNodes: evolution?.history.hasMovingNodes === true,
      hasChosenCenters: last.columns !== undefined,
      milliseconds,
    };
  }

  private get isRunningAhead(): boolean {
    return this.evolution?.isDone === false && !this.isTouched && this.milliseconds < headStartMs;
  }

  solutionAt(frame: Frame): Solution {
    if (this.whole) return solutionAt(this.whole, frame);
    const run = this.evolution!;
    // Its matrix is that of the latest step, of which there is none at the start, and the last is the one to report.
    if (
      this.described?.model !== run.model ||
      this.described.solution.time === 0 ||
      this.described.isFinal !== run.isDone
    )
      this.described = { model: run.model, isFinal: run.isDone, solution: solutionOfRun(run) };
    const { solution } = this.described;
    return solutionAt({ ...solution, discretization: { ...solution.discretization, nodes: undefined } }, frame);
  }

  /** Steps towards a time, for about `budgetMs` at most. */
  *advance(time: number, budgetMs: number): Task<void> {
    const run = this.evolution;
    const limit = this.milliseconds + budgetMs;
    if (!run) return;
    while (!run.isDone && this.milliseconds < limit && (run.time < time || this.isRunningAhead)) yield* this.step();
  }

  /** Goes on from a time under a scene with other parameters. False if it must start again instead. */
  *retune(scene: Scene, time: number): Task<boolean> {
    const model = buildModel(parseScene(scene));
    if (!this.evolution || !areSame(model.nodes, this.given.nodes) || !(yield* this.returnTo(time))) return false;
    const kept = { ...model, nodes: this.given.nodes };
    if (!(yield* this.evolution.retune(this.inTimeOfRun(kept, this.status.end)))) return false;
    [this.given, this.isTouched] = [kept, true];
    return true;
  }

  /** Gives a finished run as much time again as its scene has. False if it cannot go on. */
  *prolong(): Task<boolean> {
    const longer = this.inTimeOfRun(this.given, this.status.end + this.given.scene.time!.end);
    if (!this.evolution || !(yield* this.evolution.retune(longer))) return false;
    return (this.isTouched = true);
  }

  /** Paints at a time if the run can go back to it, and else into its present. Gives the time that it took. */
  *paint(strokes: Stroke[], time: number): Task<number> {
    if (!this.evolution) return time;
    yield* this.returnTo(time);
    const { end, reached } = this.status;
    if (reached >= end && !(yield* this.prolong())) yield* this.begin();
    for (const field of new Set(strokes.map((stroke) => stroke.field))) {
      const own = strokes.filter((stroke) => stroke.field === field);
      yield* this.evolution.paint(field, (points, values) =>
        values.map((value, i) => own.reduce((sofar, stroke) => brushed(sofar, pointAt(points, i), stroke), value)),
      );
    }
    this.isTouched = true;
    this.keep();
    return this.evolution.time;
  }

  /** A longer run keeps its step, which would otherwise follow from its end. */
  private inTimeOfRun(model: Model, end: number): Model {
    const spec = model.scene.time!;
    if (end === spec.end) return model;
    const step = spec.step ?? (this.evolution?.plan.tolerance ? undefined : this.evolution?.history.longestStep);
    return { ...model, scene: { ...model.scene, time: { ...spec, end, step, grading: undefined } } };
  }

  private *begin(): Task<void> {
    const model = this.given;
    const solver = findSolver(model.scene.method?.solver ?? "auto");
    // Both refuse what `fit` would refuse.
    sceneWarnings(model, solver);
    const { stops } = checkMeasures(model);
    [this.store, this.recent, this.milliseconds, this.isTouched] = [new FrameStore(), [], 0, false];
    this.evolution = yield* this.timed(Evolution.start(model, { solver, stops, frames: 2 }));
    this.keep();
  }

  /** Makes a time the present, to within a step. */
  private *returnTo(time: number): Task<boolean> {
    if (time >= this.recent[0].time) return true;
    const { milliseconds, time: goal } = frameNearest(this.frames, time) as Kept;
    if (this.isTouched || milliseconds > longestRewindMs) return false;
    yield* this.begin();
    while (!this.evolution!.isDone && this.evolution!.time < goal) yield* this.step();
    return true;
  }

  private *step(): Task<void> {
    const run = this.evolution!;
    yield* this.timed(run.step());
    if (!run.stop) this.keep();
  }

  /** Every change of a parameter builds a new space. Frames share the old one if it is the same, or memory would grow with each. */
  private keep(): void {
    const { frame } = this.evolution!;
    const last = this.recent.at(-1);
    const isShared = last && (frame.space === this.newest!.space || haveSameSpace(last, frame));
    const kept = { ...frame, space: isShared ? last.space : frame.space, milliseconds: this.milliseconds };
    const wanted = this.given.scene.time!.frames ?? usualFrames;
    this.store.add(kept, Math.max(2, Math.min(wanted, mostFrameBytes / frame.coefficients.byteLength)));
    [this.newest, this.recent] = [frame, [last ?? kept, kept]];
  }

  private *timed<Value>(task: Task<Value>): Task<Value> {
    const start = performance.now();
    const value = yield* task;
    this.milliseconds += performance.now() - start;
    return value;
  }
}

/** The brush's edge is smooth, since a jump would ring in most trial spaces. */
function brushed(value: number, point: Point, stroke: Stroke): number {
  const reach = Math.min(...stroke.points.map((touch) => distance(touch, point))) / stroke.radius;
  return reach < 1.5 ? value + (stroke.value - value) * Math.cos((Math.PI * reach) / 3) ** 2 : value;
}
