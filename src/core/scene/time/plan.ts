import type { March } from "../../evolution/march.ts";
import { controlledPace, doublingPace, fixedPace, gradedPace, type Pace } from "../../evolution/pace.ts";
import { quietStart } from "../../evolution/quiet-start.ts";
import type { Scheme } from "../../evolution/scheme.ts";
import { l1 } from "../../evolution/schemes/backward-euler.ts";
import { schemeCatalog } from "../../evolution/schemes/catalog.ts";
import { limits } from "../../limits.ts";
import { highestRates } from "../../problem/problem.ts";
import { Refusal, type Warning } from "../../refusal.ts";
import type { Gauge } from "../../solvers/nonlinear/gauge.ts";
import type { Task } from "../../task.ts";
import { brief, plural } from "../../words.ts";
import type { Model } from "../model.ts";
import type { TimeSpec } from "./options.ts";

/** How a scene's time is to be stepped through. */
export interface Plan {
  spec: TimeSpec;
  scheme: Scheme;
  /** Present if the steps are chosen by their error. */
  tolerance?: number;
  /** See `March`. */
  instant: number;
  /** No step is much shorter than this. */
  shortest: number;
  warnings: Warning[];
}

const defaultSteps = 200;
/** Chosen steps are at least this many, so that a film has frames, and only the briefest pulses must be looked for. */
const fewestSteps = ({ frames = Infinity }: TimeSpec): number => Math.max(16, Math.min(50, frames));

function checkStepCount(end: number, step: number, key = "time.step"): void {
  if (end / step <= limits.timeSteps) return;
  throw new Refusal(
    key,
    `this makes ${brief(end / step)} steps; the limit is ${plural(limits.timeSteps, "step")}. Use a larger step, or the adaptive scheme.`,
  );
}

function idleKeys({ time, nonlinear }: Model["scene"], scheme: Scheme, isControlled: boolean): Warning[] {
  const pacing = isControlled ? ["tolerance"] : time!.doubling ? ["doubling"] : ["grading"];
  const read = ["end", "step", "frames", "stops", ...pacing, ...scheme.options];
  if (scheme !== l1 || ["adaptive", "backward-euler"].includes(time!.scheme ?? "adaptive")) read.push("scheme");
  const idle = Object.entries(time!).flatMap(([key, value]) =>
    value === undefined || read.includes(key) ? [] : [`time.${key}`],
  );
  return [...idle, ...(nonlinear ? ["nonlinear"] : [])].map((key) => ({
    code: "unused-option",
    message: `${key} has no effect with ${scheme === l1 ? "the L1 formula, which a Caputo derivative calls for" : `the ${scheme.name} scheme`}.`,
  }));
}

export function planOf({ scene, scope, problem }: Model): Plan {
  const spec = scene.time!;
  const { end, step, doubling, grading = 1 } = spec;
  const scheme = scope.usage.hasMemory ? l1 : schemeCatalog.find(({ name }) => name === (spec.scheme ?? "adaptive"))!;
  const isPaced = step !== undefined || doubling !== undefined || spec.grading !== undefined;
  const control = scheme === l1 && isPaced ? undefined : scheme.control;
  if (!control && step && !doubling) checkStepCount(end, step);
  if (!control && doubling?.max) checkStepCount(end, doubling.max, "time.doubling.max");
  const typical = Math.min(end, step ?? end / defaultSteps);
  const isWave = highestRates(problem).includes(2);
  return {
    spec,
    scheme,
    tolerance: control && (spec.tolerance ?? control.tolerance),
    instant: Math.min((isWave ? 1e-7 : 1e-8) * end, 1e-3 * typical),
    shortest: control ? 1e-12 * end : 1e-3 * end * (typical / end) ** grading,
    warnings: idleKeys(scene, scheme, control !== undefined),
  };
}

/** `first` is the step that the run had come to, if it is being taken up again. */
export function* paceOf(
  { spec, scheme, tolerance, shortest }: Plan,
  march: March,
  gauge: Gauge,
  first?: number,
): Task<Pace> {
  const { end, doubling, grading } = spec;
  if (tolerance) {
    const { order } = scheme.control!;
    const longest = end / fewestSteps(spec);
    const stricter = first === undefined ? quietStart(tolerance, gauge) : undefined;
    return controlledPace(
      { tolerance, order, shortest, longest, first: first ?? spec.step ?? 1e-4 * end, awakening: 1e-6 * end, stricter },
      gauge,
    );
  }
  let { step } = spec;
  if (step === undefined) {
    const stable = march.stepper.stableStep ? yield* march.stepper.stableStep(march.moment) : Infinity;
    step = end / Math.max(defaultSteps, Math.ceil(end / stable));
    checkStepCount(end, step, "time.scheme");
  }
  if (doubling) return doublingPace(first ?? step, doubling, gauge);
  return grading ? gradedPace(end, Math.max(1, Math.round(end / step)), grading) : fixedPace(step);
}
