import { type ReactNode, useState } from "react";
import type { Listing } from "../../gallery/catalog.ts";
import { setScene } from "../state/scene-store.ts";
import { MatrixAnswerView } from "./matrix-answer.tsx";
import { closeGallery, useGallery } from "./open.ts";

function Card({
  listing: { example, paper, methods },
  namesPaper,
}: {
  listing: Listing;
  namesPaper: boolean;
}): ReactNode {
  const { id, title, lines, slow, credit } = example;
  const [isAsked, setAsked] = useState(false);
  const isFocus = useGallery(({ focus }) => focus === id);
  function open(): void {
    if (example.kind === "matrix") return setAsked(true);
    closeGallery();
    setScene(example.scene());
  }
  return (
    <article className="gallery-entry" aria-label={title}>
      <button type="button" className="gallery-open" onClick={open}>
        <img src={`./thumbnails/${id}.svg`} alt="" loading="lazy" width={640} height={360} />
        <b>{title}</b>
      </button>
      <p>{lines[0]}</p>
      <p>
        <b>Try:</b> {lines[1]}
      </p>
      {credit && <p className="note">{credit}</p>}
      {(isAsked || isFocus) && <MatrixAnswerView id={id} />}
      <p className="note gallery-traits">
        {[...methods, example.kind === "matrix" && "a plain matrix", slow && "slow"].filter(Boolean).join(" · ")}
      </p>
      <p className="note">
        {namesPaper ? (
          <button type="button" className="gallery-link" onClick={() => useGallery.setState({ paper: paper.id })}>
            About: {paper.title}
          </button>
        ) : (
          <code>#example={id}</code>
        )}
      </p>
    </article>
  );
}

export function Cards({ listings, namesPaper = false }: { listings: Listing[]; namesPaper?: boolean }): ReactNode {
  return (
    <div className="gallery-entries">
      {listings.map((listing) => (
        <Card key={listing.example.id} {...{ listing, namesPaper }} />
      ))}
    </div>
  );
}
