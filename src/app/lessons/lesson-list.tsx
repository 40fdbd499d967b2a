import { Button, FileButton, Modal } from "@mantine/core";
import { IconCircleCheck } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { plural } from "../../core/words.ts";
import { course } from "./course.ts";
import { isFinished } from "./finished.ts";
import { goTo, setListOpen } from "./session.ts";

export function LessonList({ onFile }: { onFile(file: File): void }): ReactNode {
  return (
    <Modal opened size={1000} title="Lessons" onClose={() => setListOpen(false)}>
      <p className="lesson-intro">
        Each takes about ten minutes: predict, try it, and see why. Your own scene is kept, and comes back when you
        leave.
      </p>
      <ol className="lesson-list">
        {course.map((entry, k) => (
          <li key={entry.id}>
            <button type="button" onClick={() => goTo(entry, 0)}>
              <span className="lesson-number">{k + 1}</span>
              <b>{entry.lesson.title}</b>
              <span>{entry.lesson.summary}</span>
              <span className="note">
                {plural(entry.lesson.steps.length, "step")}
                {isFinished(entry.id) && (
                  <span className="lesson-finished">
                    <IconCircleCheck size={16} /> finished
                  </span>
                )}
              </span>
            </button>
          </li>
        ))}
      </ol>
      <div className="lesson-intro row">
        <FileButton accept=".yaml,.yml,.json" onChange={(file) => file && onFile(file)}>
          {(props) => (
            <Button {...props} flex="none" size="compact-sm" variant="default">
              Open a lesson file
            </Button>
          )}
        </FileButton>
        <span className="note">
          A lesson is a text file. To write your own, save one of these from its menu and edit it.
        </span>
      </div>
    </Modal>
  );
}
