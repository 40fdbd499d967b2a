import { useMemo } from "react";
import type { Hull } from "../../../workers/jobs/greedy/hull.ts";
import type { Picture } from "../../../workers/jobs/picture.ts";
import { NeighborSearch } from "../../core/geometry/neighbors.ts";
import { pointAt, type Points, selectPoints } from "../../core/geometry/points.ts";
import { gather } from "../../core/linalg/vector.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { type Moment, momentOf, usePlayback } from "../greedy/playback.ts";
import { shapeScaleOf } from "../greedy/shape-colors.ts";
import { useRun } from "../state/run-store.ts";

/** What the plots of the solution and its error draw: the result, or one step of a greedy run. */
export interface Shown {
  scene: Scene;
  picture: Pick<
    Picture,
    "layout" | "fields" | "field" | "quantity" | "values" | "exact" | "nodeValues" | "deviation" | "time"
  >;
  moment?: Moment;
}

export function useShown(): Shown | undefined {
  const drawing = useRun((run) => run.drawing);
  const playback = usePlayback();
  const { reel, scene, at } = playback;
  return useMemo(() => {
    const moment = momentOf({ reel, scene, at, isPlaying: false });
    if (!moment?.frame) return drawing && { ...drawing, moment };
    const { layout, fields, field, exact, kind, data = new Float64Array() } = moment.reel;
    const { values, deviation, max } = moment.still;
    const picture = { layout, fields, field, quantity: fields[field], exact, values, nodeValues: data };
    return {
      scene: scene!,
      moment,
      picture: { ...picture, deviation: { kind, max, values: Float64Array.from(deviation) } },
    };
  }, [drawing, reel, scene, at]);
}

const searches = new WeakMap<Points, NeighborSearch>();

/** The chosen collocation points, each with the height of the nearest vertex as its last coordinate. */
export function chosenOnSurface(
  { layout: { mesh }, values }: Shown["picture"],
  { reel, rows }: Moment,
): Float64Array[] {
  if (!searches.has(mesh.vertices)) searches.set(mesh.vertices, new NeighborSearch(mesh.vertices));
  const search = searches.get(mesh.vertices)!;
  const heights = Float64Array.from(rows, (row) => values[search.nearest(pointAt(reel.rowSites, row), 1)[0]?.index]);
  return [...selectPoints(reel.rowSites, rows).axes, heights];
}

/** The chosen centers, with a color each if epsilon varies. Polynomials have no place and are left out. */
export function chosenCenters({ reel: { columnSites }, columns }: Moment): {
  axes: readonly Float64Array[];
  colors?: string[];
} {
  const placed = columns.filter((column) => !Number.isNaN(columnSites.epsilon[column]));
  const scale = shapeScaleOf(columnSites.epsilon);
  const colors = scale && Array.from(gather(columnSites.epsilon, placed), scale.colorOf);
  return { axes: selectPoints(columnSites, placed).axes, colors };
}

export function cornersOf({ triangles }: Pick<Hull, "triangles">): Record<"i" | "j" | "k", Uint32Array> {
  const [i, j, k] = [0, 1, 2].map((corner) =>
    new Uint32Array(triangles.length / 3).map((_, t) => triangles[3 * t + corner]),
  );
  return { i, j, k };
}
