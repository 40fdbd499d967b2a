import { type Place, stepBetween } from "../../../geometry/interval-map.ts";
import { onLine } from "../../../geometry/line.ts";
import { concatenate, maxAbs, rootMeanSquare } from "../../../linalg/vector.ts";
import { distanceFromPilot, pilotOf } from "../../../solvers/two-point/pilot.ts";
import type { Task } from "../../../task.ts";
import type { Solution } from "../../solution.ts";
import type { Model } from "../../model.ts";
import { bestStep, concluded, type Indicator, type RefinementStep } from "../history.ts";
import type { RefinementStop } from "../result.ts";
import { examining, twoPointOf } from "../two-point.ts";
import { examineStretched, middlesOf, stretchedOf, stretchedValues } from "./examine.ts";
import { guidedNodes } from "./guided-nodes.ts";
import { startingNodes, type StretchedModel } from "./method.ts";

const defaults = { refineTo: 4e-5, threshold: 0.5, maxNodes: 1000 };
/** An answer is accepted if its largest error is within this many times `refineTo`, which bounds a mean. */
const peakToMean = 12;
const mostSolves = 14;

/** J = h^k*v_sss in the middle of each interval after solve k, and the band of `threshold` standard deviations about its mean. */
function thirdDerivativeIndicator(solution: Solution, solve: number, threshold: number): Indicator {
  const { nodes } = stretchedOf(solution);
  const middles = middlesOf(nodes);
  const values = stretchedValues(solution, middles, 3).map((value, i) => (nodes[i + 1] - nodes[i]) ** solve * value);
  const mean = values.reduce((a, b) => a + b) / values.length;
  const reach = threshold * rootMeanSquare(values.map((value) => value - mean));
  return { name: "scaled third derivative", sites: onLine(middles), values, band: [mean - reach, mean + reach] };
}

/** A solution's values at its nodes, with the places of those. */
interface Sample {
  solution: Solution;
  places: Place[];
  values: Float64Array;
}

function sampleOf(solution: Solution): Sample {
  const { nodes, map } = stretchedOf(solution);
  return { solution, places: Array.from(nodes, (s) => map.at(s)), values: stretchedValues(solution, nodes) };
}

/** The root mean square change over x, by the trapezoid rule on the newer nodes, and the largest, as shares of the size. */
function changeFrom(
  older: Sample,
  { solution, places, values }: Sample,
): { mean: number; largest: number; added: Float64Array } {
  const { nodes, problem } = stretchedOf(solution);
  const before = new Map(Array.from(stretchedOf(older.solution).nodes, (s, i) => [s, older.values[i]]));
  const added = nodes.filter((s) => !before.has(s));
  stretchedValues(older.solution, added).forEach((value, k) => before.set(added[k], value));
  const changes = values.map((value, i) => value - before.get(nodes[i])!);
  let integral = 0;
  for (let i = 1; i < nodes.length; i++)
    integral += (stepBetween(places[i - 1], places[i]) * (changes[i - 1] ** 2 + changes[i] ** 2)) / 2;
  const size = maxAbs(values) || 1;
  return { mean: Math.sqrt(integral / problem.length) / size, largest: maxAbs(changes) / size, added };
}

/** Ling and Trummer's refinement. Where that ends on an answer that the pilot does not confirm, the pilot places the nodes. */
export function* fitLayers(model: Model, fitOn: (model: Model) => Task<Solution>): Task<Solution> {
  const { method = {} } = model.scene;
  const {
    refineTo = defaults.refineTo,
    threshold = defaults.threshold,
    maxNodes = Math.max(defaults.maxNodes, 2 * model.nodes.count),
    solves,
  } = method;
  const start = startingNodes(model);
  const { map } = start;
  function* solveOn(nodes: Float64Array): Task<Solution> {
    const solution = yield* fitOn({ ...model, stretched: { map, nodes } } as StretchedModel);
    return { ...solution, examine: examining(() => examineStretched(solution)), report: { maps: map.stretch.maps } };
  }
  if (method.refine === false) return yield* solveOn(start.nodes);

  const pilot = pilotOf(twoPointOf(model));
  const accepted = peakToMean * refineTo + (2 * pilot.doubt) / (pilot.size || 1);
  const steps: RefinementStep[] = [];
  const landmarks = Float64Array.from(pilot.landmarks, (place) => map.inverse(place));
  const distanceOf = ({ solution, places, values }: Sample): number =>
    Math.max(
      distanceFromPilot(pilot, places, values),
      distanceFromPilot(pilot, pilot.landmarks, stretchedValues(solution, landmarks)),
    );
  let latest: Sample | undefined;
  /** Solves, and gives the mean change. Without a sure pilot, the largest change stands for the error. */
  function* advance(nodes: Float64Array, power: number): Task<number> {
    yield { stage: `Refining: ${nodes.length} nodes`, fraction: Math.min(1, nodes.length / maxNodes) };
    const solution = yield* solveOn(nodes);
    const sample = sampleOf(solution);
    const change = latest && changeFrom(latest, sample);
    latest = sample;
    if (change) steps.at(-1)!.added = onLine(change.added);
    const score = pilot.isSure ? distanceOf(sample) / (pilot.size || 1) : (change?.largest ?? Infinity);
    steps.push({ solution, score, indicator: thirdDerivativeIndicator(solution, power, threshold) });
    return change?.mean ?? Infinity;
  }
  const leastScore = (): number => steps[bestStep(steps)].score;
  const hasDiverged = (): boolean => leastScore() < 0.2 && steps.at(-1)!.score > Math.max(20 * leastScore(), 0.2);

  function* byThirdDerivative(): Task<RefinementStop> {
    for (let nodes = start.nodes; ;) {
      const change = yield* advance(nodes, steps.length + 1);
      if (steps.length === solves) return "solves";
      if (!solves) {
        if (hasDiverged()) return "diverged";
        if (change < refineTo) return "converged";
        if (steps.length === mostSolves) return "stalled";
      }
      const { sites, values, band } = steps.at(-1)!.indicator;
      const added = sites.axes[0].filter((_, i) => values[i] <= band[0] || values[i] >= band[1]);
      if (added.length === 0) return "stalled";
      if (nodes.length + added.length > maxNodes) return "node-limit";
      nodes = concatenate([nodes, added]).toSorted();
    }
  }

  function* byPilot(): Task<RefinementStop> {
    for (let tolerance = 2e-3, setbacks = 0; setbacks < 2 && tolerance > 1e-7; tolerance /= 4) {
      const nodes = guidedNodes(pilot, map, tolerance);
      if (nodes.length > maxNodes) return "node-limit";
      const before = steps.at(-1)!.score;
      yield* advance(nodes, 3);
      steps.at(-2)!.isOverruled = true;
      if (steps.at(-1)!.score <= accepted) return "converged";
      setbacks = steps.at(-1)!.score < 0.8 * before || tolerance === 2e-3 ? 0 : setbacks + 1;
    }
    return steps.at(-1)!.score > 3 * leastScore() ? "diverged" : "stalled";
  }

  const stop = yield* byThirdDerivative();
  const isSettled = solves || !pilot.isSure || (stop === "converged" && steps.at(-1)!.score <= accepted);
  return concluded(steps, isSettled ? stop : yield* byPilot(), maxNodes);
}
