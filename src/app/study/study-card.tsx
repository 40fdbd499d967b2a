import "../styles/study.css";
import { ActionIcon, Tabs } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { IconArrowsDiagonal, IconArrowsDiagonalMinimize2 } from "@tabler/icons-react";
import { type ReactNode, useEffect, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { useRun } from "../state/run-store.ts";
import { useScene } from "../state/scene-store.ts";
import { useStudyCard } from "./card-store.ts";
import { TabGuard } from "./tab-guard.tsx";
import type { StudyTab } from "./tab.ts";
import { studyTabs } from "./tabs.ts";

/** The tabs that apply, of which one that has just asked to come forward is opened. */
function useTabs(): StudyTab[] {
  const scene = useScene((state) => state.scene);
  const tabs = useRun(useShallow((run) => studyTabs.filter((tab) => tab.applies?.(scene, run) ?? true)));
  const eager = useRun(useShallow((run) => tabs.filter((tab) => tab.comesForward?.(scene, run))));
  const before = useRef<StudyTab[]>([]);
  useEffect(() => {
    const newcomer = eager.find((tab) => !before.current.includes(tab));
    before.current = eager;
    if (newcomer) useStudyCard.setState({ open: newcomer.label });
  }, [eager]);
  return tabs;
}

export function StudyCard(): ReactNode {
  const { open, isEnlarged } = useStudyCard();
  const tabs = useTabs();
  const { label, Panel } = tabs.find((tab) => tab.label === open) ?? tabs[0];
  useWindowEvent("keydown", ({ key }) => key === "Escape" && useStudyCard.setState({ isEnlarged: false }));
  const resizing = isEnlarged ? "Shrink the study" : "Enlarge the study";
  return (
    <section className="card study" aria-label="Study" data-enlarged={isEnlarged}>
      <Tabs value={label} onChange={(value) => useStudyCard.setState({ open: value! })} keepMounted={false}>
        <div className="card-head">
          <h2>Study</h2>
          <Tabs.List aria-label="Studies">
            {tabs.map((tab) => (
              <Tabs.Tab key={tab.label} value={tab.label}>
                {tab.label}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          <ActionIcon
            variant="default"
            aria-label={resizing}
            title={resizing}
            onClick={() => useStudyCard.setState({ isEnlarged: !isEnlarged })}
          >
            {isEnlarged ? <IconArrowsDiagonalMinimize2 size={17} /> : <IconArrowsDiagonal size={17} />}
          </ActionIcon>
        </div>
        <Tabs.Panel key={label} value={label} className="study-panel">
          <TabGuard>
            <Panel />
          </TabGuard>
        </Tabs.Panel>
      </Tabs>
    </section>
  );
}
