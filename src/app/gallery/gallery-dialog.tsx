import "../styles/gallery.css";
import { Button, Modal, NavLink, Tabs } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { plural } from "../../core/words.ts";
import { examples, findExample, papers } from "../../gallery/index.ts";
import type { Example } from "../../gallery/types.ts";
import { currentScene, setScene } from "../state/scene-store.ts";
import { FigureTable } from "./figure-table.tsx";
import { MatrixAnswerView } from "./matrix-answer.tsx";
import { useGallery } from "./open.ts";

const close = (): void => useGallery.setState({ isOpen: false, focus: undefined });

function Entry({ example }: { example: Example }): ReactNode {
  const { id, title, lines } = example;
  const [isAsked, setAsked] = useState(useGallery.getState().focus === id);
  function open(): void {
    if (example.kind === "matrix") return setAsked(true);
    setScene(example.scene());
    close();
  }
  return (
    <article className="gallery-entry" aria-label={title}>
      <h4>{title}</h4>
      <p>{lines[0]}</p>
      <p>
        <b>Try:</b> {lines[1]}
      </p>
      {isAsked && <MatrixAnswerView id={id} />}
      <div className="gallery-actions">
        {!isAsked && (
          <Button size="compact-sm" variant={example.kind === "scene" ? "filled" : "default"} onClick={open}>
            {example.kind === "scene" ? "Open" : "Choose columns"}
          </Button>
        )}
        <code className="faint">#example={id}</code>
      </div>
    </article>
  );
}

export function GalleryDialog(): ReactNode {
  const [paper, setPaper] = useState(() => {
    const start =
      findExample(useGallery.getState().focus ?? "") ?? examples.find(({ title }) => title === currentScene().title);
    return papers.find(({ id }) => id === start?.paper) ?? papers[0];
  });
  const figures = paper.cases.reduce((sum, of) => sum + of.figures.length, 0);
  return (
    <Modal opened size={1180} title="Gallery" onClose={close}>
      <div className="gallery">
        <nav aria-label="Papers">
          {papers.map((other) => (
            <NavLink
              key={other.id}
              component="button"
              label={other.title}
              description={plural(other.examples.length, "example")}
              active={other === paper}
              aria-current={other === paper}
              onClick={() => setPaper(other)}
            />
          ))}
        </nav>
        <Tabs key={paper.id} defaultValue="examples" keepMounted={false}>
          <h3>{paper.title}</h3>
          {paper.citation && <p className="faint">{paper.citation}</p>}
          <Tabs.List>
            <Tabs.Tab value="examples">Examples</Tabs.Tab>
            {figures > 0 && <Tabs.Tab value="figures">Check {plural(figures, "figure")}</Tabs.Tab>}
          </Tabs.List>
          <Tabs.Panel value="examples" className="gallery-entries">
            {paper.examples.map((example) => (
              <Entry key={example.id} example={example} />
            ))}
          </Tabs.Panel>
          <Tabs.Panel value="figures">
            <FigureTable paper={paper} />
          </Tabs.Panel>
        </Tabs>
      </div>
    </Modal>
  );
}
