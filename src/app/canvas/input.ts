import { line } from "../local/line-tool.ts";
import type { Pair } from "../../../workers/plane.ts";
import { paint, probe } from "../time/tools.ts";
import { type Board, type ToolName, useEditor } from "./board.ts";
import { panned, zoomed } from "./camera.ts";
import { isTooDenseToPick } from "./crowd.ts";
import { add, brush, erase, move, type Tool } from "./node-tools.ts";
import { currentBoard } from "./painter.ts";
import { draw, handlesOf, removeCorner, reshape } from "./shape-tools.ts";
import { nearestTo } from "./viewport.ts";

const tools: Record<ToolName, Tool> = { move, add, brush, erase, reshape, draw, line, paint, probe };
const reaches = { mouse: 14, touch: 24 };
const arrows: Record<string, Pair> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** What the keyboard can jump between. */
function targetsOf(board: Board): number[][] {
  const { tool } = useEditor.getState();
  if (tool === "reshape") return handlesOf(board.scene.domain).map(({ point }) => point);
  return [...board.nodes, ...(tool === "move" ? board.centers : [])].filter(board.isVisible);
}

const sizeOf = (canvas: HTMLCanvasElement): Pair => [canvas.clientWidth, canvas.clientHeight];

/** About a pixel, or the middle. */
export function zoomBy(canvas: HTMLCanvasElement, factor: number, pixel?: Pair): void {
  const size = sizeOf(canvas);
  useEditor.setState(({ camera }) => ({ camera: zoomed(camera, factor, pixel ?? [size[0] / 2, size[1] / 2], size) }));
}

function panning(canvas: HTMLCanvasElement, start: Pair): (pixel: Pair) => void {
  const { camera } = useEditor.getState();
  return ([x, y]) => useEditor.setState({ camera: panned(camera, [x - start[0], y - start[1]], sizeOf(canvas)) });
}

/** Lets mouse, touch and keyboard work the same tools, until the signal aborts. */
export function listenForInput(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  let gesture: ((pixel: Pair) => void) | undefined;
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ) => canvas.addEventListener(name, listener, { signal });

  function press(pixel: Pair, reach: number, mustPan = false): void {
    const board = currentBoard(canvas);
    const { tool } = useEditor.getState();
    const pans = mustPan || (board && tool === "move" && isTooDenseToPick(board));
    gesture = board && !pans ? tools[tool](board, pixel, reach) : undefined;
    if (gesture) useEditor.setState({ frozen: board?.viewport });
    else if (pans || tool === "move") gesture = panning(canvas, pixel);
  }
  function moveTo(cursor: Pair, byKeyboard: boolean): void {
    gesture?.(cursor);
    useEditor.setState({ cursor, byKeyboard });
  }
  function release(): void {
    gesture = undefined;
    useEditor.setState({ frozen: undefined });
  }
  function remove(pixel: Pair): void {
    const board = currentBoard(canvas);
    const { tool, sketch } = useEditor.getState();
    release();
    if (tool === "draw") useEditor.setState({ sketch: sketch.slice(0, -1) });
    else if (board) (tool === "reshape" ? removeCorner : erase)(board, pixel, reaches.mouse);
  }
  function leave(): void {
    release();
    useEditor.setState({ cursor: undefined });
  }

  on("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    press(
      [event.offsetX, event.offsetY],
      event.pointerType === "touch" ? reaches.touch : reaches.mouse,
      event.shiftKey,
    );
  });
  on("pointermove", (event) => {
    if (gesture && event.buttons === 0) release();
    if (event.isPrimary) moveTo([event.offsetX, event.offsetY], false);
  });
  on("wheel", (event) => {
    const { camera } = useEditor.getState();
    if (!gesture)
      zoomBy(canvas, Math.exp(-event.deltaY / (event.deltaMode === 0 ? 400 : 12)), [event.offsetX, event.offsetY]);
    if (useEditor.getState().camera !== camera) event.preventDefault();
  });
  on("pointerup", release);
  on("pointercancel", leave);
  on("pointerleave", leave);
  on("blur", leave);
  on("contextmenu", (event) => {
    event.preventDefault();
    remove([event.offsetX, event.offsetY]);
  });
  on("keydown", (event) => {
    const board = currentBoard(canvas);
    if (!board || event.ctrlKey || event.metaKey || event.altKey) return release();
    const { viewport } = board;
    const { cursor = [viewport.size[0] / 2, viewport.size[1] / 2], tool } = useEditor.getState();
    const targets = targetsOf(board);
    const nearest = nearestTo(viewport, targets, cursor, Infinity);
    const jumpTo = (index: number): Pair => {
      const pixel = targets.length > 0 ? viewport.toPixel(targets.at(index % targets.length)!) : cursor;
      release();
      moveTo(pixel, true);
      return pixel;
    };
    const { key } = event;
    if (key in arrows) {
      const stride = event.shiftKey ? 1 : 8;
      const along = (k: number): number => Math.min(viewport.size[k], Math.max(0, cursor[k] + stride * arrows[key][k]));
      moveTo([along(0), along(1)], true);
    } else if (key === "+" || key === "=" || key === "-") zoomBy(canvas, key === "-" ? 1 / 1.5 : 1.5, cursor);
    else if (key === "n" || key === "p") jumpTo(nearest + (key === "n" ? 1 : -1));
    else if (key === "Delete" || key === "Backspace") remove(tool === "draw" ? cursor : jumpTo(nearest));
    else if (key === "Escape") {
      release();
      useEditor.setState({ sketch: [] });
    } else if (key !== "Enter" && key !== " ") return;
    else if (gesture) release();
    else {
      moveTo(cursor, true);
      press(["move", "erase", "reshape"].includes(tool) ? jumpTo(nearest) : cursor, reaches.mouse);
      if (tool === "add" || tool === "erase") release();
    }
    event.preventDefault();
  });
}
