import { compact } from "../labels.ts";
import { runOf, type Sample } from "./curves.ts";
import type { Entry } from "./study-legend.tsx";
import type { Line } from "./sweep-plan.ts";
import { reasonOf } from "./workers.ts";

/** How many runs failed, and why the first did. */
export function failureRemarks(samples: Sample[]): Entry[] {
  const failures = samples.flatMap(({ outcome }) => ("failure" in outcome ? [outcome] : []));
  return failures.length > 0 ? [{ name: `× ${failures.length} failed:`, remark: reasonOf(failures[0]) }] : [];
}

/** Where one kind of arithmetic holds, by the longest stretch of runs within its range, or why it never does. */
export function rangeRemark({ excuse, points }: Line, samples: Sample[], label: string): string | undefined {
  if (excuse) return `does not apply: ${excuse}`;
  if (samples.length < points.length) return undefined;
  const [{ outcome }] = samples;
  if ("failure" in outcome && !samples.some(runOf)) return `does not apply: ${reasonOf(outcome)}`;
  const stretches: number[][] = [[]];
  for (const sample of samples) {
    if (runOf(sample)?.isRuledByRounding === false) stretches.at(-1)!.push(sample.x);
    else stretches.push([]);
  }
  const good = stretches.reduce((a, b) => (b.length > a.length ? b : a));
  if (good.length === 0) return "is out of its range throughout";
  const [low, high] = [good[0], good.at(-1)!];
  if (high === samples.at(-1)!.x)
    return low === samples[0].x ? "holds throughout" : `holds for ${label} ≥ ${compact(low)}`;
  return `holds for ${low === samples[0].x ? "" : `${compact(low)} ≤ `}${label} ≤ ${compact(high)}`;
}
