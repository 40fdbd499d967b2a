import { type Place, placeBetween, stepBetween } from "../../geometry/interval-map.ts";
import { maxAbs } from "../../linalg/vector.ts";
import type { TwoPointProblem } from "../../problem/two-point.ts";
import { fittedDifferences, type Station } from "./fitted-differences.ts";

/**
 * A solution of a two-point problem by finite differences, on a mesh that is graded towards both ends and then split
 * wherever the solution bends. It takes milliseconds, finds layers of any width, and shares nothing with the kernel methods.
 */
export interface Pilot {
  places: readonly Place[];
  values: Float64Array;
  size: number;
  /** About 150 of the places, which show all its features. */
  landmarks: Place[];
  /** How far it moved when every cell was halved. */
  doubt: number;
  /** False if it has not settled, or the response to a small change of the source has not, as near a resonance. */
  isSure: boolean;
}

const evenCells = 1024;
const closest = 2 ** -70;
const mostStations = 40_000;
/** As shares of the solution's size: the distance from a chord that splits a cell, and the doubt that ends the work. */
const [chordTolerance, enough] = [2e-5, 3e-5];

function startingPlaces(problem: TwoPointProblem): Place[] {
  const shares = [0];
  for (let share = closest; share < 4 / evenCells; share *= 2)
    shares.push(share, 1.25 * share, 1.5 * share, 1.75 * share);
  for (let k = 4; k < evenCells / 2; k++) shares.push(k / evenCells);
  const from = (end: number): Place[] => shares.map((share) => problem.placeFrom(end, share * problem.length));
  return [...from(0), problem.placeFrom(0, problem.length / 2), ...from(1).toReversed()];
}

/** Every station is made here, so that all have one shape and the loops over them stay fast. */
function stationAt({ fromLeft, fromRight }: Place, convection: number, reaction: number, source: number): Station {
  return { fromLeft, fromRight, convection, reaction, source };
}

/** Places where the equation is singular are left out. */
function stationsAt(problem: TwoPointProblem, places: Place[]): (Station | undefined)[] {
  const { diffusion, convection, reaction, source } = problem.coefficientsAt(places);
  return places.map((place, i) => {
    const station = stationAt(
      place,
      convection[i] / diffusion[i],
      reaction[i] / diffusion[i],
      source[i] / diffusion[i],
    );
    return Number.isFinite(station.convection + station.reaction + station.source) ? station : undefined;
  });
}

/** Splits the marked cells, except those that rounding cannot. */
function split(problem: TwoPointProblem, stations: Station[], isMarked: (cell: number) => boolean): Station[] {
  const cells: number[] = [];
  for (let i = 0; i + 1 < stations.length; i++) {
    const { fromLeft, fromRight } = stations[i];
    if (
      isMarked(i) &&
      stepBetween(stations[i], stations[i + 1]) >
        Math.max(4e-15 * Math.min(fromLeft, fromRight), 1e-40 * problem.length)
    )
      cells.push(i);
  }
  const middles = stationsAt(
    problem,
    cells.map((i) => placeBetween(stations[i], stations[i + 1])),
  );
  const finer: Station[] = [];
  for (let i = 0, next = 0; i < stations.length; i++) {
    finer.push(stations[i]);
    const middle = cells[next] === i && middles[next++];
    if (middle) finer.push(middle);
  }
  return finer;
}

/** The cells beside a bend of the solution, a peak of the source that one station alone sees, or a much smaller cell. */
function roughCells(stations: Station[], values: Float64Array): Uint8Array {
  const marks = new Uint8Array(stations.length);
  const tolerance = chordTolerance * maxAbs(values);
  const noise = 1e-10 * stations.reduce((most, { source }) => Math.max(most, Math.abs(source)), 1e-280);
  for (let i = 1; i + 1 < stations.length; i++) {
    const before = stepBetween(stations[i - 1], stations[i]);
    const after = stepBetween(stations[i], stations[i + 1]);
    const offChord = (after * (values[i] - values[i - 1]) - before * (values[i + 1] - values[i])) / (before + after);
    const left = Math.abs(stations[i - 1].source);
    const peak = Math.abs(stations[i].source);
    const right = Math.abs(stations[i + 1].source);
    const isSpike = peak > noise && peak >= Math.max(left, right) && peak > 4 * Math.min(left, right);
    if (isSpike || Math.abs(offChord) > tolerance) marks[i - 1] = marks[i] = 1;
    else if (before > 2.5 * after) marks[i - 1] = 1;
    else if (after > 2.5 * before) marks[i] = 1;
  }
  return marks;
}

/** The largest difference at the stations that two meshes share. */
function distanceBetween(coarse: Station[], values: Float64Array, fine: Station[], finer: Float64Array): number {
  let largest = 0;
  for (let i = 0, k = 0; i < fine.length; i++)
    if (fine[i] === coarse[k]) largest = Math.max(largest, Math.abs(finer[i] - values[k++]));
  return largest;
}

/** The size of the solution for a source without symmetry. It grows without end under refinement if the problem is singular. */
function response(problem: TwoPointProblem, stations: Station[]): number {
  const loaded = stations.map((station) =>
    stationAt(station, station.convection, station.reaction, Math.exp(station.fromLeft / problem.length)),
  );
  return maxAbs(
    fittedDifferences(
      loaded,
      problem.ends.map((end) => ({ ...end, source: 0 })),
    ),
  );
}

/** Places that are evenly spread along the graph. */
function landmarksOf(places: Place[], values: Float64Array, size: number): Place[] {
  const length = places[0].fromRight;
  const arcs = places.map((place, i) =>
    i === 0 ? 0 : stepBetween(places[i - 1], place) / length + Math.abs(values[i] - values[i - 1]) / (size || 1),
  );
  const stride = arcs.reduce((a, b) => a + b) / 150;
  let walked = stride;
  return places.filter((_, i) => {
    walked += arcs[i];
    if (walked < stride && i + 1 < places.length) return false;
    walked = 0;
    return true;
  });
}

function solvePilot(problem: TwoPointProblem): Pilot {
  const places = startingPlaces(problem);
  const inner = stationsAt(problem, places.slice(1, -1)).filter((station) => station !== undefined);
  if (inner.length < places.length / 2)
    return { places, values: new Float64Array(places.length), size: 0, landmarks: [], doubt: Infinity, isSure: false };
  // An end takes the equation from its neighbor, since it may be singular there.
  const [first, last] = [0, -1].map((k) => {
    const { convection, reaction, source } = inner.at(k)!;
    return stationAt(places.at(k)!, convection, reaction, source);
  });
  let stations = [first, ...inner, last];
  let values = fittedDifferences(stations, problem.ends);
  for (let pass = 0; pass < 70 && stations.length < mostStations / 3; pass++) {
    const marks = roughCells(stations, values);
    const finer = split(problem, stations, (cell) => marks[cell] === 1);
    if (finer.length === stations.length) break;
    values = fittedDifferences((stations = finer), problem.ends);
  }
  for (;;) {
    const fine = split(problem, stations, () => true);
    const finer = fittedDifferences(fine, problem.ends);
    const [size, doubt] = [maxAbs(finer), distanceBetween(stations, values, fine, finer)];
    if (!(doubt > enough * size) || fine.length > mostStations) {
      const growth = response(problem, fine) / response(problem, stations);
      return {
        places: fine,
        values: finer,
        size,
        doubt,
        landmarks: landmarksOf(fine, finer, size),
        isSure: doubt <= 0.01 * size && Math.abs(growth - 1) < 0.2,
      };
    }
    [stations, values] = [fine, finer];
  }
}

const known = new WeakMap<TwoPointProblem, Pilot>();

export function pilotOf(problem: TwoPointProblem): Pilot {
  return known.get(problem) ?? known.set(problem, solvePilot(problem)).get(problem)!;
}

/** By straight lines between its stations. */
export function pilotValue({ places, values }: Pilot, place: Place): number {
  let low = 0;
  let high = places.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (stepBetween(places[middle], place) < 0) high = middle;
    else low = middle;
  }
  return (
    values[low] +
    ((values[high] - values[low]) * stepBetween(places[low], place)) / stepBetween(places[low], places[high])
  );
}

/** The largest distance of these values from the pilot; infinite if one is not a number. */
export function distanceFromPilot(pilot: Pilot, places: readonly Place[], values: Float64Array): number {
  const distance = maxAbs(values.map((value, i) => value - pilotValue(pilot, places[i])));
  return Number.isNaN(distance) ? Infinity : distance;
}

/** The least error that a comparison with the pilot can show. */
export const pilotResolution = ({ doubt, size }: Pilot): number => doubt + (chordTolerance / 4) * size;
