import { ActionIcon, Button, Menu, Tooltip, useMantineColorScheme } from "@mantine/core";
import { useHotkeys } from "@mantine/hooks";
import {
  type Icon,
  IconArrowBackUp,
  IconArrowForwardUp,
  IconBooks,
  IconBraces,
  IconChevronDown,
  IconDownload,
  IconLink,
  IconMoon,
  IconSun,
  IconUpload,
} from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { usePalette } from "../controls/use-palette.ts";
import { examples } from "../examples.ts";
import { pickFile } from "../files/open.ts";
import { saveScene, saveValues, shareLink } from "../files/save.ts";
import { Description } from "../gallery/description.tsx";
import { useGallery } from "../gallery/open.ts";
import { LessonsButton } from "../lessons/lessons-host.tsx";
import { redo, setScene, undo, useScene } from "../state/scene-store.ts";
import { JsonDialog } from "./json-dialog.tsx";

function IconButton({
  label,
  icon: Picture,
  ...rest
}: {
  label: string;
  icon: Icon;
  disabled?: boolean;
  onClick: () => void;
}): ReactNode {
  return (
    <Tooltip label={label}>
      <ActionIcon variant="subtle" color="gray" size={32} className="icon-button" aria-label={label} {...rest}>
        <Picture size={20} />
      </ActionIcon>
    </Tooltip>
  );
}

function History(): ReactNode {
  const canUndo = useStore(useScene.temporal, ({ pastStates }) => pastStates.length > 0);
  const canRedo = useStore(useScene.temporal, ({ futureStates }) => futureStates.length > 0);
  // A dialog's boxes keep the browser's own undo, as their text is not in the scene.
  const outsideDialogs = (action: () => void) => (event: KeyboardEvent) => {
    if ((event.target as Element).closest("[aria-modal]")) return;
    event.preventDefault();
    action();
  };
  const options = { preventDefault: false };
  useHotkeys(
    [
      ["mod+Z", outsideDialogs(undo), options],
      ["mod+shift+Z", outsideDialogs(redo), options],
      ["mod+Y", outsideDialogs(redo), options],
    ],
    [],
  );
  return (
    <>
      <IconButton label="Undo" icon={IconArrowBackUp} disabled={!canUndo} onClick={undo} />
      <IconButton label="Redo" icon={IconArrowForwardUp} disabled={!canRedo} onClick={redo} />
    </>
  );
}

function wordButton(label: string, Picture: Icon, onClick?: () => void): ReactNode {
  return (
    <Button
      variant="default"
      size="compact-md"
      className="word-button"
      aria-label={label}
      leftSection={<Picture size={17} />}
      onClick={onClick}
    >
      {label}
    </Button>
  );
}

export function Header(): ReactNode {
  const title = useScene(({ scene }) => scene.title);
  const { isDark } = usePalette();
  const { setColorScheme } = useMantineColorScheme();
  const [isEditingJson, setEditingJson] = useState(false);
  return (
    <header className="header">
      <img src="./icon.svg" alt="" width={26} height={26} />
      <h1>Meshless Lab</h1>
      <Menu position="bottom-start">
        <Menu.Target>
          <Button variant="light" size="compact-md" fz="sm" rightSection={<IconChevronDown size={15} />}>
            Examples
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {examples.map((example) => (
            <Menu.Item key={example.title} onClick={() => setScene(example)}>
              {example.title}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {wordButton("Gallery", IconBooks, () => useGallery.setState({ isOpen: true }))}
      <LessonsButton />
      <Description />
      <span className="title clipped">{title}</span>
      <History />
      {wordButton("Import", IconUpload, pickFile)}
      <Menu position="bottom-end">
        <Menu.Target>{wordButton("Export", IconDownload)}</Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={saveScene}>Scene (JSON)</Menu.Item>
          <Menu.Item onClick={() => saveValues("nodes")}>Values at the nodes (CSV)</Menu.Item>
          <Menu.Item onClick={() => saveValues("grid")}>Values on a grid (CSV)</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {wordButton("Share", IconLink, shareLink)}
      <IconButton label="Edit the scene as JSON" icon={IconBraces} onClick={() => setEditingJson(true)} />
      <IconButton
        label={isDark ? "Light colours" : "Dark colours"}
        icon={isDark ? IconSun : IconMoon}
        onClick={() => setColorScheme(isDark ? "light" : "dark")}
      />
      {isEditingJson && <JsonDialog onClose={() => setEditingJson(false)} />}
    </header>
  );
}
