import type { Kernel, KernelFamily } from "./kernel.ts";

/**
 * (1 + s)^exponent. Positive definite for a negative exponent; otherwise, with the sign (-1)^ceil(exponent),
 * conditionally so of order ceil(exponent).
 */
function shiftedPower(exponent: number, naming: Pick<Kernel, "name" | "label" | "formula">): Kernel {
  const definiteOrder = Math.max(0, Math.ceil(exponent));
  return {
    ...naming,
    smoothness: Infinity,
    minDegree: definiteOrder - 1,
    flatness: 0.15,
    derivative: (order) => (s, lanes) => lanes.power(s, exponent, { shift: 1, factor: (-1) ** definiteOrder, order }),
  };
}

export const multiquadric: Kernel = shiftedPower(0.5, {
  name: "multiquadric",
  label: "Multiquadric",
  formula: String.raw`-\sqrt{1+(\varepsilon r)^2}`,
});

export const inverseMultiquadric: Kernel = shiftedPower(-0.5, {
  name: "inverse_multiquadric",
  label: "Inverse multiquadric",
  formula: String.raw`1/\sqrt{1+(\varepsilon r)^2}`,
});

export const inverseQuadratic: Kernel = shiftedPower(-1, {
  name: "inverse_quadratic",
  label: "Inverse quadratic",
  formula: String.raw`1/\left(1+(\varepsilon r)^2\right)`,
});

export const generalizedMultiquadric: KernelFamily = {
  name: "generalized_multiquadric",
  key: "exponent",
  initial: 1.5,
  requirement: "between -10 and 10, and not 0, 1, 2, ..., for which the kernel is a polynomial",
  accepts: (exponent) => Math.abs(exponent) <= 10 && !(exponent >= 0 && Number.isInteger(exponent)),
  member: (exponent) =>
    shiftedPower(exponent, {
      name: "generalized_multiquadric",
      label: "Generalised multiquadric",
      formula: String.raw`${exponent > 0 && Math.ceil(exponent) % 2 ? "-" : ""}\left(1+(\varepsilon r)^2\right)^{${exponent}}`,
    }),
};
