import { type ComponentType, lazy } from "react";
import type { Scene } from "../../core/scene/schema.ts";
import { CompareTab } from "../greedy/compare-tab.tsx";
import { GreedyTab } from "../greedy/greedy-tab.tsx";
import type { Run } from "../state/run-store.ts";
import { InsideTab } from "./inside/inside-tab.tsx";
import { SweepTab } from "./sweep-tab.tsx";

export interface StudyTab {
  label: string;
  /** Mounted only while its tab is open, in a column that fills the card. See `study.css` for its rows. */
  Panel: ComponentType;
  /** The tab is hidden while this is false. */
  applies?(scene: Scene, run: Run): boolean;
  /** The tab opens by itself whenever this turns true. */
  comesForward?(scene: Scene, run: Run): boolean;
}

/** Loaded on demand, since its fit brings much of the engine with it. */
const ConvergenceTab = lazy(async () => ({ default: (await import("./convergence-tab.tsx")).ConvergenceTab }));

const isGreedy = (_: Scene, run: Run): boolean => run.isGreedy === true;

/** The first is open at the start, and always applies. */
export const studyTabs: StudyTab[] = [
  { label: "Sweep", Panel: SweepTab },
  { label: "Greedy", Panel: GreedyTab, applies: isGreedy, comesForward: isGreedy },
  { label: "Compare", Panel: CompareTab },
  { label: "Convergence", Panel: ConvergenceTab, applies: (scene) => !scene.data },
  { label: "Inside", Panel: InsideTab },
];
