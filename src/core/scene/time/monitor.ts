import { GrowthWatch } from "../../evolution/growth-watch.ts";
import type { Breakdown, March } from "../../evolution/march.ts";
import type { Moment } from "../../evolution/scheme.ts";
import { pointAt } from "../../geometry/points.ts";
import { limits } from "../../limits.ts";
import type { Warning } from "../../refusal.ts";
import type { Task } from "../../task.ts";
import type { Discrete } from "../general/discrete.ts";
import { brokeDown, type Circumstances, divisorsOf, growingEnergy, vanished } from "./causes.ts";
import type { Plan } from "./plan.ts";

/** A field this large is taken to have blown up, while its square can still be formed. */
const largestValue = 1e100;

const stepsBetweenLooks = 2000;

/** Watches a march for what must stop it, and finds the cause when it stops by itself. */
export class Monitor {
  private readonly discrete: Discrete;
  private readonly plan: Plan;
  private readonly march: March;
  private readonly start: Moment;
  private readonly watches: GrowthWatch[];
  private readonly divisors: number[];
  /** The sizes of the unknowns at the last two of twenty even times, against which a blow-up shows. */
  private calm: { time: number; sizes: number[] }[] = [];
  private lastLook = 0;

  constructor(discrete: Discrete, plan: Plan, march: March) {
    const { problem, nodes } = discrete.model;
    [this.discrete, this.plan, this.march, this.start] = [discrete, plan, march, march.moment];
    this.watches = problem.fields.map(() => new GrowthWatch(nodes));
    this.divisors = divisorsOf(problem);
  }

  /** Whether the run is at the limit on steps, or crawls so that it would pass that limit many times over. */
  hopeless(steps: number): "steps" | "collapse" | undefined {
    if (steps >= limits.timeSteps) return "steps";
    if (!this.plan.tolerance || steps % stepsBetweenLooks > 0) return undefined;
    const [before, now] = [this.lastLook, this.march.moment.time];
    this.lastLook = now;
    const isCrawling = (now - before) * limits.timeSteps < 0.1 * stepsBetweenLooks * (this.plan.spec.end - now);
    return isCrawling && now < 1.5 * before ? "collapse" : undefined;
  }

  /** Looks at the step from `before` that has just been solved. */
  *inspect(before: Moment): Task<Warning | undefined> {
    const { gauge, model } = this.discrete;
    const now = this.march.moment;
    for (const field of this.divisors) {
      const [old, value] = [before, now].map((moment) => this.scalarOf(moment, field));
      if (value / old > 0 && Math.abs(value) > 1e-4 * gauge.peaks[field]) continue;
      return vanished(
        this.nameOf(field),
        before.time + (now.time - before.time) * Math.min(1, old / (old - value) || 0),
      );
    }
    const sizes = gauge.sizesOf(now.state[0]);
    if (sizes.some((size) => size > largestValue)) return yield* this.explain("not-finite", 0);
    const mark = { time: now.time, sizes };
    if (now.time - (this.calm[1]?.time ?? -Infinity) > this.plan.spec.end / 20)
      this.calm = [this.calm[1] ?? mark, mark];
    for (const [field, watch] of this.watches.entries()) {
      if (sizes[field] < 1e-6 * Math.max(...gauge.peaks)) continue;
      const { from } = gauge.ranges[field];
      const node = watch.observe(now.time, sizes[field], () =>
        gauge.valuesOf(now.state[0]).subarray(from, from + model.nodes.count),
      );
      if (node !== undefined) return growingEnergy(yield* this.circumstances(field), pointAt(model.nodes, node));
    }
    return undefined;
  }

  /** `step` is the one that could not be taken. */
  *explain(cause: Breakdown | "steps", step: number): Task<Warning> {
    const { gauge, system } = this.discrete;
    const now = this.march.moment;
    const dwindled = this.divisors.find((field) => Math.abs(this.scalarOf(now, field)) < 0.2 * gauge.peaks[field]);
    if (dwindled !== undefined) return vanished(this.nameOf(dwindled), now.time);
    const fault = system.fault(now.time + Math.max(3 * this.plan.instant, step), now.state);
    return brokeDown(cause, yield* this.circumstances(), fault?.key);
  }

  private scalarOf({ state }: Moment, field: number): number {
    const { layout, model } = this.discrete;
    return state[0][layout.space.firstScalar + field - model.problem.fields.length];
  }

  private nameOf(field: number): string {
    const { fields, scalars } = this.discrete.model.problem;
    return [...fields, ...scalars][field] ?? "an integral or point value";
  }

  private *circumstances(culprit?: number): Task<Circumstances> {
    const { plan, march, discrete } = this;
    const sizes = discrete.gauge.sizesOf(march.moment.state[0]);
    const growths = sizes.map((size, k) => size / (this.calm[0]?.sizes[k] || size || 1) || 0);
    const field = culprit ?? growths.indexOf(Math.max(...growths));
    return {
      plan,
      time: march.moment.time,
      step: march.step,
      stableStep: march.stepper.stableStep && (yield* march.stepper.stableStep(this.start)),
      largest: { name: this.nameOf(field), size: sizes[field], growth: growths[field] },
      canUseElements: discrete.model.domain.dimension < 3 && discrete.model.scene.method?.name !== "fem",
    };
  }
}
