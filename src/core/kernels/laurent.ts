import type { Lane, Lanes } from "./lanes.ts";

/**
 * The sum of coefficients[k]*t^(lowest + k), with t = sqrt(s). Kernels start from whole coefficients, so the terms that
 * cancel in a derivative cancel exactly, and what is left is accurate right up to the center.
 */
export interface Laurent {
  lowest: number;
  coefficients: number[];
}

/** (constant*L + (1 + slope*t)*L') / (2*t): the form of d/ds on both exp(-t)*L(t) and (1 - t)^k*L(t). */
export function differentiateLaurent({ lowest, coefficients }: Laurent, constant: number, slope: number): Laurent {
  const next = [...coefficients, 0].map((own, k) => {
    const below = coefficients[k - 1] ?? 0;
    return ((lowest + k) * own + (constant + slope * (lowest + k - 1)) * below) / 2;
  });
  const leadingZeros = Math.max(
    0,
    next.findIndex((coefficient) => coefficient !== 0),
  );
  return { lowest: lowest - 2 + leadingZeros, coefficients: next.slice(leadingZeros) };
}

/** envelope(t)*L(t), with 0 at the center if L has a pole there. */
export function envelopeTimesLaurent(
  { lowest, coefficients }: Laurent,
  s: Lane,
  lanes: Lanes,
  envelope: (t: Lane) => Lane,
): Lane {
  const t = lanes.power(s, 0.5);
  const regular = lanes.times(envelope(t), lanes.polynomial(t, coefficients));
  if (lowest === 0) return regular;
  return lanes.atCenter(s, 0, lanes.times(regular, lanes.power(t, lowest)));
}
