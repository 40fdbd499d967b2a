import { partColor } from "../colors.ts";
import type { Board } from "./board.ts";
import type { Layer } from "./frame.ts";
import { dots } from "./marks.ts";

// Many thousands of nodes are written straight into pixels, since a path for each would take most of a second.

const mostDrawnSingly = 4000;

export function isCrowd({ nodes, layout }: Board): boolean {
  return nodes.length > mostDrawnSingly && nodes.length === layout.nodes.count;
}

/** The spacing of the nodes on the screen. */
function pixelSpacing({ layout, viewport: { box, plane } }: Board): number {
  return (layout.spacing * box.width) / (plane.max[0] - plane.min[0]);
}

/** Nodes this close cannot be told apart by a pointer, so dragging pans the view. */
export function isTooDenseToPick(board: Board): boolean {
  return isCrowd(board) && pixelSpacing(board) < 7;
}

let sheet: CanvasRenderingContext2D | undefined;

export const crowd: Layer = (context, frame) => {
  const { layout, viewport, palette } = frame;
  const { box, plane } = viewport;
  const [width, height] = viewport.size.map(Math.ceil);
  const [across, up] = plane.axes.map((axis) => layout.nodes.axes[axis]);
  const [perX, perY] = [box.width / (plane.max[0] - plane.min[0]), box.height / (plane.max[1] - plane.min[1])];
  const spacing = pixelSpacing(frame);
  const size = Math.max(1, Math.min(5, Math.round(spacing / 4)));
  const opacity = Math.min(255, Math.round(20 + 22 * spacing ** 2));

  const image = new ImageData(width, height);
  const rim = new Map<number, [number, number][]>();
  for (let i = 0; i < across.length; i++) {
    const x = Math.round(box.left + (across[i] - plane.min[0]) * perX - size / 2);
    const y = Math.round(box.top + (plane.max[1] - (up?.[i] ?? 0)) * perY - size / 2);
    if (
      x < 0 ||
      y < 0 ||
      x + size > width ||
      y + size > height ||
      (plane.origin.length === 3 && !frame.isVisible(frame.nodes[i]))
    )
      continue;
    const part = layout.parts[i];
    if (part >= 0 && !rim.get(part)?.push([x + size / 2, y + size / 2])) rim.set(part, [[x + size / 2, y + size / 2]]);
    for (let row = y; row < y + size; row++)
      for (let column = x; column < x + size; column++) image.data[4 * (row * width + column) + 3] = opacity;
  }
  sheet ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;
  Object.assign(sheet.canvas, { width, height });
  sheet.putImageData(image, 0, 0);
  Object.assign(sheet, { globalCompositeOperation: "source-in", fillStyle: palette.ink });
  sheet.fillRect(0, 0, width, height);
  context.drawImage(sheet.canvas, 0, 0);
  for (const [part, pixels] of rim) dots(context, pixels, Math.max(1.4, 0.8 * size), partColor(part));
};
