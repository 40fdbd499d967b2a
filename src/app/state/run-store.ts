import { create } from "zustand";
import type { Report } from "../../../workers/drive.ts";
import type { Echoes } from "../../../workers/jobs/echo.ts";
import type { Menus } from "../../../workers/jobs/menus.ts";
import type { Layout, Picture } from "../../../workers/jobs/picture.ts";
import type { Mistake } from "../../../workers/outcome.ts";
import type { Result } from "../../core/scene/result.ts";
import type { Scene } from "../../core/scene/schema.ts";
import type { Tuned } from "../../core/scene/tuning/tune.ts";

/** A picture, the scene that it shows, and how long the solve took. */
export interface Drawing {
  scene: Scene;
  picture: Picture;
  milliseconds: number;
  /** What a search for epsilon or smoothing found. */
  tuned: Tuned;
}

/** What the workers have sent back. */
export interface Run {
  /**
   * A run in time is "unjudged" while it rests short of its end, or once it has been changed on the way.
   * "unchecked" means that only the check was cancelled, so the pictures stand.
   */
  phase: "solving" | "checking" | "done" | "unjudged" | "unchecked" | "refused" | "cancelled" | "failed";
  /** Set once a phase has lasted long enough for someone to wonder. */
  progress?: Report;
  /** The last good one, whatever has happened since. */
  drawing?: Drawing;
  /** Whether the steps of a greedy solver are on show. */
  isGreedy?: boolean;
  /** The latest nodes and domain, which are newer than the drawing if their solve was refused. */
  placed?: { scene: Scene; layout: Layout };
  /** Out of date unless the phase is "done". */
  result?: Result;
  refusal?: Mistake & { scene: Scene };
  failure?: string;
  echoes: Echoes;
  menus?: Menus;
}

export const useRun = create<Run>(() => ({ phase: "solving", echoes: {} }));

/** Whether the pictures show something other than the scene as it stands. */
export function isOutdated({ phase, progress, refusal }: Run): boolean {
  if (phase === "solving") return progress !== undefined || refusal !== undefined;
  return phase === "refused" || phase === "failed" || phase === "cancelled";
}
