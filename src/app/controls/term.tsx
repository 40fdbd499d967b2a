import type { ReactNode } from "react";
import { explanationOf } from "./glossary.ts";

interface Props {
  /** Its name in the glossary. */
  of: string;
  children?: ReactNode;
}

/**
 * A word in running text that explains itself on hover, focus or touch. Controls, tabs and headings need no `Term`:
 * `TermTips` explains any whose name is in the glossary, or that has `data-term` or a `title`.
 */
export function Term({ of, children = of }: Props): ReactNode {
  const explanation = explanationOf(of);
  if (!explanation) return children;
  return (
    <dfn className="term" data-term={of} aria-description={explanation} tabIndex={0}>
      {children}
    </dfn>
  );
}
