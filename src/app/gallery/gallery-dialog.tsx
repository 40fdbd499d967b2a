import "../styles/gallery.css";
import { Modal, Tabs } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import { type ReactNode, useState } from "react";
import { papers } from "../../gallery/index.ts";
import { closeGallery, useGallery } from "./open.ts";
import { PaperList, PaperPage } from "./paper-page.tsx";
import { SceneSearch } from "./scene-search.tsx";

export function GalleryDialog(): ReactNode {
  const wanted = useGallery((state) => state.paper);
  const paper = papers.find(({ id }) => id === wanted);
  const [tab, setTab] = useState<string | null>(wanted === undefined ? "examples" : "papers");
  const isSmall = useMediaQuery("(width < 800px), (height < 480px)", undefined, { getInitialValueInEffect: false });
  return (
    <Modal opened size={1240} fullScreen={isSmall} title="Gallery" onClose={closeGallery}>
      {paper ? (
        <PaperPage key={paper.id} paper={paper} />
      ) : (
        <Tabs className="gallery" value={tab} onChange={setTab} keepMounted={false}>
          <Tabs.List>
            <Tabs.Tab value="examples">Examples</Tabs.Tab>
            <Tabs.Tab value="papers">Papers</Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="examples">
            <SceneSearch />
          </Tabs.Panel>
          <Tabs.Panel value="papers">
            {wanted !== undefined && <p role="alert">There is no paper “{wanted.slice(0, 80)}”. These are all:</p>}
            <PaperList />
          </Tabs.Panel>
        </Tabs>
      )}
    </Modal>
  );
}
