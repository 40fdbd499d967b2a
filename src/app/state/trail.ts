import { create } from "zustand";
import type { Deviation } from "../../../workers/jobs/picture.ts";
import { useRun } from "./run-store.ts";
import { useView } from "./view-store.ts";

export interface Visit {
  epsilon: number;
  deviation: number;
  condition: number;
}

/** The values of epsilon tried since anything else last changed, in increasing order. */
export const useTrail = create<{ setting?: string; kind?: Deviation["kind"]; visits: Visit[] }>(() => ({ visits: [] }));

export function startTrail(): void {
  useRun.subscribe(({ drawing }, before) => {
    if (!drawing || drawing === before.drawing) return;
    const { scene, picture } = drawing;
    const { epsilon, condition, deviation } = picture;
    const rule = typeof scene.method?.epsilon === "object" ? scene.method.epsilon.rule : undefined;
    const setting = JSON.stringify([{ ...scene, method: { ...scene.method, epsilon: rule } }, useView.getState()]);
    const trail = useTrail.getState();
    const others = trail.setting === setting ? trail.visits.filter((visit) => visit.epsilon !== epsilon) : [];
    const visits = [...others, { epsilon, condition, deviation: deviation.max }];
    useTrail.setState({ setting, kind: deviation.kind, visits: visits.sort((a, b) => a.epsilon - b.epsilon) });
  });
}
