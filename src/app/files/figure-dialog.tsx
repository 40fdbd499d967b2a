import { Button, Group, Modal, NativeSelect, Stack, Text } from "@mantine/core";
import { type ReactNode, useEffect, useState } from "react";
import { usePalette } from "../controls/use-palette.ts";
import { notifyFailure } from "../state/notices.ts";
import { download, fileName } from "./download.ts";
import { bitmapOf, sourcesOnScreen, svgOf } from "./figures.ts";

const size = { width: 640, height: 480 };
const scale = 3;

const reportFailure = (error: unknown): void => notifyFailure("The figure could not be made", error);

export function FigureDialog({ onClose }: { onClose: () => void }): ReactNode {
  const palette = usePalette();
  const [sources] = useState(() => sourcesOnScreen(palette));
  const [source, setSource] = useState(sources.at(0));
  const [made, setMade] = useState<{ name: string; png: Blob; address: string }>();
  useEffect(() => {
    if (!source) return undefined;
    let [address, isWanted] = ["", true];
    const show = (png: Blob | null): void => {
      if (isWanted && png) setMade({ name: source.name, png, address: (address = URL.createObjectURL(png)) });
    };
    bitmapOf(source, size, scale, palette).then((canvas) => canvas.toBlob(show), reportFailure);
    return () => {
      isWanted = false;
      URL.revokeObjectURL(address);
    };
  }, [source, palette]);
  const ready = made?.name === source?.name ? made : undefined;
  const subject = source?.name.replace(/^(Plot of |The )(the )?|,.*/g, "").replaceAll(/\W+/g, "-");
  const save = (file: Blob, ending: string): void =>
    download(fileName(`-${subject?.toLowerCase()}.${ending}`), file, file.type);
  return (
    <Modal opened size="lg" title="Export a figure" onClose={onClose}>
      <Stack gap="sm">
        <NativeSelect
          data-autofocus
          size="sm"
          label="Picture"
          data={sources.map(({ name }) => name)}
          value={source?.name}
          onChange={({ target }) => setSource(sources[target.selectedIndex])}
        />
        <div className="figure-preview">
          {ready ? (
            <img src={ready.address} alt="The figure as it will be saved" />
          ) : source ? (
            "Drawing…"
          ) : (
            "Nothing yet"
          )}
        </div>
        <Group justify="end">
          <Text size="sm" flex={1}>
            {source?.canvas ? "This one is a bitmap, of the size that it has on the screen." : ""}
          </Text>
          <Button
            variant="default"
            disabled={!source || source.canvas !== undefined}
            onClick={() =>
              source &&
              !source.canvas &&
              svgOf(source.figure(), size, scale).then((svg) => save(svg, "svg"), reportFailure)
            }
          >
            Save SVG
          </Button>
          <Button disabled={!ready} onClick={() => save(ready!.png, "png")}>
            Save PNG
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
