import { useWindowEvent } from "@mantine/hooks";
import { type ReactNode, useState } from "react";
import { openTransfer } from "./open.ts";

/** Makes the whole page take a dropped file or pasted cells. */
export function DropTarget(): ReactNode {
  const [isOver, setOver] = useState(false);
  useWindowEvent("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setOver(true);
  });
  useWindowEvent("dragleave", (event) => setOver(isOver && event.relatedTarget !== null));
  useWindowEvent("drop", (event) => {
    setOver(false);
    if (event.dataTransfer?.files.length && openTransfer(event.dataTransfer)) event.preventDefault();
  });
  useWindowEvent("paste", (event) => {
    const isTyping = (event.target as Element).matches(
      "textarea, input:not([type=range], [type=radio], [type=checkbox])",
    );
    if (!isTyping && event.clipboardData && openTransfer(event.clipboardData)) event.preventDefault();
  });
  return isOver && <div className="drop-veil">Drop a table, a scene file or a lesson</div>;
}
