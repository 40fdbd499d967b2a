import type { ReactNode } from "react";
import { DomainPanel } from "./domain-panel.tsx";
import { KernelPanel, MethodPanel } from "./method-panel.tsx";
import { NodesPanel } from "./nodes-panel.tsx";
import { ProblemPanel } from "./problem-panel.tsx";

const sections = { Problem: ProblemPanel, Domain: DomainPanel, Nodes: NodesPanel, Method: MethodPanel };

export function Sidebar(): ReactNode {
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
