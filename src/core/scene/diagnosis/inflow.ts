import { evaluateAll } from "../../expression/evaluate.ts";
import { type Expression, orderOf, unknownsOf, zero } from "../../expression/tree.ts";
import { extentsOf, lengthOf, moved, type Point, pointAt, toList, toPoints } from "../../geometry/points.ts";
import { NeighborSearch } from "../../geometry/neighbors.ts";
import { dot } from "../../linalg/vector.ts";
import { boundaryPartsAt, type Problem } from "../../problem/problem.ts";
import type { Warning } from "../../refusal.ts";
import { briefPoint } from "../../words.ts";
import type { Model } from "../model.ts";

// Transport carries values along streamlines, so each line needs one to be given. Where none is, every method continues
// the solution smoothly and they all agree, although any other continuation would do.

const rimCount = 200;
/** Along the domain's shortest side. A streamline is given up after ten times as many. */
const stepsAcross = 100;

/** The factor of u_t, if any, and the velocity of a single equation of first order. Nothing if they hold the unknown. */
function transportOf({ equations, periodic }: Problem, dimension: number): Expression[] | undefined {
  const [{ terms, order }] = equations;
  const leading = terms.filter(({ derivative, rate = 0 }) => orderOf(derivative) + rate > 0);
  if (equations.length > 1 || order !== 1 || periodic) return undefined;
  if (leading.some(({ derivative, rate = 0 }) => orderOf(derivative) + rate !== 1)) return undefined;
  const along = Array.from({ length: dimension }, (_, axis) => leading.find(({ derivative }) => derivative[axis]));
  const factors = [leading.find(({ rate }) => rate), ...along].map((term) => term?.coefficient ?? zero);
  return unknownsOf(factors).length === 0 ? factors : undefined;
}

/** Where each streamline leaves the domain, by the midpoint rule; nothing for one that stays inside. */
function exitsOf({ domain }: Model, starts: Point[], velocities: (points: Point[]) => Point[]): (Point | undefined)[] {
  const step = Math.min(...extentsOf(domain)) / stepsAcross;
  const advance = (from: Point[], slopesAt: Point[], length: number): Point[] =>
    velocities(slopesAt).map((velocity, k) => moved(from[k], velocity, length / (lengthOf(velocity) || 1)));
  const exits: (Point | undefined)[] = starts.map(() => undefined);
  for (let count = 0, places = starts; count < 10 * stepsAcross && exits.includes(undefined); count++) {
    places = advance(places, advance(places, places, step / 2), step);
    places.forEach(
      (place, k) => (exits[k] ??= place.every(Number.isFinite) && !domain.contains(place) ? place : undefined),
    );
  }
  return exits;
}

/** Present if a flow enters where nothing is given. A steady flow may instead have its values given where it leaves. */
export function missingInflow(model: Model): Warning | undefined {
  const { problem, domain, scene } = model;
  const factors = transportOf(problem, domain.dimension);
  if (!factors || problem.scalarEquations.length > 0) return undefined;
  const time = scene.time && scene.time.end / 2;
  const velocities = (points: Point[]): Point[] => {
    const [inertia, ...axes] = evaluateAll(factors, { ...toPoints(points, domain.dimension), time });
    return points.map((_, k) => axes.map((axis) => axis[k] / (inertia[k] || 1)));
  };
  const rim = domain.boundarySamples(rimCount);
  const parts = boundaryPartsAt(problem, rim);
  const isBare = (i: number): boolean => !problem.boundary[parts[i]]?.conditions.length;
  const [places, flow] = [toList(rim), velocities(toList(rim))];
  const fastest = Math.max(...flow.map(lengthOf).filter(Number.isFinite));
  const normalAt = (i: number): Point => pointAt({ ...rim, axes: rim.normals! }, i);
  let open = places.filter((_, i) => isBare(i) && dot(flow[i], normalAt(i)) < -0.05 * fastest);
  if (factors[0] === zero && open.length > 0) {
    const search = new NeighborSearch(rim);
    const exits = exitsOf(model, open, velocities);
    open = open.filter(
      (_, k) => exits[k] && search.nearest(exits[k], 2 * domain.dimension - 1).every(({ index }) => isBare(index)),
    );
  }
  if (open.length === 0) return undefined;
  return {
    code: "not-unique",
    message: `the flow enters near ${briefPoint(open[open.length >> 1])}, where no condition says what it carries in. Give ${problem.fields[0]} there.`,
  };
}
