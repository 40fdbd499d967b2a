import type { Norms, Result } from "../core/scene/result.ts";
import type { Scene } from "../core/scene/schema.ts";
import { brief, briefPoint, plural } from "../core/words.ts";
import type { MatrixResult } from "../gallery/matrix.ts";
import { aligned } from "./columns.ts";

type Entry = [label: string, text: string];

function norms(label: string, value?: Norms): Entry[] {
  return value ? [[label, `max ${brief(value.max)}, rms ${brief(value.rms)}`]] : [];
}

function setting([key, value]: [string, unknown]): string {
  return `${key} ${typeof value === "number" ? brief(value, 4) : value}`;
}

function courseOf({ iterations, time }: Result): Entry[] {
  const entries: Entry[] = [];
  if (iterations) entries.push(["iterations", `${iterations.count}, ${iterations.converged ? "" : "not "}converged`]);
  if (time) entries.push(["time", `${brief(time.reached, 6)}, after ${plural(time.steps, "step")} of ${time.scheme}`]);
  return entries;
}

/** A result as lines for people to read. */
export function summaryOf(scene: Scene, result: Result): string[] {
  const { name, ...settings } = result.method;
  const entries: Entry[] = [
    ["status", result.status],
    ["method", [name, ...Object.entries(settings).map(setting)].join(", ")],
    ["nodes", String(result.nodes)],
    ...(result.selected === undefined ? [] : [["selected", String(result.selected)] as Entry]),
    ...courseOf(result),
    ["condition", brief(result.condition)],
    ...norms("misfit", result.misfit),
    ...norms("equation residual", result.residual?.equation),
    ...norms("boundary residual", result.residual?.boundary),
    ...Object.entries(result.error ?? {}).flatMap(([field, error]) => norms(`error of ${field}`, error)),
    ...[result.scalars, result.measures].flatMap(Object.entries).map(([key, value]): Entry => [key, String(value)]),
    ...Object.entries(result.probes).flatMap(([field, values]) =>
      values.map((value, k): Entry => [field + briefPoint(scene.probes![k]), String(value)]),
    ),
  ];
  return [...(scene.title ? [scene.title] : []), result.verdict, "", ...aligned(entries)];
}

export function matrixSummaryOf(title: string, result: MatrixResult): string[] {
  const { rows, columns, stop } = result.selection;
  const firstOf = (list: number[]): string =>
    [...list.slice(0, 10).map((index) => index + 1), ...(list.length > 10 ? ["..."] : [])].join(", ");
  const entries: Entry[] = [
    ["status", result.status],
    ["selected", String(result.selected)],
    ["rows, from 1", firstOf(rows)],
    ["columns, from 1", firstOf(columns)],
    ["stopped by", stop.cause],
    ["condition", brief(result.condition)],
    ...norms("misfit", result.misfit),
    ...Object.entries(result.measures).map(([key, value]): Entry => [key, String(value)]),
  ];
  return [title, result.verdict, "", ...aligned(entries)];
}
