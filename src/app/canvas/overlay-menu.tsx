import { ActionIcon, Menu } from "@mantine/core";
import { IconCheck, IconRipple } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useRun } from "../state/run-store.ts";
import { useView } from "../state/view-store.ts";

const label = "Contours and arrows";

export function OverlayMenu(): ReactNode {
  const overlay = useRun(({ drawing }) => drawing?.picture.overlay);
  const wanted = useView((view) => view.overlay);
  if (!overlay?.choices.length) return null;
  const chosen = wanted === "" || overlay.choices.includes(wanted!) ? wanted : (overlay.chosen ?? "");
  return (
    <Menu shadow="md" position="bottom-end">
      <Menu.Target>
        <ActionIcon size={30} variant="default" aria-label={label} title={label}>
          <IconRipple size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown mah="60dvh" style={{ overflowY: "auto" }}>
        {["", ...overlay.choices].map((choice) => (
          <Menu.Item
            key={choice}
            aria-current={choice === chosen}
            leftSection={<IconCheck size={15} opacity={Number(choice === chosen)} />}
            onClick={() => useView.setState({ overlay: choice })}
          >
            {choice || "Neither"}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
