import type { Command } from "commander";
import { Refusal } from "../core/refusal.ts";
import type { Scene } from "../core/scene/schema.ts";
import { type Axis, checkAxis, coarseToFine, mostSteps, valuesOf, withValue } from "../core/study/vary.ts";

const flags = { vary: "key", from: "from", to: "to", steps: "steps", log: "log" } as const;

/** Fills the returned list as the flags are read. Each belongs to the --vary before it, or else to the first. */
export function collectAxes(command: Command): Partial<Axis>[] {
  const axes: Partial<Axis>[] = [{}];
  for (const [flag, property] of Object.entries(flags)) {
    command.on(`option:${flag}`, () => {
      if (flag === "vary" && axes.at(-1)!.key !== undefined) axes.push({});
      if (property in axes.at(-1)!)
        throw new Refusal(`--${flag}`, "given twice for one --vary. Put each range after its own --vary.");
      Object.assign(axes.at(-1)!, { [property]: command.getOptionValue(flag) });
    });
  }
  return axes;
}

export function checkedAxes(scene: Scene, given: Partial<Axis>[]): Axis[] {
  if (given.length > 2) throw new Refusal("--vary", "a sweep varies one number or two.");
  if (given[0].key === given[1]?.key) throw new Refusal("--vary", `${given[0].key} is given twice.`);
  const axes = given.map((axis) => {
    const missing = (["from", "to", "steps"] as const).find((flag) => axis[flag] === undefined);
    if (missing) throw new Refusal(`--${missing}`, `missing for --vary ${axis.key}.`);
    try {
      checkAxis(scene, axis as Axis);
    } catch (error) {
      throw error instanceof Refusal && Object.hasOwn(flags, error.key) && error.key !== axis.key
        ? new Refusal(`--${error.key}`, error.reason)
        : error;
    }
    return axis as Axis;
  });
  const runs = axes.reduce((count, axis) => count * valuesOf(axis).length, 1);
  if (runs > mostSteps) throw new Refusal("--steps", `this grid has ${runs} runs, and the most is ${mostSteps}.`);
  return axes;
}

export interface SweepPoint {
  /** One for each axis. */
  values: number[];
  scene: Scene;
  /** Points with a lower turn run earlier, so that the whole range is covered coarsely first. */
  turn: number;
}

/** Every combination of the axes' values, with the last axis changing fastest. */
export function pointsOf(scene: Scene, axes: Axis[]): SweepPoint[] {
  return axes.reduce<SweepPoint[]>(
    (points, axis) => {
      const values = valuesOf(axis);
      const turns = new Map(coarseToFine(values.length).map((index, turn) => [index, turn / values.length]));
      return points.flatMap((point) =>
        values.map((value, index) => ({
          values: [...point.values, value],
          scene: withValue(point.scene, axis.key, value),
          turn: Math.max(point.turn, turns.get(index)!),
        })),
      );
    },
    [{ values: [], scene, turn: 0 }],
  );
}
