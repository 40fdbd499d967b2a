import { Button } from "@mantine/core";
import { IconCircleCheck, IconHandFinger } from "@tabler/icons-react";
import { type ReactNode, useEffect } from "react";
import { attempt } from "../../../workers/outcome.ts";
import type { Result } from "../../core/scene/result.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { spoken } from "../../lessons/claims.ts";
import { isFulfilled, type Step } from "../../lessons/lesson.ts";
import { readingsOf, valueOf } from "../../lessons/readings.ts";
import type { LessonTask } from "../../lessons/schema.ts";
import { compact } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { currentScene, setScene } from "../state/scene-store.ts";
import { LessonControl } from "./controls.tsx";
import { onPlaying, playRun, skipToEnd } from "./players.ts";
import { Prose } from "./prose.tsx";
import { record } from "./session.ts";

function judged(): [Scene, Result] | undefined {
  const { phase, drawing, result } = useRun.getState();
  return phase === "done" && result && drawing?.scene === currentScene() ? [drawing.scene, result] : undefined;
}

/** Calls `onDone` whenever the task is seen to be done. Returns the function that stops watching. */
function watchFor(task: LessonTask, onDone: () => void): () => void {
  if (task.play) return onPlaying(onDone);
  function look(): void {
    const run = judged();
    // The student may have changed the scene so far that a formula's names are gone.
    if (run && attempt(() => isFulfilled(task, ...run)).value) onDone();
  }
  look();
  return useRun.subscribe(look);
}

function Reading({ label, formula }: { label: string; formula: string }): ReactNode {
  const result = useRun((run) => run.result);
  const isCurrent = useRun(({ phase }) => phase === "done");
  const value = result && attempt(() => valueOf(formula, { now: readingsOf(currentScene(), result) })).value;
  const isKnown = value !== undefined && !Number.isNaN(value);
  const isCount = Number.isInteger(value) && Math.abs(value!) < 1e9;
  return (
    <div data-dimmed={!isCurrent}>
      <dt>{label}</dt>
      <dd>{isKnown ? (isCount ? value.toLocaleString("en-GB") : compact(value, 3)) : "…"}</dd>
    </div>
  );
}

export function TaskCard({ step, task, isDone }: { step: Step; task: LessonTask; isDone?: boolean }): ReactNode {
  useEffect(() => (isDone ? undefined : watchFor(task, () => record(step, { isDone: true }))), [step, task, isDone]);
  function showAnswer(): void {
    if (task.play) return playRun();
    skipToEnd();
    setScene(step.closing);
  }
  const readings = Object.entries(task.watch);
  return (
    <section className="lesson-card" aria-label="Try it" data-done={isDone === true}>
      <h4>
        {isDone ? <IconCircleCheck size={18} /> : <IconHandFinger size={18} />} {isDone ? "Done" : "Try it"}
        <Button size="compact-xs" variant="default" onClick={showAnswer}>
          Show me
        </Button>
      </h4>
      <Prose text={spoken(task.text)} />
      {task.controls.map((control, k) => (
        <div key={k} onChangeCapture={skipToEnd}>
          <LessonControl control={control} />
        </div>
      ))}
      {readings.length > 0 && (
        <dl className="lesson-readings">
          {readings.map(([label, formula]) => (
            <Reading key={label} {...{ label, formula }} />
          ))}
        </dl>
      )}
    </section>
  );
}
