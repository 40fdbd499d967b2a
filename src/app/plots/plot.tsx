import { useElementSize } from "@mantine/hooks";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { isOutdated, useRun } from "../state/run-store.ts";
import { useDisplay } from "../state/view-store.ts";
import { type Figure, fitted, withLargerType } from "./figure.ts";
import { enqueue } from "./queue.ts";
import { noteLoss } from "./webgl.ts";

const presentingScale = 1.4;

interface Props {
  label: string;
  figure?: () => Figure;
  /** It shows the run in progress, so it is not dimmed as out of date. */
  isLive?: boolean;
  /** Called once this figure is on the screen. It must keep its identity as long as `figure` does. */
  onDrawn?: () => void;
}

/** `figure` is called only when the plot's turn comes, and must keep its identity while its inputs do. */
export function Plot({ label, figure, isLive, onDrawn }: Props): ReactNode {
  const { ref: frame, width, height } = useElementSize();
  const target = useRef<HTMLDivElement>(null);
  const isDimmed = useRun(isOutdated) && !isLive;
  const isPresenting = useDisplay((display) => display.isPresenting);
  // Each lost WebGL context gets the plot a new element.
  const [losses, setLosses] = useState(0);
  useEffect(() => {
    const element = target.current!;
    const replace = (): void => {
      noteLoss();
      setLosses(losses + 1);
    };
    element.addEventListener("webglcontextlost", replace, { capture: true, once: true });
    return () => enqueue(element, ({ erase }) => erase(element));
  }, [losses]);
  useEffect(() => {
    const element = target.current;
    if (!element || !figure || width < 10 || height < 10) return;
    enqueue(element, async ({ draw }) => {
      const { data, layout } = isPresenting ? withLargerType(figure(), presentingScale) : figure();
      // A finger on a flat plot scrolls the page.
      const touch = !layout.scene && matchMedia("(pointer: coarse)").matches && { dragmode: false as const };
      await draw(element, { data, layout: { ...fitted(layout, width, height), ...touch } });
      onDrawn?.();
    });
  }, [figure, onDrawn, width, height, isPresenting, losses]);
  return (
    <figure ref={frame} className="plot" data-dimmed={isDimmed} aria-label={label}>
      <div key={losses} ref={target} />
    </figure>
  );
}
