import { ActionIcon, Button } from "@mantine/core";
import { IconAdjustmentsHorizontal, IconX } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { isEmbedded, useDisplay } from "../state/view-store.ts";
import { course } from "./course.ts";
import { LessonMenu } from "./lesson-menu.tsx";
import { goTo, isComplete, leave, type Session } from "./session.ts";
import { StepView } from "./step-view.tsx";

/** The lesson takes the side panel's place, and brings the few controls that it needs. */
export function Drawer({ entry, index, work }: Session): ReactNode {
  const [wantsControls, setWithControls] = useState(false);
  const hasSidebar = useDisplay(({ isPresenting }) => !isPresenting && !isEmbedded);
  const withControls = wantsControls && hasSidebar;
  const { title, steps } = entry.lesson;
  const number = course.findIndex(({ id }) => id === entry.id) + 1;
  const following = number > 0 ? course.at(number) : undefined;
  const [onward, goOn] =
    index + 1 < steps.length
      ? ["Next", () => goTo(entry, index + 1)]
      : following
        ? ["Next lesson", () => goTo(following, 0)]
        : ["Finish", () => leave("own")];
  return (
    <aside className="lesson" aria-label="Lesson" data-with-controls={withControls}>
      <div className="lesson-head">
        <h2>
          {number > 0 && `${number}. `}
          {title}
        </h2>
        {hasSidebar && (
          <ActionIcon
            variant={withControls ? "filled" : "default"}
            size={28}
            aria-label="Show all controls"
            title="Show all controls"
            aria-pressed={withControls}
            onClick={() => setWithControls(!withControls)}
          >
            <IconAdjustmentsHorizontal size={18} />
          </ActionIcon>
        )}
        <LessonMenu {...{ entry, index }} />
        <ActionIcon
          variant="default"
          size={28}
          aria-label="Leave the lesson"
          title="Leave the lesson, and go back to your own scene"
          onClick={() => leave("own")}
        >
          <IconX size={18} />
        </ActionIcon>
      </div>
      <StepView key={`${title} ${index}`} step={steps[index]} work={work[index]} />
      <nav className="lesson-foot" aria-label="Steps">
        <div>
          {steps.map((step, k) => (
            <button
              key={k}
              type="button"
              aria-label={`Step ${k + 1}: ${step.title}`}
              aria-current={k === index ? "step" : undefined}
              data-done={isComplete(step, work[k])}
              onClick={() => goTo(entry, k)}
            >
              {k + 1}
            </button>
          ))}
        </div>
        <Button
          size="compact-md"
          fz="sm"
          variant={isComplete(steps[index], work[index]) ? "filled" : "default"}
          onClick={goOn}
        >
          {onward}
        </Button>
      </nav>
    </aside>
  );
}
