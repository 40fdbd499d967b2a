import type { Breakdown } from "../../evolution/march.ts";
import { useAdaptive } from "../../evolution/schemes/adaptive.ts";
import { denominatorsOf, type Expression, isConstant, rewrite, unknownsOf, zero } from "../../expression/tree.ts";
import { type Problem, relationsOf } from "../../problem/problem.ts";
import type { Warning } from "../../refusal.ts";
import { brief, briefPoint } from "../../words.ts";
import type { Plan } from "./plan.ts";

// Why a run stopped early, in words, with what to try.

const kept = "The frames so far are kept.";

/** The named scalars by which some line divides, so that it has no meaning once they vanish. */
export function divisorsOf(problem: Problem): number[] {
  const roots = [...relationsOf(problem), ...problem.scalarEquations].map(({ residual }) => residual);
  const denominators = denominatorsOf(roots);
  const vanishesWith = (denominator: Expression, field: number): boolean =>
    unknownsOf([denominator]).some((unknown) => unknown.field === field) &&
    isConstant(
      rewrite(denominator, (node) => (node.kind === "unknown" && node.field === field && !node.rate ? zero : node)),
      0,
    );
  return problem.scalars
    .map((_, k) => problem.fields.length + k)
    .filter((field) => denominators.some((node) => vanishesWith(node, field)));
}

export function vanished(name: string, time: number): Warning {
  return {
    code: "scalar-vanished",
    message: `${name} reaches zero at about t = ${brief(time, 4)}, and the equations divide by it. If it is a front, nothing is left beyond this time. ${kept}`,
  };
}

/** `stableStep` is present if the scheme is explicit. */
function adviceOn(
  { spec, tolerance }: Plan,
  step: number,
  stableStep?: number,
): Pick<Warning, "message" | "remedies"> | undefined {
  if (stableStep !== undefined && step > stableStep) {
    const safe = Number(stableStep.toPrecision(1)) * 0.5;
    return {
      message: `The step is too long for an explicit scheme, which needs about ${brief(stableStep)} here.`,
      remedies: [useAdaptive, { label: `Use the step ${brief(safe)}`, set: { "time.step": safe } }],
    };
  }
  if (tolerance || !(spec.sweeps || spec.load === "explicit")) return undefined;
  return {
    message: "Terms that are lagged can do this: try a smaller step, or the adaptive scheme.",
    remedies: [useAdaptive],
  };
}

export interface Circumstances {
  plan: Plan;
  time: number;
  step: number;
  stableStep?: number;
  /** The unknown that has grown most, its size, and by what factor since the run was last calm. */
  largest: { name: string; size: number; growth: number };
  canUseElements: boolean;
}

export function growingEnergy(
  { plan, time, step, stableStep, largest, canUseElements }: Circumstances,
  place: number[],
): Warning {
  const advice = adviceOn(plan, step, stableStep) ?? {
    message:
      "The method has a false growing mode on these nodes, which no smaller step can cure, or the equation runs backwards. Try a grid, a lower degree, a larger epsilon, some diffusion, or fem.",
    remedies: canUseElements ? [{ label: "Use finite elements", set: { "method.name": "fem" } }] : [],
  };
  return {
    ...advice,
    code: "growing-energy",
    message: `the run was stopped at t = ${brief(time, 4)}, since ${largest.name} keeps growing and changes sign from node to node near ${briefPoint(place)}. ${advice.message} ${kept}`,
  };
}

export function brokeDown(
  cause: Breakdown | "steps",
  { plan, time, step, stableStep, largest }: Circumstances,
  key?: string,
): Warning {
  const when = `t = ${brief(time, 4)}`;
  if (cause === "steps")
    return {
      code: "step-limit",
      message: `the run was stopped at ${when}, at the limit on steps. Try a larger tolerance. ${kept}`,
    };
  if (cause === "no-start")
    return {
      code: "no-start",
      message: `no state near the given one meets the conditions at ${when}. Check the conditions, and give a guess under "initial" for unknowns without a derivative in time.`,
    };
  if (key)
    return {
      code: "not-finite",
      message: `${key} is not finite just after ${when}, so the run stopped there. ${kept}`,
    };
  if (cause === "not-finite" || largest.growth > 100) {
    const advice = adviceOn(plan, step, stableStep) ?? {
      message: "The true solution may do so too; if it should not, try more nodes or another method.",
    };
    return {
      ...advice,
      code: "blow-up",
      message: `${largest.name} blows up at about ${when}, where it has reached ${brief(largest.size)}. ${advice.message} ${kept}`,
    };
  }
  if (cause === "unsolved")
    return {
      code: "step-failed",
      message: `the equations of the step from ${when} could not be solved. Try a smaller step, or the adaptive scheme; the solution may also end here. ${kept}`,
      remedies: [useAdaptive],
    };
  return {
    code: "step-collapsed",
    message: `the step collapsed at ${when}: however short, it misses the tolerance. The solution may be singular here, or have become too steep for the nodes. Try more nodes, or a larger tolerance. ${kept}`,
  };
}
