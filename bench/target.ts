/** One line of the report. Times are in milliseconds. */
export interface Target {
  name: string;
  /** Whom we race, or what the budget is for. */
  peer: string;
  /** The least `theirs / ours` that meets the target. */
  needed: number;
  /** The times, or why there are none. */
  outcome: { ours: number; theirs: number } | { skipped: string };
}

/** A file in groups/: it yields each target once it is measured. */
export type Group = () => AsyncGenerator<Target>;

export function isMissed({ needed, outcome }: Target): boolean {
  return "ours" in outcome && !(outcome.theirs / outcome.ours >= needed);
}

function lineOf([name, peer, ...rest]: string[]): string {
  return name.padEnd(40) + peer.padEnd(12) + rest.map((cell) => cell.padStart(10)).join("");
}

export const heading = lineOf(["target", "peer", "ours, ms", "peer, ms", "ratio", "needed"]);

export function describe(target: Target): string {
  const { name, peer, needed, outcome } = target;
  if ("skipped" in outcome) return lineOf([name, peer, `  skipped: ${outcome.skipped}`]);
  const { ours, theirs } = outcome;
  const figures = [ours.toFixed(1), theirs.toFixed(1), (theirs / ours).toFixed(2), String(needed)];
  return lineOf([name, peer, ...figures, isMissed(target) ? "NOT MET" : "met"]);
}
