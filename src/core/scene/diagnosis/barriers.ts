import { evaluate } from "../../expression/evaluate.ts";
import { type Expression, orderOf, Uses } from "../../expression/tree.ts";
import { NeighborSearch } from "../../geometry/neighbors.ts";
import { between, indicesWhere, type Point, pointAt, toPoints } from "../../geometry/points.ts";
import { goldenPoints } from "../../geometry/sequences.ts";
import { gather, sumAbs } from "../../linalg/vector.ts";
import type { Warning } from "../../refusal.ts";
import { briefPoint } from "../../words.ts";
import type { Model } from "../model.ts";
import { tolerableError } from "./reference.ts";

// A thin insulating layer changes the solution everywhere, by its share of the integral of 1/k. Nodes on either side see
// nothing of it, and a node inside it does not make a judge see it either.

const scanCount = 20_000;
/** As shares of the coefficient's median: a value inside a barrier, and one at a node that shows no sign of it. */
const [low, ordinary] = [0.1, 0.3];

/** A point of a barrier that matters and that mostly lies between the nodes. */
function barrierOf({ domain, nodes }: Model, coefficient: Expression, scan: Point[]): Point | undefined {
  const sizesAt = (points: Point[]): Float64Array =>
    evaluate(coefficient, toPoints(points, domain.dimension)).map(Math.abs);
  const sizes = sizesAt(scan);
  const median = sizes.toSorted()[sizes.length >> 1];
  const inside = indicesWhere(sizes.length, (i) => sizes[i] > 0 && sizes[i] < low * median);
  if (inside.length === 0) return undefined;
  // A node on the very edge of a layer resolves it, so each is read a hair's breadth towards the point.
  const search = new NeighborSearch(nodes);
  const atNodes = sizesAt(
    Array.from(inside, (i) => between(pointAt(nodes, search.nearest(scan[i], 1)[0].index), scan[i], 1e-3)),
  );
  const missed = inside.filter((_, k) => atNodes[k] > ordinary * median);
  const resistances = sizes.map((size) => (size > 0 ? 1 / size : 0));
  const least = Math.max(0.6 * sumAbs(gather(resistances, inside)), tolerableError * sumAbs(resistances));
  return sumAbs(gather(resistances, missed)) > least ? scan[missed[0]] : undefined;
}

/** Present if a coefficient of the second derivatives drops steeply in a layer that the nodes miss. */
export function hiddenBarrier(model: Model): Warning | undefined {
  const { domain, problem } = model;
  const coefficients = problem.equations.flatMap(({ terms }, own) =>
    terms
      .filter(({ field, derivative }) => field === own && orderOf(derivative) === 2 && derivative.includes(2))
      .map(({ coefficient }) => coefficient)
      .filter(({ uses }) => uses === Uses.position),
  );
  if (coefficients.length === 0) return undefined;
  const scan = domain.interiorPoints(goldenPoints(domain), scanCount);
  for (const coefficient of new Set(coefficients)) {
    const place = barrierOf(model, coefficient, scan);
    if (!place) continue;
    return {
      code: "unconfirmed",
      message: `a coefficient drops steeply near ${briefPoint(place)}, between the nodes. A thin barrier can change the solution everywhere: put nodes on both its edges.`,
    };
  }
  return undefined;
}
