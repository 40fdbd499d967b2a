import type { ReactNode } from "react";
import { NodeEditor } from "./canvas/node-editor.tsx";
import { TermTips } from "./controls/term-tips.tsx";
import { DropTarget } from "./files/drop-target.tsx";
import { ImportDialog } from "./files/import-dialog.tsx";
import { GalleryHost } from "./gallery/gallery-host.tsx";
import { Timeline } from "./greedy/timeline.tsx";
import { LessonsHost } from "./lessons/lessons-host.tsx";
import { Header } from "./panels/header.tsx";
import { Notices } from "./panels/notices.tsx";
import { Parameters } from "./panels/parameters.tsx";
import { ShapeControl } from "./panels/shape-control.tsx";
import { Sidebar } from "./panels/sidebar.tsx";
import { StatusBar } from "./panels/status-bar.tsx";
import { ErrorCard } from "./plots/error-card.tsx";
import { SolutionCard } from "./plots/solution-card.tsx";
import { StudyCard } from "./plots/study-card.tsx";
import { isEmbedded } from "./state/view-store.ts";

export function App(): ReactNode {
  return (
    <div className={isEmbedded ? "app embedded" : "app"}>
      {!isEmbedded && <Header />}
      <main className="pictures">
        <NodeEditor />
        <SolutionCard />
        <Timeline />
        <ErrorCard />
        <StudyCard />
      </main>
      {isEmbedded ? (
        <aside className="sliders" aria-label="Sliders">
          <ShapeControl />
          <Parameters isBare />
        </aside>
      ) : (
        <Sidebar />
      )}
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
