import type { ReactNode } from "react";
import { useScene } from "../state/scene-store.ts";
import { NonlinearPanel, useIsNonlinear } from "../time/nonlinear-panel.tsx";
import { TimePanel } from "../time/time-panel.tsx";
import { DomainPanel } from "./domain-panel.tsx";
import { KernelPanel, MethodPanel } from "./method-panel.tsx";
import { NodesPanel } from "./nodes-panel.tsx";
import { ProblemPanel } from "./problem-panel.tsx";

export function Sidebar(): ReactNode {
  const isRun = useScene(({ scene }) => scene.time !== undefined);
  const isNonlinear = useIsNonlinear();
  const sections = {
    Problem: ProblemPanel,
    ...(isRun && { Time: TimePanel }),
    ...(isNonlinear && { Nonlinear: NonlinearPanel }),
    Domain: DomainPanel,
    Nodes: NodesPanel,
    Method: MethodPanel,
  };
  return (
    <aside className="sidebar" aria-label="Scene">
      <div className="sections">
        {Object.entries(sections).map(([title, Panel]) => (
          <details key={title} className="section" open>
            <summary>
              <h2>{title}</h2>
            </summary>
            <div className="stack">
              <Panel />
            </div>
          </details>
        ))}
      </div>
      <KernelPanel />
    </aside>
  );
}
