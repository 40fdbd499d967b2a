import type { ComponentType } from "react";
import type { Scene } from "../../core/scene/schema.ts";
import type { Run } from "../state/run-store.ts";

export interface StudyTab {
  label: string;
  /** Mounted only while its tab is open, in a column that fills the card. See `study.css` for its rows. */
  Panel: ComponentType;
  /** The tab is hidden while this is false. */
  applies?(scene: Scene, run: Run): boolean;
  /** The tab opens by itself whenever this turns true. */
  comesForward?(scene: Scene, run: Run): boolean;
}
