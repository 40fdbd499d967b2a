import type { Trial } from "../../../workers/jobs/trial.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { compact } from "../labels.ts";
import { withValue } from "../state/keys.ts";
import type { Drawing } from "../state/run-store.ts";

/** The drawing's scene with another solver. The kernel is named, since its default depends on the solver. */
export function withSolver({ scene, picture }: Drawing, solver: string): Scene {
  const keepsKernel = scene.method?.kernel !== undefined || scene.method?.name === "mfs";
  return withValue(
    keepsKernel ? scene : withValue(scene, "method.kernel", picture.kernel.name),
    "method.solver",
    solver,
  );
}

/** Rounding alone can move an error by this factor, so a smaller lead decides nothing. */
const clearLead = 2;

/** Which solver came out best, and how far that can be trusted. */
export function conclusionOf(entries: { label: string; trial: Trial }[]): string {
  if (entries.length < 2) return "Choose two solvers that take this problem to compare them.";
  const ranked = entries.toSorted((a, b) => a.trial.deviation - b.trial.deviation);
  const [best, second] = ranked;
  const { kind, deviation } = best.trial;
  const peers = ranked.filter(({ trial }) => trial.deviation <= clearLead * deviation).map(({ label }) => label);
  const names = new Intl.ListFormat("en-GB").format(peers);
  const lead = deviation > 0 ? `, by a factor of ${compact(second.trial.deviation / deviation)}` : "";
  if (kind === "error")
    return peers.length > 1
      ? `${names} were the most accurate, within a factor of ${clearLead}.`
      : `${names} was the most accurate${lead}.`;
  const caveat =
    kind === "misfit"
      ? "That says nothing of accuracy between the data."
      : "Without an exact solution, that only suggests accuracy.";
  return `${names} left the smallest ${kind}. ${caveat}`;
}
