import { expect, it } from "vitest";
import { iterationCharts } from "../../src/app/time/iteration-charts.ts";

/** The caption of three steps after the guess, of which the last makes this change. */
function captionOf(change, nonlinear, isConverged = true) {
  const steps = [1, 0.1, 0.01, change].map((size) => ({ residual: size, change: size, damping: 1 }));
  return iterationCharts({ steps, isConverged }, { nonlinear }).Residual.caption;
}

it("tells an iteration that met its tolerance from one that its limit ended", () => {
  expect(captionOf(1e-12, { maxIterations: 3 })).toMatch(/^Converged in 3 steps/);
  expect(captionOf(1e-4, { maxIterations: 3 })).toMatch(/^It reached the limit after 3 steps.*changed the fields by/);
  expect(captionOf(1e-4, { maxIterations: 3, tolerance: 1e-3 })).toMatch(/^Converged in 3 steps/);
  expect(captionOf(1e-4, undefined)).toMatch(/^Converged in 3 steps/);
  expect(captionOf(0.5, { maxIterations: 3 }, false)).toMatch(/^No convergence/);
});
