import { measureLatency } from "../browser.ts";
import type { Target } from "../target.ts";

const budgetMs = 50;

/** From a move to the new picture on the canvas. */
export async function* browser(): AsyncGenerator<Target> {
  for (const { problem, slider, nodeDrag } of await measureLatency()) {
    for (const [move, ours] of Object.entries({ slider, "node drag": nodeDrag }))
      yield { name: `${move}, 400 nodes: ${problem}`, peer: "budget", needed: 1, outcome: { ours, theirs: budgetMs } };
  }
}
