import { measureFirstPoint } from "../browser-sweep.ts";
import { measureFirstStep, measureLatency } from "../browser.ts";
import type { Target } from "../target.ts";

const within = (budget: number, name: string, ours: number): Target => ({
  name,
  peer: "budget",
  needed: 1,
  outcome: { ours, theirs: budget },
});

/** How soon the playground answers, in Chromium. */
export async function* browser(): AsyncGenerator<Target> {
  for (const { problem, slider, nodeDrag } of await measureLatency()) {
    yield within(50, `slider, 400 nodes: ${problem}`, slider);
    yield within(50, `node drag, 400 nodes: ${problem}`, nodeDrag);
  }
  for (const { problem, milliseconds } of await measureFirstStep())
    yield within(200, `first greedy step: ${problem}`, milliseconds);
  yield within(200, "first point of a sweep", await measureFirstPoint());
}
