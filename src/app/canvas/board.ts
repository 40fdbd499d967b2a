import { create } from "zustand";
import type { Layout } from "../../../workers/jobs/picture.ts";
import { type Point, toList } from "../../core/geometry/points.ts";
import type { NodesSpec, Scene } from "../../core/scene/schema.ts";
import type { Pair } from "../../../workers/plane.ts";
import type { Camera } from "./camera.ts";
import type { Viewport } from "./viewport.ts";

export type ToolName = "move" | "add" | "brush" | "erase" | "reshape" | "draw" | "line" | "paint" | "probe";

export interface Editor {
  tool: ToolName;
  /** The corners so far of a polygon being drawn. */
  sketch: number[][];
  /** Where the pointer or the keyboard's cross is. */
  cursor?: Pair;
  byKeyboard: boolean;
  /** Held still during a gesture, even if the domain changes under it. */
  frozen?: Viewport;
  camera?: Camera;
  /** The ends of the line along which values are plotted. */
  line?: [Point, Point];
}

export const useEditor = create<Editor>(() => ({ tool: "move", sketch: [], byKeyboard: false }));

/** What tools and layers work on. */
export interface Board {
  scene: Scene;
  layout: Layout;
  viewport: Viewport;
  /** Straight from the scene where it lists them, so that a dragged node never waits for a solve. */
  nodes: number[][];
  /** Centers apart from the nodes, likewise. */
  centers: number[][];
  /** In three dimensions, only nodes near the slice are shown and can be picked. */
  isVisible(point: Point): boolean;
}

const listedIn = (spec?: NodesSpec): number[][] | undefined =>
  spec?.type === "list" && !spec.jitter && !spec.map ? spec.points : undefined;

const lists = new WeakMap<Layout, number[][]>();

function givenNodes(layout: Layout): number[][] {
  if (!lists.has(layout)) lists.set(layout, toList(layout.nodes).slice(0, layout.given));
  return lists.get(layout)!;
}

export function boardOf(scene: Scene, layout: Layout, viewport: Viewport): Board {
  const { axes, origin } = viewport.plane;
  const listed = scene.data?.points ?? listedIn(scene.nodes);
  const centers = listedIn(scene.centers);
  const depth = 3 - axes[0] - axes[1];
  return {
    scene,
    layout,
    viewport,
    nodes: listed && listed[0].length === origin.length ? listed : givenNodes(layout),
    centers: centers?.[0].length === origin.length ? centers : layout.centers ? toList(layout.centers) : [],
    isVisible: (point) => origin.length < 3 || Math.abs(point[depth] - origin[depth]) < 0.6 * layout.spacing,
  };
}

/** A straight side as one line is much quicker to clip by, and to stroke, than as a hundred. */
function withoutStraights(loop: Pair[]): Pair[] {
  return loop.filter(([x, y], i) => {
    const [before, after] = [loop.at(i - 1)!, loop[(i + 1) % loop.length]];
    const [[a, b], [c, d]] = [
      [x - before[0], y - before[1]],
      [after[0] - x, after[1] - y],
    ];
    return Math.abs(a * d - b * c) >= 1e-7 * (a * c + b * d);
  });
}

export function outlineOf({ layout: { mesh }, viewport }: Board): Pair[][] {
  return mesh.loops.map((loop) =>
    withoutStraights(loop.map((vertex) => viewport.toPixel(mesh.vertices.axes.map((axis) => axis[vertex])))),
  );
}
