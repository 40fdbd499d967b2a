import { between } from "../../core/geometry/points.ts";
import { brushRadius, type Tool } from "../canvas/node-tools.ts";
import { Placer } from "../canvas/placer.ts";
import { pixelsApart } from "../canvas/viewport.ts";
import type { Pair } from "../../../workers/plane.ts";
import { useView } from "../state/view-store.ts";
import { curveScale } from "./film-layers.ts";
import { brushValue, usePlayer } from "./player-store.ts";
import { paint as send } from "./player.ts";

/** Paints into the field on show. The brush is never so small that it could fall between the nodes. */
export const paint: Tool = ({ viewport, layout, scene }, start) => {
  const { box, plane } = viewport;
  const radius = Math.max((brushRadius * (plane.max[0] - plane.min[0])) / box.width, 1.5 * layout.spacing);
  const player = usePlayer.getState();
  if (!player.film) return undefined;
  const { low, high, bottom, top } = curveScale(player.film.still, viewport);
  const followsHeight = plane.origin.length === 1 && player.brush === undefined;
  const valueAt = ([, y]: Pair): number =>
    followsHeight ? low + ((high - low) * (bottom - y)) / (bottom - top) : brushValue(player);
  const { field } = useView.getState();
  let last = start;
  const stroke = (pixel: Pair): void => {
    const count = Math.max(1, Math.ceil((4 * pixelsApart(last, pixel)) / brushRadius));
    const [from, to] = [last, pixel].map(viewport.toPoint);
    const points = Array.from({ length: count }, (_, k) => between(from, to, (k + 1) / count));
    send({ field: field < (scene.fields?.length ?? 1) ? field : 0, points, radius, value: valueAt(pixel) });
    last = pixel;
  };
  stroke(start);
  return stroke;
};

/** A probe that is dragged out of the domain stays on its boundary. */
export const probe: Tool = (board, start) => {
  const placer = new Placer(board);
  const pick = (pixel: Pair): void => usePlayer.setState({ probe: placer.at(pixel, 0) });
  pick(start);
  return pick;
};
