import type { ReactNode } from "react";

interface Props {
  title: string;
  controls?: ReactNode;
  footer?: ReactNode;
  children: ReactNode;
}

/** One of the pictures, with its heading. */
export function Card({ title, controls, footer, children }: Props): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <div className="card-head">
        <h2>{title}</h2>
        {controls}
      </div>
      <div className="card-body">{children}</div>
      {footer}
    </section>
  );
}
