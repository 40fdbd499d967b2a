import { Refusal } from "../refusal.ts";
import { scatteredKind } from "../scene/build-nodes.ts";
import { parseScene } from "../scene/parse-scene.ts";
import type { Scene } from "../scene/schema.ts";
import { suggestion } from "../words.ts";

/** A number in a scene, named by its dotted key, and the values to give it. */
export interface Axis {
  key: string;
  from: number;
  to: number;
  steps: number;
  log?: boolean;
}

export const mostSteps = 10_000;

const wholeNumberKeys = new Set(["count", "counts", "boundary", "seed", "degree", "order", "maxCenters", "stencil"]);

function pathOf(key: string): string[] {
  return key.replace(/\[(\d+)\]/g, ".$1").split(".");
}

export function takesWholeNumbers(key: string): boolean {
  const path = pathOf(key);
  return (
    ["nodes", "centers", "samples", "method"].includes(path[0]) &&
    wholeNumberKeys.has(path.findLast((step) => !/^\d+$/.test(step))!)
  );
}

/** The axis' values in order. Whole numbers are rounded, and repeats dropped. */
export function valuesOf({ key, from, to, steps, log }: Axis): number[] {
  if (!Number.isFinite(from) || !Number.isFinite(to))
    throw new Refusal("from", "both ends of a sweep must be finite numbers.");
  if (!Number.isInteger(steps) || steps < 1 || steps > mostSteps)
    throw new Refusal("steps", `must be a whole number from 1 to ${mostSteps}.`);
  if (log && !(from > 0 && to > 0))
    throw new Refusal(from > 0 ? "to" : "from", "must be greater than 0 on a logarithmic scale.");
  const values = Array.from({ length: steps }, (_, i) => {
    const t = i / Math.max(1, steps - 1);
    const value = log ? from ** (1 - t) * to ** t : from * (1 - t) + to * t;
    return takesWholeNumbers(key) ? Math.round(value) + 0 : t === 0 || t === 1 ? value : Number(value.toPrecision(14));
  });
  return [...new Set(values)];
}

/** 0 ... count - 1, ends first and then by repeated halving, so that a curve takes shape early. */
export function coarseToFine(count: number): number[] {
  const order = count > 1 ? [0, count - 1] : count === 1 ? [0] : [];
  const gaps = [[0, count - 1]];
  for (const [low, high] of gaps) {
    if (high - low < 2) continue;
    const middle = (low + high) >> 1;
    order.push(middle);
    gaps.push([low, middle], [middle, high]);
  }
  return order;
}

/** A total count replaces a grid's counts, and a list of nodes gives way to scattered ones. */
function withCount(scene: Scene, count: number): Scene["nodes"] {
  const { nodes } = scene;
  if (!nodes || nodes.type === "list") return { type: scatteredKind(scene), count };
  const { counts: _counts, boundary, ...rest } = nodes as typeof nodes & { counts?: number[] };
  const scaled = boundary && nodes.count ? Math.round(boundary * Math.sqrt(count / nodes.count)) : boundary;
  return { ...rest, count, ...(scaled !== undefined && { boundary: Math.min(scaled, count) }) };
}

function replaced(parent: unknown, [step, ...rest]: string[], value: number, key: string): unknown {
  if (step === undefined) return Array.isArray(parent) && key.endsWith("counts") ? parent.map(() => value) : value;
  if (Array.isArray(parent)) {
    if (!/^\d+$/.test(step) || Number(step) >= parent.length)
      throw new Refusal(key, `the scene has no entry ${step} in this list.`);
    return parent.with(Number(step), replaced(parent[Number(step)], rest, value, key));
  }
  const object = (typeof parent === "object" && parent) || {};
  return {
    ...object,
    [step]: replaced(Object.hasOwn(object, step) ? object[step as keyof typeof object] : undefined, rest, value, key),
  };
}

/** A copy of the scene with one number changed. It is not checked. */
export function withValue(scene: Scene, key: string, value: number): Scene {
  const path = pathOf(key);
  if (key === "nodes.count" && !scene.data) return { ...scene, nodes: withCount(scene, value) };
  if (path[0] === "parameters" && path.length > 1) {
    const names = Object.keys(scene.parameters ?? {});
    if (!names.includes(path[1]))
      throw new Refusal(key, `the scene has no such parameter.${suggestion(path[1], names)}`);
    if (path.length === 2 && typeof scene.parameters![path[1]] === "object") path.push("value");
  }
  return replaced(scene, path, value, key) as Scene;
}

/** Refuses a sweep in which no value would even make a scene, as with a misspelled key. */
export function checkAxis(scene: Scene, axis: Axis): void {
  if (axis.key === "nodes.count" && scene.data)
    throw new Refusal(axis.key, "the points of the data are the nodes, so their number cannot vary.");
  const values = valuesOf(axis);
  const faults = coarseToFine(values.length)
    .slice(0, 5)
    .flatMap((i) => {
      try {
        parseScene(withValue(scene, axis.key, values[i]));
        return [];
      } catch (error) {
        return [error];
      }
    });
  if (faults.length === Math.min(5, values.length)) throw faults[0];
}
