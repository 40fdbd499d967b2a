import type { Picture } from "../../../workers/jobs/picture.ts";
import type { Point } from "../../core/geometry/points.ts";
import type { Palette } from "../colors.ts";
import type { Moment } from "../greedy/playback.ts";
import type { Player } from "../time/player-store.ts";
import type { Board, Editor } from "./board.ts";

/** All that one painting of the canvas shows. */
export interface Frame extends Board {
  /** Absent if the latest picture is of another domain. */
  picture?: Picture;
  /** Of a greedy run on this domain. */
  moment?: Moment;
  /** Of a run in time on this domain. */
  film?: Player["film"];
  strokes: Player["strokes"];
  /** The points whose history is plotted. */
  probes?: Point[];
  isOutdated: boolean;
  editor: Editor;
  pickedNode?: number;
  palette: Palette;
}

export type Layer = (context: CanvasRenderingContext2D, frame: Frame) => void;
