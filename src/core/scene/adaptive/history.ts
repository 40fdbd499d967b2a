import type { Points } from "../../geometry/points.ts";
import type { Warning } from "../../refusal.ts";
import { plural } from "../../words.ts";
import type { Solution } from "../solution.ts";
import type { RefinementStop } from "./result.ts";

/** What decides where nodes are added: a value at each site, and the band within which none is. */
export interface Indicator {
  name: string;
  /** In the stretched coordinate, where the method has one. */
  sites: Points;
  values: Float64Array;
  band: [number, number];
}

export interface RefinementStep {
  solution: Solution;
  indicator: Indicator;
  /** The error as refinement sees it, as a share of the solution's size. The answer with the least is the best. */
  score: number;
  /** The nodes that the next solve has and this one has not. */
  added?: Points;
  /** The indicator did not choose them: a finite-difference solution did. */
  isOverruled?: boolean;
}

export interface History {
  steps: RefinementStep[];
  kept: number;
  stop: RefinementStop;
  /** Why it ended, in a sentence. */
  story: string;
}

export interface RefinedSolution extends Solution {
  history: History;
}

export function isRefined(solution: Solution): solution is RefinedSolution {
  return "history" in solution;
}

/** The last of those with the least score. */
export function bestStep(steps: RefinementStep[]): number {
  return steps.reduce((best, { score }, k) => (score <= steps[best].score ? k : best), 0);
}

function storyOf(steps: RefinementStep[], kept: number, stop: RefinementStop, maxNodes: number): string {
  const nodes = plural(steps[kept].solution.model.nodes.count, "node");
  const best = `The best answer is kept: that of solve ${kept + 1} of ${steps.length}, on ${nodes}.`;
  return {
    converged: `Refinement converged after ${plural(steps.length, "solve")}, on ${nodes}.`,
    solves: `Refinement ended after the ${plural(steps.length, "solve")} asked for, on ${nodes}.`,
    "node-limit": `Refinement reached its limit of ${plural(maxNodes, "node")} before it converged. ${best}`,
    diverged: `Refinement diverged: more nodes made the answer worse. ${best}`,
    stalled: `Refinement stalled: further nodes no longer improve the answer, or cannot be placed. ${best}`,
  }[stop];
}

/** The answer to keep, with its history, and with a warning if refinement did not end as intended. */
export function concluded(steps: RefinementStep[], stop: RefinementStop, maxNodes: number): RefinedSolution {
  const isIntended = stop === "converged" || stop === "solves";
  const kept = isIntended ? steps.length - 1 : bestStep(steps);
  const story = storyOf(steps, kept, stop, maxNodes);
  const { solution } = steps[kept];
  const warning: Warning =
    stop === "node-limit"
      ? {
          code: stop,
          message: story,
          remedies: [{ label: "Allow twice as many", set: { "method.maxNodes": 2 * maxNodes } }],
        }
      : { code: `refinement-${stop}`, message: story };
  return {
    ...solution,
    history: { steps, kept, stop, story },
    warnings: isIntended ? solution.warnings : [warning, ...solution.warnings],
    report: {
      ...solution.report,
      refinement: { nodes: steps.map((step) => step.solution.model.nodes.count), kept, stop },
    },
  };
}
