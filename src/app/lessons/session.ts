import { create } from "zustand";
import type { Scene } from "../../core/scene/schema.ts";
import type { Step } from "../../lessons/lesson.ts";
import { useEditor } from "../canvas/board.ts";
import { suspendAutosave } from "../state/persistence.ts";
import { useRun } from "../state/run-store.ts";
import { currentScene, setScene, useScene } from "../state/scene-store.ts";
import { useView } from "../state/view-store.ts";
import { useStudyCard } from "../study/card-store.ts";
import { hashOf } from "./address.ts";
import type { Entry } from "./course.ts";
import { markFinished } from "./finished.ts";

/** What the student has done in a step. */
export interface Work {
  /** Counted from 0. */
  prediction?: number;
  isDone?: boolean;
}

export interface Session {
  entry: Entry;
  index: number;
  work: Work[];
}

export const useSession = create<{ session?: Session; isListOpen: boolean }>(() => ({ isListOpen: false }));

export const setListOpen = (isListOpen: boolean): void => useSession.setState({ isListOpen });

/** What a lesson sets aside. Meanwhile nothing is saved, so the scene also outlives a closed tab. */
let own: { scene: Scene; past: Partial<{ scene: Scene }>[]; resumeAutosave(): void } | undefined;

let stopWaiting = (): void => {};

/** A tab may push itself forward when the first picture comes, so the step's own is opened again after that. */
function openStudy(open: string | undefined, scene: Scene): void {
  useStudyCard.setState({ open, isEnlarged: false });
  stopWaiting();
  if (open === undefined) return;
  stopWaiting = useRun.subscribe(({ phase, drawing }) => {
    if (phase !== "done") return;
    stopWaiting();
    if (drawing?.scene === scene) useStudyCard.setState({ open });
  });
}

function show({ opening, show: { study, plot, tool = "move", residual } }: Step): void {
  setScene(opening);
  useScene.temporal.getState().clear();
  const field = opening.fields?.indexOf(plot ?? "") ?? -1;
  useView.setState({
    field: Math.max(0, field),
    definition: field < 0 ? plot : undefined,
    step: undefined,
    measure: residual ? "residual" : "error",
  });
  useEditor.setState({ tool, sketch: [], camera: undefined });
  openStudy(study, opening);
}

/** Starts a lesson, or moves within the one that is open. */
export function goTo(entry: Entry, index: number): void {
  own ??= { scene: currentScene(), past: useScene.temporal.getState().pastStates, resumeAutosave: suspendAutosave() };
  const { session } = useSession.getState();
  const work = session?.entry.source === entry.source ? session.work : entry.lesson.steps.map(() => ({}));
  useSession.setState({ session: { entry, index, work }, isListOpen: false });
  history.replaceState(null, "", hashOf(entry, index));
  show(entry.lesson.steps[index]);
}

export function isComplete({ predict, task }: Step, { prediction, isDone }: Work): boolean {
  return (!predict || prediction !== undefined) && (!task || isDone === true);
}

/** A run may still report on a step whose lesson has just been left. */
export function record(step: Step, change: Work): void {
  const { session } = useSession.getState();
  const index = session?.entry.lesson.steps.indexOf(step) ?? -1;
  if (!session || index < 0) return;
  const { entry } = session;
  const work = session.work.with(index, { ...session.work[index], ...change });
  useSession.setState({ session: { ...session, work } });
  if (entry.id && entry.lesson.steps.every((each, k) => isComplete(each, work[k]))) markFinished(entry.id);
}

/** Ends the lesson with the student's own scene, or with the one on show. Either way Undo reaches the other. */
export function leave(withScene: "own" | "shown"): void {
  if (!own) return;
  const { scene, past, resumeAutosave } = own;
  own = undefined;
  useSession.setState({ session: undefined });
  useScene.temporal.setState({ pastStates: [...past, { scene }], futureStates: [] });
  if (withScene === "own") setScene(scene);
  resumeAutosave();
  if (location.hash.startsWith("#lesson")) history.replaceState(null, "", location.pathname + location.search);
}

/** Makes the lesson's scene the student's own, which is saved like any other change. */
export function keepScene(): void {
  leave("shown");
  const { pause, resume } = useScene.temporal.getState();
  pause();
  useScene.setState({ scene: { ...currentScene() } });
  resume();
}
