import { between } from "../../core/geometry/points.ts";
import type { DomainSpec } from "../../core/scene/schema.ts";
import type { Pair } from "../../../workers/plane.ts";
import { withDomain } from "../state/edits.ts";
import { withValue } from "../state/keys.ts";
import { currentScene, setScene } from "../state/scene-store.ts";
import { type Board, useEditor } from "./board.ts";
import type { Tool } from "./node-tools.ts";
import { nearestTo } from "./viewport.ts";

/** Something to drag that changes one part of the domain. */
export interface Handle {
  point: number[];
  /** The middle of a side, which becomes a corner when dragged. */
  isMinor?: boolean;
  key: string;
  movedTo(point: number[]): DomainSpec;
  removed?: DomainSpec;
}

const polygon = (vertices: number[][]): DomainSpec => ({ type: "polygon", vertices });

function polygonHandles(vertices: number[][], key: string): Handle[] {
  return vertices.flatMap((point, i): Handle[] => [
    {
      key,
      point,
      movedTo: (to) => polygon(vertices.with(i, to)),
      removed: vertices.length > 3 ? polygon(vertices.toSpliced(i, 1)) : undefined,
    },
    {
      key,
      point: between(point, vertices[(i + 1) % vertices.length], 0.5),
      isMinor: true,
      movedTo: (to) => polygon(vertices.toSpliced(i + 1, 0, to)),
    },
  ]);
}

export function handlesOf(domain: DomainSpec | undefined, key = "domain"): Handle[] {
  if (!domain) return [];
  if ("of" in domain) return domain.of.flatMap((part, i) => handlesOf(part, `${key}.of[${i}]`));
  if (domain.type === "polygon") return polygonHandles(domain.vertices, key);
  if (domain.type === "box") {
    const { min, max } = domain;
    return polygonHandles([min, [max[0], min[1]], max, [min[0], max[1]]], key);
  }
  if (domain.type !== "ball") return [];
  const [x, y] = domain.center;
  const radiusTo = (to: number[]): number => Number(Math.hypot(to[0] - x, to[1] - y).toPrecision(3)) || domain.radius;
  return [
    { key, point: domain.center, movedTo: (center) => ({ ...domain, center }) },
    { key, point: [x + domain.radius, y], isMinor: true, movedTo: (to) => ({ ...domain, radius: radiusTo(to) }) },
  ];
}

function handleUnder({ scene, viewport }: Board, pixel: Pair, reach: number): Handle | undefined {
  const handles = handlesOf(scene.domain);
  const points = handles.map(({ point }) => point);
  return handles[nearestTo(viewport, points, pixel, reach)];
}

/** Replaces the domain, or the part of it at `key`. */
export function setDomainPart(key: string, part: unknown, step?: unknown): void {
  const scene = currentScene();
  setScene(withDomain(scene, withValue(scene, key, part).domain!), step);
}

export const reshape: Tool = (board, pixel, reach) => {
  const handle = handleUnder(board, pixel, reach);
  return handle && ((to) => setDomainPart(handle.key, handle.movedTo(board.viewport.toPoint(to)), handle));
};

export function removeCorner(board: Board, pixel: Pair, reach: number): void {
  const handle = handleUnder(board, pixel, reach);
  if (handle?.removed) setDomainPart(handle.key, handle.removed);
}

export function closeSketch(): void {
  const { sketch } = useEditor.getState();
  if (sketch.length < 3) return;
  useEditor.setState({ sketch: [], tool: "reshape" });
  setDomainPart("domain", polygon(sketch));
}

/** Each press adds a corner; one on the first or the last corner closes the polygon. */
export const draw: Tool = ({ viewport }, pixel) => {
  const { sketch } = useEditor.getState();
  const hit = nearestTo(viewport, sketch, pixel, 12);
  if (hit < 0) useEditor.setState({ sketch: [...sketch, viewport.toPoint(pixel)] });
  else if (hit === 0 || hit === sketch.length - 1) closeSketch();
  return undefined;
};
