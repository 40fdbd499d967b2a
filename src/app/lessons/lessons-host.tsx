import { Button } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { IconSchool } from "@tabler/icons-react";
import { type ReactNode, useEffect } from "react";
import { followAddress, openLessonFile, openLessonList, useLessons } from "./open.ts";

export function LessonsButton(): ReactNode {
  return (
    <Button
      variant="default"
      size="compact-md"
      className="word-button"
      aria-label="Lessons"
      leftSection={<IconSchool size={17} />}
      onClick={openLessonList}
    >
      Lessons
    </Button>
  );
}

export function LessonsHost(): ReactNode {
  const loaded = useLessons((state) => state.loaded);
  useEffect(followAddress, []);
  useWindowEvent("hashchange", followAddress);
  return loaded && <loaded.Lessons onFile={openLessonFile} />;
}
