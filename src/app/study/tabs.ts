import type { Scene } from "../../core/scene/schema.ts";
import { CompareTab } from "../greedy/compare-tab.tsx";
import { GreedyTab } from "../greedy/greedy-tab.tsx";
import { SectionTab } from "../local/section-tab.tsx";
import { StencilTab } from "../local/stencil-tab.tsx";
import { refinementTabs } from "../refinement/tabs.ts";
import { DeformedTab } from "../solids/deformed-tab.tsx";
import type { Run } from "../state/run-store.ts";
import { timeTabs } from "../time/tabs.ts";
import { ConvergenceTab } from "./convergence-tab.tsx";
import { InsideTab } from "./inside/inside-tab.tsx";
import { SweepTab } from "./sweep-tab.tsx";
import type { StudyTab } from "./tab.ts";

const isGreedy = (_: Scene, run: Run): boolean => run.isGreedy === true;

const isLocal = ({ drawing }: Run): boolean => drawing?.picture.isLocal === true;

const isSolid = ({ drawing }: Run): boolean => drawing?.picture.isSolid === true;

const isGeneral = ({ drawing }: Run): boolean => drawing?.picture.isGeneral === true;

/** The first is open at the start, and always applies. */
export const studyTabs: StudyTab[] = [
  { label: "Sweep", Panel: SweepTab },
  { label: "Greedy", Panel: GreedyTab, applies: isGreedy, comesForward: isGreedy },
  ...timeTabs,
  ...refinementTabs,
  { label: "Compare", Panel: CompareTab, applies: (_, run) => !isGeneral(run) },
  { label: "Convergence", Panel: ConvergenceTab, applies: (scene) => !scene.data },
  { label: "Inside", Panel: InsideTab, applies: (_, run) => !isLocal(run) && !isGeneral(run) },
  {
    label: "Stencil",
    Panel: StencilTab,
    applies: (_, run) => isLocal(run),
    comesForward: (_, run) => isLocal(run) && !isSolid(run) && !isGeneral(run),
  },
  { label: "Deformed", Panel: DeformedTab, applies: (_, run) => isSolid(run), comesForward: (_, run) => isSolid(run) },
  { label: "Line", Panel: SectionTab, applies: (_, { drawing }) => drawing?.picture.layout.bounds.min.length !== 1 },
];
