import { ActionIcon } from "@mantine/core";
import { IconExternalLink } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { CardChoice } from "../controls/card-choice.tsx";
import { Tex } from "../controls/tex.tsx";
import { sceneHash, siteAddress } from "../files/link.ts";
import { useRun } from "../state/run-store.ts";
import { useScene } from "../state/scene-store.ts";
import { isEmbedded, useDisplay } from "../state/view-store.ts";
import { optionsRead } from "./method-options.ts";
import { Parameters } from "./parameters.tsx";
import { ShapeControl } from "./shape-control.tsx";

/** The problem as it would stand on the board. */
function Statement(): ReactNode {
  const echoes = useRun((run) => run.echoes);
  const { equations = [], boundary = [] } = useScene(({ scene }) => scene);
  const conditions = boundary.map((part, k) => {
    const place = echoes[`boundary[${k}].where`];
    const held = part.conditions.flatMap((_, i) => echoes[`boundary[${k}].conditions[${i}]`] ?? []).join(",\\ ");
    const where = place ? `where }${place}` : k > 0 ? "on the rest}" : "on the boundary}";
    return held && `${held}\\ \\text{ ${where}`;
  });
  const lines = [
    echoes.target && `u \\approx ${echoes.target}`,
    ...equations.map((_, k) => echoes[`equations[${k}]`]),
    ...conditions,
  ].filter(Boolean);
  return (
    <div className="statement" role="group" aria-label="The problem" tabIndex={0}>
      {lines.map((tex, k) => (
        <Tex key={k} tex={tex} />
      ))}
    </div>
  );
}

function OpenButton(): ReactNode {
  const label = "Open in Meshless Lab";
  const openScene = (): void => void open(siteAddress + sceneHash(), "_blank", "noopener");
  return (
    <ActionIcon variant="default" size={30} flex="none" aria-label={label} title={label} onClick={openScene}>
      <IconExternalLink size={17} />
    </ActionIcon>
  );
}

/** What stands in for the side panel in an embedded page or a presentation. */
export function SliderStrip(): ReactNode {
  const cards = useDisplay((display) => display.cards);
  const menus = useRun((run) => run.menus);
  const hasKernel = useScene(({ scene }) => menus !== undefined && optionsRead(menus, scene.method).includes("kernel"));
  return (
    <aside className="sliders" aria-label="Sliders" tabIndex={-1}>
      {!isEmbedded && <Statement />}
      {hasKernel && <ShapeControl />}
      <Parameters isBare />
      {isEmbedded ? (
        <OpenButton />
      ) : (
        <CardChoice
          aria-label="Pictures"
          flex="none"
          value={cards}
          onChange={(chosen) => useDisplay.setState({ cards: chosen })}
        />
      )}
    </aside>
  );
}
