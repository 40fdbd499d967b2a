import { onLine } from "../../../src/core/geometry/line.ts";
import type { Points } from "../../../src/core/geometry/points.ts";
import { type Indicator, isRefined } from "../../../src/core/scene/adaptive/history.ts";
import { isStretched } from "../../../src/core/scene/adaptive/layers/method.ts";
import type { Solution } from "../../../src/core/scene/solution.ts";

/** A refinement, seen at one of its solves. */
export interface RefinementPicture {
  counts: number[];
  scores: number[];
  kept: number;
  /** Why it ended. */
  story: string;
  /** The solve on show. Absent for the result, which has the indicator of the solve that was kept. */
  step?: number;
  indicator: Indicator;
  /** Whether the indicator's sites are in the stretched coordinate. */
  isStretched: boolean;
  /** The nodes that the next solve adds, in the indicator's coordinates and in the domain. */
  added?: { sites: Points; nodes: Points; isOverruled: boolean };
}

/** The solution of one solve of a refinement, with that moment of it. Any other solution is its own only step. */
export function atStep(solution: Solution, wanted?: number): { shown: Solution; refinement?: RefinementPicture } {
  if (!isRefined(solution)) return { shown: solution };
  const { steps, kept, story } = solution.history;
  const step = wanted !== undefined && wanted < steps.length ? wanted : undefined;
  const { solution: shown, indicator, added, isOverruled = false } = steps[step ?? kept];
  const { discretization } = shown;
  const stretched = isStretched(discretization) ? discretization.stretched : undefined;
  const inDomain = (sites: Points): Points =>
    stretched ? onLine(sites.axes[0].map((s) => stretched.problem.coordinateOf(stretched.map.at(s)))) : sites;
  return {
    shown,
    refinement: {
      counts: steps.map((taken) => taken.solution.model.nodes.count),
      scores: steps.map(({ score }) => score),
      kept,
      story,
      step,
      indicator,
      isStretched: stretched !== undefined,
      added: step === undefined ? undefined : added && { sites: added, nodes: inDomain(added), isOverruled },
    },
  };
}
