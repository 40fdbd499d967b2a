import type { Scene } from "../../core/scene/schema.ts";
import type { Run } from "../state/run-store.ts";
import type { StudyTab } from "../study/tab.ts";
import { ContourTab } from "./contour-tab.tsx";
import { RefineTab } from "./refine-tab.tsx";
import { RivalsTab } from "./rivals-tab.tsx";
import { StretchTab } from "./stretch-tab.tsx";

const isRefined = (_: Scene, { drawing }: Run): boolean => drawing?.picture.refinement !== undefined;
const isStretched = (_: Scene, { drawing }: Run): boolean => drawing?.picture.twoPoint === "stretched";
const isInverted = (_: Scene, { drawing }: Run): boolean => drawing?.picture.twoPoint === "inverted";

export const refinementTabs: StudyTab[] = [
  { label: "Stretch", Panel: StretchTab, applies: isStretched, comesForward: isStretched },
  { label: "Refine", Panel: RefineTab, applies: isRefined, comesForward: isRefined },
  { label: "Contour", Panel: ContourTab, applies: isInverted, comesForward: isInverted },
  { label: "Methods", Panel: RivalsTab, applies: isInverted },
];
