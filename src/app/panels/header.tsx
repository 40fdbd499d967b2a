import { ActionIcon, Button, Tooltip, useMantineColorScheme } from "@mantine/core";
import { useHotkeys } from "@mantine/hooks";
import {
  type Icon,
  IconArrowBackUp,
  IconArrowForwardUp,
  IconBooks,
  IconBraces,
  IconCode,
  IconDownload,
  IconLink,
  IconMoon,
  IconPresentation,
  IconPresentationOff,
  IconSun,
  IconUpload,
} from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { useStore } from "zustand";
import { usePalette } from "../controls/use-palette.ts";
import { EmbedDialog } from "../files/embed-dialog.tsx";
import { ExportMenu } from "../files/export-menu.tsx";
import { shareLink } from "../files/link.ts";
import { pickFile } from "../files/open.ts";
import { Description } from "../gallery/description.tsx";
import { useGallery } from "../gallery/open.ts";
import { LessonsButton } from "../lessons/lessons-host.tsx";
import { redo, undo, useScene } from "../state/scene-store.ts";
import { present, useDisplay } from "../state/view-store.ts";
import { ExamplesMenu } from "./examples-menu.tsx";
import { JsonDialog } from "./json-dialog.tsx";

function IconButton({
  label,
  icon: Picture,
  ...rest
}: {
  label: string;
  icon: Icon;
  disabled?: boolean;
  visibleFrom?: "sm";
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
      title={label}
      leftSection={<Picture size={17} />}
      onClick={onClick}
    >
      {label}
    </Button>
  );
}

/** What a lecturer can do without. */
function FileButtons(): ReactNode {
  const [dialog, setDialog] = useState<"embed" | "json">();
  const close = (): void => setDialog(undefined);
  return (
    <>
      {wordButton("Import", IconUpload, pickFile)}
      <ExportMenu>{wordButton("Export", IconDownload)}</ExportMenu>
      {wordButton("Share", IconLink, shareLink)}
      <IconButton label="Embed in a page" icon={IconCode} onClick={() => setDialog("embed")} />
      <IconButton label="Edit the scene as JSON" icon={IconBraces} onClick={() => setDialog("json")} />
      {dialog === "embed" && <EmbedDialog onClose={close} />}
      {dialog === "json" && <JsonDialog onClose={close} />}
    </>
  );
}

function skipToControls(): void {
  document.querySelector<HTMLElement>(".sidebar summary, .sliders")?.focus();
}

export function Header(): ReactNode {
  const title = useScene(({ scene }) => scene.title);
  const isPresenting = useDisplay((display) => display.isPresenting);
  const { isDark } = usePalette();
  const { setColorScheme } = useMantineColorScheme();
  return (
    <header className="header">
      <Button className="skip" onClick={skipToControls}>
        Skip to the controls
      </Button>
      <img src="./icon.svg" alt="" width={26} height={26} />
      <h1>Meshless Lab</h1>
      <ExamplesMenu />
      {wordButton("Gallery", IconBooks, () => useGallery.setState({ isOpen: true }))}
      <LessonsButton />
      <div className="scene-name">
        <Description />
        <span className="title clipped">{title}</span>
      </div>
      <History />
      {!isPresenting && <FileButtons />}
      <IconButton
        label={isPresenting ? "Stop presenting" : "Present in large type"}
        icon={isPresenting ? IconPresentationOff : IconPresentation}
        visibleFrom={isPresenting ? undefined : "sm"}
        onClick={() => present(!isPresenting)}
      />
      <IconButton
        label={isDark ? "Light colours" : "Dark colours"}
        icon={isDark ? IconSun : IconMoon}
        onClick={() => setColorScheme(isDark ? "light" : "dark")}
      />
    </header>
  );
}
