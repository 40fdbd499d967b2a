import { create } from "zustand";
import type { Scene } from "../../core/scene/schema.ts";
import type { Run, RunOutcome } from "../../core/study/run.ts";
import { parameterValue } from "../state/parameter-value.ts";
import type { Drawing } from "../state/run-store.ts";
import { keyOf, numberOf } from "./job-key.ts";

export interface Sample {
  x: number;
  outcome: RunOutcome;
}

/** The finished runs along one number, in increasing order. */
export interface Curve {
  /** What it was computed with, in words, by key. */
  traits: Record<string, string>;
  samples: Sample[];
}

export interface Pin extends Curve {
  /** It shows in plots along this key. */
  along: string;
}

/** Pins outlast changes of scene, which is what they are for. */
export const usePins = create<{ pins: Pin[] }>(() => ({ pins: [] }));

export const runOf = ({ outcome }: Sample): Run | undefined => ("run" in outcome ? outcome.run : undefined);

/** The best measure of accuracy that a run has. An interpolant's misfit says nothing, so it comes last. */
function accuracyOf(run: Run): { name: string; value?: number } {
  if (run.error) return { name: "max error", value: run.error.max };
  if (run.residual) return { name: "max residual", value: run.residual.max };
  if (run.leaveOneOut !== undefined) return { name: "leave-one-out", value: run.leaveOneOut };
  return { name: "max misfit", value: run.misfit?.max };
}

/** The measure for a whole curve. Where a run lacks it there is a gap, never another measure. */
export function measureOf(samples: Sample[]): { name: string; of(run: Run): number | undefined } {
  const names = new Set(samples.flatMap((sample) => runOf(sample) ?? []).map((run) => accuracyOf(run).name));
  const name = names.has("leave-one-out") ? "leave-one-out" : ([...names][0] ?? "max error");
  return { name, of: (run) => (accuracyOf(run).name === name ? accuracyOf(run).value : undefined) };
}

function inWords(name: string, value: unknown): string {
  if (name === "points" || name === "data")
    return `${name === "data" ? name : "node"} set ${numberOf(value as object)}`;
  if (typeof value === "string" && name !== "ε") return value.replaceAll("_", " ");
  return `${name} ${keyOf(value).replaceAll(/["{}]/g, "")}`;
}

/** What could tell one curve from another, apart from the number along it. */
export function traitsOf(scene: Scene, { picture }: Drawing, along: string): Curve["traits"] {
  const { method, nodes, parameters, title: _title, description: _description, ...rest } = scene;
  const groups = { method: { kernel: picture.kernel.name, ...method }, nodes };
  const traits: Curve["traits"] = {};
  for (const [group, keys] of Object.entries(groups)) {
    for (const [name, value] of Object.entries(keys ?? {})) {
      const shown = { epsilon: "ε", count: "N" }[name] ?? name;
      if (value !== undefined) traits[`${group}.${name}`] = inWords(shown, value);
    }
  }
  for (const name of Object.keys(parameters ?? {}))
    traits[`parameters.${name}`] = `${name} ${parameterValue(parameters, name)}`;
  for (const [name, value] of Object.entries(rest)) if (value !== undefined) traits[name] = inWords(name, value);
  delete traits[along];
  if (along === "nodes.count") delete traits["nodes.counts"];
  return traits;
}

const longestName = 48;

/** Names each curve by the traits in which the curves differ. */
export function namesOf(curves: Curve[]): string[] {
  const keys = [...new Set(curves.flatMap(({ traits }) => Object.keys(traits)))];
  const differing = keys.filter((key) => curves.some(({ traits }) => traits[key] !== curves[0].traits[key]));
  return curves.map(({ traits }) => {
    const own = differing.flatMap((key) => traits[key] ?? []).join(", ");
    const name = own || (differing.length > 0 ? `default ${differing[0].split(".").at(-1)}` : traits["method.kernel"]);
    return name.length > longestName ? `${name.slice(0, longestName)}…` : name;
  });
}
