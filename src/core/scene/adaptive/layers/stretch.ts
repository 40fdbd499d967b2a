import { beforeSineMaps, IntervalMap, type Stretch, stepBetween } from "../../../geometry/interval-map.ts";
import { decayRate, type TwoPointProblem } from "../../../problem/two-point.ts";
import { type Pilot, pilotOf, pilotValue } from "../../../solvers/two-point/pilot.ts";

// Where a two-point problem has layers, and the map that opens them.

/** Distances from an end as shares of the length, rising by a factor 2 to a quarter. */
const ladder = Array.from({ length: 69 }, (_, k) => 2 ** (k - 70));

/** The distance within which a solution of the homogeneous equation can decay from an end; infinite if none does. */
function widthByEquation(problem: TwoPointProblem, end: number): number {
  const distances = ladder.map((share) => share * problem.length);
  const { diffusion, convection, reaction } = problem.coefficientsAt(
    distances.map((distance) => problem.placeFrom(end, distance)),
  );
  const inwards = end === 0 ? 1 : -1;
  const decays = (distance: number, i: number): boolean =>
    distance * decayRate((inwards * convection[i]) / diffusion[i], reaction[i] / diffusion[i]) >= 1;
  return distances.find(decays) ?? Infinity;
}

/** Layers also come from the source. The width of one is where half the change over the first fiftieth has happened. */
function widthByPilot(problem: TwoPointProblem, pilot: Pilot, end: number): number {
  const changeAt = (share: number): number =>
    Math.abs(
      pilotValue(pilot, problem.placeFrom(end, share * problem.length)) - pilotValue(pilot, problem.placeFrom(end, 0)),
    );
  const total = Math.max(changeAt(0.01), changeAt(0.02));
  const share = ladder.find((candidate) => changeAt(candidate) >= total / 2)!;
  return total > 1e-3 * pilot.size && share < 0.0015 ? share * problem.length : Infinity;
}

/** The width of the layer at each end; infinite where there is none. */
export function layerWidths(problem: TwoPointProblem): number[] {
  const pilot = pilotOf(problem);
  return [0, 1].map((end) =>
    Math.min(widthByEquation(problem, end), pilot.isSure ? widthByPilot(problem, pilot, end) : Infinity),
  );
}

/** The sharpest bend inside, if it is too sharp to be resolved by adding nodes. Its width is the steepest slope over the curvature. */
function interiorLayer(problem: TwoPointProblem): Stretch["focus"] {
  const { places, values, size, isSure } = pilotOf(problem);
  let [steepest, sharpest, at] = [size / problem.length, 0, 0];
  for (let i = 1; i + 1 < places.length; i++) {
    if (Math.min(places[i].fromLeft, places[i].fromRight) < 0.01 * problem.length) continue;
    const [before, after] = [stepBetween(places[i - 1], places[i]), stepBetween(places[i], places[i + 1])];
    const slope = (values[i] - values[i - 1]) / before;
    const turn = Math.abs((values[i + 1] - values[i]) / after - slope);
    // Over the tiniest cells, differences are rounding noise.
    if (turn * Math.min(before, after) < 1e-9 * size) continue;
    steepest = Math.max(steepest, Math.abs(slope));
    if (turn / (before + after) > sharpest) [sharpest, at] = [turn / (before + after), i];
  }
  const width = steepest / (2 * sharpest);
  return isSure && width < 1e-3 * problem.length ? { fromLeft: places[at].fromLeft, width } : undefined;
}

/** A layer that takes up this much of the stretched coordinate is resolved by a few dozen nodes. */
const comfortable = 0.15;

/**
 * With `maps` given, both ends are stretched; otherwise those with a layer are, by as many maps as the thinner needs. A
 * condition on u_x needs dx/ds > 0, so there the maps are cut off at the width of the layer.
 */
export function mapFor(problem: TwoPointProblem, given?: number): IntervalMap {
  const { length, ends } = problem;
  const shares = layerWidths(problem).map((width) => Math.min(1, (2 * width) / length));
  let maps = given ?? 0;
  if (given === undefined) while (maps < 10 && beforeSineMaps(Math.min(...shares), maps) < comfortable) maps++;
  const [left, right] = shares.map((share, end) => {
    if (ends[end].slope === 0 && given !== undefined) return 0;
    return share >= comfortable ? 1 : ends[end].slope === 0 ? 0 : share;
  });
  const focus = interiorLayer(problem);
  return new IntervalMap(
    maps === 0 || left + right === 2
      ? { length, maps: 0, cuts: [0, 0], focus }
      : { length, maps, cuts: [left, right], focus },
  );
}
