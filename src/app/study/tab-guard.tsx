import { Component, type ReactNode, Suspense } from "react";

/** Waits for a tab that loads on demand, and keeps a fault in any tab from taking the page with it. */
export class TabGuard extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return <Suspense>{this.props.children}</Suspense>;
    return <p className="study-caption">This study could not be shown. Open another tab and come back to try again.</p>;
  }
}
