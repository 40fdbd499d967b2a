import type { LinearSystem } from "../../forms/system.ts";
import { limits } from "../../limits.ts";
import type { Progress, Task } from "../../task.ts";
import { brief, plural } from "../../words.ts";

export interface GreedyOptions {
  /** The reciprocal of the largest condition number to accept; for the Newton basis, the least relative squared power. */
  tolerance?: number;
  /** Stop once the largest residual (for P-greedy, the power function) has fallen to this fraction of its start. */
  stopAt?: number;
  maxCenters?: number;
  /** Which columns block-greedy considers: all, or a sample ranked by dual residual. By default, all if A is nearly tall. */
  search?: "full" | "shortlist";
  /** Lets block-greedy ask for more candidates. The new system starts with the rows and columns of the old. */
  enlarge?: (rows: Int32Array, columns: Int32Array) => LinearSystem;
}

/** What a choice was based on: a value for each row (primal, power) or each column (dual). */
export interface Drivers {
  primal?: Float64Array;
  dual?: Float64Array;
  power?: Float64Array;
}

/** The state after one more point or block was taken. Rows and columns are in the order they were chosen. */
export interface GreedyStep {
  rows: Int32Array;
  columns: Int32Array;
  /** Of the chosen columns, fitted to the chosen rows. */
  coefficients: Float64Array;
  /** The largest over all rows. */
  residual: number;
  condition: number;
  /** As they stood before this step. */
  drivers: Drivers;
  /** Why this point or block, in one sentence. */
  reason: string;
}

export interface GreedyProgress extends Progress {
  step: GreedyStep;
}

export interface Stop {
  cause: "condition" | "residual" | "power" | "exhausted" | "max-centers" | "memory";
  message: string;
  /** The line that the condition number, residual or power function reached. */
  threshold?: number;
}

export interface Selection {
  rows: Int32Array;
  columns: Int32Array;
  condition: number;
  stop: Stop;
}

export type Selector = (system: LinearSystem, options: GreedyOptions) => Task<Selection>;

export function isGreedyProgress(progress: Progress): progress is GreedyProgress {
  return "step" in progress;
}

/** Most runs end when rounding is reached, so the digits lost tell more of the progress than the count alone. */
export function reportStep(step: GreedyStep, mostColumns: number): GreedyProgress {
  const fraction = Math.min(1, Math.max(step.columns.length / mostColumns, (Math.log10(step.condition) / 16) ** 4));
  return { stage: "Choosing centres", fraction, step };
}

/** How many columns may be kept when each costs `entriesEach` doubles, and what to say on reaching that. */
export function columnBudget(
  system: LinearSystem,
  { maxCenters = Infinity }: GreedyOptions,
  entriesEach: number,
): { most: number; stop: Stop } {
  const available = Math.min(system.rows, system.columns);
  const affordable = Math.floor(limits.denseBytes / 8 / entriesEach);
  const most = Math.min(available, maxCenters, affordable);
  const kept = `Stopped at ${plural(most, "centre")}`;
  if (most === available) return { most, stop: { cause: "exhausted", message: `${kept}: no candidate is left.` } };
  if (most === maxCenters)
    return { most, stop: { cause: "max-centers", message: `${kept}, the most that were asked for.` } };
  return { most, stop: { cause: "memory", message: `${kept}: more would not fit in the limit of 1 GB.` } };
}

export function conditionStop(kept: number, threshold: number): Stop {
  return {
    cause: "condition",
    threshold,
    message: `Stopped at ${plural(kept, "centre")}: one more would take the condition number past ${brief(threshold)}.`,
  };
}

export function residualStop(kept: number, residual: number, threshold: number): Stop {
  const message =
    kept === 0
      ? "No centre is needed: the right side is zero, and so is the solution."
      : `Stopped at ${plural(kept, "centre")}: the largest residual is down to ${brief(residual)}.`;
  return { cause: "residual", threshold, message };
}

/** The unchosen index with the highest score, the lowest among equals; -1 if none scores above minus infinity. */
export function bestUnchosen(isChosen: Uint8Array, score: (index: number) => number): number {
  let [best, highest] = [-1, -Infinity];
  for (let i = 0; i < isChosen.length; i++) {
    const value = isChosen[i] ? -Infinity : score(i);
    if (value <= highest || Number.isNaN(value)) continue;
    best = i;
    highest = value;
  }
  return best;
}
