import type { Layout } from "../../../workers/jobs/picture.ts";
import type { Palette } from "../colors.ts";
import { momentOf, usePlayback } from "../greedy/playback.ts";
import { boundsWith } from "../../../workers/plane.ts";
import { isOutdated, useRun } from "../state/run-store.ts";
import { currentScene, useScene } from "../state/scene-store.ts";
import { usePicked } from "../state/view-store.ts";
import { usePlayer } from "../time/player-store.ts";
import { type Board, boardOf, useEditor } from "./board.ts";
import { layers, scales } from "./layers.ts";
import { viewportOf } from "./viewport.ts";

export function currentBoard(canvas: HTMLCanvasElement): Board | undefined {
  const layout = useRun.getState().placed?.layout;
  if (!layout) return undefined;
  const { frozen, tool, camera } = useEditor.getState();
  const zoom = tool === "reshape" || tool === "draw" ? 0.8 : layout.centers ? 0.95 : 1;
  const reach = boundsWith(layout.bounds, layout.centers);
  const hasCurve = usePlayer.getState().film !== undefined && layout.mesh.rows === 1;
  const viewport =
    frozen ?? viewportOf(layout.mesh.plane, [canvas.clientWidth, canvas.clientHeight], zoom, reach, camera, hasCurve);
  return boardOf(currentScene(), layout, viewport);
}

function paint(canvas: HTMLCanvasElement, palette: Palette): void {
  const board = currentBoard(canvas);
  if (!board) return;
  const run = useRun.getState();
  const [width, height] = board.viewport.size.map((length) => Math.round(length * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  // Drawn by the processor, so that a frame never queues behind the surface plot on the graphics card.
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, ...board.viewport.size);
  const picture = run.drawing?.picture;
  const playback = usePlayback.getState();
  const moment = momentOf(playback);
  const fits = (layout?: Pick<Layout, "mesh">): boolean =>
    JSON.stringify(layout?.mesh.plane) === JSON.stringify(board.layout.mesh.plane);
  const editor = useEditor.getState();
  const { film, charts, strokes } = usePlayer.getState();
  const frame = {
    ...board,
    ...usePicked.getState(),
    picture: fits(picture?.layout) ? picture : undefined,
    moment: fits(moment?.reel.layout) ? moment : undefined,
    film: fits(film) ? film : undefined,
    strokes,
    probes: charts?.chart?.probes,
    isOutdated: isOutdated(run) && !(moment && !moment.reel.end),
    editor,
    palette,
  };
  for (const layer of layers) {
    context.save();
    const { left, top, width: wide, height: high } = board.viewport.frame.box;
    if (editor.camera && layer !== scales) context.clip(new Path2D(`M${left},${top}h${wide}v${high}h${-wide}Z`));
    layer(context, frame);
    context.restore();
  }
  // Tells tests and the benchmark when the canvas has caught up with the scene.
  canvas.dataset.current = String(run.drawing?.scene === board.scene);
  canvas.dataset.chosen = playback.scene === board.scene && frame.moment ? String(frame.moment.columns.length) : "";
  canvas.dataset.step = String(frame.film?.still.index ?? "");
  canvas.dataset.box = Object.values(board.viewport.box).join();
}

/** Repaints at most once a frame, outside React, until the function returned is called. */
export function keepPainted(canvas: HTMLCanvasElement, palette: Palette): () => void {
  let request = 0;
  const schedule = (): void => {
    request ||= requestAnimationFrame(() => {
      request = 0;
      paint(canvas, palette);
    });
  };
  const observer = new ResizeObserver(schedule);
  observer.observe(canvas);
  const subscriptions = [
    useScene.subscribe(({ scene }, { scene: before }) => {
      Object.assign(canvas.dataset, { current: "false", chosen: "" });
      if ((["nodes", "centers", "data", "domain"] as const).some((key) => scene[key] !== before[key])) schedule();
    }),
    useRun.subscribe((run, before) => {
      const [now, earlier] = [run, before].map(({ placed }) => JSON.stringify(placed?.layout.bounds));
      if (now !== earlier) useEditor.setState({ camera: undefined, line: undefined });
      if (run.placed !== before.placed || isOutdated(run) !== isOutdated(before)) schedule();
    }),
    useEditor.subscribe(schedule),
    usePicked.subscribe(schedule),
    usePlayback.subscribe(schedule),
    usePlayer.subscribe(schedule),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    observer.disconnect();
    cancelAnimationFrame(request);
  };
}
