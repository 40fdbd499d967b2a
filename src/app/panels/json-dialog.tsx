import { Button, Group, Modal, Textarea } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { readScene } from "../../io/scene-file.ts";
import { writeScene } from "../../io/scene-text.ts";
import { currentScene, setScene } from "../state/scene-store.ts";

export function JsonDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState(() => writeScene(currentScene()));
  const [complaint, setComplaint] = useState<string>();
  function apply(): void {
    try {
      setScene(readScene(text));
      onClose();
    } catch (error) {
      setComplaint((error as Error).message);
    }
  }
  return (
    <Modal opened size="xl" title="The whole scene" closeOnClickOutside={false} onClose={onClose}>
      <Textarea
        data-autofocus
        aria-label="Scene as JSON"
        size="sm"
        rows={20}
        spellCheck={false}
        styles={{ input: { fontFamily: "monospace" } }}
        value={text}
        error={complaint}
        onChange={({ target }) => setText(target.value)}
      />
      <Group justify="end" mt="sm">
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button onClick={apply}>Apply</Button>
      </Group>
    </Modal>
  );
}
