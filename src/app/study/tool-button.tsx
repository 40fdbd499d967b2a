import { Button } from "@mantine/core";
import { type ReactNode, useEffect } from "react";
import { type ToolName, useEditor } from "../canvas/board.ts";

interface Props {
  tool: ToolName;
  /** The tool that is in hand once this one is put down, or its button leaves the screen. */
  otherwise: ToolName;
  children: string;
}

/** Takes up and puts down a tool of the canvas that only one study has a use for. */
export function ToolButton({ tool, otherwise, children }: Props): ReactNode {
  const isInHand = useEditor((editor) => editor.tool === tool);
  useEffect(
    () => () => useEditor.setState((editor) => ({ tool: editor.tool === tool ? otherwise : editor.tool })),
    [tool, otherwise],
  );
  return (
    <Button
      size="compact-sm"
      variant={isInHand ? "filled" : "default"}
      aria-pressed={isInHand}
      onClick={() => useEditor.setState({ tool: isInHand ? otherwise : tool })}
    >
      {children}
    </Button>
  );
}
