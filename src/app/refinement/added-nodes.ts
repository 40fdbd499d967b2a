import { toList } from "../../core/geometry/points.ts";
import type { Layer } from "../canvas/frame.ts";
import { dots, radiusFor } from "../canvas/marks.ts";
import { glowColor } from "../greedy/selection-layer.ts";

/** The nodes that the next solve adds, and those that refinement has added to a list of the scene's own. */
export const addedNodes: Layer = (context, { picture, scene, viewport, palette }) => {
  if (!picture?.refinement) return;
  const { nodes } = picture.layout;
  const added = picture.refinement.added?.nodes;
  const radius = radiusFor(viewport.box, nodes.count + (added?.count ?? 0));
  context.lineWidth = 1;
  if (scene.nodes?.type === "list") dots(context, toList(nodes).map(viewport.toPixel), 0.6 * radius, palette.ink);
  if (added) dots(context, toList(added).map(viewport.toPixel), Math.max(2.25, radius), glowColor, "#1a1b1e");
};
