import type { State } from "../forms/residual-system.ts";
import { isAllFinite } from "../linalg/vector.ts";
import type { Task } from "../task.ts";
import type { Pace } from "./pace.ts";
import type { Moment, Scheme, SchemeSettings, Stepper } from "./scheme.ts";
import { consistentState, type Semidiscrete, StageSolver } from "./stage.ts";

/** Why a run could not go on. */
export type Breakdown = "no-start" | "unsolved" | "not-finite" | "collapse";

/** More leaps than this in a row mean that the trouble is no jump in the data. */
const mostLeaps = 4;

/** Takes steps of a scheme at a pace. */
export class March {
  moment: Moment;
  /** The length of the latest step. */
  step = 0;
  readonly solver: StageSolver;
  readonly stepper: Stepper;
  private readonly problem: Semidiscrete;
  private readonly settings: SchemeSettings;
  /** A step so short that nothing happens in it, yet long enough for differences to survive rounding. */
  private readonly instant: number;
  private leaps = { count: 0, time: -Infinity };

  constructor(problem: Semidiscrete, scheme: Scheme, settings: SchemeSettings, start: Moment, instant: number) {
    [this.problem, this.settings, this.moment, this.instant] = [problem, settings, start, instant];
    this.solver = new StageSolver(problem);
    this.stepper = scheme.stepper(problem, this.solver, settings);
  }

  /** Brings the state on to the constraints. It comes before the first step. */
  *settle(): Task<Breakdown | undefined> {
    const { time } = this.moment;
    const state = yield* consistentState(this.solver, this.problem.system, time, this.moment.state, this.instant);
    if (!state || !isAllFinite(state[0])) return "no-start";
    this.arrive(time, state);
    return undefined;
  }

  /** Takes one step, which does not pass `stop`. */
  *advance(pace: Pace, stop: number): Task<Breakdown | undefined> {
    const from = this.moment;
    for (;;) {
      const [proposed, left] = [pace.propose(from.time), stop - from.time];
      const isLast = left < 1.000001 * proposed;
      const step = isLast && left < 0.999999 * proposed ? left : proposed;
      const attempt = yield* this.stepper.advance(from, step);
      const isFinite = attempt !== undefined && isAllFinite(attempt.state[0]);
      const verdict = pace.judge(from, step, isFinite ? attempt : undefined);
      if (verdict === "retry") continue;
      if (verdict === "fail" && this.settings.tolerance === undefined) return attempt ? "not-finite" : "unsolved";
      if (verdict === "fail" && !(isFinite && this.settings.memory)) return yield* this.leap(stop);
      if (verdict === "fail" && this.isStuck()) return "collapse";
      attempt!.keep?.();
      this.step = step;
      this.arrive(isLast ? stop : from.time + step, attempt!.state);
      return undefined;
    }
  }

  /** No step is short enough to cross a jump in the data accurately, so the run starts afresh just beyond it. */
  private *leap(stop: number): Task<Breakdown | undefined> {
    if (this.isStuck()) return "collapse";
    const before = this.moment;
    this.moment = { ...before, time: Math.min(stop, before.time + this.instant / 10) };
    if (!(yield* this.settle())) return undefined;
    this.moment = before;
    return "collapse";
  }

  private isStuck(): boolean {
    const { time } = this.moment;
    const isAgain = time - this.leaps.time < 10 * this.instant;
    this.leaps = { count: isAgain ? this.leaps.count + 1 : 1, time };
    // A memory makes the solution leave each jump like a root of t, which takes many of the shortest steps.
    return this.leaps.count > (this.settings.memory ? 1000 : mostLeaps);
  }

  private arrive(time: number, state: State): void {
    const { gauge } = this.problem;
    this.moment = { time, state };
    gauge.remember(gauge.sizesOf(state[0]));
  }
}
