import type { Layer } from "../canvas/frame.ts";
import { dots } from "../canvas/marks.ts";
import { useRun } from "../state/run-store.ts";

/** Over the nodes: the stencil and test region on show, the line whose values are plotted, and where a refusal points. */
export const localOverlay: Layer = (context, { picture, viewport, editor, palette }) => {
  const { stencil, section } = picture?.extras ?? {};
  context.lineWidth = 2;
  if (stencil) {
    const pixels = stencil.members.map(({ point }) => viewport.toPixel(point));
    dots(context, pixels, 4, palette.contrast, palette.paper);
    const { region } = stencil;
    if (region) {
      const [x, y] = pixels[0];
      const [right, top] = viewport.toPixel(region.center.map((value, axis) => value + region.radii[axis]));
      const [width, height] = [right - x, y - top || 12];
      context.strokeStyle = palette.ink;
      context.beginPath();
      if (region.shape === "disc") context.ellipse(x, y, width, height, 0, 0, 2 * Math.PI);
      else context.rect(x - width, y - height, 2 * width, 2 * height);
      context.stroke();
    }
  }
  if (section) {
    const [from, to] = (editor.line ?? section.ends).map(viewport.toPixel);
    context.strokeStyle = palette.contrast;
    context.lineWidth = 3;
    context.stroke(new Path2D(`M${from}L${to}`));
    dots(context, [from], 5, palette.contrast);
  }
  context.lineWidth = 3;
  dots(context, (useRun.getState().refusal?.places ?? []).map(viewport.toPixel), 13, undefined, palette.contrast);
};
