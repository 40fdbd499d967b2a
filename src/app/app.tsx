import { type CSSProperties, type ReactNode, useLayoutEffect } from "react";
import { NodeEditor } from "./canvas/node-editor.tsx";
import { TermTips } from "./controls/term-tips.tsx";
import { DropTarget } from "./files/drop-target.tsx";
import { ImportDialog } from "./files/import-dialog.tsx";
import { GalleryHost } from "./gallery/gallery-host.tsx";
import { GreedyTimeline } from "./greedy/timeline.tsx";
import { LessonsHost } from "./lessons/lessons-host.tsx";
import { Header } from "./panels/header.tsx";
import { Notices } from "./panels/notices.tsx";
import { Sidebar } from "./panels/sidebar.tsx";
import { SliderStrip } from "./panels/slider-strip.tsx";
import { StatusBar } from "./panels/status-bar.tsx";
import { ErrorCard } from "./plots/error-card.tsx";
import { SolutionCard } from "./plots/solution-card.tsx";
import { RefinementTimeline } from "./refinement/timeline.tsx";
import { cardNames, isEmbedded, useDisplay } from "./state/view-store.ts";
import { StudyCard } from "./study/study-card.tsx";
import { RunTimeline } from "./time/timeline.tsx";

export function App(): ReactNode {
  const { isPresenting, cards: chosen } = useDisplay();
  useLayoutEffect(() => void document.documentElement.classList.toggle("presenting", isPresenting), [isPresenting]);
  const isBare = isEmbedded || isPresenting;
  const cards = isBare ? chosen : cardNames;
  return (
    <div className={`app${isBare ? " bare" : ""}${isEmbedded ? " embedded" : ""}`}>
      {!isEmbedded && <Header />}
      <main className="pictures" data-cards={cards.length} style={{ "--cards": cards.length } as CSSProperties}>
        {cards.includes("nodes") && <NodeEditor />}
        {cards.includes("solution") && <SolutionCard />}
        <GreedyTimeline />
        <RefinementTimeline />
        <RunTimeline />
        {cards.includes("error") && <ErrorCard />}
        {cards.includes("study") && <StudyCard />}
      </main>
      {isBare ? <SliderStrip /> : <Sidebar />}
      <LessonsHost />
      <StatusBar />
      <Notices />
      <TermTips />
      {!isEmbedded && <DropTarget />}
      <ImportDialog />
      <GalleryHost />
    </div>
  );
}
