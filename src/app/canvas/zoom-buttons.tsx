import { ActionIcon } from "@mantine/core";
import { IconZoomIn, IconZoomOut } from "@tabler/icons-react";
import type { ReactNode, RefObject } from "react";
import { useEditor } from "./board.ts";
import { zoomBy } from "./input.ts";

export function ZoomButtons({ canvas }: { canvas: RefObject<HTMLCanvasElement | null> }): ReactNode {
  const isZoomed = useEditor(({ camera }) => camera !== undefined);
  return (
    <ActionIcon.Group orientation="vertical" pos="absolute" left={4} top={26}>
      <ActionIcon variant="default" size={24} aria-label="Zoom in" onClick={() => zoomBy(canvas.current!, 2)}>
        <IconZoomIn size={16} />
      </ActionIcon>
      {isZoomed && (
        <ActionIcon variant="default" size={24} aria-label="Zoom out" onClick={() => zoomBy(canvas.current!, 0.5)}>
          <IconZoomOut size={16} />
        </ActionIcon>
      )}
    </ActionIcon.Group>
  );
}
