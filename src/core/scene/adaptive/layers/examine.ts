import { onLine } from "../../../geometry/line.ts";
import { concatenate, difference, maxAbs } from "../../../linalg/vector.ts";
import { pilotOf } from "../../../solvers/two-point/pilot.ts";
import { normsOf } from "../../diagnosis/residuals.ts";
import type { Solution } from "../../solution.ts";
import type { Findings } from "../../result.ts";
import { estimateByPilot, ofOrder } from "../two-point.ts";
import type { StretchedDiscretization } from "./method.ts";

export const stretchedOf = ({ discretization }: Solution): StretchedDiscretization["stretched"] =>
  (discretization as StretchedDiscretization).stretched;

/** The solution or a derivative of it as a function of the stretched coordinate. */
export function stretchedValues(solution: Solution, s: Float64Array, order = 0): Float64Array {
  return stretchedOf(solution).space.evaluate(onLine(s), [ofOrder(order)], solution.coefficients)[0];
}

export const middlesOf = (nodes: Float64Array): Float64Array => nodes.subarray(1).map((s, i) => (nodes[i] + s) / 2);

/** The error is taken in the stretched coordinate, where a layer of any width has its share of the points. */
export function examineStretched(solution: Solution): Findings {
  const { problem, map, nodes } = stretchedOf(solution);
  // The pilot's landmarks show any feature that the nodes have missed.
  const sites = concatenate([nodes, middlesOf(nodes), pilotOf(problem).landmarks.map((place) => map.inverse(place))]);
  const places = Array.from(sites, (s) => map.at(s));
  const values = stretchedValues(solution, sites);
  const [exact] = solution.model.problem.exact;
  const errors = exact && normsOf(difference(values, problem.sampler([exact])(places)[0]));
  return { estimate: estimateByPilot(problem, places, values), sizes: [maxAbs(values)], errors: [errors] };
}
