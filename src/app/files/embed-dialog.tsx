import { Alert, Button, Modal, Stack, Text, Textarea } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import { type ReactNode, useMemo, useState } from "react";
import { CardChoice } from "../controls/card-choice.tsx";
import { currentScene } from "../state/scene-store.ts";
import { cardNames, mainCards, useDisplay } from "../state/view-store.ts";
import { touchedCaution, usePlayer } from "../time/player-store.ts";
import { sceneHash, siteAddress } from "./link.ts";

/** The browser does the escaping, so that a title stays text. */
function snippetOf(hash: string, cards: string[]): string {
  const embed = cards.length < cardNames.length ? `embed=${cards.join(",")}` : "embed";
  const attributes = {
    src: `${siteAddress}?${embed}${useDisplay.getState().isFlat ? "&flat" : ""}${hash}`,
    title: currentScene().title ?? "Meshless Lab",
    width: "100%",
    height: cards.length > 3 ? "760" : "520",
    loading: "lazy",
    style: "border: 1px solid #ccc",
  };
  const frame = document.createElement("iframe");
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  return frame.outerHTML;
}

function Snippet({ hash }: { hash: string }): ReactNode {
  const [cards, setCards] = useState(mainCards);
  const { copy, copied, error } = useClipboard();
  const snippet = snippetOf(hash, cards);
  const caution = usePlayer(touchedCaution);
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  return (
    <Stack gap="sm">
      <CardChoice label="Pictures" value={cards} onChange={setCards} />
      <Textarea
        readOnly
        label="HTML for your page"
        rows={6}
        styles={{ input: { fontFamily: "monospace", wordBreak: "break-all" } }}
        value={snippet}
        error={error && "The browser would not copy it. Select the text and copy it yourself."}
        onFocus={({ target }) => target.select()}
      />
      <Text size="sm">
        Readers can drag the nodes and sliders. The scene is in the address, so nothing is uploaded. {caution}
        {isLocal && " This copy of Meshless Lab runs on your computer: publish the site for others to see it."}
      </Text>
      <Button data-autofocus ml="auto" onClick={() => copy(snippet)}>
        {copied ? "Copied" : "Copy"}
      </Button>
    </Stack>
  );
}

export function EmbedDialog({ onClose }: { onClose: () => void }): ReactNode {
  const hash = useMemo(() => {
    try {
      return sceneHash();
    } catch (error) {
      return error as Error;
    }
  }, []);
  return (
    <Modal opened size="lg" title="Embed this scene in a page" onClose={onClose}>
      {typeof hash === "string" ? <Snippet hash={hash} /> : <Alert color="red">{hash.message}</Alert>}
    </Modal>
  );
}
