import { evaluateAll } from "../../expression/evaluate.ts";
import { orderOf, type Unknown } from "../../expression/tree.ts";
import { onLine } from "../../geometry/line.ts";
import { concatenate } from "../../linalg/vector.ts";
import { differentiatesJump } from "../../problem/flux.ts";
import { asTwoPoint, decayRate } from "../../problem/two-point.ts";
import { distanceFromPilot, pilotOf, pilotResolution } from "../../solvers/two-point/pilot.ts";
import type { Task } from "../../task.ts";
import { fieldValues } from "../../trial/trial-function.ts";
import type { Solution } from "../solution.ts";
import type { Model } from "../model.ts";
import type { Estimate } from "../result.ts";
import type { CheckPoints } from "./check-points.ts";
import type { GroupResidual } from "./residuals.ts";

// A second discretization on similar nodes can miss a thin layer just as the first did. These checks cannot.

/** The pilot measures the error of a two-point problem. `otherwise` is run for other problems, and for errors too small for it. */
export function* withPilot(solution: Solution, checks: CheckPoints, otherwise: Task<Estimate>): Task<Estimate> {
  const { problem, domain, scope } = solution.model;
  const twoPoint = asTwoPoint(problem, domain);
  if (typeof twoPoint === "string" || differentiatesJump(twoPoint.equation, scope.differentiator))
    return yield* otherwise;
  const pilot = pilotOf(twoPoint);
  if (!pilot.isSure) return yield* otherwise;
  const { landmarks } = pilot;
  const x = concatenate([landmarks.map((place) => twoPoint.coordinateOf(place)), checks.among.axes[0]]);
  const places = Array.from(x, (at, i) => landmarks[i] ?? twoPoint.placeOf(at));
  const distance = distanceFromPilot(pilot, places, fieldValues(solution, 1, onLine(x))[0]);
  const resolution = pilotResolution(pilot);
  if (distance > 5 * resolution) return { errors: [distance], ambiguous: false };
  const { errors } = yield* otherwise;
  return { errors: [Math.min(errors[0], distance + resolution)], ambiguous: false };
}

/**
 * For each field, the height of the boundary layer that would make up for a missed condition on its derivative. Only
 * layers thinner than the node spacing count.
 */
export function hiddenLayerHeights({ problem, domain, nodes }: Model, residuals: GroupResidual[]): number[] {
  const heights = problem.fields.map(() => 0);
  const spacing = domain.spacingFor(nodes.count);
  for (const { group, values } of residuals) {
    const { field, points, relation, operator } = group;
    const { terms, order } = problem.equations[field];
    if (group.role !== "boundary" || relation.order !== 1 || order !== 2) continue;
    if ([...terms, ...operator].some((term) => term.field !== field)) continue;
    const coefficients = evaluateAll(
      terms.map(({ coefficient }) => coefficient),
      points,
    );
    values.forEach((missed, i) => {
      /** The coefficients of u and its first two derivatives along the inward normal. */
      const inwards = (parts: Unknown[], weightOf: (k: number) => number): number[] => {
        const sums = [0, 0, 0];
        parts.forEach(({ derivative }, k) => {
          sums[orderOf(derivative)] += points.normals!.reduce(
            (product, normal, axis) => product * (-normal[i]) ** derivative[axis],
            weightOf(k),
          );
        });
        return sums;
      };
      const [reaction, convection, diffusion] = inwards(terms, (k) => coefficients[k][i]);
      const [value, slope] = inwards(operator, (k) => operator[k].weights?.[i] ?? 1);
      const rate = decayRate(convection / diffusion, reaction / diffusion);
      const height = Math.abs(missed) / (Math.abs(value) + Math.abs(slope) * rate);
      if (rate * spacing > 2 && height > heights[field] && height < Infinity) heights[field] = height;
    });
  }
  return heights;
}
