import { ActionIcon, Button, Tooltip, VisuallyHidden } from "@mantine/core";
import { IconBrush, IconEraser, IconHandMove, IconPaint, IconPencil, IconPlus, IconPolygon } from "@tabler/icons-react";
import { type ReactNode, useEffect, useRef } from "react";
import { Card } from "../controls/card.tsx";
import { DraftInput } from "../controls/draft-input.tsx";
import { usePalette } from "../controls/use-palette.ts";
import { useRun } from "../state/run-store.ts";
import { useScene } from "../state/scene-store.ts";
import { useView } from "../state/view-store.ts";
import { brushValue, usePlayer } from "../time/player-store.ts";
import { type ToolName, useEditor } from "./board.ts";
import { listenForInput } from "./input.ts";
import { Legend } from "./legend.tsx";
import { OverlayMenu } from "./overlay-menu.tsx";
import { keepPainted } from "./painter.ts";
import { closeSketch } from "./shape-tools.ts";
import { ZoomButtons } from "./zoom-buttons.tsx";

const toolButtons = [
  { name: "paint", label: "Paint into the field", Icon: IconPaint, hint: "Paint" },
  { name: "move", label: "Move nodes", Icon: IconHandMove, hint: "Drag a node" },
  { name: "add", label: "Add nodes", Icon: IconPlus, hint: "Click to add a node" },
  { name: "brush", label: "Brush nodes on", Icon: IconBrush, hint: "Paint where you want more" },
  { name: "erase", label: "Erase nodes", Icon: IconEraser, hint: "Sweep over nodes" },
  { name: "reshape", label: "Reshape the domain", Icon: IconPolygon, hint: "Drag a handle; right-click removes it" },
  { name: "draw", label: "Draw a polygon", Icon: IconPencil, hint: "Click each corner in turn" },
] as const;

const chooseTool = (tool: ToolName): void => useEditor.setState({ tool, sketch: [] });

function BrushValue(): ReactNode {
  const brush = usePlayer((player) => player.brush);
  const usual = usePlayer((player) => (player.film?.mesh.rows === 1 ? "height" : String(brushValue(player))));
  function commit(text: string): string | void {
    const value = Number(text.replace("−", "-"));
    if (Number.isFinite(value)) usePlayer.setState({ brush: text.trim() === "" ? undefined : value });
  }
  return (
    <DraftInput
      size="xs"
      className="brush-value"
      aria-label="Value to paint"
      value={String(brush ?? "")}
      placeholder={usual}
      commit={commit}
    />
  );
}

function Toolbar(): ReactNode {
  const tool = useEditor((editor) => editor.tool);
  const canClose = useEditor((editor) => editor.sketch.length >= 3);
  const hasData = useScene(({ scene }) => scene.data !== undefined);
  const hasCenters = useRun(({ placed }) => placed?.layout.centers !== undefined);
  const isPlanar = useRun(({ placed }) => (placed?.layout.bounds.min.length ?? 2) === 2);
  const canPaint = usePlayer(({ film }) => film?.status.isSpaceTime === false);
  // A run starts with the brush in hand, unless a node is to be picked for its stencil.
  const picksNode = useView(({ extra }) => extra?.kind === "stencil");
  useEffect(() => {
    const [from, to] = picksNode ? (["paint", "move"] as const) : (["move", "paint"] as const);
    if (canPaint && useEditor.getState().tool === from) chooseTool(to);
  }, [canPaint, picksNode]);
  const offered = toolButtons.filter(({ name }) =>
    name === "paint"
      ? canPaint
      : name === "reshape" || name === "draw"
        ? isPlanar
        : name === "move" || name === "erase" || !hasData,
  );
  const chosen = offered.find(({ name }) => name === tool);
  useEffect(() => {
    if (!chosen && tool !== "line" && tool !== "probe") chooseTool("move");
  }, [chosen, tool]);
  return (
    <>
      <span className="hint">
        {tool === "move" && hasCenters
          ? "Drag a node or a ring"
          : (chosen?.hint ?? (tool === "probe" ? "Click to place the probe" : "Drag to draw a line"))}
      </span>
      {tool === "paint" && <BrushValue />}
      {canClose && (
        <Button size="compact-sm" onClick={closeSketch}>
          Close
        </Button>
      )}
      <ActionIcon.Group>
        <OverlayMenu />
        {offered.map(({ name, label, Icon }) => (
          <Tooltip key={name} label={label}>
            <ActionIcon
              size={30}
              variant={name === tool ? "filled" : "default"}
              aria-label={label}
              aria-pressed={name === tool}
              onClick={() => chooseTool(name)}
            >
              <Icon size={18} />
            </ActionIcon>
          </Tooltip>
        ))}
      </ActionIcon.Group>
    </>
  );
}

export function NodeEditor(): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  useEffect(() => keepPainted(canvas.current!, palette), [palette]);
  useEffect(() => {
    const controller = new AbortController();
    listenForInput(canvas.current!, controller.signal);
    return () => controller.abort();
  }, []);
  return (
    <Card title="Nodes" controls={<Toolbar />} footer={<Legend />}>
      <canvas
        ref={canvas}
        className="node-canvas"
        tabIndex={0}
        role="application"
        aria-label="Node editor"
        aria-describedby="editor-keys"
      />
      <ZoomButtons canvas={canvas} />
      <p className="key-help" aria-hidden>
        Arrows move · Enter picks up, drops or uses the tool · N, P next, previous · Delete erases
      </p>
      <VisuallyHidden id="editor-keys">
        Arrow keys move the cross, finely with Shift. Enter uses the tool, or picks up and drops the nearest node. N and
        P go to the next and previous node. Delete erases it. Plus and minus zoom.
      </VisuallyHidden>
    </Card>
  );
}
