import type { ReactNode } from "react";
import { DomainPanel } from "./domain-panel.tsx";
import { MethodPanel } from "./method-panel.tsx";
import { NodesPanel } from "./nodes-panel.tsx";
import { ProblemPanel } from "./problem-panel.tsx";

const sections = { Problem: ProblemPanel, Method: MethodPanel, Nodes: NodesPanel, Domain: DomainPanel };

export function Sidebar(): ReactNode {
  return (
    <aside className="sidebar" aria-label="Scene">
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
    </aside>
  );
}
