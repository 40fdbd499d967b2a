import { FrameStore } from "../../evolution/frames.ts";
import { March } from "../../evolution/march.ts";
import { Memory } from "../../evolution/memory.ts";
import type { Pace } from "../../evolution/pace.ts";
import type { Points } from "../../geometry/points.ts";
import { highestRates } from "../../problem/problem.ts";
import { Refusal, type Warning } from "../../refusal.ts";
import type { Solver } from "../../solvers/solver.ts";
import type { Task } from "../../task.ts";
import { Discrete, nodalSlots, type Values } from "../general/discrete.ts";
import { valuesOfTrial } from "../general/iterate.ts";
import type { Model } from "../model.ts";
import type { Frame, History } from "./history.ts";
import { Monitor } from "./monitor.ts";
import { monotoneValues, MovingNodes } from "./moving-nodes.ts";
import { paceOf, type Plan, planOf } from "./plan.ts";
import { pulseTimes } from "./pulses.ts";
import { checkFirstState, checkStart, givenStart, stateFrom } from "./start.ts";

export interface EvolutionOptions {
  solver: Solver;
  /** Times to land on and keep, besides the scene's own. */
  stops?: number[];
  /** How many frames to keep, unless the scene says. */
  frames?: number;
  /** In place of the scene's initial values, and of their derivatives in time. */
  start?: Values[];
}

const defaultFrames = 400;
const mostFrameBytes = 1e8;

/** A run in time. It can be stepped, changed and painted into while it goes. */
export class Evolution {
  /** Why the run ended early, if it did. */
  stop?: Warning;
  discrete!: Discrete;
  plan!: Plan;
  private march!: March;
  private pace!: Pace;
  private memory?: Memory;
  private monitor!: Monitor;
  private moving?: MovingNodes;
  private nextMove = Infinity;
  private stops: number[] = [];
  /** Times to land on, but not to keep. */
  private pulses: number[] = [];
  private readonly options: EvolutionOptions;
  private readonly store = new FrameStore<Frame>();
  private readonly tally = { steps: 0, factorizations: 0, shortestStep: Infinity, longestStep: 0 };

  private constructor(options: EvolutionOptions) {
    this.options = options;
  }

  static *start(given: Model, options: EvolutionOptions): Task<Evolution> {
    const run = new Evolution(options);
    const start = options.start ?? givenStart(given);
    checkStart(given, start);
    const slots = nodalSlots(given, options.solver);
    if (slots?.trial === "line" && slots.subsampling !== false && given.domain.dimension === 1) {
      run.moving = new MovingNodes(given, slots);
      run.nextMove = run.moving.interval;
    }
    const model = run.moving ? { ...given, nodes: run.moving.nodesFor(given, start[0]) } : given;
    yield* run.resume(model, 0, start);
    run.record(true);
    return run;
  }

  get model(): Model {
    return this.discrete.model;
  }

  get time(): number {
    return this.march.moment.time;
  }

  get isDone(): boolean {
    return this.stop !== undefined || this.time >= this.plan.spec.end;
  }

  /** The present state. */
  get frame(): Frame {
    const { moment, step, solver } = this.march;
    const { columns } = solver.linearization ?? {};
    return {
      ...this.discrete.trial(moment.state),
      time: moment.time,
      step,
      index: this.tally.steps,
      model: this.model,
      columns,
    };
  }

  get history(): History {
    const { tally, march, plan, store, moving } = this;
    return {
      ...tally,
      scheme: plan.scheme.name,
      frames: store.frames,
      factorizations: tally.factorizations + march.solver.factorizations,
      hasMovingNodes: moving !== undefined,
    };
  }

  get linearization(): March["solver"]["linearization"] {
    return this.march.solver.linearization;
  }

  get warnings(): Warning[] {
    const message =
      "The nodes reached their limit, so some layer was not refined as far as it asked. Raise method.subsampling.maxNodes.";
    return [...this.plan.warnings, ...(this.moving?.hasBeenFull ? [{ code: "node-limit", message }] : [])];
  }

  /** Takes one step, unless the run is done. */
  *step(): Task<void> {
    if (this.isDone) return;
    if (this.time >= this.nextMove * (1 - 1e-9)) yield* this.moveNodes();
    if (this.stop) return;
    const { march, tally } = this;
    const before = march.moment;
    const stop = this.stops.find((time) => time > before.time)!;
    const pulse = this.pulses.find((time) => time > before.time * (1 + 1e-9)) ?? Infinity;
    const early = Math.min(this.nextMove, pulse);
    const landing = early < stop * (1 - 1e-9) ? early : stop;
    const breakdown = this.monitor.hopeless(tally.steps) ?? (yield* march.advance(this.pace, landing));
    this.stop = breakdown
      ? yield* this.monitor.explain(breakdown, this.pace.propose(before.time))
      : yield* this.monitor.inspect(before);
    if (this.stop) {
      march.moment = before;
      return;
    }
    tally.steps++;
    tally.shortestStep = Math.min(tally.shortestStep, march.step);
    tally.longestStep = Math.max(tally.longestStep, march.step);
    this.record(this.time === stop);
  }

  /** Goes on from the present state under another model, as when a parameter is dragged. False if it has other unknowns. */
  *retune(given: Model): Task<boolean> {
    const signature = ({ problem, domain }: Model): string =>
      JSON.stringify([problem.fields, problem.scalars, highestRates(problem), domain.dimension]);
    const isOtherMemory =
      this.memory && (given.nodes.count !== this.model.nodes.count || given.scene.time?.end !== this.plan.spec.end);
    if (
      !given.scene.time ||
      given.scene.time.scheme === "space-time" ||
      signature(given) !== signature(this.model) ||
      isOtherMemory
    )
      return false;
    yield* this.resume(this.moving ? { ...given, nodes: this.model.nodes } : given, this.time, this.present());
    return true;
  }

  /** Changes a field's values, and goes on from there. */
  *paint(field: number, change: (points: Points, values: Float64Array) => Float64Array): Task<void> {
    const [values, ...rates] = this.present();
    const painted: Values = (own, points) =>
      own === field ? change(points, values(own, points)!) : values(own, points);
    const { march, discrete, plan, time } = this;
    if (plan.tolerance || this.stop) {
      yield* this.resume(this.model, time, [painted, ...rates]);
    } else {
      // A fixed step needs no consistent derivatives, so its factors can stay.
      const state = march.moment.state.with(0, yield* discrete.project(painted));
      march.moment = { time, state: discrete.withFunctionals(state, time) };
      this.monitor = new Monitor(discrete, plan, march);
    }
    this.record(false);
  }

  private present(): Values[] {
    const { frame } = this;
    return [valuesOfTrial(frame), ...(this.discrete.system.rates.includes(2) ? [valuesOfTrial(frame, 1)] : [])];
  }

  private *moveNodes(): Task<void> {
    this.nextMove += this.moving!.interval;
    const start = this.present().map((valuesAt) => monotoneValues(this.model, valuesAt));
    const nodes = this.moving!.nodesFor(this.model, start[0]);
    if (nodes !== this.model.nodes) yield* this.resume({ ...this.model, nodes }, this.time, start);
  }

  /** Sets the run up under a model, from given values. */
  private *resume(model: Model, time: number, start: Values[]): Task<void> {
    const plan = planOf(model);
    const before: Discrete | undefined = this.discrete;
    const discrete = before?.model === model ? before : yield* Discrete.of(model, this.options.solver);
    const { system, gauge } = discrete;
    const state = yield* stateFrom(discrete, time, start);
    const { spec, scheme, tolerance, instant } = plan;
    if (!before) checkFirstState(discrete, time + instant, state);
    if (model.scope.usage.hasMemory && before?.system.size !== system.size) this.beginMemory(plan, discrete);

    if (before?.model.scene !== model.scene) this.pulses = tolerance ? pulseTimes(model) : [];

    const reached = before && (this.march.step || undefined);
    if (before) {
      this.tally.factorizations += this.march.solver.factorizations;
      gauge.remember(before.gauge.peaks);
    }
    [this.plan, this.discrete] = [plan, discrete];
    this.march = new March(discrete, scheme, { ...spec, tolerance, memory: this.memory }, { time, state }, instant);
    this.march.step = reached ?? 0;
    this.stops = [...(spec.stops ?? []), ...(this.options.stops ?? []), spec.end]
      .filter((stop) => stop <= spec.end)
      .toSorted((a, b) => a - b);
    this.monitor = new Monitor(discrete, plan, this.march);
    const breakdown = yield* this.march.settle();
    if (breakdown && system.isAffine)
      throw new Refusal(
        "equations",
        "the system is singular, so some unknown is not determined. Look for a missing condition or equation.",
      );
    this.stop = breakdown && (yield* this.monitor.explain(breakdown, 0));
    if (!breakdown) this.pace = yield* paceOf(plan, this.march, gauge, reached);
  }

  private beginMemory({ spec, shortest }: Plan, { system }: Discrete): void {
    if (this.memory)
      throw new Refusal(
        "method",
        "the unknowns cannot change during a run with memory, since its past belongs to them. Turn subsampling off, or start again.",
      );
    const orders = system.rates.filter((rate) => rate % 1);
    this.memory = new Memory(
      orders,
      system.size,
      spec.history === "full" ? undefined : { shortest, longest: spec.end },
    );
  }

  private record(isPinned: boolean): void {
    const { frame } = this;
    const wanted = this.plan.spec.frames ?? this.options.frames ?? defaultFrames;
    this.store.add(frame, Math.max(2, Math.min(wanted, mostFrameBytes / frame.coefficients.byteLength)), isPinned);
  }
}
