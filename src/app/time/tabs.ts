import type { Scene } from "../../core/scene/schema.ts";
import type { Run } from "../state/run-store.ts";
import type { StudyTab } from "../study/tab.ts";
import { IterationsTab } from "./iterations-tab.tsx";
import { TimeTab } from "./time-tab.tsx";

const isRun = ({ time }: Scene): boolean => time !== undefined;

const isIterated = (_: Scene, { drawing, progress, phase }: Run): boolean =>
  drawing?.picture.iterations !== undefined || (phase === "solving" && progress?.iterations !== undefined);

export const timeTabs: StudyTab[] = [
  { label: "Time", Panel: TimeTab, applies: isRun, comesForward: isRun },
  {
    label: "Iterations",
    Panel: IterationsTab,
    applies: isIterated,
    comesForward: (scene, run) => !scene.time && isIterated(scene, run),
  },
];
