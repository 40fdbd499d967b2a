import { useEffect, useMemo, useState } from "react";
import type { Scene } from "../../core/scene/schema.ts";
import { isBeyondDouble } from "../panels/method-options.ts";
import { type Job, outcomeOf, useArrivals, want } from "./scheduler.ts";

export interface CostedJob<Value = unknown> extends Job<Value> {
  /** In plain solves with 400 unknowns. */
  cost: number;
}

/** What starts unasked: a few seconds of work. */
const freeCost = 150;

/** From sizes alone, so that a scene behaves the same on every machine. */
export function costOf(scene: Scene, nodes: number, hasShape: boolean): number {
  const { epsilon = "auto", smoothing = 0, solver } = scene.method ?? {};
  const unknowns =
    Math.max(nodes, (scene.centers && "count" in scene.centers && scene.centers.count) || 0) *
    (scene.fields?.length ?? 1);
  const isSearched = (hasShape && typeof epsilon !== "number") || typeof smoothing !== "number";
  const size = (unknowns / 400) ** 2.5;
  if (scene.time) return 1.5 + 30 * size;
  return 0.05 + size * (isBeyondDouble(scene) || solver === "svd" ? 8 : 1) + (isSearched ? 15 * Math.min(1, size) : 0);
}

export interface StudyProgress {
  state: "done" | "running" | "waiting";
  finished: number;
  total: number;
  start(): void;
  stop(): void;
}

/** Keeps the jobs running while the component shows. Costly ones wait for `start`. */
export function useJobs(jobs: CostedJob[]): StudyProgress {
  useArrivals();
  const name = useMemo(() => jobs.map(({ key }) => key).join(), [jobs]);
  const [order, setOrder] = useState<{ name: string; isGo: boolean }>();
  const finished = jobs.filter((job) => outcomeOf(job)).length;
  const isGo = order?.name === name ? order.isGo : jobs.reduce((sum, { cost }) => sum + cost, 0) <= freeCost;
  useEffect(() => {
    want(isGo ? jobs : []);
    return () => want(undefined);
  }, [jobs, isGo]);
  return {
    state: finished === jobs.length ? "done" : isGo ? "running" : "waiting",
    finished,
    total: jobs.length,
    start: () => setOrder({ name, isGo: true }),
    stop: () => setOrder({ name, isGo: false }),
  };
}
