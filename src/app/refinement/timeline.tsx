import { useInterval } from "@mantine/hooks";
import { type ReactNode, useEffect } from "react";
import type { RefinementPicture } from "../../../workers/jobs/layers/refinement.ts";
import { plural } from "../../core/words.ts";
import { Transport } from "../controls/transport.tsx";
import { usePlayback } from "../greedy/playback.ts";
import { compact } from "../labels.ts";
import { useDragging } from "../state/dragging.ts";
import { useRun } from "../state/run-store.ts";
import { useScene } from "../state/scene-store.ts";
import { useView } from "../state/view-store.ts";

const stepMs = 1100;

/** The worker holds every solve, so a step is only another view of the same run. */
function show(step: number | undefined): void {
  if (useView.getState().step !== step) useView.setState({ step });
}

function storyOf({ step, story, added, indicator, counts, isStretched }: RefinementPicture): string {
  if (step === undefined || !added) return story;
  if (added.isOverruled)
    return `A finite-difference solution does not confirm this answer, so it lays out the next ${plural(counts[step + 1], "node")} afresh.`;
  const where = isStretched ? "lies outside its band" : `exceeds ${compact(indicator.band[1])}, and nearby`;
  return `${plural(added.nodes.count, "node")} will be added where the ${indicator.name} ${where}.`;
}

function Steps({ refinement }: { refinement: RefinementPicture }): ReactNode {
  const { counts, kept } = refinement;
  const last = counts.length;
  const place = Math.min(useView((view) => view.step) ?? last, last);
  const player = useInterval(() => {
    const next = (useView.getState().step ?? last) + 1;
    if (next < last) show(next);
    else seek(last);
  }, stepMs);
  function seek(wanted: number): void {
    player.stop();
    show(wanted < last ? Math.max(0, wanted) : undefined);
  }
  function toggle(): void {
    if (!player.active && place === last) show(0);
    player.toggle();
  }
  // A drag keeps its place, to show how that step answers to the change.
  useEffect(
    () =>
      useScene.subscribe(
        ({ scene }, before) => scene === before.scene || useDragging.getState().isDragging || show(undefined),
      ),
    [],
  );
  const where = place < last ? `Solve ${place + 1} of ${last}` : "Result";
  const count = counts[place < last ? place : kept];
  return (
    <section className="timeline" aria-label="Refinement">
      <div className="timeline-controls">
        <Transport
          place={place}
          last={last}
          valueText={`${where}, ${plural(count, "node")}`}
          isPlaying={player.active}
          onSeek={seek}
          onToggle={toggle}
        />
        <span className="timeline-place" data-testid="place">
          {where} · <b>N = {count.toLocaleString("en-GB")}</b>
        </span>
      </div>
      <p className="timeline-story" data-testid="story" aria-live={player.active ? "off" : "polite"}>
        {storyOf(refinement)}
        {place < last && place !== kept && <span className="faint"> The verdict is that of the result.</span>}
      </p>
    </section>
  );
}

export function RefinementTimeline(): ReactNode {
  const refinement = useRun(({ drawing }) => drawing?.picture.refinement);
  // A greedy selection on the refined nodes has the timeline to itself.
  const isGreedy = usePlayback(({ reel }) => reel !== undefined);
  return refinement && !isGreedy && <Steps refinement={refinement} />;
}
