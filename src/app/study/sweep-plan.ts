import type { Menus } from "../../../workers/jobs/menus.ts";
import type { Marks } from "../../../workers/study.worker.ts";
import type { Scene } from "../../core/scene/schema.ts";
import type { RunOutcome } from "../../core/study/run.ts";
import { coarseToFine, withValue } from "../../core/study/vary.ts";
import { optionsRead } from "../panels/method-options.ts";
import type { Drawing } from "../state/run-store.ts";
import type { Sample } from "./curves.ts";
import { keyOf } from "./job-key.ts";
import { outcomeOf } from "./scheduler.ts";
import { type CostedJob, costOf } from "./use-jobs.ts";
import { countKey, epsilonKey, valuesAlong, type Variable } from "./variables.ts";

/** One curve to compute: a row of a heat map, or one kind of arithmetic. */
export interface Line {
  name?: string;
  /** The second number of a heat map. */
  y?: number;
  /** Turns the user's scene into this line's. */
  adapt(scene: Scene): Scene;
  /** Why it has no runs. */
  excuse?: string;
  points: { x: number; job: CostedJob<RunOutcome> }[];
}

export function samplesOf({ points }: Pick<Line, "points">): Sample[] {
  return points.flatMap(({ x, job }) => {
    const outcome = outcomeOf(job);
    return outcome ? [{ x, outcome }] : [];
  });
}

function lineOf(
  drawing: Drawing,
  variable: Variable,
  line: Omit<Line, "points">,
  nodes = drawing.picture.layout.nodes.count,
): Line {
  const base = line.adapt(drawing.scene);
  const points = (line.excuse ? [] : valuesAlong(variable)).map((x) => {
    const scene = withValue(base, variable.key, x);
    const cost = costOf(scene, variable.key === countKey ? x : nodes, drawing.picture.kernel.hasShape);
    return { x, job: { key: keyOf(scene), cost, work: (study) => study.run(scene) } satisfies CostedJob<RunOutcome> };
  });
  return { ...line, points };
}

export function oneLine(drawing: Drawing, variable: Variable): Line[] {
  return [lineOf(drawing, variable, { adapt: (scene) => scene })];
}

export function mapLines(drawing: Drawing, across: Variable, up: Variable): Line[] {
  return valuesAlong(up).map((y) =>
    lineOf(drawing, across, { y, adapt: (scene) => withValue(scene, up.key, y) }, up.key === countKey ? y : undefined),
  );
}

/** The same problem three ways. RBF-QR has no polynomial part, so unless the scene asks for one no Gaussian gets it. */
export function arithmeticLines(drawing: Drawing, variable: Variable, menus: Menus): Line[] {
  const kernel = drawing.scene.method?.kernel ?? drawing.picture.kernel.name;
  const adapter =
    (changes: Scene["method"]) =>
    (scene: Scene): Scene => {
      const { precision: _precision, solver, ...rest } = scene.method ?? {};
      const kept = solver && solver !== "rbf-qr" && { solver };
      return {
        ...scene,
        method: { kernel, ...(kernel === "gaussian" && { degree: -1 }), ...rest, ...kept, ...changes },
      };
    };
  const excuse = optionsRead(menus, drawing.scene.method).includes("precision")
    ? undefined
    : "this method works in double only.";
  return [
    { name: "double", adapt: adapter({}) },
    { name: "double-double", adapt: adapter({ precision: "double-double" }), excuse },
    {
      name: "RBF-QR",
      adapt: adapter({ solver: "rbf-qr" }),
      excuse: excuse ?? (kernel === "gaussian" ? undefined : "it needs the Gaussian kernel."),
    },
  ].map((line) => lineOf(drawing, variable, line));
}

export function marksJob({ picture, scene: given }: Drawing, { adapt }: Line): CostedJob<Marks> {
  const scene = withValue(adapt(given), epsilonKey, 1);
  return {
    key: `marks ${keyOf(scene)}`,
    cost: costOf({}, picture.layout.nodes.count, true),
    work: (study) => study.marks(scene),
  };
}

/** Coarse to fine along the lines and across them. */
export function jobsOf(lines: Pick<Line, "points">[]): CostedJob[] {
  const isMap = lines.length > 3;
  return coarseToFine(lines.length)
    .flatMap((row, rowRank) => {
      const { points } = lines[row];
      return coarseToFine(points.length).map((i, rank) => ({
        job: points[i].job,
        rank: Math.max(rank / points.length, isMap ? rowRank / lines.length : 0),
      }));
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ job }) => job);
}
