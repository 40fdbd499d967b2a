import { Menu } from "@mantine/core";
import { type ReactNode, useEffect, useState } from "react";
import { usePalette } from "../controls/use-palette.ts";
import { useRun } from "../state/run-store.ts";
import { useScene } from "../state/scene-store.ts";
import { usePlayer } from "../time/player-store.ts";
import { saveAnimation } from "./animation.ts";
import { FigureDialog } from "./figure-dialog.tsx";
import { currentFilm, registerFilm } from "./film.ts";
import { saveFile, saveFrame, saveResult, saveScene, saveTypescript, saveValues } from "./save.ts";
import { greedyFilm, refinementFilm } from "./step-films.ts";

interface ItemProps {
  children: string;
  /** What the scene lacks for it, if anything. */
  needs?: string | false;
  onClick(): void;
}

function Item({ children, needs, onClick }: ItemProps): ReactNode {
  return (
    <Menu.Item disabled={Boolean(needs)} rightSection={needs && <small>{needs}</small>} onClick={onClick}>
      {children}
    </Menu.Item>
  );
}

function Items({ onFigure }: { onFigure(): void }): ReactNode {
  const palette = usePalette();
  const isDone = useRun(({ phase }) => phase === "done");
  const isLocal = useRun(({ drawing }) => drawing?.picture.isLocal);
  const hasEquations = useScene(({ scene }) => scene.equations !== undefined);
  const isRun = usePlayer(({ film }) => film !== undefined);
  const isTouched = usePlayer(({ film }) => film?.status.isTouched);
  return (
    <>
      {isTouched && (
        <Menu.Label maw="17rem" c="var(--doubtful)">
          Only the pictures and the frame hold what you painted or changed on the way.
        </Menu.Label>
      )}
      <Item onClick={saveScene}>Scene (JSON)</Item>
      <Menu.Label>Pictures</Menu.Label>
      <Item onClick={onFigure}>Figure (PNG, SVG)…</Item>
      <Item needs={!currentFilm() && "needs a run in steps"} onClick={() => saveAnimation(currentFilm()!, palette)}>
        Animation (GIF)
      </Item>
      {isRun && <Item onClick={saveFrame}>Frame on show (CSV)</Item>}
      <Menu.Label>{isRun ? "Numbers at the end of the run" : "Numbers"}</Menu.Label>
      <Item onClick={() => saveValues("nodes")}>Values at the nodes (CSV)</Item>
      <Item onClick={() => saveValues("grid")}>Values on a grid (CSV)</Item>
      <Item onClick={() => saveFile("fields")}>Fields for ParaView (VTK)</Item>
      <Item onClick={() => saveFile("matrix")}>Matrix (Matrix Market)</Item>
      <Item onClick={() => saveFile("rightSide")}>Right side (Matrix Market)</Item>
      <Item needs={!isDone && "needs a verdict"} onClick={saveResult}>
        Results (LaTeX)
      </Item>
      <Menu.Label>Scripts</Menu.Label>
      <Item onClick={saveTypescript}>TypeScript</Item>
      <Item needs={(hasEquations || isLocal) && "global interpolation only"} onClick={() => saveFile("python")}>
        Python with SciPy
      </Item>
    </>
  );
}

/** `children` is the button that opens it. */
export function ExportMenu({ children }: { children: ReactNode }): ReactNode {
  const [isChoosingFigure, setChoosingFigure] = useState(false);
  useEffect(() => registerFilm(greedyFilm), []);
  useEffect(() => registerFilm(refinementFilm), []);
  return (
    <>
      <Menu position="bottom-end" shadow="md">
        <Menu.Target>{children}</Menu.Target>
        <Menu.Dropdown>
          <Items onFigure={() => setChoosingFigure(true)} />
        </Menu.Dropdown>
      </Menu>
      {isChoosingFigure && <FigureDialog onClose={() => setChoosingFigure(false)} />}
    </>
  );
}
