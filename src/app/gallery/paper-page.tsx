import { Button, Tabs } from "@mantine/core";
import { IconArrowLeft } from "@tabler/icons-react";
import { type ReactNode, useEffect, useRef } from "react";
import { plural } from "../../core/words.ts";
import { findListings } from "../../gallery/catalog.ts";
import { papers } from "../../gallery/index.ts";
import type { Paper } from "../../gallery/types.ts";
import { Prose } from "../lessons/prose.tsx";
import { Cards } from "./cards.tsx";
import { FigureTable } from "./figure-table.tsx";
import { useGallery } from "./open.ts";

const figuresIn = ({ cases }: Paper): number => cases.reduce((sum, of) => sum + of.figures.length, 0);

export function PaperList(): ReactNode {
  return (
    <div className="gallery-scroll">
      <div className="gallery-papers">
        {papers.map((paper) => (
          <button key={paper.id} type="button" onClick={() => useGallery.setState({ paper: paper.id })}>
            <img src={`./thumbnails/${paper.examples.at(-1)!.id}.svg`} alt="" loading="lazy" width={128} height={72} />
            <b>{paper.title}</b>
            <span className="note">{paper.citation}</span>
            <span className="note">
              {plural(paper.examples.length, "example")}
              {figuresIn(paper) > 0 && `, ${plural(figuresIn(paper), "figure")}`}
            </span>
          </button>
        ))}
      </div>
    </div>
  );
}

function About({ paper: { method, misprints = [] } }: { paper: Paper }): ReactNode {
  return (
    <div className="paper-about">
      {method && (
        <section>
          <h4>The method in brief</h4>
          <Prose text={method} />
        </section>
      )}
      {misprints.length > 0 && (
        <section>
          <h4>Where the print is wrong or silent</h4>
          <ul>
            {misprints.map((text) => (
              <li key={text}>
                <Prose text={text} />
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}

export function PaperPage({ paper }: { paper: Paper }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const hasFocus = useGallery(({ focus }) => focus !== undefined);
  useEffect(() => heading.current!.focus(), []);
  const figures = figuresIn(paper);
  return (
    <Tabs className="gallery" defaultValue="about" keepMounted={false}>
      <div className="paper-head">
        <Button
          size="compact-sm"
          variant="default"
          leftSection={<IconArrowLeft size={16} />}
          onClick={() => useGallery.setState({ paper: undefined, focus: undefined })}
        >
          Back
        </Button>
        <h3 ref={heading} tabIndex={-1}>
          {paper.title}
        </h3>
        <code className="note">#paper={paper.id}</code>
      </div>
      {paper.citation && <p className="note">{paper.citation}</p>}
      <Tabs.List>
        <Tabs.Tab value="about">Method and examples</Tabs.Tab>
        {figures > 0 && <Tabs.Tab value="figures">Check {plural(figures, "figure")}</Tabs.Tab>}
      </Tabs.List>
      <Tabs.Panel value="about">
        <div className="gallery-scroll">
          {!hasFocus && <About paper={paper} />}
          <Cards listings={findListings({ paper: paper.id })} />
          {hasFocus && <About paper={paper} />}
        </div>
      </Tabs.Panel>
      <Tabs.Panel value="figures">
        <FigureTable paper={paper} />
      </Tabs.Panel>
    </Tabs>
  );
}
