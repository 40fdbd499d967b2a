import { useReducedMotion } from "@mantine/hooks";
import { IconBulb, IconCheck, IconHelpCircle, IconX } from "@tabler/icons-react";
import { type ReactNode, useEffect, useRef } from "react";
import { spoken } from "../../lessons/claims.ts";
import type { Step } from "../../lessons/lesson.ts";
import type { Prediction } from "../../lessons/schema.ts";
import { useDragging } from "../state/dragging.ts";
import { Prose } from "./prose.tsx";
import { isComplete, record, type Work } from "./session.ts";
import { TaskCard } from "./task-card.tsx";

interface PredictionProps {
  predict: Prediction;
  chosen?: number;
  isRevealed: boolean;
  onChoose(choice: number): void;
}

/** A prediction is final, and is marked only once the student has seen for themselves. */
function PredictionCard({
  predict: { question, choices, right },
  chosen,
  isRevealed,
  onChoose,
}: PredictionProps): ReactNode {
  return (
    <section className="lesson-card" aria-label="Predict">
      <h4>
        <IconHelpCircle size={18} /> Predict
      </h4>
      <Prose text={spoken(question)} />
      {choices.map((choice, k) => {
        const mark = isRevealed && (k === right - 1 ? "right" : k === chosen && "wrong");
        return (
          <button
            key={k}
            type="button"
            className="lesson-guess"
            aria-pressed={k === chosen}
            aria-disabled={chosen !== undefined}
            data-mark={mark}
            onClick={() => chosen === undefined && onChoose(k)}
          >
            <Prose isInline text={choice} />
            {mark === "right" && <IconCheck size={18} role="img" aria-label="right" />}
            {mark === "wrong" && <IconX size={18} role="img" aria-label="wrong" />}
          </button>
        );
      })}
    </section>
  );
}

export function StepView({ step, work }: { step: Step; work: Work }): ReactNode {
  const { title, show, text, predict, task, explain } = step;
  const hasPredicted = !predict || work.prediction !== undefined;
  const isOver = isComplete(step, work);
  const isDragging = useDragging((state) => state.isDragging);
  const isStill = useReducedMotion();
  const [heading, end] = [useRef<HTMLHeadingElement>(null), useRef<HTMLDivElement>(null)];
  const stage = Number(hasPredicted) + Number(isOver);
  const seen = useRef(stage);
  useEffect(() => heading.current!.focus(), [heading]);
  // What has just appeared is brought into view, but never from under a hand that is still dragging.
  useEffect(() => {
    if (isDragging || stage === seen.current) return;
    seen.current = stage;
    end.current!.scrollIntoView({ block: "nearest", behavior: isStill ? "auto" : "smooth" });
  }, [stage, isDragging, isStill, end]);

  const verdict = !predict ? "What you saw" : work.prediction === predict.right - 1 ? "As you predicted" : "A surprise";
  return (
    <div
      className="lesson-step"
      tabIndex={0}
      role="group"
      aria-label="This step"
      data-simple={show.simple === true}
      data-covers={!hasPredicted && !predict.peek}
    >
      <h3 ref={heading} tabIndex={-1}>
        {title}
      </h3>
      {text && <Prose text={spoken(text)} />}
      {predict && (
        <PredictionCard
          predict={predict}
          chosen={work.prediction}
          isRevealed={isOver}
          onChoose={(prediction) => record(step, { prediction })}
        />
      )}
      {task && hasPredicted && <TaskCard step={step} task={task} isDone={work.isDone} />}
      <div ref={end} aria-live="polite">
        {isOver && explain && (
          <section className="lesson-card lesson-why" aria-label="Why">
            <h4>
              <IconBulb size={18} /> {verdict}
            </h4>
            <Prose text={spoken(explain)} />
          </section>
        )}
      </div>
    </div>
  );
}
