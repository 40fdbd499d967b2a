import { ActionIcon, Popover } from "@mantine/core";
import { IconBulb } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useScene } from "../state/scene-store.ts";

/** What the open scene shows and what to try, as its description says. */
export function Description(): ReactNode {
  const description = useScene(({ scene }) => scene.description);
  if (!description) return null;
  return (
    <Popover width={380} shadow="md" position="bottom-start" withArrow>
      <Popover.Target>
        <ActionIcon variant="light" size={30} aria-label="What to try" title="What to try">
          <IconBulb size={18} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown fz="sm" mah="70dvh" style={{ overflow: "auto", overflowWrap: "anywhere" }}>
        {description}
      </Popover.Dropdown>
    </Popover>
  );
}
