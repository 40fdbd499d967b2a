import type { ReactNode } from "react";
import type { Scene } from "../../core/scene/schema.ts";
import type { Run } from "../state/run-store.ts";
import { TrailTab } from "./trail-tab.tsx";

export interface StudyTab {
  label: string;
  /** Mounted only while its tab is open, in a column that fills the card. See `study.css` for its rows. */
  Panel(): ReactNode;
  /** The tab is hidden while this is false. */
  applies?(scene: Scene, run: Run): boolean;
  /** The tab opens by itself whenever this turns true. */
  comesForward?(scene: Scene, run: Run): boolean;
}

/** The first is open at the start, and always applies. */
export const studyTabs: StudyTab[] = [
  // One line a tab.
  { label: "Sweep", Panel: TrailTab },
];
