import type { State } from "../../forms/residual-system.ts";
import { indicesWhere, pointAt } from "../../geometry/points.ts";
import { highestRates } from "../../problem/problem.ts";
import { Refusal } from "../../refusal.ts";
import type { Task } from "../../task.ts";
import { briefPoint } from "../../words.ts";
import { Discrete, type Values, valuesFrom } from "../general/discrete.ts";
import type { Model } from "../model.ts";

// How a run gets its first state. `start` holds the values, and then their derivatives in time.

/** As the scene gives it. */
export function givenStart({ problem }: Model): Values[] {
  return problem.initial.map((formulas) => valuesFrom(formulas));
}

export function missingStart(name: string): Refusal {
  return new Refusal(`initial.${name}`, `${name} has a derivative in time, so it needs a value to start from.`, {
    remedies: [{ label: "Start from 0", set: { [`initial.${name}`]: "0" } }],
  });
}

/** Refuses an unknown that evolves from nothing, and starting values that are not finite. */
export function checkStart({ problem, nodes }: Model, start: Values[]): void {
  const rates = highestRates(problem);
  [...problem.fields, ...problem.scalars].forEach((name, field) => {
    if (rates[field] > 0 && !start[0](field, nodes)) throw missingStart(name);
    start.slice(0, rates[field] === 2 ? 2 : 1).forEach((valuesAt, level) => {
      const values = valuesAt(field, nodes) ?? [];
      const [bad] = indicesWhere(values.length, (i) => !Number.isFinite(values[i]));
      if (bad !== undefined)
        throw new Refusal(
          `initial.${name}${level ? "_t" : ""}`,
          `this is not finite at the node ${briefPoint(pointAt(nodes, bad))}.`,
        );
    });
  });
}

/** Derivatives in time are zero, except the first of an unknown that has a second. */
export function* stateFrom(discrete: Discrete, time: number, start: Values[]): Task<State> {
  const rates = highestRates(discrete.model.problem);
  const velocity: Values = (field, points) => (rates[field] === 2 ? start[1]?.(field, points) : undefined);
  const levels: Float64Array[] = [];
  for (const rate of discrete.system.rates) {
    if (rate === 0 || rate === 1) levels.push(yield* discrete.project(rate === 0 ? start[0] : velocity));
    else levels.push(new Float64Array(discrete.system.size));
  }
  return discrete.withFunctionals(levels, time);
}

export function checkFirstState({ system }: Discrete, time: number, state: State): void {
  const fault = system.fault(time, state);
  if (!fault) return;
  throw new Refusal(
    fault.key,
    `this is not finite at ${briefPoint(fault.place)} when the run starts. Change it, or the values under "initial".`,
    { places: [fault.place] },
  );
}
