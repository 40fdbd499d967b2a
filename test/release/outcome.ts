import { createContext, Script } from "node:vm";
import { Refusal } from "../../src/core/refusal.ts";
import { solveSteps } from "../../src/core/scene/solve.ts";

/** Work that does not return for this long is a hang. The timeout interrupts even a loop in WebAssembly. */
const hangMs = 60_000;
const [call, context] = [new Script("work()"), createContext()];

/** What `work` returns, or nothing for a clear refusal. A crash, a hang or a garbled message throws. */
export function unlessRefused(work) {
  try {
    return call.runInContext(Object.assign(context, { work }), { timeout: hangMs });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (
      !error.key ||
      error.message.length > 2000 ||
      /\bundefined\b|\[object |(?<!not |is )\bNaN\b/.test(error.reason.replace(/".*"/gs, ""))
    )
      throw new Error(`An unclear refusal: ${error.message.slice(0, 300)}`, { cause: error });
  }
}

function notFinite(value, path) {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [path];
  return Object.entries(typeof value === "object" ? (value ?? {}) : {}).flatMap(([key, part]) =>
    notFinite(part, `${path}.${key}`),
  );
}

/**
 * "solved", "refused", or "stopped" if the run is still going after `patienceMs` of processor time, as it may be while it
 * can be cancelled. Throws for a crash, a hang, or a number that is not finite with no word about it.
 */
export function outcomeOf(scene, patienceMs) {
  const start = process.cpuUsage();
  const outcome = unlessRefused(() => {
    const steps = solveSteps(scene);
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      if (process.cpuUsage(start).user > 1000 * patienceMs) return steps.return("stopped").value;
    }
  });
  if (typeof outcome !== "object") return outcome ?? "refused";
  const isTold = outcome.warnings.some(({ code }) => code === "measure-not-finite");
  const faults = notFinite({ ...outcome, measures: isTold ? {} : outcome.measures }, "result");
  if (faults.length > 0 && (outcome.status === "ok" || outcome.warnings.length === 0))
    throw new Error(`${faults[0]} is not finite, yet the status is ${outcome.status}.`);
  return "solved";
}
