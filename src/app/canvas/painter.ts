import type { Palette } from "../colors.ts";
import { isOutdated, useRun } from "../state/run-store.ts";
import { currentScene, useScene } from "../state/scene-store.ts";
import { usePicked } from "../state/view-store.ts";
import { type Board, boardOf, useEditor } from "./board.ts";
import { layers } from "./layers.ts";
import { viewportOf } from "./viewport.ts";

export function currentBoard(canvas: HTMLCanvasElement): Board | undefined {
  const layout = useRun.getState().placed?.layout;
  if (!layout) return undefined;
  const { frozen, tool } = useEditor.getState();
  const zoom = tool === "reshape" || tool === "draw" ? 0.8 : 1;
  const viewport = frozen ?? viewportOf(layout.mesh.plane, [canvas.clientWidth, canvas.clientHeight], zoom);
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
  const fits = JSON.stringify(picture?.layout.mesh.plane) === JSON.stringify(board.layout.mesh.plane);
  const editor = useEditor.getState();
  const frame = {
    ...board,
    ...usePicked.getState(),
    picture: fits ? picture : undefined,
    isOutdated: isOutdated(run),
    editor,
    palette,
  };
  for (const layer of layers) {
    context.save();
    layer(context, frame);
    context.restore();
  }
  // Tells tests and the benchmark when the canvas has caught up with the scene.
  canvas.dataset.current = String(run.drawing?.scene === board.scene);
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
      canvas.dataset.current = "false";
      if (scene.nodes !== before.nodes || scene.data !== before.data || scene.domain !== before.domain) schedule();
    }),
    useRun.subscribe((run, before) => {
      if (run.placed !== before.placed || isOutdated(run) !== isOutdated(before)) schedule();
    }),
    useEditor.subscribe(schedule),
    usePicked.subscribe(schedule),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    observer.disconnect();
    cancelAnimationFrame(request);
  };
}
