import "./lessons.css";
import type { ReactNode } from "react";
import { Refusal } from "../../core/refusal.ts";
import { longestLesson } from "../../lessons/read.ts";
import { entryOf, placeIn } from "./address.ts";
import { Drawer } from "./drawer.tsx";
import { LessonList } from "./lesson-list.tsx";
import { goTo, leave, setListOpen, useSession } from "./session.ts";

export const showList = (): void => setListOpen(true);

export async function startFile(file: File): Promise<void> {
  if (file.size > longestLesson) throw new Refusal(file.name, "a lesson may take at most 1 MB.");
  goTo(entryOf(await file.text()), 0);
}

export function startAddress(): void {
  const place = placeIn(location.hash);
  if (place) goTo(place.entry, place.index);
  else if (location.hash === "#lessons") showList();
  // A link's scene is on show by now, and must stay.
  else leave(/^#(scene|example)=/.test(location.hash) ? "shown" : "own");
}

export function Lessons({ onFile }: { onFile(file: File): void }): ReactNode {
  const session = useSession((state) => state.session);
  const isListOpen = useSession((state) => state.isListOpen);
  return (
    <>
      {session && <Drawer {...session} />}
      {isListOpen && <LessonList onFile={onFile} />}
    </>
  );
}
