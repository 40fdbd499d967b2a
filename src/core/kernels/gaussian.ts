import type { Kernel } from "./kernel.ts";

/** Strictly positive definite in every dimension; flat as epsilon tends to 0. */
export const gaussian: Kernel = {
  name: "gaussian",
  label: "Gaussian",
  formula: String.raw`e^{-(\varepsilon r)^2}`,
  smoothness: Infinity,
  minDegree: -1,
  flatness: 0.25,
  derivative: (order) => (s, lanes) => lanes.exp(s, -1, (-1) ** order),
};
