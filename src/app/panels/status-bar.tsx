import { Button, Progress } from "@mantine/core";
import { memo, type ReactNode } from "react";
import type { Result } from "../../core/scene/result.ts";
import { Remedies } from "../controls/remedies.tsx";
import { Term } from "../controls/term.tsx";
import { compact, duration, sentence, timeLabel } from "../labels.ts";
import { isOutdated, useRun } from "../state/run-store.ts";
import { cancel, checkAgain, solveNow } from "../state/runner.ts";
import { setKeys } from "../state/scene-store.ts";
import { usePlayer } from "../time/player-store.ts";
import { RunMessage } from "../time/run-message.tsx";
import { Message } from "./message.tsx";

function Figures(): ReactNode {
  const drawing = useRun((run) => run.drawing);
  const result = useRun((run) => (run.phase === "done" ? run.result : undefined));
  const isDimmed = useRun(isOutdated);
  if (!drawing) return null;
  const { layout, condition, deviation, fields, field, time } = drawing.picture;
  // The verdict looks at other points than the picture does, and the larger error is the truer.
  const checked =
    deviation.kind === "error" && time === result?.time?.reached ? (result?.error?.[fields[field]]?.max ?? 0) : 0;
  const { milliseconds } = drawing;
  const selected = result?.selected;
  const figures = {
    nodes: layout.nodes.count.toLocaleString("en-GB"),
    ...(selected !== undefined && { chosen: selected.toLocaleString("en-GB") }),
    condition: compact(condition),
    [`max ${deviation.kind}`]: compact(Math.max(deviation.max, checked)),
    solve: duration(milliseconds),
  };
  return (
    <dl className="figures" data-dimmed={isDimmed}>
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt>
            <Term of={name} />
          </dt>
          <dd data-testid={name}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

const Judgement = memo(function Judgement({ result, isStale }: { result: Result; isStale: boolean }): ReactNode {
  const { status, verdict, warnings, time } = result;
  const isDoubtful = warnings.some(({ code }) => code !== "ill-conditioned") || verdict.startsWith("Rough");
  return (
    <div data-dimmed={isStale}>
      <Message tone={isStale ? "waiting" : status === "unreliable" ? "bad" : isDoubtful ? "doubtful" : "good"}>
        {isStale && "Before this change: "}
        {verdict}
        {time && status === "ok" && ` Judged at the end, t\u00a0=\u00a0${timeLabel(time.reached)}.`}
        <Remedies
          remedies={warnings
            .filter(({ message }) => verdict.includes(message))
            .flatMap(({ remedies = [] }) => remedies)}
        />
      </Message>
      {warnings
        .filter(({ message }) => !verdict.includes(message))
        .map(({ message, remedies }) => (
          <p key={message} className="warning">
            {message}
            <Remedies remedies={remedies} />
          </p>
        ))}
    </div>
  );
});

/** Lists that only the JSON shows. An edit elsewhere can leave them without a meaning. */
const hiddenLists = ["measures", "samples", "probes"];

function RemoveHidden({ refusedKey }: { refusedKey: string }): ReactNode {
  const list = hiddenLists.find((name) => refusedKey.startsWith(name));
  return (
    list && (
      <Button size="compact-xs" ml={6} onClick={() => setKeys({ [list]: undefined })}>
        Remove the {list}
      </Button>
    )
  );
}

function Verdict(): ReactNode {
  const state = useRun(({ phase }) => (phase === "checking" ? "solving" : phase));
  const progress = useRun((run) => run.progress);
  const refusal = useRun((run) => run.refusal);
  const result = useRun((run) => run.result);
  const failure = useRun((run) => run.failure);
  const isUnderWay = usePlayer(({ film }) => film !== undefined && (!film.status.isDone || film.status.isTouched));
  const hasStopped = usePlayer(({ film }) => film?.status.trouble !== undefined);
  const isChecking = useRun(({ phase }) => phase === "checking");
  if (hasStopped && isChecking) return <RunMessage />;
  if (progress)
    return (
      <Message tone="waiting">
        <div className="row">
          {progress.stage}…
          <Progress
            w={160}
            aria-label="Progress"
            value={100 * (progress.fraction || 1)}
            animated={!progress.fraction}
          />
          <Button size="compact-sm" variant="default" onClick={cancel}>
            Cancel
          </Button>
        </div>
      </Message>
    );
  if (state === "cancelled" || state === "failed")
    return (
      <Message tone={state === "failed" ? "bad" : "doubtful"}>
        {state === "failed"
          ? failure
          : "Cancelled. The pictures may be of an earlier scene, and have not been checked."}
        <Button size="compact-xs" ml={6} onClick={solveNow}>
          Solve again
        </Button>
      </Message>
    );
  if (state === "unchecked")
    return (
      <Message tone="doubtful">
        Cancelled. The answer on show has not been checked.
        <Button size="compact-xs" ml={6} onClick={checkAgain}>
          Check it
        </Button>
      </Message>
    );
  if (refusal)
    return (
      <Message tone="bad">
        <b>Not solved.</b> <code>{refusal.key}</code> {sentence(refusal.reason)}
        <Remedies remedies={refusal.remedies} />
        <RemoveHidden refusedKey={refusal.key} />
      </Message>
    );
  if (isUnderWay) return <RunMessage />;
  return result ? <Judgement result={result} isStale={state !== "done"} /> : <Message tone="waiting">Solving…</Message>;
}

export function StatusBar(): ReactNode {
  const phase = useRun((run) => run.phase);
  return (
    <footer className="status-bar" data-phase={phase}>
      <Figures />
      <output
        className="verdict"
        aria-label="Verdict"
        aria-busy={phase === "solving" || phase === "checking"}
        tabIndex={0}
      >
        <Verdict />
      </output>
    </footer>
  );
}
